// Keeps the index buffer of some triangles on the GPU.
import { BufferAttribute, InstancedBufferGeometry } from "three";
import type { Column } from "../wire/column";

/** The vertex ids of some triangles. Without indices they count up from 0. */
export interface Corners {
  readonly indices: Column | undefined;
  readonly count: number;
}

export class CornerBuffer {
  private geometry = new InstancedBufferGeometry();
  private indexed: Column | undefined;

  of({ indices, count }: Corners): InstancedBufferGeometry {
    if (indices !== this.indexed) {
      // An attribute cannot change its size, and only its geometry can free it.
      this.geometry.dispose();
      this.geometry = new InstancedBufferGeometry();
      if (indices) this.geometry.setIndex(new BufferAttribute(indices.values as Uint32Array, 1));
      this.indexed = indices;
    }
    this.geometry.setDrawRange(0, count);
    return this.geometry;
  }

  dispose(): void {
    this.geometry.dispose();
  }
}
