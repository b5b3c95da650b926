// A direction per point on the GPU, for `headingAt` in vertex.glsl.
import { type Triple, triple } from "../axes/geometry";
import { type Projection, worldPerData } from "../axes/Projection";
import { memoize } from "../memoize";
import { readPoint } from "../wire/arrays";
import type { Coordinates } from "../wire/protocol.generated";
import type { Binding, Uniforms } from "./Shader";
import { Texels } from "./Texels";

/** The step along a direction, as a share of it, over which a curved transform counts as straight. */
const SHORT_STEP = 1e-4;

export class DirectionBinding implements Binding {
  readonly glsl = "uniform sampler2D uHeadings;\nuniform vec3 uHeadingScale;";
  readonly defines = { HEADINGS: false };
  private readonly texels = new Texels("uHeadings");
  private readonly scale = new Float32Array(3);
  private readonly cached = memoize<Triple>();
  readonly uniforms: Uniforms = { ...this.texels.uniforms, uHeadingScale: { value: this.scale } };

  sync(points: Coordinates, directions: Coordinates | undefined, projection: Projection): void {
    this.defines.HEADINGS = directions !== undefined;
    if (!directions) return;
    const { transform } = projection;
    const stored = this.cached([points, directions, transform.key], () => this.store(points, directions, projection));
    const scale = triple((d) => (stored[d] === 0 ? 0 : worldPerData(projection)[d] / stored[d]));
    this.scale.set(scale.map((each) => each / Math.max(...scale.map(Math.abs))));
  }

  /** Stores unit vectors in the world space of this view, and returns its scales. */
  private store(points: Coordinates, directions: Coordinates, projection: Projection): Triple {
    const { transform } = projection;
    const scales = worldPerData(projection);
    const [from, to] = [new Float64Array(3), new Float64Array(3)];
    const step = { directions, factor: transform.isCurved ? SHORT_STEP : 1 };
    const count = points.x.length;
    this.texels.write("floats", count, 4, { from: 0, to: count }, () => {
      for (let i = 0; i < count; i++) {
        readPoint(points, i, from);
        readPoint(points, i, to, step);
        transform.apply(from);
        transform.apply(to);
        const stride = triple((d) => ((to[d] ?? 0) - (from[d] ?? 0)) * scales[d]);
        this.texels.floats.set(
          stride.map((each) => each / Math.hypot(...stride) || 0),
          4 * i,
        );
      }
    });
    return scales;
  }
}
