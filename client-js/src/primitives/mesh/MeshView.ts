import type { Pixel } from "../../axes/geometry";
import type { Projection } from "../../axes/Projection";
import type { Staged } from "../../axes/staging";
import { dataToWorld } from "../../axes/units";
import { CornerBuffer, type Corners } from "../../gl/CornerBuffer";
import type { Draw } from "../../gl/Draw";
import { PointBinding } from "../../gl/PointBinding";
import { remembered } from "../../remembered";
import type { MeshNode } from "../../wire/protocol.generated";
import type { Hit, PrimitiveView, Screen } from "../PrimitiveView";
import { clustered } from "./clustered";
import vertex from "./mesh.vert.glsl";
import { SurfaceBinding } from "./SurfaceBinding";
import { type Projected, projectAll, triangleAt } from "./triangleAt";

/** A mesh with no more than this is never sketched. */
const FEW_TRIANGLES = 30_000;

export class MeshView implements PrimitiveView<MeshNode> {
  private readonly remember = remembered<Projected>();
  private readonly points = new PointBinding();
  private readonly surface = new SurfaceBinding(vertex, [this.points]);

  private readonly whole = new CornerBuffer();
  private readonly sketched = new CornerBuffer();
  private readonly rememberSketch = remembered<Corners>();

  draw(node: MeshNode, projection: Staged, { lighting, sketch }: Partial<Screen> = {}): Draw {
    this.points.sync(node.triangles.vertices, projection);
    const toWorld = dataToWorld(projection);
    const forNormals = toWorld.clone().invert().transpose().elements;
    const largest = Math.max(...forNormals.map(Math.abs)) || 1;
    this.surface.shader.set({
      uNormalsToWorld: forNormals.map((value) => value / largest),
      uMirrored: toWorld.determinant() < 0,
    });
    const corners = this.surface.sync(node, node.paintedPerFace, projection, lighting);
    const isSketch = sketch && corners.count > 3 * FEW_TRIANGLES;
    const shape = isSketch
      ? this.sketched.of(
          this.rememberSketch([node.triangles, corners.indices], () => clustered(node.triangles, corners)),
        )
      : this.whole.of(corners);
    return { shader: this.surface.shader, shape, count: Math.sign(corners.count), finish: node.finish, isSketch };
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
    for (const part of [this.surface, this.whole, this.sketched]) part.dispose();
  }
}
