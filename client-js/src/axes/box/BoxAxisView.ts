// Orbits, pans and zooms a 3D box axis.
import type { BoxAxisNode, BoxLens, Freedom, Interval, Ruler } from "../../wire/protocol.generated";
import type { AxisPicture } from "../AxisPicture";
import { AxisView, allows, MOST_ELEVATION, RADIANS_PER_PIXEL } from "../AxisView";
import { center, clamp, DIMENSIONS, type Dimension, type Pixel } from "../geometry";
import { shifted, zoomed } from "../limits";
import { rulerState } from "../RulerState";
import { type BoxLayout, boxAxisPicture, layOutBox } from "./BoxAxisPicture";
import { type Framing, UNFRAMED } from "./BoxCamera";

interface ViewerCamera {
  readonly angles?: Pick<BoxLens, "azimuth" | "elevation">;
  readonly framing?: Framing;
}

const withinZoomRange = (zoom: number): number => clamp(zoom, 0.1, 1000);

export class BoxAxisView extends AxisView<BoxAxisNode, ViewerCamera> {
  readonly kindName = "3D chart";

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
      const { camera, half } = this.layout();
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
    const origin = center(this.layout().room);
    const shift = (axis: "x" | "y") =>
      at[axis] - origin[axis] - ((at[axis] - origin[axis] - before.shift[axis]) * zoom) / before.zoom;
    this.camera = { ...this.camera, framing: { zoom, shift: { x: shift("x"), y: shift("y") } } };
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
    return boxAxisPicture(this.node, this.layout());
  }

  private layout(): BoxLayout {
    const state = (ruler: Ruler) => rulerState(ruler, this.limits.of(ruler));
    const { x, y, z } = this.node;
    return layOutBox(this.node, [state(x), state(y), state(z)], this.lens(), this.camera?.framing);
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
