// Draws arrows that lie flat on the screen.
import { center, height, width } from "../../axes/geometry";
import { arrowPixels, type PlotProjection } from "../../axes/PlotProjection";
import { DashBinding } from "../../gl/DashBinding";
import type { Draw } from "../../gl/Draw";
import { PaintBinding } from "../../gl/PaintBinding";
import { Shader } from "../../gl/Shader";
import { ShapeBinding } from "../../gl/ShapeBinding";
import { SpanEnds } from "../../gl/SpanEnds";
import type { FlatArrowsNode } from "../../wire/protocol.generated";
import { type Elements, pointElements } from "../elements";
import { type Hit, PrimitiveView } from "../PrimitiveView";
import { arrowReading, type Reading } from "../readings";
import fragment from "./flatArrows.frag.glsl";
import vertex from "./flatArrows.vert.glsl";

export class FlatArrowsView extends PrimitiveView<FlatArrowsNode> {
  private readonly ends = new SpanEnds();
  private readonly shaft = new PaintBinding("shaft");
  private readonly head = new PaintBinding("head");
  private readonly shape = new ShapeBinding();
  private readonly dashes = new DashBinding();
  protected readonly shader = new Shader(vertex, fragment, [
    this.ends.tails,
    this.ends.tips,
    this.shaft,
    this.head,
    this.shape,
    this.dashes,
  ]);

  draw(node: FlatArrowsNode, projection: PlotProjection): Draw {
    this.ends.sync(node.spans, projection);
    this.shaft.sync(node.shaftPaint);
    this.head.sync(node.headPaint);
    if (node.head) this.shape.sync([node.head]);
    const sizes = arrowPixels(node.sizes, projection);
    this.dashes.sync([node.dashes], Math.max(1, sizes[0] ?? 1));
    const { bounds } = this.shape;
    this.shader.define({ OWN_HEAD: node.head !== undefined });
    this.shader.set({
      uSizes: sizes,
      uDoubleHeaded: node.sizes.doubleHeaded,
      uHeadBounds: [center(bounds).x, center(bounds).y, width(bounds), height(bounds)],
    });
    return { shader: this.shader, shape: "quads", count: this.idCount(node) };
  }

  elements(node: FlatArrowsNode): Elements {
    return pointElements(node.spans.points);
  }

  reading(node: FlatArrowsNode, { index }: Hit): Reading {
    return arrowReading(node.spans, node.headPaint, index);
  }
}
