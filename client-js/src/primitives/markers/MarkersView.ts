// Draws a marker at each point.
import type { PlotProjection } from "../../axes/PlotProjection";
import { pixelsPerUnit } from "../../axes/Projection";
import { AmountBinding } from "../../gl/AmountBinding";
import { faded } from "../../gl/color";
import { DirectionBinding } from "../../gl/DirectionBinding";
import type { Draw } from "../../gl/Draw";
import { Shader } from "../../gl/Shader";
import { ShapeBinding } from "../../gl/ShapeBinding";
import { memoize } from "../../memoize";
import type { Coordinates, MarkersNode } from "../../wire/protocol.generated";
import { type DrawContext, PointView, previewStride } from "../PrimitiveView";
import { directionsAlong } from "./approaches";
import { areEqualDiscs, DenseMarkersView } from "./DenseMarkersView";
import fragment from "./markers.frag.glsl";
import vertex from "./markers.vert.glsl";

/** Sprites are fastest, but some GPUs draw none above 63 pixels, and one vanishes as its center leaves the canvas. */
const LARGEST_SPRITE = 30;

export class MarkersView extends PointView<MarkersNode> {
  override readonly crowd = 8;
  private readonly shapes = new ShapeBinding();
  private readonly headings = new DirectionBinding();
  private readonly cachedDirections = memoize<Coordinates>();
  private readonly amounts = {
    shape: new AmountBinding("uShape"),
    width: new AmountBinding("uWidth"),
    height: new AmountBinding("uHeight"),
    rotation: new AmountBinding("uRotation"),
    xOffset: new AmountBinding("uXOffset"),
    yOffset: new AmountBinding("uYOffset"),
  };
  protected readonly shader = new Shader(vertex, fragment, [
    this.points,
    this.paint,
    this.shapes,
    this.headings,
    ...Object.values(this.amounts),
  ]);

  private dense: DenseMarkersView | undefined;

  draw(node: MarkersNode, projection: PlotProjection, context: DrawContext): Draw {
    this.shapes.sync(node.shapes);
    const radius = this.shapes.defines.POLYGONS ? 0 : this.shapes.reach * node.widths.at(0) * context.ratio;
    if (!context.inSoftware || !areEqualDiscs(node, projection, radius))
      return this.drawEach(node, projection, context);
    this.dense ??= new DenseMarkersView();
    return this.dense.draw(node, projection, context, radius);
  }

  override dispose(): void {
    this.shader.dispose();
    this.dense?.dispose();
  }

  private drawEach(
    node: MarkersNode,
    projection: PlotProjection,
    { ratio, hovered, preview, inSoftware }: DrawContext,
  ): Draw {
    const { points, pose, stroke, glow, widths, heights } = node;
    const { amounts } = this;
    this.points.sync(points, projection);
    this.paint.sync(node.paint);
    const { approaches, xOffsets } = pose;
    const directions = approaches
      ? this.cachedDirections([approaches, points, xOffsets, projection], () =>
          directionsAlong(approaches, points.x.length, xOffsets, projection),
        )
      : pose.directions;
    this.headings.sync(points, directions, projection);
    amounts.shape.sync(node.shapeIndices);
    amounts.width.sync(widths);
    if (heights) amounts.height.sync(heights);
    amounts.rotation.sync(pose.rotations);
    amounts.xOffset.sync(pose.xOffsets);
    amounts.yOffset.sync(pose.yOffsets);

    const rim = stroke.width / 2 + glow.width;
    const size =
      Math.max(amounts.width.largest(widths), heights ? amounts.height.largest(heights) : 0) *
      Math.max(1, node.hoverGrowth);
    const small = pose.units === "PIXEL" && 2 * (this.shapes.reach * size + rim) * ratio <= LARGEST_SPRITE;
    const perUnit = pixelsPerUnit(projection, pose.units);
    this.shader.define({
      SPRITES: small,
      HEIGHTS: heights !== undefined,
      TURNED: amounts.rotation.largest(pose.rotations) > 0,
      RIMMED: rim > 0,
    });
    const stride = preview ? previewStride(points.x.length, inSoftware ? 10_000 : 500_000) : 1;
    this.shader.set({
      uStride: stride,
      uPixelsPerUnit: [perUnit.x * ratio, perUnit.y * ratio],
      uSizedByData: pose.units === "DATA",
      uReach: this.shapes.reach,
      uRims: [(stroke.width / 2) * ratio, glow.width * ratio],
      uStrokeColor: faded(stroke.color, node.paint.alpha),
      uGlowColor: faded(glow.color, node.paint.alpha),
      uHovered: hovered ?? -1,
      uGrowth: node.hoverGrowth,
    });
    const count = Math.ceil(points.x.length / stride);
    return { shader: this.shader, shape: small ? "sprites" : "quads", count, isPreview: stride > 1 };
  }
}
