// Draws many markers as one picture, for browsers that run WebGL in software. A preview is the last picture, moved.
import { Matrix3 } from "three";
import { inDevicePixels } from "../../axes/geometry";
import { type Projection, unitToPixel } from "../../axes/Projection";
import { colorReader } from "../../gl/colorReader";
import type { Draw } from "../../gl/Draw";
import { WHOLE_SCREEN } from "../../gl/effects/ScreenPass";
import { Shader } from "../../gl/Shader";
import { Texels } from "../../gl/Texels";
import { memoize } from "../../memoize";
import type { MarkersNode } from "../../wire/protocol.generated";
import { FlatPixels } from "../FlatPixels";
import type { DrawContext } from "../PrimitiveView";
import { DiscPainter } from "./DiscPainter";
import fragment from "./denseMarkers.frag.glsl";

/** With fewer markers than this, sprites are faster. */
const FEW = 20_000;
const LARGEST_RADIUS = 12;

/** Returns whether markers, given that they are discs of some radius, differ only in place and in color. */
export function areEqualDiscs(node: MarkersNode, { solid, planes }: Projection, radius: number): boolean {
  const { points, pose, widths, heights, stroke, glow } = node;
  const isPlaced = [pose.xOffsets, pose.yOffsets].every((offsets) => offsets.length === 1 && offsets.at(0) === 0);
  const isEven = pose.units === "PIXEL" && widths.length === 1 && !heights && node.hoverGrowth === 1;
  const isSmall = radius > 0 && radius <= LARGEST_RADIUS && stroke.width + glow.width === 0;
  return points.x.length > FEW && isPlaced && isEven && isSmall && !solid && !planes?.length;
}

export class DenseMarkersView {
  private readonly colors = new Texels("uColors");
  private readonly tops = new Texels("uTops");
  private readonly shader = new Shader(WHOLE_SCREEN, fragment, [this.colors, this.tops]);
  private readonly cachedDiscs = memoize<DiscPainter>();
  private drawn: { node: MarkersNode; projection: Projection; ratio: number; discs: DiscPainter } | undefined;

  draw(node: MarkersNode, projection: Projection, { ratio, preview }: DrawContext, radius: number): Draw {
    const last = this.drawn?.node === node && this.drawn.ratio === ratio ? this.drawn : undefined;
    const serves = preview
      ? last?.projection.transform.key === projection.transform.key
      : last?.projection === projection;
    this.drawn =
      last && serves ? last : { node, projection, ratio, discs: this.paint(node, projection, ratio, radius) };
    const { box, margin, width, height } = this.drawn.discs;
    const isPreview = this.drawn.projection !== projection;
    const toPicture = new Matrix3().makeTranslation(margin - box.left, margin - box.bottom);
    if (isPreview) toPicture.multiply(between(projection, this.drawn.projection, ratio));
    this.shader.set({ uSize: [width, height], uToPicture: toPicture });
    return { shader: this.shader, shape: "quads", count: 1, isPreview };
  }

  dispose(): void {
    this.shader.dispose();
  }

  private paint({ points, paint }: MarkersNode, projection: Projection, ratio: number, radius: number): DiscPainter {
    const box = inDevicePixels(projection.scissor, ratio);
    const isColored = paint.source.kind !== "OneColor";
    const discs = this.cachedDiscs(
      [...Object.values(box), radius, isColored],
      () => new DiscPainter(box, radius, isColored),
    );
    const readColor = colorReader(paint);
    discs.draw(new FlatPixels(points, projection, ratio), points.x.length, readColor);

    const all = { from: 0, to: discs.tops.length };
    this.colors.write("colors", all.to, 1, all, () => discs.packInto(this.colors.colors));
    this.tops.write("colors", all.to, 1, all, () => this.tops.colors.set(discs.tops));
    const uOneColor = new Float32Array(4).fill(-1);
    if (!isColored) readColor(0, uOneColor);
    this.shader.set({ uOneColor });
    return discs;
  }
}

/** Returns the matrix from the device pixels of one view to those of another. */
function between(from: Projection, to: Projection, ratio: number): Matrix3 {
  const toPixels = (projection: Projection) => {
    const [xx = 0, xy = 0, , x = 0, yx = 0, yy = 0, , y = 0] = unitToPixel(projection).map((value) => value * ratio);
    return new Matrix3(xx, xy, x, yx, yy, y, 0, 0, 1);
  };
  const scale = (d: 0 | 1) => from.radius[d] / to.radius[d];
  const shift = (d: 0 | 1) => (from.center[d] - to.center[d]) / to.radius[d];
  return toPixels(to)
    .multiply(new Matrix3(scale(0), 0, shift(0), 0, scale(1), shift(1), 0, 0, 1))
    .multiply(toPixels(from).invert());
}
