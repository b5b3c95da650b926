import { Quaternion, Vector3 } from "three";
import type { FreeSceneNode, Ruler, Vec3 } from "../../wire/protocol.generated";
import { type AxisPicture, AxisView, allows } from "../AxisView";
import { RADIANS_PER_PIXEL } from "../box/BoxAxisView";
import { MOST_ELEVATION } from "../box/BoxCamera";
import { placeHeading } from "../Decoration";
import { center, clamp, corners, height, type Pixel, width } from "../geometry";
import { IDENTITY, perspective } from "../Projection";

/** In data units, so that a viewer's camera holds still while the data grow. */
interface ViewerCamera {
  readonly target: Vector3;
  /** From the target to the eye. */
  readonly offset: Vector3;
}

/** The direction of the default eye, when z is up: that of a 3D box. */
const DEFAULT_SIDE = { x: -0.6, y: -0.7025, z: 0.3827 };
const Z_UP = new Vector3(0, 0, 1);
/** Arrowheads and the like reach a little beyond the data's sphere. */
const REACH = 1.5;

const vector = ({ x, y, z }: Vec3): Vector3 => new Vector3(x, y, z);

export class FreeSceneView extends AxisView<FreeSceneNode, ViewerCamera> {
  rulers(): readonly Ruler[] {
    return [];
  }

  drag(from: Pixel, to: Pixel, alternate: boolean): void {
    const { orbit, pan } = this.node.body.gestures;
    const { target, offset } = this.current();
    const { right, up, back, zenith } = this.basis(offset);
    const [dx, dy] = [to.x - from.x, to.y - from.y];
    if (!alternate && orbit !== "OFF") {
      const elevation = Math.asin(clamp(back.dot(zenith), -1, 1));
      const rise = allows(orbit, 1)
        ? clamp(elevation - RADIANS_PER_PIXEL * dy, -MOST_ELEVATION, MOST_ELEVATION) - elevation
        : 0;
      const turned = offset
        .clone()
        .applyAxisAngle(right, -rise)
        .applyAxisAngle(zenith, allows(orbit, 0) ? -RADIANS_PER_PIXEL * dx : 0);
      this.camera = { target, offset: turned };
    } else if (pan !== "OFF") {
      const perPixel = offset.length() / this.focalLength();
      this.camera = {
        target: target
          .clone()
          .addScaledVector(right, -dx * perPixel)
          .addScaledVector(up, -dy * perPixel),
        offset,
      };
    }
  }

  zoom(_at: Pixel, factor: number): void {
    const { target, offset } = this.current();
    const { radius } = this.node;
    this.camera = {
      target,
      offset: offset.clone().setLength(clamp(offset.length() * factor, 1e-4 * radius, 1e4 * radius)),
    };
  }

  override cameraNumbers(): number[] {
    return this.camera ? [...this.camera.target, ...this.camera.offset] : [];
  }

  override setCameraNumbers(numbers: readonly number[]): void {
    const [target, offset] = [new Vector3().fromArray(numbers), new Vector3().fromArray(numbers, 3)];
    this.camera = offset.length() > 0 ? { target, offset } : undefined;
  }

  protected compose(): AxisPicture {
    const { box, body, radius, center: middle } = this.node;
    const { target, offset } = this.current();
    const { right, up, back } = this.basis(offset);
    const eye = target.clone().add(offset).sub(vector(middle)).divideScalar(radius);
    const distance = offset.length() / radius;
    const near = Math.max(distance / 100, eye.dot(back) - REACH);
    const scale = this.focalLength() / distance;
    const row = (axis: Vector3) => [axis.x, axis.y, axis.z, -axis.dot(eye)];
    return {
      projection: {
        transform: IDENTITY,
        center: [middle.x, middle.y, middle.z],
        radius: [radius, radius, radius],
        half: [1, 1, 1],
        view: [...row(right), ...row(up), ...row(back), 0, 0, 0, 1],
        lens: perspective(
          distance,
          near,
          Math.max(1.001 * near, eye.dot(back) + REACH),
          { x: scale, y: scale },
          center(box),
        ),
        solid: true,
        guard: [1e6, 1e6, 1e6],
        nearPlane: [-back.x, -back.y, -back.z, back.dot(eye) - near - 0.01 * Math.min(near, 1)],
        scissor: box,
      },
      decoration: {
        fills: [{ corners: corners(box), color: body.background }],
        behind: [],
        inFront: [],
        texts: placeHeading(body.heading, box, box.top, this.around.advance),
      },
    };
  }

  private current(): ViewerCamera {
    if (this.camera) return this.camera;
    const { eye, lookAt, up, radius, fieldOfView } = this.node;
    const target = vector(lookAt);
    const given = eye && vector(eye).sub(target);
    if (given && given.length() > 0) return { target, offset: given };
    const zenith = vector(up).normalize();
    const side = vector(DEFAULT_SIDE).applyQuaternion(new Quaternion().setFromUnitVectors(Z_UP, zenith));
    return {
      target,
      offset: side.setLength((radius + target.distanceTo(vector(this.node.center))) / Math.sin(fieldOfView / 2)),
    };
  }

  private basis(offset: Vector3): Record<"right" | "up" | "back" | "zenith", Vector3> {
    const zenith = vector(this.node.up).normalize();
    const back = offset.clone().normalize();
    const right = zenith.clone().cross(back);
    // Looking straight down, any direction across will do.
    if (right.length() < 1e-9)
      right.copy(Math.abs(back.x) < 0.9 ? new Vector3(1, 0, 0) : new Vector3(0, 1, 0)).projectOnPlane(back);
    right.normalize();
    return { right, up: back.clone().cross(right), back, zenith };
  }

  /** In pixels. */
  private focalLength(): number {
    return Math.min(width(this.node.box), height(this.node.box)) / 2 / Math.tan(this.node.fieldOfView / 2);
  }
}
