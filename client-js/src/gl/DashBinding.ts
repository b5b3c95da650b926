import glsl from "./dashes.glsl";
import type { Binding, Uniforms } from "./Shader";

/** As in dashes.glsl. */
const MOST_RUNS = 16;

/** A dash pattern, for `dashCoverage` in dashes.glsl. */
export class DashBinding implements Binding {
  readonly glsl = glsl;
  readonly defines = { DASHES: false };
  private readonly ends = new Float32Array(MOST_RUNS);
  private readonly count = { value: 0 };
  readonly uniforms: Uniforms = { uDashEnds: { value: this.ends }, uDashRuns: this.count };

  /** Takes the pixels per unit of the runs, and returns the pattern's length in pixels. */
  sync(runs: readonly number[], unit: number): number {
    this.defines.DASHES = runs.length > 0;
    this.count.value = runs.length;
    let end = 0;
    runs.forEach((run, i) => {
      end += run * unit;
      this.ends[i] = end;
    });
    return end;
  }

  dispose(): void {}
}
