import { center, height, width } from "../../axes/geometry";
import type { PlotProjection } from "../../axes/PlotProjection";
import { arrowPixels } from "../../axes/units";
import { DashBinding } from "../../gl/DashBinding";
import type { Draw } from "../../gl/Draw";
import { PaintBinding } from "../../gl/PaintBinding";
import { Shader } from "../../gl/Shader";
import { ShapeBinding } from "../../gl/ShapeBinding";
import { SpanEnds } from "../../gl/SpanEnds";
import type { FlatArrowsNode } from "../../wire/protocol.generated";
import { type Hit, hitAt, type PrimitiveView } from "../PrimitiveView";
import fragment from "./flatArrows.frag.glsl";
import vertex from "./flatArrows.vert.glsl";

export class FlatArrowsView implements PrimitiveView<FlatArrowsNode> {
  private readonly ends = new SpanEnds();
  private readonly shaft = new PaintBinding("shaft");
  private readonly head = new PaintBinding("head");
  private readonly shape = new ShapeBinding();
  private readonly dashes = new DashBinding();
  private readonly shader = new Shader(vertex, fragment, [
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

  idCount(node: FlatArrowsNode): number {
    return node.spans.points.x.length;
  }

  hit(node: FlatArrowsNode, id: number): Hit {
    return hitAt(node.spans.points, id);
  }

  dispose(): void {
    this.shader.dispose();
  }
}
