import {
  CustomBlending,
  DoubleSide,
  GLSL3,
  type IUniform,
  OneFactor,
  OneMinusSrcAlphaFactor,
  RawShaderMaterial,
} from "three";
import fragmentCommon from "./fragment.glsl";
import stage from "./stage.glsl";
import vertexCommon from "./vertex.glsl";

export type Uniforms = Record<string, IUniform<unknown>>;

/** Data on the GPU that shaders read through uniforms. */
export interface Binding {
  readonly uniforms: Uniforms;
  /** Declarations that both stages get. */
  readonly glsl?: string;
  dispose(): void;
}

/** A pair of shaders with their uniforms. It owns its bindings. */
export class Shader {
  readonly material: RawShaderMaterial;

  constructor(
    vertex: string,
    fragment: string,
    private readonly bindings: readonly Binding[],
  ) {
    const shared = [stage, ...bindings.map((binding) => binding.glsl ?? "")];
    this.material = new RawShaderMaterial({
      glslVersion: GLSL3,
      vertexShader: [...shared, vertexCommon, vertex].join("\n"),
      fragmentShader: [...shared, fragmentCommon, fragment].join("\n"),
      uniforms: Object.assign({}, ...bindings.map((binding) => binding.uniforms)),
      side: DoubleSide,
      blending: CustomBlending,
      blendSrc: OneFactor,
      blendDst: OneMinusSrcAlphaFactor,
    });
  }

  /** Sets uniforms. Each has to be set before the first draw, when three.js takes stock of them. */
  set(values: Record<string, unknown>): void {
    for (const [name, value] of Object.entries(values)) {
      const uniform = this.material.uniforms[name];
      if (uniform) uniform.value = value;
      else this.material.uniforms[name] = { value };
    }
    this.material.uniformsNeedUpdate = true;
  }

  dispose(): void {
    this.material.dispose();
    for (const binding of this.bindings) binding.dispose();
  }
}
