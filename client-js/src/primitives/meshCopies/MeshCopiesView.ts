// Draws many copies of one mesh, as 3D markers or as the parts of 3D arrows.
import { Matrix3 } from "three";
import { arrowPixels, dataToWorld, type PlotProjection } from "../../axes/PlotProjection";
import { pixelsPerUnit, pixelsPerWorld } from "../../axes/Projection";
import { CornerBuffer, type Corners } from "../../gl/CornerBuffer";
import type { Draw } from "../../gl/Draw";
import { AS_GIVEN, PointBinding } from "../../gl/PointBinding";
import { SpanEnds } from "../../gl/SpanEnds";
import { memoize } from "../../memoize";
import type { MeshCopiesNode, Triangles, Units } from "../../wire/protocol.generated";
import { type Elements, pointElements } from "../elements";
import { SurfaceBinding } from "../mesh/SurfaceBinding";
import { type DrawContext, type Hit, PrimitiveView, previewStride } from "../PrimitiveView";
import { arrowReading, pointReading, type Reading } from "../readings";
import { batched, batchSize } from "./batched";
import { coarsestMesh } from "./levelOfDetail";
import vertex from "./meshCopies.vert.glsl";

const PARTS = { SHAFT: 0, HEAD: 1, BACK_HEAD: 2 };

export class MeshCopiesView extends PrimitiveView<MeshCopiesNode> {
  private readonly ends = new SpanEnds();
  private readonly template = new PointBinding("uTemplate");
  private readonly scales = new PointBinding("uScales");
  private readonly turns = new PointBinding("uTurns");
  private readonly surface = new SurfaceBinding(vertex, [
    this.ends.tails,
    this.ends.tips,
    this.template,
    this.scales,
    this.turns,
  ]);

  protected readonly shader = this.surface.shader;
  private readonly corners = new CornerBuffer();
  private readonly cachedBatch = memoize<Corners>();
  private readonly cachedTriangles = memoize<Triangles | undefined>();

  draw(given: MeshCopiesNode, projection: PlotProjection, { lighting, ratio, preview, inSoftware }: DrawContext): Draw {
    const { copies, shell, finish } = given;
    const standIn = this.cachedTriangles([copies, projection, ratio], () =>
      copies.kind === "AlongSpans" ? coarsestMesh(copies, projection, ratio) : undefined,
    );
    const node = { ...given, triangles: standIn ?? given.triangles };
    const { shader } = this;
    this.template.sync(node.triangles.vertices, AS_GIVEN);
    // Where depth cannot single out the near side, the far side is left out.
    shader.define({
      AT_POINTS: copies.kind === "AtPoints",
      OUTSIDE_ONLY: shell && (projection.renderSettings.transparency || !projection.solid),
    });
    if (copies.kind === "AtPoints") {
      this.ends.tails.sync(copies.points, projection);
      this.scales.sync(copies.scales, AS_GIVEN);
      this.turns.sync(copies.turns, AS_GIVEN);
      const toWorld = copies.units === "DATA" ? dataToWorld(projection) : evenly(projection, copies.units);
      const [a = 0, b = 0, , c = 0, d = 0] = toWorld.elements;
      shader.set({
        uToWorld: toWorld,
        uLasts: [copies.scales.x.length - 1, copies.turns.x.length - 1],
        uMirrored: (projection.solid ? toWorld.determinant() : a * d - b * c) < 0,
      });
    } else {
      this.ends.sync(copies.spans, projection);
      shader.set({
        uSizes: arrowPixels(copies.sizes, projection).map((pixels) => pixels / pixelsPerWorld(projection)),
        uPart: PARTS[copies.part],
        uDoubleHeaded: copies.sizes.doubleHeaded,
        uMirrored: false,
      });
    }
    const each = this.surface.sync(node, false, projection, lighting);
    const total = each.count > 0 ? this.idCount(node) : 0;
    // All parts of an arrow have to skip alike, so their own corners do not count.
    const affordable = (inSoftware ? 1 : 100) * (copies.kind === "AlongSpans" ? 400 : 30_000 / each.count);
    const stride = preview && total > 0 ? previewStride(total, Math.max(100, affordable)) : 1;
    const drawn = Math.ceil(total / stride);
    const size = batchSize(each.count, drawn);
    const idsEach = each.indices ? node.triangles.vertices.x.length : each.count;
    const batch = this.cachedBatch([each.indices, each.count, idsEach, size], () => batched(each, idsEach, size));
    shader.define({ BATCHED: true });
    shader.set({ uBatch: [idsEach, size, stride, total] });
    return {
      shader,
      shape: this.corners.of(batch),
      count: Math.ceil(drawn / size),
      finish,
      shell,
      isPreview: stride > 1,
      isClosed: standIn !== undefined,
    };
  }

  elements({ copies }: MeshCopiesNode): Elements {
    return pointElements((copies.kind === "AtPoints" ? copies : copies.spans).points);
  }

  reading({ copies, paint }: MeshCopiesNode, { index }: Hit): Reading {
    return copies.kind === "AtPoints"
      ? pointReading(copies.points, paint, index)
      : arrowReading(copies.spans, paint, index);
  }

  override dispose(): void {
    super.dispose();
    this.corners.dispose();
  }
}

/** Returns the matrix to world space for sizes that count on the screen. */
function evenly(projection: PlotProjection, units: Units): Matrix3 {
  const { x, y } = pixelsPerUnit(projection, units);
  const side = Math.min(x, y) / pixelsPerWorld(projection);
  return new Matrix3(side, 0, 0, 0, side, 0, 0, 0, projection.solid ? side : 0);
}
