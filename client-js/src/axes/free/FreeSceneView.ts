// Orbits, pans and zooms the camera of a 3D scene without axes.
import { Vector3 } from "three";
import type { FreeSceneNode, Ruler } from "../../wire/protocol.generated";
import type { AxisPicture } from "../AxisPicture";
import { AxisView, allows, MOST_ELEVATION, RADIANS_PER_PIXEL } from "../AxisView";
import { clamp, type Pixel } from "../geometry";
import { basisOf, type FreeCamera, focalLength, freeScenePicture, programCamera } from "./FreeScenePicture";

export class FreeSceneView extends AxisView<FreeSceneNode, FreeCamera> {
  readonly kindName = "3D scene";

  rulers(): readonly Ruler[] {
    return [];
  }

  drag(from: Pixel, to: Pixel, alternate: boolean): void {
    const { orbit, pan } = this.node.body.gestures;
    const { target, offset } = this.current();
    const { right, up, back, zenith } = basisOf(this.node, offset);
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
      const perPixel = offset.length() / focalLength(this.node);
      const shift = right.multiplyScalar(-dx * perPixel).addScaledVector(up, -dy * perPixel);
      this.camera = { target: shift.add(target), offset };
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
    return freeScenePicture(this.node, this.current());
  }

  private current(): FreeCamera {
    return this.camera ?? programCamera(this.node);
  }
}
