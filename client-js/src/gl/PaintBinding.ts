// Uploads a primitive's colors, colormap or texture, for the functions of paint.glsl and texture.glsl.
import type { IndexRange } from "../wire/column";
import type { MappedColors, Paint } from "../wire/protocol.generated";
import { channels, premultiply } from "./color";
import { positionIn } from "./colorReader";
import { Mipmap } from "./Mipmap";
import { NumberBinding } from "./NumberBinding";
import paint from "./paint.glsl";
import type { Binding, Defines, Uniforms } from "./Shader";
import texture from "./texture.glsl";

/** Shaders cannot be trusted with NaN, so this stands for it. */
const NOT_A_NUMBER = -1e30;

const WRAPS = { CLAMP: 0, REPEAT: 1, MIRRORED_REPEAT: 2 };

export class PaintBinding implements Binding {
  readonly glsl: string;
  readonly uniforms: Uniforms;
  readonly defines: Defines = {};
  private readonly data: NumberBinding;
  private readonly stops: NumberBinding;
  private readonly mipmap: Mipmap;
  private synced: Paint | undefined;

  constructor(private readonly name = "paint") {
    this.glsl = (paint + texture).replaceAll("PAINT", name);
    this.data = new NumberBinding(`${name}Data`);
    this.stops = new NumberBinding(`${name}Stops`);
    this.mipmap = new Mipmap(`${name}Mipmap`);
    const own = ["LastStop", "Banded", "Alpha", "Colors", "Size", "Wraps", "Blends", "Anisotropy"];
    this.uniforms = {
      ...this.data.uniforms,
      ...this.stops.uniforms,
      ...this.mipmap.uniforms,
      ...Object.fromEntries(own.map((suffix) => [name + suffix, { value: null }])),
    };
  }

  sync(paint: Paint): void {
    if (paint === this.synced) return;
    const hadMipmap = this.synced?.texture?.mipmap;
    this.synced = paint;
    const { source, alpha, texture } = paint;
    this.defines[`${this.name}_COLORS`] = source.kind === "ManyColors";
    this.defines[`${this.name}_NUMBERS`] = source.kind === "MappedColors";
    this.defines[`${this.name}_TEXTURE`] = texture !== undefined;
    this.defines[`${this.name}_MIPMAP`] = texture?.mipmap ?? false;
    this.set({ Alpha: alpha });
    if (source.kind === "OneColor") {
      this.set({ Colors: [...channels(source.color), ...new Array<number>(8).fill(0)] });
      return;
    }
    const changed = source.kind === "ManyColors" ? this.data.syncColors(source.colors) : this.syncNumbers(source);
    if (!texture) return;
    const { columns, rows, layers, wraps, blendsReduced, blendsEnlarged, anisotropy } = texture;
    this.set({
      Size: [columns, rows, layers],
      Wraps: wraps.map((wrap) => WRAPS[wrap]),
      Blends: [Number(blendsReduced), Number(blendsEnlarged)],
      Anisotropy: anisotropy,
    });
    if (!texture.mipmap) return;
    this.mipmap.sync(columns, rows, hadMipmap ? changed : { from: 0, to: columns * rows }, (element, into, at) => {
      if (source.kind === "ManyColors") return premultiply(source.colors.at(element), into, at);
      const position = this.data.floats[element] ?? 0;
      const isNumber = position > NOT_A_NUMBER / 2;
      into.fill(0, at, at + 4)[isNumber ? at : at + 3] = isNumber ? position : 1;
    });
  }

  private set(values: Record<string, unknown>): void {
    for (const [suffix, value] of Object.entries(values))
      Object.assign(this.uniforms[this.name + suffix] ?? {}, { value });
  }

  private syncNumbers({ values, mapping }: MappedColors): IndexRange {
    const { stops, banded, range, scale, nanColor, lowClip, highClip } = mapping;
    this.set({ Colors: [nanColor, lowClip, highClip].flatMap(channels), LastStop: stops.length - 1, Banded: banded });
    this.stops.syncColors(stops);
    const positionOf = positionIn(mapping);
    return this.data.syncNumbers(values, JSON.stringify([range, scale]), (value) =>
      Number.isNaN(value) ? NOT_A_NUMBER : positionOf(value),
    );
  }
}
