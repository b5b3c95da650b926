import type { Projection } from "../../axes/Projection";
import type { Draw } from "../../gl/Draw";
import { PaintBinding } from "../../gl/PaintBinding";
import { Shader } from "../../gl/Shader";
import type { FlatArrowsNode } from "../../wire/protocol.generated";
import type { PrimitiveView } from "../PrimitiveView";
import { SpanView } from "../SpanView";
import fragment from "./flatArrows.frag.glsl";
import vertex from "./flatArrows.vert.glsl";

export class FlatArrowsView extends SpanView implements PrimitiveView<FlatArrowsNode> {
  private readonly shaft = new PaintBinding("shaft");
  private readonly head = new PaintBinding("head");
  private readonly shader = new Shader(vertex, fragment, [...this.ends, this.shaft, this.head]);

  draw(node: FlatArrowsNode, projection: Projection): Draw {
    this.syncEnds(node.spans, projection);
    this.shaft.sync(node.shaftPaint);
    this.head.sync(node.headPaint);
    this.shader.set({ uSizes: [node.shaftWidth, node.headWidth, node.headLength] });
    return { shader: this.shader, shape: "quads", count: this.idCount(node) };
  }

  dispose(): void {
    this.shader.dispose();
  }
}
