// Draws a mesh of triangles.
import { DIMENSIONS, type Dimension, dot, type Pixel, span, triple, tripleOf } from "../../axes/geometry";
import { dataToWorld, type PlotProjection } from "../../axes/PlotProjection";
import { type Projection, pixelsPerWorld, worldPerData } from "../../axes/Projection";
import { CornerBuffer, type Corners } from "../../gl/CornerBuffer";
import type { Draw } from "../../gl/Draw";
import { PointBinding } from "../../gl/PointBinding";
import { roughly, valueText } from "../../inspector/values";
import { memoize } from "../../memoize";
import { readPoint } from "../../wire/arrays";
import type { MeshNode } from "../../wire/protocol.generated";
import type { Elements } from "../elements";
import { type DrawContext, type Hit, PrimitiveView } from "../PrimitiveView";
import { type Reading, valueLines } from "../readings";
import vertex from "./mesh.vert.glsl";
import { SurfaceBinding } from "./SurfaceBinding";
import { type Projected, projectAll, triangleAt } from "./triangleAt";
import { clusterVertices } from "./vertexClustering";

/** A mesh with no more than this is never previewed. */
const FEW_TRIANGLES = 30_000;

export class MeshView extends PrimitiveView<MeshNode> {
  private readonly cached = memoize<Projected>();
  private readonly points = new PointBinding();
  private readonly surface = new SurfaceBinding(vertex, [this.points]);

  protected readonly shader = this.surface.shader;
  private readonly whole = new CornerBuffer();
  private readonly previewed = new CornerBuffer();
  private readonly cachedPreview = memoize<Corners>();

  draw(node: MeshNode, projection: PlotProjection, { lighting, preview }: Partial<DrawContext> = {}): Draw {
    this.points.sync(node.triangles.vertices, projection);
    const toWorld = dataToWorld(projection);
    const forNormals = toWorld.clone().invert().transpose().elements;
    const largest = Math.max(...forNormals.map(Math.abs)) || 1;
    this.shader.set({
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
    return { shader: this.shader, shape, count: Math.sign(corners.count), finish: node.finish, isPreview };
  }

  elements({ triangles: { vertices, corners } }: MeshNode): Elements {
    const corner = new Float64Array(3);
    const read = (index: number, into: Float64Array) => {
      into.fill(0);
      for (let i = 3 * index; i < 3 * index + 3; i++) {
        readPoint(vertices, corners ? corners.at(i) : i, corner);
        for (const d of DIMENSIONS) into[d] = (into[d] ?? 0) + (corner[d] ?? 0) / 3;
      }
    };
    return { count: (corners ?? vertices.x).length / 3, read };
  }

  /** The position is the pointer's, so it has only the digits that a pixel can tell. */
  reading(node: MeshNode, hit: Hit, projection: PlotProjection): Reading {
    const perPixel = (d: Dimension) => 1 / Math.abs(worldPerData(projection)[d] * pixelsPerWorld(projection));
    const position = DIMENSIONS.slice(0, node.triangles.vertices.z ? 3 : 2).map((d) => {
      const value = tripleOf(hit.position)[d];
      return roughly(value, projection.scale.isCurved ? Math.abs(value) / 1000 : perPixel(d));
    });
    return { position, lines: valueLinesAt(node, hit) };
  }

  /** The shader tells only that the mesh was hit, and `hit` finds the triangle. */
  override idCount(): number {
    return 1;
  }

  override hit(node: MeshNode, _id: number, at: Pixel, projection: Projection): Hit | undefined {
    const { vertices } = node.triangles;
    const projected = this.cached([vertices, projection], () => projectAll(vertices, projection));
    return triangleAt(node.triangles, projected, at, projection);
  }

  override dispose(): void {
    for (const part of [this.shader, this.whole, this.previewed]) part.dispose();
  }
}

function valueLinesAt({ triangles, paint, paintedPerFace }: MeshNode, { index, weights }: Hit): string[] {
  const { corners, faces, perFace } = triangles;
  const { source } = paint;
  if (paintedPerFace) return valueLines(paint, faces ? faces.at(index) : Math.floor(index / perFace));
  if (source.kind !== "MappedColors" || paint.texture || !weights) return [];
  const vertexAt = (corner: number) => (corners ? corners.at(3 * index + corner) : 3 * index + corner);
  const atCorners = triple((corner) => source.values.at(vertexAt(corner)));
  if (atCorners.every((value) => value === atCorners[0])) return valueLines(paint, vertexAt(0));
  return [`value: ${valueText(roughly(dot(weights, atCorners), Math.abs(span(source.mapping.range)) / 1000))}`];
}
