// Computes ambient occlusion in screen space. Its render targets take no memory until they are used.
import { DepthTexture, Matrix4, type Texture, WebGLRenderTarget } from "three";
import type { Projection } from "../../axes/Projection";
import type { Lighting } from "../../wire/protocol.generated";
import type { DrawStep } from "../Draw";
import { cameraOf } from "../projectionUniforms";
import type { Renderer } from "../Renderer";
import blur from "./blur.frag.glsl";
import depths from "./depths.glsl";
import occlusion from "./occlusion.frag.glsl";
import { ScreenPass } from "./ScreenPass";

/** The surfaces of one axis that cast shade. */
export interface Occluders {
  readonly projection: Projection;
  readonly lighting: Lighting;
  readonly steps: readonly DrawStep[];
}

const SAMPLES = { rough: 8, smooth: 64 };

export class Occlusion {
  private readonly depths = new WebGLRenderTarget(1, 1, { depthTexture: new DepthTexture(1, 1) });
  private readonly noisy = new WebGLRenderTarget(1, 1, { depthBuffer: false });
  private readonly blurred = new WebGLRenderTarget(1, 1, { depthBuffer: false });
  private readonly sampling = new ScreenPass(depths + occlusion);
  private readonly blurring = new ScreenPass(depths + blur);

  constructor(private readonly renderer: Renderer) {}

  /** What surfaces read as `uOcclusion`. */
  get texture(): Texture {
    return this.blurred.texture;
  }

  draw(axes: readonly Occluders[], smooth: boolean): void {
    if (axes.length === 0) return;
    const { renderer } = this;
    const passes = (pass: ScreenPass, own: Record<string, unknown>) =>
      axes.map(({ projection, lighting }) =>
        pass.over(projection, {
          uDepths: this.depths.depthTexture,
          uUncamera: new Matrix4().fromArray(cameraOf(projection, renderer.ratio)).invert(),
          uRadius: lighting.occlusionRadius,
          uBias: lighting.occlusionBias,
          uBlur: lighting.occlusionBlur,
          ...own,
        }),
      );
    const sampling = passes(this.sampling, { uSamples: smooth ? SAMPLES.smooth : SAMPLES.rough });
    const blurring = passes(this.blurring, { uShade: this.noisy.texture });
    const surfaces = axes.flatMap(({ steps }) => steps);
    renderer.run(surfaces, this.depths, [0, 0, 0, 0]);
    renderer.run(sampling, this.noisy, [1, 1, 1, 1]);
    renderer.run(blurring, this.blurred, [1, 1, 1, 1]);
  }

  dispose(): void {
    for (const resource of [this.depths, this.noisy, this.blurred, this.sampling, this.blurring]) resource.dispose();
  }
}
