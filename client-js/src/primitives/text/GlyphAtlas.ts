// Caches glyphs on one texture, in rows. The browser draws each at the size that it has on the screen.
import { CanvasTexture, LinearFilter } from "three";
import { cssFont, newContext2d } from "../../text/fonts";
import type { Font } from "../../text/TextMetrics";

/** A picture in the atlas, with y down. `left` and `below` lead from its bottom left corner to the pen. */
export interface Sprite {
  readonly x: number;
  readonly y: number;
  readonly width: number;
  readonly height: number;
  readonly left: number;
  readonly below: number;
}

/** A glyph's outline or its glow, with a width in the sprite's pixels. */
export interface Halo {
  readonly width: number;
  readonly blurred: boolean;
}

const FIRST_SIDE = 512;
const MOST_SIDE = 4096;
const PADDING = 2;

export class GlyphAtlas {
  /** Changes when the atlas has filled up and started over, which voids all sprites. */
  generation = 0;
  readonly texture: { value: CanvasTexture };
  private readonly context = newContext2d();
  private readonly sprites = new Map<string, Sprite | undefined>();
  private row = { x: 0, y: 0, height: 0 };

  constructor() {
    this.texture = { value: this.start(FIRST_SIDE) };
  }

  /** `phase` is how far right of a whole pixel the pen is. Returns nothing for a blank, or for what can never fit. */
  sprite(text: string, font: Font, pixelSize: number, phase: number, halo?: Halo): Sprite | undefined {
    const css = cssFont(font, pixelSize);
    const key = `${phase} ${halo?.width} ${halo?.blurred} ${css} ${text}`;
    if (!this.sprites.has(key)) this.sprites.set(key, this.paint(text, css, phase, halo));
    return this.sprites.get(key);
  }

  dispose(): void {
    this.texture.value.dispose();
  }

  private paint(text: string, css: string, phase: number, halo: Halo | undefined): Sprite | undefined {
    this.useFont(css);
    const metrics = this.context.measureText(text);
    const padding = PADDING + Math.ceil(halo ? halo.width * (halo.blurred ? 1.5 : 0.5) : 0);
    const left = Math.ceil(metrics.actualBoundingBoxLeft) + padding;
    const below = Math.ceil(metrics.actualBoundingBoxDescent) + padding;
    const width = left + Math.ceil(metrics.actualBoundingBoxRight + phase) + padding;
    const height = below + Math.ceil(metrics.actualBoundingBoxAscent) + padding;
    if (text.trim() === "" || Math.max(width, height) > MOST_SIDE) return undefined;
    const { x, y } = this.claim(width, height);
    this.useFont(css);
    if (halo) this.paintHalo(text, x + left + phase, y + height - below, halo);
    else this.context.fillText(text, x + left + phase, y + height - below);
    this.texture.value.needsUpdate = true;
    return { x, y, width, height, left, below };
  }

  private paintHalo(text: string, x: number, y: number, { width, blurred }: Halo): void {
    // A glow is the shadow of an outline that lies off the canvas.
    const aside = blurred ? 2 * MOST_SIDE : 0;
    this.context.save();
    Object.assign(this.context, { lineWidth: width, lineJoin: "round" });
    if (blurred) Object.assign(this.context, { shadowColor: "black", shadowBlur: width / 2, shadowOffsetX: aside });
    this.context.strokeText(text, x - aside, y);
    this.context.restore();
  }

  private useFont(css: string): void {
    this.context.font = css;
    // Unhinted, so that glyphs can be placed between pixels.
    this.context.textRendering = "geometricPrecision";
  }

  private claim(width: number, height: number): { x: number; y: number } {
    const side = this.context.canvas.width;
    if (this.row.x + width > side) this.row = { x: 0, y: this.row.y + this.row.height, height: 0 };
    if (width > side || this.row.y + height > side) {
      this.dispose();
      this.texture.value = this.start(Math.min(MOST_SIDE, 2 * side));
      return this.claim(width, height);
    }
    const { x, y } = this.row;
    this.row = { x: x + width, y, height: Math.max(this.row.height, height) };
    return { x, y };
  }

  private start(side: number): CanvasTexture {
    this.context.canvas.width = side;
    this.context.canvas.height = side;
    this.sprites.clear();
    this.row = { x: 0, y: 0, height: 0 };
    this.generation++;
    return Object.assign(new CanvasTexture(this.context.canvas), {
      flipY: false,
      generateMipmaps: false,
      minFilter: LinearFilter,
    });
  }
}
