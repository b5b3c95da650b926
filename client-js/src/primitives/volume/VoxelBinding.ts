// Uploads a volume as a 3D texture. A sample is its position in the colormap and 1, or two zeros for NaN. Unlike other
// textures the GPU filters it, since a ray takes hundreds of samples, and WebGL 2 filters half floats everywhere.
import { Data3DTexture, DataUtils, HalfFloatType, LinearFilter, RGFormat } from "three";
import { clamp, type Triple } from "../../axes/geometry";
import { positionIn } from "../../gl/colorReader";
import type { Binding } from "../../gl/Shader";
import { memoize } from "../../memoize";
import type { MappedColors } from "../../wire/protocol.generated";

/** Half floats hold this with room to blend. */
const FARTHEST_POSITION = 1000;

export class VoxelBinding implements Binding {
  private readonly texture: { value: Data3DTexture | null } = { value: null };
  readonly uniforms = { uVoxels: this.texture };
  private readonly cached = memoize<void>();

  sync({ values, mapping }: MappedColors, size: Triple): void {
    this.cached([values, ...size, JSON.stringify([mapping.range, mapping.scale])], () => {
      const positionOf = positionIn(mapping);
      const halves = new Uint16Array(2 * values.length);
      const one = DataUtils.toHalfFloat(1);
      for (let i = 0; i < values.length; i++) {
        const value = values.at(i);
        if (!Number.isFinite(value)) continue;
        halves[2 * i] = DataUtils.toHalfFloat(clamp(positionOf(value), -FARTHEST_POSITION, FARTHEST_POSITION));
        halves[2 * i + 1] = one;
      }
      this.texture.value?.dispose();
      this.texture.value = Object.assign(new Data3DTexture(halves, ...size), {
        format: RGFormat,
        type: HalfFloatType,
        minFilter: LinearFilter,
        magFilter: LinearFilter,
        needsUpdate: true,
      });
    });
  }
}
