import { BufferAttribute, InstancedBufferGeometry } from "three";
import { AS_GIVEN, PointBinding } from "../../gl/PointBinding";
import type { Binding, Uniforms } from "../../gl/Shader";
import type { Column } from "../../wire/column";
import type { Material, Triangles } from "../../wire/protocol.generated";

/** What surface.frag.glsl needs of some triangles, apart from their vertices. */
export class SurfaceBinding implements Binding {
  geometry = new InstancedBufferGeometry();
  private readonly normals = new PointBinding("uNormals");
  private readonly hasNormals = { value: false };
  private readonly material = new Float32Array(3);
  private corners: Column | undefined;
  readonly glsl = this.normals.glsl;
  readonly uniforms: Uniforms = {
    ...this.normals.uniforms,
    uHasNormals: this.hasNormals,
    uMaterial: { value: this.material },
  };

  sync({ vertices, corners, normals }: Triangles, material: Material | undefined): void {
    if (corners !== this.corners) {
      // An attribute cannot change its size, and only its geometry can free it.
      this.geometry.dispose();
      this.geometry = new InstancedBufferGeometry();
      if (corners) this.geometry.setIndex(new BufferAttribute(corners.values as Uint32Array, 1));
      this.corners = corners;
    }
    this.geometry.setDrawRange(0, corners?.length ?? vertices.x.length);
    this.hasNormals.value = normals !== undefined && material !== undefined;
    if (normals && material) this.normals.sync(normals, AS_GIVEN);
    this.material.set(material ? [material.diffuse, material.specular, material.shininess] : [-1, 0, 0]);
  }

  dispose(): void {
    this.geometry.dispose();
    this.normals.dispose();
  }
}
