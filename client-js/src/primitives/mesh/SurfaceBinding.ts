import type { Projection } from "../../axes/Projection";
import type { Corners } from "../../gl/CornerBuffer";
import { NumberBinding } from "../../gl/NumberBinding";
import { PaintBinding } from "../../gl/PaintBinding";
import { AS_GIVEN, PointBinding } from "../../gl/PointBinding";
import { type Binding, Shader } from "../../gl/Shader";
import type { Lighting, MeshCopiesNode, MeshNode } from "../../wire/protocol.generated";
import { LightBinding } from "./LightBinding";
import fragment from "./surface.frag.glsl";
import vertexCommon from "./surface.vert.glsl";

/** A shader for surfaces, with all that it needs of some triangles apart from their vertices. */
export class SurfaceBinding {
  readonly shader: Shader;

  private readonly paint = new PaintBinding();
  private readonly matcap = new PaintBinding("matcap");
  private readonly light = new LightBinding();
  private readonly normals = new PointBinding("uNormals");
  private readonly uv = new PointBinding("uUv");
  private readonly corners = new NumberBinding("uCorners");
  private readonly faces = new NumberBinding("uFaces");

  constructor(vertex: string, bindings: readonly Binding[]) {
    const own = [this.paint, this.matcap, this.light, this.normals, this.uv, this.corners, this.faces];
    this.shader = new Shader(vertexCommon + vertex, fragment, [...bindings, ...own]);
  }

  /** Returns the corners to run the shader for. */
  sync(
    { triangles, paint, finish }: MeshNode | MeshCopiesNode,
    perFace: boolean,
    projection: Projection,
    lighting: Lighting | undefined,
  ): Corners {
    const { vertices, corners, faces, normals, normalsPerFace, uv } = triangles;
    this.paint.sync(paint);
    if (finish.matcap) this.matcap.sync(finish.matcap);
    this.light.sync(finish.material, lighting, projection);
    if (normals) this.normals.sync(normals, AS_GIVEN);
    if (uv) this.uv.sync(uv, AS_GIVEN);

    // WebGL does not number triangles. To know its face, a corner has to be drawn for itself and look up its vertex.
    const byCorner = perFace || normalsPerFace;
    if (byCorner && corners) this.corners.syncColors(corners);
    if (byCorner && faces) this.faces.syncColors(faces);

    const [uu = 1, uV = 0, uShift = 0, vu = 0, vv = 1, vShift = 0] = paint.texture?.uvTransform ?? [];
    this.shader.define({
      LOOKS_UP_VERTEX: byCorner && corners !== undefined,
      LOOKS_UP_FACE: byCorner && faces !== undefined,
      PAINTED_PER_FACE: perFace,
      NORMALS: normals !== undefined,
      NORMALS_PER_FACE: normalsPerFace,
      PATTERN: paint.texture !== undefined && paint.texture.uvTransform === undefined,
      ONE_COLOR: paint.source.kind === "OneColor",
      MATCAP: finish.matcap !== undefined,
      OCCLUDED: finish.occluded,
    });
    this.shader.set({ uUvTransform: [uu, vu, 0, uV, vv, 0, uShift, vShift, 1], uPerFace: triangles.perFace });
    const isBlank = [paint, finish.matcap].some(
      (each) => each?.texture && each.texture.columns * each.texture.rows === 0,
    );
    return { indices: byCorner ? undefined : corners, count: isBlank ? 0 : (corners ?? vertices.x).length };
  }
}
