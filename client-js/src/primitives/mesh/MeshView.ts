import type { Pixel } from "../../axes/geometry";
import type { PlotProjection } from "../../axes/PlotProjection";
import type { Projection } from "../../axes/Projection";
import { dataToWorld } from "../../axes/units";
import { CornerBuffer, type Corners } from "../../gl/CornerBuffer";
import type { Draw } from "../../gl/Draw";
import { PointBinding } from "../../gl/PointBinding";
import { memoize } from "../../memoize";
import type { MeshNode } from "../../wire/protocol.generated";
import type { DrawContext, Hit, PrimitiveView } from "../PrimitiveView";
import vertex from "./mesh.vert.glsl";
import { SurfaceBinding } from "./SurfaceBinding";
import { type Projected, projectAll, triangleAt } from "./triangleAt";
import { clusterVertices } from "./vertexClustering";

/** A mesh with no more than this is never previewed. */
const FEW_TRIANGLES = 30_000;

export class MeshView implements PrimitiveView<MeshNode> {
  private readonly cached = memoize<Projected>();
  private readonly points = new PointBinding();
  private readonly surface = new SurfaceBinding(vertex, [this.points]);

  private readonly whole = new CornerBuffer();
  private readonly previewed = new CornerBuffer();
  private readonly cachedPreview = memoize<Corners>();

  draw(node: MeshNode, projection: PlotProjection, { lighting, preview }: Partial<DrawContext> = {}): Draw {
    this.points.sync(node.triangles.vertices, projection);
    const toWorld = dataToWorld(projection);
    const forNormals = toWorld.clone().invert().transpose().elements;
    const largest = Math.max(...forNormals.map(Math.abs)) || 1;
    this.surface.shader.set({
      uNormalsToWorld: forNormals.map((value) => value / largest),
      uMirrored: toWorld.determinant() < 0,
    });
    const corners = this.surface.sync(node, node.paintedPerFace, projection, lighting);
    const isPreview = preview && corners.count > 3 * FEW_TRIANGLES;
    const shape = isPreview
      ? this.previewed.of(
          this.cachedPreview([node.triangles, corners.indices], () => clusterVertices(node.triangles, corners)),
        )
      : this.whole.of(corners);
    return { shader: this.surface.shader, shape, count: Math.sign(corners.count), finish: node.finish, isPreview };
  }

  idCount(): number {
    return 1;
  }

  hit(node: MeshNode, _id: number, at: Pixel, projection: Projection): Hit | undefined {
    const { vertices } = node.triangles;
    return triangleAt(
      node.triangles,
      this.cached([vertices, projection], () => projectAll(vertices, projection)),
      at,
      projection,
    );
  }

  dispose(): void {
    for (const part of [this.surface, this.whole, this.previewed]) part.dispose();
  }
}
