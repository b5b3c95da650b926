import { type Pixel, triple } from "../../axes/geometry";
import type { Projection } from "../../axes/Projection";
import type { Draw } from "../../gl/Draw";
import { PaintBinding } from "../../gl/PaintBinding";
import { PointBinding } from "../../gl/PointBinding";
import { Shader } from "../../gl/Shader";
import type { MeshNode } from "../../wire/protocol.generated";
import type { Hit, PrimitiveView } from "../PrimitiveView";
import vertex from "./mesh.vert.glsl";
import { SurfaceBinding } from "./SurfaceBinding";
import fragment from "./surface.frag.glsl";
import { triangleAt } from "./triangleAt";

export class MeshView implements PrimitiveView<MeshNode> {
  private readonly points = new PointBinding();
  private readonly paint = new PaintBinding();
  private readonly surface = new SurfaceBinding();
  private readonly shader = new Shader(vertex, fragment, [this.points, this.paint, this.surface]);

  draw(node: MeshNode, projection: Projection): Draw {
    this.points.sync(node.triangles.vertices, projection);
    this.paint.sync(node.paint);
    this.surface.sync(node.triangles, node.material);
    // A normal scales inversely to the positions.
    const inverse = triple((d) => projection.radius[d] / projection.half[d]);
    const largest = Math.max(...inverse.map(Math.abs));
    this.shader.set({ uNormalScale: projection.solid ? inverse.map((scale) => scale / largest) : [1, 1, 1] });
    return { shader: this.shader, shape: this.surface.geometry, count: node.triangles.vertices.x.length > 0 ? 1 : 0 };
  }

  idCount(): number {
    return 1;
  }

  hit(node: MeshNode, _id: number, at: Pixel, projection: Projection): Hit | undefined {
    return triangleAt(node.triangles, at, projection);
  }

  dispose(): void {
    this.shader.dispose();
  }
}
