// Uploads one number for all elements, or one for each. Shaders read it with `<name>At(element)`.
import { memoize } from "../memoize";
import { finiteOrZero } from "../wire/arrays";
import type { Column } from "../wire/column";
import { NumberBinding } from "./NumberBinding";
import type { Binding, Defines, Uniforms } from "./Shader";

export class AmountBinding implements Binding {
  readonly glsl: string;
  readonly uniforms: Uniforms;
  readonly defines: Defines = {};
  private readonly each: NumberBinding;
  private readonly one = { value: 0 };
  private readonly cachedLargest = memoize<number>();

  constructor(private readonly name: string) {
    this.each = new NumberBinding(`${name}Each`);
    this.uniforms = { ...this.each.uniforms, [`${name}One`]: this.one };
    this.glsl = `#ifdef ${name}_EACH
      uniform sampler2D ${name}Each;
      #define ${name}At(element) numberAt(${name}Each, element)
      #else
      uniform float ${name}One;
      #define ${name}At(element) ${name}One
      #endif`;
  }

  sync(amounts: Column): void {
    this.defines[`${this.name}_EACH`] = amounts.length > 1;
    this.one.value = finiteOrZero(amounts.at(0));
    if (amounts.length > 1) this.each.syncNumbers(amounts, "", finiteOrZero);
  }

  /** Returns the largest magnitude. */
  largest(amounts: Column): number {
    return this.cachedLargest([amounts], () => {
      let largest = 0;
      for (const amount of amounts.values) largest = Math.max(largest, Math.abs(finiteOrZero(amount)));
      return largest;
    });
  }
}
