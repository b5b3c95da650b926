import { clamp } from "../axes/geometry";
import { forward, scaled } from "../scales/Scales";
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
  private readonly banded = { value: false };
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
      [`${name}Banded`]: this.banded,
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
      const { stops, banded, range, scale, nanColor, lowClip, highClip } = source.mapping;
      this.kind.value = 2;
      this.colors.set([nanColor, lowClip, highClip].flatMap(channels));
      this.lastStop.value = stops.length - 1;
      this.stops.syncColors(stops);
      this.banded.value = banded;
      const { low, high } = scaled(scale, range);
      this.data.syncNumbers(source.values, JSON.stringify([range, scale]), (value) => {
        if (Number.isNaN(value)) return NOT_A_NUMBER;
        const position = (forward(scale, value) - low) / (high - low);
        // A value that the scale cannot show lies beyond one end of the range.
        return clamp(
          Number.isNaN(position) ? (value - range.low) * (high - low) * Number.POSITIVE_INFINITY : position,
          -FARTHEST,
          FARTHEST,
        );
      });
    }
  }

  dispose(): void {
    this.data.dispose();
    this.stops.dispose();
  }
}
