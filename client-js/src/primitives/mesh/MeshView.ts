import type { Pixel } from "../../axes/geometry";
import type { Projection } from "../../axes/Projection";
import type { Staged } from "../../axes/staging";
import { dataToWorld } from "../../axes/units";
import type { Draw } from "../../gl/Draw";
import { PointBinding } from "../../gl/PointBinding";
import { remembered } from "../../remembered";
import type { MeshNode } from "../../wire/protocol.generated";
import type { Hit, PrimitiveView, Screen } from "../PrimitiveView";
import vertex from "./mesh.vert.glsl";
import { SurfaceBinding } from "./SurfaceBinding";
import { type Projected, projectAll, triangleAt } from "./triangleAt";

export class MeshView implements PrimitiveView<MeshNode> {
  private readonly remember = remembered<Projected>();
  private readonly points = new PointBinding();
  private readonly surface = new SurfaceBinding(vertex, [this.points]);

  draw(node: MeshNode, projection: Staged, { lighting }: Partial<Screen> = {}): Draw {
    this.points.sync(node.triangles.vertices, projection);
    const toWorld = dataToWorld(projection);
    const forNormals = toWorld.clone().invert().transpose().elements;
    const largest = Math.max(...forNormals.map(Math.abs)) || 1;
    this.surface.shader.set({
      uNormalsToWorld: forNormals.map((value) => value / largest),
      uMirrored: toWorld.determinant() < 0,
    });
    return this.surface.draw(node, node.paintedPerFace, projection, lighting, 1);
  }

  idCount(): number {
    return 1;
  }

  hit(node: MeshNode, _id: number, at: Pixel, projection: Projection): Hit | undefined {
    const { vertices } = node.triangles;
    return triangleAt(
      node.triangles,
      this.remember([vertices, projection], () => projectAll(vertices, projection)),
      at,
      projection,
    );
  }

  dispose(): void {
    this.surface.dispose();
  }
}
