import type { Projection } from "../../axes/Projection";
import type { Draw } from "../../gl/Draw";
import { PaintBinding } from "../../gl/PaintBinding";
import { PointBinding } from "../../gl/PointBinding";
import { Shader } from "../../gl/Shader";
import { Texels } from "../../gl/Texels";
import { remembered } from "../../remembered";
import { sequence } from "../../ticks/Decimals";
import type { Coordinates, Paint, TextNode } from "../../wire/protocol.generated";
import { type Hit, hitAt, type PrimitiveView, type Screen } from "../PrimitiveView";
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

export class TextView implements PrimitiveView<TextNode> {
  private readonly points = new PointBinding();
  private readonly paint = new PaintBinding();
  private readonly glyphs = new Texels("uGlyphs");
  private readonly shader = new Shader(vertex, fragment, [this.points, this.paint, this.glyphs]);
  private readonly remember = remembered<number>();

  draw({ points, paint, texts, fontSize, placement }: TextNode, projection: Projection, screen: Screen): Draw {
    const font = { size: fontSize, bold: false };
    const labels = () => sequence(points.x.length, (i) => ({ runs: texts[i] ?? texts[0] ?? [], font, placement }));
    return this.drawLabels(
      { points, paint, inputs: [texts, fontSize, placement, points.x.length], labels },
      projection,
      screen,
    );
  }

  drawLabels({ points, paint, inputs, labels }: Labels, projection: Projection, screen: Screen): Draw {
    this.points.sync(points, projection);
    this.paint.sync(paint);
    const count = this.remember([...inputs, screen.ratio, screen.atlas.generation], () => {
      const quads = glyphQuads(labels(), screen);
      const to = quads.length / FLOATS_PER_GLYPH;
      this.glyphs.write("floats", to, FLOATS_PER_GLYPH, { from: 0, to }, () => this.glyphs.floats.set(quads));
      return to;
    });
    this.shader.set({ uAtlas: screen.atlas.texture.value });
    return { shader: this.shader, shape: "quads", count };
  }

  idCount(node: TextNode): number {
    return node.points.x.length;
  }

  hit(node: TextNode, id: number): Hit {
    return hitAt(node.points, id);
  }

  dispose(): void {
    this.shader.dispose();
  }
}
