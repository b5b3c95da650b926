// Converts single points between data and pixels.
import { Matrix4, Vector3 } from "three";
import type { CameraMoved, Vec3 } from "../wire/protocol.generated";
import { clamp, modulo, type Pixel, type Triple, TURN, triple } from "./geometry";
import { type Projection, project, row, unitToPixel, worldPerData } from "./Projection";

export function toUnit({ transform, center, radius }: Projection, { x, y, z }: Vec3): Triple {
  const point = Float64Array.of(x, y, z);
  transform.apply(point);
  return triple((d) => ((point[d] ?? 0) - center[d]) / radius[d]);
}

export const pixelOf = (projection: Projection, point: Vec3): Pixel =>
  project(unitToPixel(projection), toUnit(projection, point));

/** Returns the data at a pixel: in 3D as far from the eye as `like` is, or else as the view's center. */
export function dataAt(projection: Projection, pixel: Pixel, like?: Vec3): Vec3 {
  const { solid, center, radius, transform } = projection;
  const matrix = unitToPixel(projection).map((value, i) => (solid || i >> 2 !== 2 ? value : Number(i === 10)));
  const near: Triple = like && solid ? toUnit(projection, like) : [0, 0, 0];
  const depth = row(matrix, 2, ...near) / row(matrix, 3, ...near);
  const unit = new Vector3(pixel.x, pixel.y, depth)
    .applyMatrix4(new Matrix4().fromArray(matrix).transpose().invert())
    .toArray();
  const [x, y, z] = transform.invert(triple((d) => (solid || d < 2 ? center[d] + radius[d] * unit[d] : 0)));
  return { x, y, z: solid ? z : (like?.z ?? 0) };
}

/** Returns where a 3D view's camera is. */
export function cameraPose(projection: Projection): Pick<CameraMoved, "azimuth" | "elevation" | "eye" | "lookAt"> {
  const { view, lens, center } = projection;
  const back = new Vector3().fromArray(view, 8);
  const eye = new Vector3().setFromMatrixPosition(new Matrix4().fromArray(view).transpose().invert());
  const inData = (world: Vector3): Vec3 => {
    const [x, y, z] = triple((d) => center[d] + world.getComponent(d) / worldPerData(projection)[d]);
    return { x, y, z };
  };
  return {
    azimuth: modulo(Math.atan2(back.y, back.x), TURN),
    elevation: Math.asin(clamp(back.z, -1, 1)),
    eye: inData(eye),
    lookAt: inData(eye.clone().addScaledVector(back, 1 / (lens[14] ?? -1))),
  };
}
