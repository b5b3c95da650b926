// Uploads dash patterns for `dashCoverage` in dashes.glsl. An empty pattern is solid.

import glsl from "./dashes.glsl";
import type { Binding, Uniforms } from "./Shader";

/** As in dashes.glsl. */
const MOST_RUNS = 16;
const MOST_PATTERNS = 8;

export class DashBinding implements Binding {
  readonly glsl = glsl;
  readonly defines = { DASHES: false };
  private readonly ends = new Float32Array(MOST_PATTERNS * MOST_RUNS);
  private readonly counts = new Int32Array(MOST_PATTERNS);
  readonly uniforms: Uniforms = { uDashEnds: { value: this.ends }, uDashRuns: { value: this.counts } };

  /** Takes the pixels per unit of the runs, and returns each pattern's length in pixels. */
  sync(patterns: ReadonlyArray<readonly number[]>, unit: number): number[] {
    this.defines.DASHES = patterns.some((runs) => runs.length > 0);
    return patterns.map((runs, pattern) => {
      this.counts[pattern] = runs.length;
      let end = 0;
      runs.forEach((run, i) => {
        end += run * unit;
        this.ends[pattern * MOST_RUNS + i] = end;
      });
      return end;
    });
  }
}
