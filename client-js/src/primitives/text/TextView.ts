// Draws texts at points, for plots and for the labels of axes.
import type { PlotProjection } from "../../axes/PlotProjection";
import { type Projection, pixelsPerUnit } from "../../axes/Projection";
import { AmountBinding } from "../../gl/AmountBinding";
import { DirectionBinding } from "../../gl/DirectionBinding";
import type { Draw } from "../../gl/Draw";
import { Shader } from "../../gl/Shader";
import { Texels } from "../../gl/Texels";
import { memoize } from "../../memoize";
import { sequence } from "../../sequence";
import { amountAt } from "../../wire/arrays";
import type { Coordinates, Paint, TextNode } from "../../wire/protocol.generated";
import { type DrawContext, PointView } from "../PrimitiveView";
import { FLOATS_PER_GLYPH, glyphQuads, type Label } from "./glyphQuads";
import fragment from "./text.frag.glsl";
import vertex from "./text.vert.glsl";

/** Texts that may each have a font and a placement of their own. */
export interface Labels {
  readonly points: Coordinates;
  readonly paint: Paint;
  /** The labels are laid out again only if one of these is another object. */
  readonly inputs: readonly unknown[];
  labels(): readonly Label[];
}

const LARGEST_FONT = 512;

export class TextView extends PointView<TextNode> {
  private readonly headings = new DirectionBinding();
  private readonly glyphs = new Texels("uGlyphs");
  private readonly level = new AmountBinding("uLevel");
  protected readonly shader = new Shader(vertex, fragment, [
    this.points,
    this.level,
    this.paint,
    this.headings,
    this.glyphs,
  ]);
  private readonly cached = memoize<number>();

  draw(
    { points, paint, texts, fontSizes, setting, pose, stroke, glow }: TextNode,
    projection: PlotProjection,
    context: DrawContext,
  ): Draw {
    const perUnit = pixelsPerUnit(projection, pose.units);
    const halos = [
      { ...glow, blurred: true },
      { ...stroke, blurred: false },
    ].filter((halo) => halo.width > 0);
    const label = (i: number): Label => ({
      runs: texts[i] ?? texts[0] ?? [],
      font: { size: Math.min(LARGEST_FONT, amountAt(fontSizes, i) * Math.abs(perUnit.y)), bold: false },
      anchor: setting.anchors[i] ?? setting.anchors[0] ?? { x: 0 },
      rotation: amountAt(pose.rotations, i),
      offset: { x: amountAt(pose.xOffsets, i) * perUnit.x, y: amountAt(pose.yOffsets, i) * perUnit.y },
      turnsWithView: pose.directions !== undefined,
      lineHeight: setting.lineHeight,
      justification: setting.justification,
      halos,
    });
    this.headings.sync(points, pose.directions, projection);
    this.level.sync(setting.level);
    this.shader.set({ uUpright: setting.upright });
    const inputs = [texts, fontSizes, setting, pose, stroke, glow, perUnit.x, perUnit.y, points.x.length];
    const labels = () => sequence(points.x.length, label);
    return this.drawLabels({ points, paint, inputs, labels }, projection, context);
  }

  drawLabels({ points, paint, inputs, labels }: Labels, projection: Projection, context: DrawContext): Draw {
    this.points.sync(points, projection);
    this.paint.sync(paint);
    const count = this.cached([...inputs, context.ratio, context.atlas.generation], () => {
      const quads = glyphQuads(labels(), context);
      const to = quads.length / FLOATS_PER_GLYPH;
      this.glyphs.write("floats", to, FLOATS_PER_GLYPH, { from: 0, to }, () => this.glyphs.floats.set(quads));
      return to;
    });
    this.shader.set({ uAtlas: context.atlas.texture.value });
    return { shader: this.shader, shape: "quads", count };
  }
}
