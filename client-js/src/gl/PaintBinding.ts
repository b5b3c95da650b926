import { clamp } from "../axes/geometry";
import type { Paint } from "../wire/protocol.generated";
import { channels } from "./color";
import { NumberBinding } from "./NumberBinding";
import template from "./paint.glsl";
import type { Binding, Uniforms } from "./Shader";

/** Shaders cannot be trusted with NaN, so this stands for it. */
const NOT_A_NUMBER = -1e30;
const FARTHEST = 1e6;

/** Gives shaders the functions `<name>Ink` and `<name>Color` of paint.glsl. */
export class PaintBinding implements Binding {
  readonly glsl: string;
  readonly uniforms: Uniforms;
  private readonly data: NumberBinding;
  private readonly stops: NumberBinding;
  private readonly kind = { value: 0 };
  private readonly lastStop = { value: 1 };
  private readonly alpha = { value: 1 };
  private readonly colors = new Float32Array(12);

  constructor(name = "paint") {
    this.glsl = template.replaceAll("PAINT", name);
    this.data = new NumberBinding(`${name}Data`);
    this.stops = new NumberBinding(`${name}Stops`);
    this.uniforms = {
      ...this.data.uniforms,
      ...this.stops.uniforms,
      [`${name}Kind`]: this.kind,
      [`${name}LastStop`]: this.lastStop,
      [`${name}Alpha`]: this.alpha,
      [`${name}Colors`]: { value: this.colors },
    };
  }

  sync({ source, alpha }: Paint): void {
    this.alpha.value = alpha;
    if (source.kind === "OneColor") {
      this.kind.value = 0;
      this.colors.set(channels(source.color));
    } else if (source.kind === "ManyColors") {
      this.kind.value = 1;
      this.data.syncColors(source.colors);
    } else {
      const { stops, range, nanColor, lowClip, highClip } = source.mapping;
      this.kind.value = 2;
      this.colors.set([nanColor, lowClip, highClip].flatMap(channels));
      this.lastStop.value = stops.length - 1;
      this.stops.syncColors(stops);
      this.data.syncNumbers(source.values, `${range.low} ${range.high}`, (value) =>
        Number.isNaN(value) ? NOT_A_NUMBER : clamp((value - range.low) / (range.high - range.low), -FARTHEST, FARTHEST),
      );
    }
  }

  dispose(): void {
    this.data.dispose();
    this.stops.dispose();
  }
}
