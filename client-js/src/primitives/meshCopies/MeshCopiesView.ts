import type { Projection } from "../../axes/Projection";
import type { Draw } from "../../gl/Draw";
import { PaintBinding } from "../../gl/PaintBinding";
import { AS_GIVEN, PointBinding } from "../../gl/PointBinding";
import { Shader } from "../../gl/Shader";
import type { MeshCopiesNode, Vec3 } from "../../wire/protocol.generated";
import { SurfaceBinding } from "../mesh/SurfaceBinding";
import fragment from "../mesh/surface.frag.glsl";
import type { PrimitiveView } from "../PrimitiveView";
import { SpanView } from "../SpanView";
import vertex from "./meshCopies.vert.glsl";

export class MeshCopiesView extends SpanView implements PrimitiveView<MeshCopiesNode> {
  private readonly template = new PointBinding("uTemplate");
  private readonly paint = new PaintBinding();
  private readonly surface = new SurfaceBinding();

  private readonly shader = new Shader(vertex, fragment, [...this.ends, this.template, this.paint, this.surface]);

  draw(node: MeshCopiesNode, projection: Projection): Draw {
    this.syncEnds(node.spans, projection);
    this.template.sync(node.triangles.vertices, AS_GIVEN);
    this.paint.sync(node.paint);
    this.surface.sync(node.triangles, node.material);
    const { half, radius } = projection;
    const drawnLength = ({ x, y, z }: Vec3) =>
      Math.hypot((x / radius[0]) * half[0], (y / radius[1]) * half[1], (z / radius[2]) * half[2]);
    this.shader.set({
      uLengths: [drawnLength(node.width), drawnLength(node.inset)],
      uStations: [node.base.fraction, node.base.insets, node.top.fraction, node.top.insets],
    });
    return { shader: this.shader, shape: this.surface.geometry, count: this.idCount(node) };
  }

  dispose(): void {
    this.shader.dispose();
  }
}
