import { HalfFloatType, RedFormat, WebGLRenderTarget } from "three";
import type { Projection } from "../../axes/Projection";
import type { DrawStep } from "../Draw";
import type { Renderer } from "../Renderer";
import { ScreenPass } from "./ScreenPass";
import fragment from "./transparency.frag.glsl";

/** Blends transparent plots in a layer of their own, whatever their order. Its targets take no memory until used. */
export class Transparency {
  private readonly rough = layer(0);
  private readonly smooth = layer(4);
  private readonly composite = new ScreenPass(fragment);

  constructor(private readonly renderer: Renderer) {}

  /** Draws the layer for all axes, and returns for each projection the step that lays it over the picture. */
  draw(steps: readonly DrawStep[], multisample: boolean): (projection: Projection) => DrawStep {
    const target = multisample ? this.smooth : this.rough;
    if (steps.length > 0) this.renderer.run(steps, target, [0, 0, 0, 1]);
    return (projection) => this.composite.over(projection, { uSums: target.textures[0], uWeights: target.textures[1] });
  }

  dispose(): void {
    for (const resource of [this.rough, this.smooth, this.composite]) resource.dispose();
  }
}

function layer(samples: number): WebGLRenderTarget {
  const target = new WebGLRenderTarget(1, 1, { count: 2, type: HalfFloatType, samples, resolveDepthBuffer: false });
  Object.assign(target.textures[1] ?? {}, { format: RedFormat });
  return target;
}
