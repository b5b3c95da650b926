import type { Projection } from "../../axes/Projection";
import { type DrawStep, Pass } from "../Draw";
import { Shader } from "../Shader";

export const WHOLE_SCREEN = "void main() { gl_Position = vec4(CORNER * 2.0 - 1.0, 0.0, 1.0); }";

/** A fragment shader that runs once for each pixel of an axis, or of the whole figure. */
export class ScreenPass {
  private readonly shader: Shader;

  constructor(fragment: string) {
    this.shader = new Shader(WHOLE_SCREEN, fragment, []);
  }

  over(projection: Projection, uniforms: Record<string, unknown>): DrawStep {
    const flat = { ...projection, solid: false };
    return { shader: this.shader, shape: "quads", count: 1, projection: flat, pass: Pass.everything, uniforms };
  }

  dispose(): void {
    this.shader.dispose();
  }
}
