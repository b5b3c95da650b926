// A growable array on the GPU, of floats or of packed colors, that uploads only what was written.
import { DataTexture, FloatType, RGBAFormat, UnsignedByteType } from "three";
import type { IndexRange } from "../wire/column";
import type { Binding, Uniforms } from "./Shader";

/** As in `texelAt` in projection.glsl. */
const ROW = 4096;

/** The texture height of the GPU in use. WebGL 2 promises less, but no device has less than this. */
let mostRows = 4096;

export function setMostRows(rows: number): void {
  mostRows = rows;
}

export class Texels implements Binding {
  readonly uniforms: Uniforms;
  floats = new Float32Array(0);
  colors = new Uint32Array(0);
  private readonly texture: { value: DataTexture | null } = { value: null };
  private holds: "floats" | "colors" = "floats";
  private wholeUploadIsDue = false;

  constructor(uniform: string) {
    this.uniforms = { [uniform]: this.texture };
  }

  /** Lets `write` fill in the changed elements of `floats` or `colors`; all of them if the texture had to be replaced. */
  write(
    holds: "floats" | "colors",
    count: number,
    width: number,
    changed: IndexRange,
    write: (range: IndexRange) => void,
  ): void {
    const perTexel = holds === "floats" ? 4 : 1;
    const texels = Math.max(1, Math.ceil((count * width) / perTexel));
    const capacity = this[holds].length / perTexel;
    const replace = holds !== this.holds || texels > capacity || (capacity > ROW && texels < capacity / 4);
    // Only data that have grown are likely to grow again.
    const texture =
      replace || !this.texture.value ? this.allocate(holds, texels, capacity > 0 ? 1.5 : 1) : this.texture.value;
    const { from, to } = replace ? { from: 0, to: count } : { from: changed.from, to: Math.min(count, changed.to) };
    if (from >= to && !replace) return;
    write({ from, to });
    this.wholeUploadIsDue ||= replace || to - from > count / 2;
    if (this.wholeUploadIsDue) texture.clearUpdateRanges();
    else markRows(texture, Math.floor((from * width) / perTexel), Math.ceil((to * width) / perTexel));
    texture.needsUpdate = true;
  }

  private allocate(holds: "floats" | "colors", needed: number, headroom: number): DataTexture {
    if (needed > ROW * mostRows)
      throw new Error(`A plot has more elements than this browser can hold, which is ${ROW * mostRows}.`);
    const texels = Math.min(ROW * mostRows, Math.ceil(needed * headroom));
    const [width, height] = [Math.min(ROW, texels), Math.ceil(texels / ROW)];
    this.holds = holds;
    this.floats = new Float32Array(holds === "floats" ? 4 * width * height : 0);
    this.colors = new Uint32Array(holds === "colors" ? width * height : 0);
    this.texture.value?.dispose();
    const texture =
      holds === "floats"
        ? new DataTexture(this.floats, width, height, RGBAFormat, FloatType)
        : new DataTexture(new Uint8Array(this.colors.buffer), width, height, RGBAFormat, UnsignedByteType);
    texture.onUpdate = () => {
      this.wholeUploadIsDue = false;
    };
    this.texture.value = texture;
    return texture;
  }
}

/** three.js takes one range per row, counted in components. */
function markRows(texture: DataTexture, from: number, to: number): void {
  for (let start = from; start < to; ) {
    const end = Math.min(to, start - (start % ROW) + ROW);
    texture.addUpdateRange(4 * start, 4 * (end - start));
    start = end;
  }
}
