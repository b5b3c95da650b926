import type { BoxAxisNode, BoxLens, Freedom, Interval, Rect, Ruler } from "../../wire/protocol.generated";
import { type AxisPicture, AxisView, allows } from "../AxisView";
import { center, clamp, DIMENSIONS, type Dimension, middle, type Pixel, span, type Triple, triple } from "../geometry";
import { shifted, signedRadius, zoomed } from "../limits";
import { IDENTITY, type Projection, project, unitToPixel } from "../Projection";
import { rulerState } from "../RulerDecoration";
import { type BoxDirections, decorateBoxAxis, roomForBox } from "./BoxAxisPicture";
import { type BoxCamera, boxCamera, type Framing, MOST_ELEVATION, UNFRAMED } from "./BoxCamera";

interface ViewerCamera {
  readonly angles?: Pick<BoxLens, "azimuth" | "elevation">;
  readonly framing?: Framing;
}

export const RADIANS_PER_PIXEL = 0.01;

const withinZoomRange = (zoom: number): number => clamp(zoom, 0.1, 1000);

export class BoxAxisView extends AxisView<BoxAxisNode, ViewerCamera> {
  rulers(): readonly [Ruler, Ruler, Ruler] {
    return [this.node.x, this.node.y, this.node.z];
  }

  drag(from: Pixel, to: Pixel, alternate: boolean): void {
    const { orbit, pan } = this.node.body.gestures;
    const [dx, dy] = [to.x - from.x, to.y - from.y];
    if (!alternate && orbit !== "OFF") {
      const { azimuth, elevation } = this.lens();
      const turn = (d: Dimension, pixels: number) => (allows(orbit, d) ? RADIANS_PER_PIXEL * pixels : 0);
      this.camera = { ...this.camera, angles: { azimuth: azimuth - turn(0, dx), elevation: elevation - turn(1, dy) } };
    } else if (this.node.lens.fit === "FREE" && pan === "FREE") {
      const { zoom, shift } = this.camera?.framing ?? UNFRAMED;
      this.camera = { ...this.camera, framing: { zoom, shift: { x: shift.x + dx, y: shift.y + dy } } };
    } else {
      const { camera, half } = this.arrange();
      const world = (d: Dimension) => (dx * camera.right[d]) / camera.scale.x + (dy * camera.up[d]) / camera.scale.y;
      this.changeLimits(pan, (ruler, limits, d) =>
        shifted(ruler.scale, limits, ((ruler.reversed ? 1 : -1) * world(d)) / (2 * half[d])),
      );
    }
  }

  zoom(at: Pixel, factor: number): void {
    const freedom = this.node.body.gestures.zoom;
    if (this.node.lens.fit !== "FREE" || freedom !== "FREE") {
      this.changeLimits(freedom, (ruler, limits) => zoomed(ruler.scale, limits, 0.5, Math.sqrt(factor)));
      return;
    }
    const before = this.camera?.framing ?? UNFRAMED;
    const zoom = withinZoomRange(before.zoom / factor);
    const origin = center(this.arrange().room);
    const held = (axis: "x" | "y") =>
      at[axis] - origin[axis] - ((at[axis] - origin[axis] - before.shift[axis]) * zoom) / before.zoom;
    this.camera = { ...this.camera, framing: { zoom, shift: { x: held("x"), y: held("y") } } };
  }

  override cameraNumbers(): number[] {
    if (!this.camera) return [];
    const { azimuth, elevation } = this.lens();
    const { framing } = this.camera;
    return [azimuth, elevation, ...(framing ? [framing.zoom, framing.shift.x, framing.shift.y] : [])];
  }

  override setCameraNumbers([azimuth, elevation, zoom, x = 0, y = 0]: readonly number[]): void {
    const framing = zoom !== undefined && { framing: { zoom: withinZoomRange(zoom), shift: { x, y } } };
    this.camera =
      azimuth === undefined || elevation === undefined ? undefined : { angles: { azimuth, elevation }, ...framing };
  }

  protected compose(): AxisPicture {
    const { directions, half, room, camera } = this.arrange();
    const { box } = this.node;
    const projection: Projection = {
      transform: IDENTITY,
      center: triple((d) => middle(directions[d].limits)),
      radius: triple((d) => signedRadius(directions[d].ruler, directions[d].limits)),
      half,
      view: camera.view,
      lens: camera.lens,
      solid: true,
      guard: [1.0001, 1.0001, 1.0001],
      scissor: box,
    };
    const matrix = unitToPixel(projection);
    // In a tall cell the heading comes down to the box.
    const reach = this.camera?.framing ? Number.POSITIVE_INFINITY : camera.scale.y * Math.hypot(...half);
    const headingAt = Math.min(box.top, center(room).y + reach + box.top - room.top);
    return {
      projection,
      decoration: decorateBoxAxis(
        this.node,
        directions,
        this.lens(),
        (unit) => project(matrix, unit),
        headingAt,
        this.around,
      ),
    };
  }

  private arrange(): { directions: BoxDirections; half: Triple; room: Rect; camera: BoxCamera } {
    const direction = (d: Dimension) => rulerState(this.rulers()[d], this.limits.of(this.rulers()[d]));
    const directions = [direction(0), direction(1), direction(2)] as const;
    const { aspect } = this.node;
    const sides: Triple = aspect ? [aspect.x, aspect.y, aspect.z] : triple((d) => span(directions[d].limits));
    const half = triple((d) => sides[d] / Math.max(...sides));
    const room = roomForBox(this.node.box, directions, this.lens().elevation, this.around.advance);
    return { directions, half, room, camera: boxCamera(this.lens(), half, room, this.camera?.framing) };
  }

  private lens(): BoxLens {
    const lens = { ...this.node.lens, ...this.camera?.angles };
    return { ...lens, elevation: clamp(lens.elevation, -MOST_ELEVATION, MOST_ELEVATION) };
  }

  private changeLimits(freedom: Freedom, edit: (ruler: Ruler, limits: Interval, d: Dimension) => Interval): void {
    for (const d of DIMENSIONS) {
      const ruler = this.rulers()[d];
      if (allows(freedom, d)) this.limits.choose(ruler, edit(ruler, this.limits.of(ruler), d));
    }
  }
}
