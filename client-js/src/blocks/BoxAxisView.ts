import { type BoxCamera, boxCamera, MOST_ELEVATION, type Orientation } from "../axes/BoxCamera";
import { type BoxDirections, decorateBoxAxis, roomForBox } from "../axes/boxDecoration";
import { center, clamp, type Dimension, middle, type Pixel, span, type Triple, triple } from "../axes/geometry";
import { shifted, zoomed } from "../axes/limits";
import { IDENTITY, type Projection, project, unitToPixel } from "../axes/Projection";
import { findTicks } from "../ticks/TickFinding";
import type { BoxAxisNode, Interval, Ruler } from "../wire/protocol.generated";
import { type AxisPicture, AxisView } from "./AxisView";
import { signedRadius } from "./FlatAxisView";

/** Apart, so that limits go on following the data while a viewer only turns the box. */
interface Own {
  readonly orientation?: Orientation;
  readonly limits?: readonly [Interval, Interval, Interval];
}

const RADIANS_PER_PIXEL = 0.01;

export class BoxAxisView extends AxisView<BoxAxisNode, Own> {
  drag(from: Pixel, to: Pixel, alternate: boolean): void {
    const [dx, dy] = [to.x - from.x, to.y - from.y];
    if (alternate) {
      const { camera, half } = this.arrange();
      const world = (d: Dimension) => (dx * camera.right[d] + dy * camera.up[d]) / camera.scale;
      this.changeLimits((limits, d) => shifted(limits, ((this.ruler(d).reversed ? 1 : -1) * world(d)) / (2 * half[d])));
      return;
    }
    const { azimuth, elevation } = this.orientation();
    const orientation = { azimuth: azimuth - RADIANS_PER_PIXEL * dx, elevation: elevation - RADIANS_PER_PIXEL * dy };
    this.choose({ ...this.chosen, orientation });
  }

  zoom(_at: Pixel, factor: number): void {
    this.changeLimits((limits) => zoomed(limits, 0.5, Math.sqrt(factor)));
  }

  protected compose(): AxisPicture {
    const { directions, half, room, camera } = this.arrange();
    const projection: Projection = {
      transform: IDENTITY,
      center: triple((d) => middle(this.limits(d))),
      radius: triple((d) => signedRadius(this.ruler(d), this.limits(d))),
      half,
      view: camera.view,
      lens: camera.lens,
      solid: true,
      scissor: this.node.box,
    };
    const matrix = unitToPixel(projection);
    const { box } = this.node;
    // In a tall cell the title comes down to the box.
    const titleAt = Math.min(box.top, center(room).y + camera.scale * Math.hypot(...half) + box.top - room.top);
    const decoration = decorateBoxAxis(
      this.node,
      directions,
      this.orientation(),
      (unit) => project(matrix, unit),
      titleAt,
      this.around,
    );
    return { projection, decoration };
  }

  private arrange(): { directions: BoxDirections; half: Triple; room: BoxAxisNode["box"]; camera: BoxCamera } {
    const direction = (d: Dimension) => ({
      ruler: this.ruler(d),
      limits: this.limits(d),
      ticks: findTicks(this.ruler(d).ticks, this.limits(d)),
    });
    const directions = [direction(0), direction(1), direction(2)] as const;
    const { aspect } = this.node;
    const sides: Triple = aspect ? [aspect.x, aspect.y, aspect.z] : triple((d) => span(this.limits(d)));
    const half = triple((d) => sides[d] / Math.max(...sides));
    const room = roomForBox(this.node.box, directions, this.orientation().elevation, this.around.advance);
    return { directions, half, room, camera: boxCamera(this.orientation(), this.node.perspectiveness, half, room) };
  }

  private ruler(d: Dimension): Ruler {
    return ([this.node.x, this.node.y, this.node.z] as const)[d];
  }

  private limits(d: Dimension): Interval {
    return this.chosen?.limits?.[d] ?? this.ruler(d).limits;
  }

  private orientation(): Orientation {
    const { azimuth, elevation } = this.chosen?.orientation ?? this.node;
    return { azimuth, elevation: clamp(elevation, -MOST_ELEVATION, MOST_ELEVATION) };
  }

  private changeLimits(edit: (limits: Interval, d: Dimension) => Interval): void {
    this.choose({
      ...this.chosen,
      limits: [edit(this.limits(0), 0), edit(this.limits(1), 1), edit(this.limits(2), 2)],
    });
  }
}
