// Draws a frame, adding passes for occlusion, transparency and multisampling only where its plots need them.
import { WebGLRenderTarget } from "three";
import type { Projection } from "../../axes/Projection";
import type { Rgba } from "../../wire/protocol.generated";
import { channels } from "../color";
import { type DrawStep, Pass } from "../Draw";
import type { Renderer } from "../Renderer";
import { type Occluders, Occlusion } from "./Occlusion";
import { ScreenPass } from "./ScreenPass";
import smoothing from "./smoothing.frag.glsl";
import { Transparency } from "./Transparency";

/** What one block needs drawn. */
export interface DrawPlan {
  /** Takes the step that lays the transparent layer over an axis. */
  steps(transparent: (projection: Projection) => DrawStep): readonly DrawStep[];
  /** Those of the transparent layer. */
  readonly weighted?: readonly DrawStep[];
  readonly occluders?: Occluders;
  readonly isPreview?: boolean;
  /** The plots' surfaces, back to front. */
  readonly surfaces?: readonly DrawStep[];
}

export class Compositor {
  private readonly transparency: Transparency;
  private readonly occlusion: Occlusion;
  private readonly multisampled = new WebGLRenderTarget(1, 1, { samples: 4, resolveDepthBuffer: false });
  private readonly hardEdges = new WebGLRenderTarget(1, 1);
  private readonly copy = new ScreenPass(smoothing);

  constructor(private readonly renderer: Renderer) {
    this.transparency = new Transparency(renderer);
    this.occlusion = new Occlusion(renderer);
  }

  /** Returns whether a smooth frame differs from a rough one. */
  draw(plans: readonly DrawPlan[], pixels: Projection, background: Rgba, smooth: boolean): boolean {
    const surfaces = plans.flatMap((plan) => plan.surfaces ?? []);
    const isHard = (step: DrawStep) => step.finish?.smoothEdges === false;
    const occluders = plans.flatMap((plan) => plan.occluders ?? []);
    for (const { shader, finish } of surfaces) if (finish?.occluded) shader.set({ uOcclusion: this.occlusion.texture });
    this.occlusion.draw(occluders, smooth);

    const weighted = plans.flatMap((plan) => plan.weighted ?? []);
    const [red, green, blue, alpha] = channels(background);
    const drawTo = (target: WebGLRenderTarget | null) => {
      const layer = this.transparency.draw(weighted, target !== null);
      const steps = plans.flatMap((plan) => plan.steps(layer));
      this.renderer.run(steps, target, [red * alpha, green * alpha, blue * alpha, alpha]);
    };
    const wantsSmoothing = !surfaces.every(isHard);
    if (!smooth || !wantsSmoothing || surfaces.some(isHard)) drawTo(null);
    if (smooth && wantsSmoothing) {
      const uHasHardEdges = surfaces.some(isHard);
      const marks = surfaces.map((step) => ({ ...step, pass: Pass.pick, pickBase: Number(isHard(step)) }));
      if (uHasHardEdges) this.renderer.run(marks, this.hardEdges, [0, 0, 0, 0]);
      drawTo(this.multisampled);
      const copy = this.copy.over(pixels, {
        uPicture: this.multisampled.texture,
        uHardEdges: uHasHardEdges ? this.hardEdges.texture : null,
        uHasHardEdges,
      });
      // As in picking, it replaces pixels and does not blend with them.
      this.renderer.run([{ ...copy, pass: Pass.pick }], null, undefined);
    }
    return wantsSmoothing || occluders.length > 0;
  }

  dispose(): void {
    for (const resource of [this.transparency, this.occlusion, this.multisampled, this.hardEdges, this.copy])
      resource.dispose();
  }
}
