// Points on the GPU, for `pointAt` in vertex.glsl. They stay doubles until the center of a recent view has been
// subtracted. Gestures then change two uniforms, and only a view far from that one has the points stored anew.
import { type Triple, triple } from "../axes/geometry";
import type { Projection } from "../axes/Projection";
import { IDENTITY } from "../axes/Transform";
import { type Displacement, readPoint } from "../wire/arrays";
import type { Column, IndexRange, Slide } from "../wire/column";
import type { Coordinates } from "../wire/protocol.generated";
import type { Binding, Uniforms } from "./Shader";
import { Texels } from "./Texels";

type Frame = Pick<Projection, "transform" | "center" | "radius">;

/** For vectors and template vertices, which go to the GPU as they are. */
export const AS_GIVEN: Frame = { transform: IDENTITY, center: [0, 0, 0], radius: [1, 1, 1] };

/** Within this many half-views of the origin, a float is exact to a few hundredths of a pixel. */
const MOST_SHIFT = 256;
const MOST_SCALE = 1e6;
const FARTHEST = 1e15;

export class PointBinding implements Binding {
  readonly uniforms: Uniforms;
  readonly glsl: string;
  private readonly texels: Texels;
  /** The scale, the shift, and the texel of the first point, in two halves so that floats hold it exactly. */
  private readonly scaleAndShift = new Float32Array(9);
  private firstTexel = 0;
  private stored: { frame: Frame; factor: number; columns: ReadonlyArray<Column | undefined> } | undefined;

  constructor(name = "uPoints") {
    this.texels = new Texels(name);
    this.uniforms = { ...this.texels.uniforms, [`${name}Frame`]: { value: this.scaleAndShift } };
    this.glsl = `uniform sampler2D ${name};\nuniform vec3 ${name}Frame[3];`;
  }

  sync(points: Coordinates, view: Frame, displacement?: Displacement): void {
    const factor = displacement?.factor ?? 0;
    const { x, y, z } = displacement?.directions ?? {};
    const columns = [points.x, points.y, points.z, x, y, z];
    const kept = this.stored?.factor === factor && serves(this.stored.frame, view) ? this.stored : undefined;
    const frame = kept?.frame ?? view;
    const count = points.x.length;
    const slide = kept && changes(kept.columns, columns, count);
    // A window slides along the texture, so that an append uploads only itself. Now and then it starts over.
    const slides =
      slide && (slide.dropped === 0 || (view !== AS_GIVEN && this.firstTexel + slide.dropped <= count / 2));
    const first = slides ? this.firstTexel + slide.dropped : 0;
    const changed = slides ? { from: first + slide.from, to: first + slide.to } : { from: 0, to: count };
    this.firstTexel = first;
    this.texels.write("floats", first + count, 4, changed, ({ from, to }) =>
      this.store({ from: Math.max(0, from - first), to: to - first }, points, frame, displacement),
    );
    this.stored = { frame, factor, columns };
    this.scaleAndShift.set([...scaleOf(frame, view), ...shiftOf(frame, view), first >> 12, first & 4095]);
  }

  private store({ from, to }: IndexRange, points: Coordinates, frame: Frame, displacement?: Displacement): void {
    const floats = this.texels.floats.subarray(4 * this.firstTexel);
    const point = new Float64Array(3);
    const { transform } = frame;
    const [[centerX, centerY, centerZ], [radiusX, radiusY, radiusZ]] = [frame.center, frame.radius];
    const bounded = (value: number) => Math.max(-FARTHEST, Math.min(FARTHEST, value)) || 0;
    for (let i = from; i < to; i++) {
      readPoint(points, i, point, displacement);
      if (transform !== IDENTITY) transform.apply(point);
      const x = point[0] as number;
      const y = point[1] as number;
      const z = point[2] as number;
      floats[4 * i] = bounded((x - centerX) / radiusX);
      floats[4 * i + 1] = bounded((y - centerY) / radiusY);
      floats[4 * i + 2] = bounded((z - centerZ) / radiusZ);
      floats[4 * i + 3] = Number.isFinite(x) && Number.isFinite(y) && Number.isFinite(z) ? 1 : 0;
    }
  }
}

function scaleOf(stored: Frame, view: Frame): Triple {
  return triple((d) => (stored.radius[d] === view.radius[d] ? 1 : stored.radius[d] / view.radius[d]));
}

function shiftOf(stored: Frame, view: Frame): Triple {
  return triple((d) => (stored.center[d] - view.center[d]) / view.radius[d]);
}

function serves(stored: Frame, view: Frame): boolean {
  return (
    stored.transform.key === view.transform.key &&
    shiftOf(stored, view).every((shift) => Math.abs(shift) <= MOST_SHIFT) &&
    scaleOf(stored, view).every((scale) => Math.abs(scale) <= MOST_SCALE && Math.abs(scale) >= 1 / MOST_SCALE)
  );
}

/** Returns nothing unless all columns have slid alike. */
function changes(
  before: ReadonlyArray<Column | undefined>,
  after: ReadonlyArray<Column | undefined>,
  count: number,
): Slide | undefined {
  if (after.some((column, i) => !column !== !before[i])) return undefined;
  const slides = after.flatMap((column, i) => column?.slideSince(before[i]) ?? []);
  const dropped = slides[0]?.dropped ?? 0;
  if (slides.some((slide) => slide.dropped !== dropped)) return undefined;
  return {
    from: Math.min(count, ...slides.map(({ from }) => from)),
    to: Math.max(...slides.map(({ to }) => to)),
    dropped,
  };
}
