import { Matrix4, Vector3 } from "three";
import type { CameraMoved, Vec3 } from "../wire/protocol.generated";
import { clamp, modulo, type Pixel, type Triple, TURN, triple } from "./geometry";
import { type Projection, project, row, unitToPixel } from "./Projection";
import { worldPerData } from "./units";

// Between data and pixels, one point at a time.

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

/** Calls back with the pixel of each of some points that is drawn. It makes no object per point. */
export function forEachPixel(
  count: number,
  read: (index: number, into: Float64Array) => void,
  projection: Projection,
  visit: (index: number, x: number, y: number) => void,
): void {
  const { transform, center, radius, guard, planes = [] } = projection;
  const matrix = unitToPixel(projection);
  const point = new Float64Array(3);
  for (let i = 0; i < count; i++) {
    read(i, point);
    transform.apply(point);
    const x = ((point[0] ?? 0) - center[0]) / radius[0];
    const y = ((point[1] ?? 0) - center[1]) / radius[1];
    const z = ((point[2] ?? 0) - center[2]) / radius[2];
    const w = row(matrix, 3, x, y, z);
    let isDrawn = w > 0 && Math.abs(x) <= guard[0] && Math.abs(y) <= guard[1] && Math.abs(z) <= guard[2];
    for (const plane of planes) isDrawn &&= row(plane, 0, x, y, z) >= 0;
    if (isDrawn) visit(i, row(matrix, 0, x, y, z) / w, row(matrix, 1, x, y, z) / w);
  }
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
