// Draws many equal discs on the CPU, from the top one down, so that hidden ones cost little. Twin: DiscPainter.java.
import type { ColorReader } from "../../gl/colorReader";
import type { Rect } from "../../wire/protocol.generated";
import { BLOCK, type FlatPixels } from "../FlatPixels";

/** A pixel that lets less through than this is covered. */
const COVERED = 1 / 512;
/** As in fragment.glsl. */
const LEAST_PICKED = 0.25;

/** A picture of discs, row by row from the bottom. It reaches beyond its box by a margin, which spares bounds checks. */
export class DiscPainter {
  readonly margin: number;
  readonly width: number;
  readonly height: number;
  /** The share of each pixel that no disc has covered. */
  readonly clear: Float32Array;
  /** One more than the index of the top disc. */
  readonly tops: Uint32Array;
  /** Premultiplied red, green and blue, where discs differ in color. */
  readonly colorSums: Float32Array;
  /** Set where a disc's center may lie and the disc cannot show. */
  private readonly buried: Uint8Array;
  /** The steps across, up and in the arrays to the pixels that a disc may touch. */
  private readonly steps: Int32Array;
  private readonly color = new Float32Array(4);

  constructor(
    readonly box: Rect,
    readonly radius: number,
    readonly isColored: boolean,
  ) {
    const reach = Math.ceil(radius);
    this.margin = 2 * reach;
    this.width = box.right - box.left + 2 * this.margin;
    this.height = box.top - box.bottom + 2 * this.margin;
    const area = this.width * this.height;
    this.clear = new Float32Array(area);
    this.tops = new Uint32Array(area);
    this.colorSums = new Float32Array(isColored ? 3 * area : 0);
    this.buried = new Uint8Array(area);
    const steps: number[] = [];
    const least = (step: number) => Math.max(0, Math.abs(step) - 0.5);
    for (let up = -reach; up <= reach; up++)
      for (let across = -reach; across <= reach; across++)
        if (Math.hypot(least(across), least(up)) < radius + 0.5) steps.push(across, up, up * this.width + across);
    this.steps = Int32Array.from(steps);
  }

  draw(pixels: FlatPixels, count: number, readColor: ColorReader): void {
    this.clear.fill(1);
    for (const buffer of [this.tops, this.colorSums, this.buried]) buffer.fill(0);
    readColor(0, this.color);
    for (let first = count - 1 - ((count - 1) % BLOCK); first >= 0; first -= BLOCK)
      this.drawBlock(pixels, first, readColor);
  }

  private drawBlock(pixels: FlatPixels, first: number, readColor: ColorReader): void {
    const { width, buried, margin } = this;
    const { x: xs, y: ys } = pixels;
    const [left, bottom, least] = [this.box.left - margin, this.box.bottom - margin, margin / 2];
    const [mostX, mostY] = [width - least, this.height - least];
    for (let i = pixels.load(first) - 1; i >= 0; i--) {
      const x = (xs[i] as number) - left;
      const y = (ys[i] as number) - bottom;
      if (!(x >= least && x < mostX && y >= least && y < mostY)) continue;
      const at = (y | 0) * width + (x | 0);
      if (buried[at] === 1) continue;
      if (this.isColored) readColor(first + i, this.color);
      if (!this.drawDisc(first + i, at, (x | 0) + 0.5 - x, (y | 0) + 0.5 - y)) buried[at] = 1;
    }
  }

  /** Returns whether a pixel in its reach is still open. Twin: `coverageAt` in fragment.glsl. */
  private drawDisc(element: number, center: number, offsetX: number, offsetY: number): boolean {
    const { steps, clear, tops, colorSums, color, isColored } = this;
    const rim = this.radius + 0.5;
    const alpha = color[3] as number;
    let isOpen = false;
    for (let step = 0; step < steps.length; step += 3) {
      const at = center + (steps[step + 2] as number);
      const through = clear[at] as number;
      if (through < COVERED) continue;
      const dx = (steps[step] as number) + offsetX;
      const dy = (steps[step + 1] as number) + offsetY;
      const inside = rim - Math.sqrt(dx * dx + dy * dy);
      const share = inside <= 0 ? 0 : through * alpha * Math.min(inside, 1);
      if (through - share >= COVERED) isOpen = true;
      if (share === 0) continue;
      clear[at] = through - share;
      // Many faint edges may cover a pixel before any one disc has enough of it.
      if (tops[at] === 0 && (inside >= LEAST_PICKED || through - share < COVERED)) tops[at] = element + 1;
      if (isColored)
        for (let c = 0; c < 3; c++)
          colorSums[3 * at + c] = (colorSums[3 * at + c] as number) + share * (color[c] as number);
    }
    return isOpen;
  }

  /** Writes red, green, blue and the covered share as bytes. */
  packInto(texels: Uint32Array): void {
    const { clear, colorSums, isColored } = this;
    for (let at = 0; at < clear.length; at++) {
      const covered = 1 - (clear[at] as number);
      let texel = (255 * covered + 0.5) << 24;
      if (isColored && covered > 0)
        for (let c = 0; c < 3; c++) texel |= ((255 * (colorSums[3 * at + c] as number)) / covered + 0.5) << (8 * c);
      texels[at] = texel;
    }
  }
}
