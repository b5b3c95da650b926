// Downsamples a dense line without changing its picture. Each time the line passes through a thin column, it keeps the
// lowest and the highest point, and it keeps both ends of a jump over columns. Twins: Envelope.java, and
// LineEnvelope.java for `columnsFor`.
import { clamp } from "../../axes/geometry";
import type { Projection } from "../../axes/Projection";
import { channels } from "../../gl/color";
import { Column } from "../../wire/column";
import type { Coordinates, LinesNode } from "../../wire/protocol.generated";
import { BLOCK, FlatPixels } from "../FlatPixels";
import { STRETCH, type Summary } from "./summary";

/** With fewer points than this, drawing all is faster than downsampling. */
const FEW = 20_000;
export const PREVIEW_COLUMNS = 0.8;

/** Returns the columns per device pixel. A thin stroke covers less of a pixel, so it takes more to leave none pale. */
export function columnsFor(width: number, ratio: number): number {
  const drawn = width * Math.max(1, ratio);
  return drawn >= 1.5 ? 2 : Math.ceil(4 / clamp(drawn, 0.25, 1));
}

/** Returns whether downsampling is invisible. It would show in varying colors, in dashes and in a translucent line. */
export function canReduce(
  { points, paint, widths, form, endInsets, hoverGrowth }: LinesNode,
  { solid }: Projection,
): boolean {
  const isOpaque = paint.source.kind === "OneColor" && paint.alpha * channels(paint.source.color)[3] === 1;
  const isSolid = form.linking === "JOINED" && form.dashes.every((runs) => runs.length === 0);
  return (
    points.x.length > FEW && isOpaque && isSolid && !solid && widths.length === 1 && !endInsets && hoverGrowth === 1
  );
}

/**
 * Returns the indices of the points to draw, gaps included, or nothing if that would spare few. All that lies more than
 * a margin to the left or to the right of the axis counts as one column.
 */
export function envelopeOf(
  points: Coordinates,
  projection: Projection,
  ratio: number,
  margin: number,
  columnsPerPixel: number,
  summary: Summary | undefined,
): Uint32Array | undefined {
  const { left, right } = projection.scissor;
  const envelope = new Envelope((left - margin) * ratio, (right + margin) * ratio, columnsPerPixel);
  const pixels = new FlatPixels(points, projection, ratio);
  const total = points.x.length;
  let done = 0;
  const addUpTo = (end: number) => {
    while (done < end && envelope.kept.length <= total / 2) {
      const count = pixels.load(done, Math.min(BLOCK, end - done));
      envelope.addAll(done, count, pixels);
      done += count;
    }
    done = end;
  };
  const boxes = summary && new FlatPixels(summary.corners, projection, ratio);
  for (let first = 0; boxes && first < summary.indices.length; first += BLOCK) {
    for (let i = 0, count = boxes.load(first); i < count; i += 2) {
      const column = envelope.columnOf(boxes.x[i] as number);
      if (column !== envelope.columnOf(boxes.x[i + 1] as number)) continue;
      // Its first point may begin a column, and so is taken for itself.
      const start = ((first + i) / 2) * STRETCH;
      if (done < start || column !== envelope.column) addUpTo(start + 1);
      for (let k = i; k < i + 2; k++) envelope.add(summary.indices[first + k] as number, column, boxes.y[k] as number);
      done = start + STRETCH;
    }
  }
  addUpTo(total);
  if (envelope.kept.length > total / 2) return undefined;
  envelope.leave(total - 1, Number.NaN);
  return Uint32Array.from(envelope.kept);
}

class Envelope {
  readonly kept: number[] = [];
  column = Number.NaN;
  private lowest = 0;
  private highest = 0;
  private low = 0.5;
  private high = 0.5;
  /** The height of the last point kept. */
  private pen = 0.5;

  constructor(
    private readonly leftmost: number,
    private readonly rightmost: number,
    private readonly columnsPerPixel: number,
  ) {}

  columnOf(x: number): number {
    return Math.floor(Math.max(this.leftmost, Math.min(this.rightmost, x)) * this.columnsPerPixel);
  }

  addAll(first: number, count: number, { x, y }: FlatPixels): void {
    for (let i = 0; i < count; i++) this.add(first + i, this.columnOf(x[i] as number), y[i] as number);
  }

  add(index: number, column: number, height: number): void {
    if (column !== this.column) {
      this.enter(index, column, height);
    } else if (height < this.low) {
      this.low = height;
      this.lowest = index;
    } else if (height > this.high) {
      this.high = height;
      this.highest = index;
    }
  }

  /** From one column to its neighbor, a single stroke through each draws all that the line covers there. */
  leave(last: number, next: number): void {
    if (Number.isNaN(this.column)) return;
    const rises = this.pen - this.low < this.high - this.pen;
    this.keep(rises ? this.lowest : this.highest);
    this.keep(rises ? this.highest : this.lowest);
    this.pen = rises ? this.high : this.low;
    if (!this.adjoins(next)) this.keep(last);
  }

  private enter(index: number, column: number, height: number): void {
    if (Number.isNaN(column) && Number.isNaN(this.column)) return;
    this.leave(index - 1, column);
    if (!this.adjoins(column)) {
      this.keep(index);
      this.pen = height;
    }
    this.column = column;
    this.lowest = this.highest = index;
    this.low = this.high = height;
  }

  private adjoins(column: number): boolean {
    return Math.abs(column - this.column) === 1;
  }

  private keep(index: number): void {
    if (index !== this.kept.at(-1)) this.kept.push(index);
  }
}

export function picked({ x, y, z }: Coordinates, indices: Uint32Array): Coordinates {
  const pick = (column: Column) => new Column(new Float64Array(indices).map((index) => column.at(index)));
  return { x: pick(x), y: pick(y), ...(z && { z: pick(z) }) };
}
