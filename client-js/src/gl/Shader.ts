// A vertex and a fragment shader, with their uniforms, bindings and preprocessor switches.
import { DoubleSide, GLSL3, type IUniform, OneFactor, RawShaderMaterial, Texture } from "three";
import fragmentCommon from "./fragment.glsl";
import projection from "./projection.glsl";
import vertexCommon from "./vertex.glsl";

export type Uniforms = Record<string, IUniform<unknown>>;

/** Preprocessor switches, so that a feature costs nothing while it is off. False and 0 leave a name undefined. */
export type Defines = Record<string, boolean | number>;

/** Data on the GPU that shaders read through uniforms. The shader frees the textures among those. */
export interface Binding {
  readonly uniforms: Uniforms;
  /** Declarations that both stages get. */
  readonly glsl?: string;
  readonly defines?: Defines;
}

export class Shader {
  readonly material: RawShaderMaterial;
  private readonly defines: Defines = {};
  private readonly included: Record<string, string> = {};
  private readonly fragmentWith: (parts: readonly string[]) => string;
  private variant = "";

  constructor(
    vertex: string,
    fragment: string,
    private readonly bindings: readonly Binding[],
  ) {
    const shared = [projection, ...bindings.map((binding) => binding.glsl ?? "")];
    this.fragmentWith = (parts) => [...shared, ...parts, fragmentCommon, fragment].join("\n");
    this.material = new RawShaderMaterial({
      glslVersion: GLSL3,
      vertexShader: [...shared, vertexCommon, vertex].join("\n"),
      fragmentShader: this.fragmentWith([]),
      uniforms: Object.assign({}, ...bindings.map((binding) => binding.uniforms)),
      side: DoubleSide,
      blendSrc: OneFactor,
    });
  }

  /** Sets uniforms. Each has to be set before the first draw that uses it, when three.js takes stock of them. */
  set(values: Record<string, unknown>): void {
    for (const [name, value] of Object.entries(values)) {
      const uniform = this.material.uniforms[name];
      if (uniform) uniform.value = value;
      else this.material.uniforms[name] = { value };
    }
    this.material.uniformsNeedUpdate = true;
  }

  /** Puts a part that comes from the kind of axis before the fragment shader, or takes it out. */
  include(slot: "clip" | "warp", glsl = ""): void {
    if (glsl === (this.included[slot] ?? "")) return;
    this.included[slot] = glsl;
    this.material.fragmentShader = this.fragmentWith(Object.values(this.included));
    this.material.needsUpdate = true;
  }

  /** Picks the variant for these switches, those that were given earlier, and those of the bindings. */
  define(defines: Defines): void {
    Object.assign(this.defines, defines, ...this.bindings.map((binding) => binding.defines));
    const active = Object.entries(this.defines).filter(([, value]) => value);
    if (String(active) === this.variant) return;
    this.variant = String(active);
    this.material.defines = Object.fromEntries(active.map(([name, value]) => [name, Number(value)]));
    this.material.needsUpdate = true;
  }

  dispose(): void {
    this.material.dispose();
    for (const { value } of this.bindings.flatMap(({ uniforms }) => Object.values(uniforms)))
      if (value instanceof Texture) value.dispose();
  }
}
