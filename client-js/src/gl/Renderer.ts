// Runs lists of draw calls in a WebGL context, which figures may share.
import {
  BufferAttribute,
  BufferGeometry,
  Camera,
  CustomBlending,
  DoubleSide,
  FrontSide,
  InstancedBufferGeometry,
  Mesh,
  NoBlending,
  type Object3D,
  OneFactor,
  OneMinusSrcAlphaFactor,
  Points,
  Scene,
  WebGLRenderer,
  type WebGLRenderTarget,
  ZeroFactor,
} from "three";
import { height, inDevicePixels, width } from "../axes/geometry";
import type { Projection } from "../axes/Projection";
import { sequence } from "../sequence";
import type { Dimensions, Rect } from "../wire/protocol.generated";
import { type DrawStep, Pass } from "./Draw";
import { projectionUniforms } from "./projectionUniforms";
import { setMostRows } from "./Texels";

/** As in vertex.glsl. */
const QUADS_PER_INSTANCE = 1024;
const QUAD_CORNERS = [0, 1, 2, 2, 1, 3];

/** Browsers cap a drawing buffer's area at about this squared. */
const MOST_CANVAS_SIDE = 5760;
const SOFTWARE = /swiftshader|llvmpipe|softpipe|basic render/i;

/** WebKit and Chromium tell it only through an extension, of which Firefox warns. */
function rendererOf(gl: WebGL2RenderingContext): string {
  const name = String(gl.getParameter(gl.RENDERER));
  const unmasking = name.startsWith("WebKit") ? gl.getExtension("WEBGL_debug_renderer_info") : null;
  return unmasking ? String(gl.getParameter(unmasking.UNMASKED_RENDERER_WEBGL)) : name;
}

export class Renderer {
  /** Device pixels per logical pixel. */
  ratio = 1;
  readonly canSumFloats: boolean;
  readonly inSoftware: boolean;
  private readonly mostTextureSize: number;
  private readonly three: WebGLRenderer;
  private readonly camera = new Camera();
  private readonly scene = new Scene();
  private readonly quads = new InstancedBufferGeometry();
  private readonly sprites = new BufferGeometry();

  size: Dimensions = { width: 0, height: 0 };

  constructor(
    readonly canvas: HTMLCanvasElement,
    private readonly gl: WebGL2RenderingContext,
  ) {
    this.three = new WebGLRenderer({ canvas, context: gl });
    this.three.autoClear = false;
    this.three.sortObjects = false;
    this.mostTextureSize = this.three.capabilities.maxTextureSize;
    this.canSumFloats = ["EXT_color_buffer_float", "EXT_color_buffer_half_float"].some((name) =>
      this.three.extensions.has(name),
    );
    setMostRows(this.mostTextureSize);
    this.inSoftware = SOFTWARE.test(rendererOf(gl));
    const cornerAt = (i: number) => 4 * Math.floor(i / 6) + (QUAD_CORNERS[i % 6] ?? 0);
    const corners = Uint16Array.from(sequence(6 * QUADS_PER_INSTANCE, cornerAt));
    this.quads.setIndex(new BufferAttribute(corners, 1));
  }

  /** Returns one pixel per pixel of the screen, or as many as the GPU allows. */
  ratioFor(figure: Dimensions, screenRatio: number): number {
    const longestSide = Math.min(this.mostTextureSize, MOST_CANVAS_SIDE);
    return Math.min(screenRatio, longestSide / Math.max(figure.width, figure.height));
  }

  resize(figure: Dimensions, ratio: number): void {
    if (ratio === this.ratio && figure.width === this.size.width && figure.height === this.size.height) return;
    this.ratio = ratio;
    this.size = figure;
    const device = (length: number) => Math.max(1, Math.round(length * ratio));
    this.three.setSize(device(figure.width), device(figure.height), false);
  }

  get isLost(): boolean {
    return this.gl.isContextLost();
  }

  /** Returns the pixels of a box of device pixels, row by row from the bottom. */
  read(target: WebGLRenderTarget, within: Rect): Uint32Array {
    this.three.setRenderTarget(target);
    const { gl } = this;
    const bytes = new Uint8Array(4 * width(within) * height(within));
    gl.readPixels(within.left, within.bottom, width(within), height(within), gl.RGBA, gl.UNSIGNED_BYTE, bytes);
    this.three.setRenderTarget(null);
    return new Uint32Array(bytes.buffer);
  }

  /** Resolves when the GPU has done all it was told. Waiting for that keeps frames from piling up behind a slow one. */
  async finished(): Promise<void> {
    const { gl } = this;
    const fence = gl.fenceSync(gl.SYNC_GPU_COMMANDS_COMPLETE, 0);
    if (!fence) return;
    gl.flush();
    while (gl.getSyncParameter(fence, gl.SYNC_STATUS) === gl.UNSIGNALED)
      await new Promise((resume) => setTimeout(resume, 1));
    gl.deleteSync(fence);
  }

  dispose(): void {
    for (const resource of [this.quads, this.sprites, this.three]) resource.dispose();
    if (!this.gl.isContextLost()) this.three.forceContextLoss();
  }

  /** Draws to a target, which is given the canvas's size, or to the canvas. Without a color to clear to, it draws on top. */
  run(
    steps: readonly DrawStep[],
    target: WebGLRenderTarget | null,
    clear: [number, number, number, number] | undefined,
    within?: Rect,
  ): void {
    target?.setSize(this.canvas.width, this.canvas.height);
    this.three.setRenderTarget(target);
    this.three.setScissorTest(false);
    if (clear) {
      this.three.state.buffers.color.setMask(true);
      this.three.state.buffers.color.setClear(...clear, false);
      this.three.clear(true, target?.depthTexture != null, false);
    }
    let current: Projection | undefined;
    let shared: Record<string, unknown> = {};
    let depthOf: object | undefined;
    for (const step of steps.filter(({ count }) => count > 0)) {
      const object = this.objectFor(step);
      object.frustumCulled = false;
      // All in one render call, since three.js resolves a multisampled target after each.
      object.onBeforeRender = () => {
        if (step.projection !== current) {
          current = step.projection;
          shared = { ...projectionUniforms(current, this.ratio), uCanvas: [this.canvas.width, this.canvas.height] };
          this.scissor(current.scissor, within);
        }
        if (current.solid && depthOf !== step.depthGroup) {
          depthOf = step.depthGroup;
          this.three.state.buffers.depth.setMask(true);
          this.three.clearDepth();
        }
        this.prepare(step, shared);
      };
      this.scene.add(object);
    }
    // The scissor would cut that resolve too.
    Object.assign(this.scene.children.at(-1) ?? {}, { onAfterRender: () => this.three.setScissorTest(false) });
    this.three.render(this.scene, this.camera);
    this.scene.clear();
  }

  private objectFor({ shape, shader }: DrawStep): Object3D {
    if (shape === "sprites") return new Points(this.sprites, shader.material);
    return new Mesh(shape === "quads" ? this.quads : shape, shader.material);
  }

  private prepare(
    { shader, shape, count, projection, pass, pickBase, writes, uniforms, isClosed }: DrawStep,
    shared: Record<string, unknown>,
  ): void {
    shader.include("clip", projection.clip?.glsl);
    shader.define({ PICKING: pass === Pass.pick });
    shader.set({ ...shared, ...uniforms, uCount: count, uPass: pass, uPickBase: pickBase ?? 0 });
    const sums = pass === Pass.weighted;
    Object.assign(shader.material, {
      side: isClosed ? FrontSide : DoubleSide,
      depthTest: projection.solid,
      depthWrite: writes !== "color",
      colorWrite: writes !== "depth",
      blending: pass === Pass.pick ? NoBlending : CustomBlending,
      // Sums add up their colors, and multiply in their alpha what each layer lets through.
      blendDst: sums ? OneFactor : OneMinusSrcAlphaFactor,
      blendSrcAlpha: sums ? ZeroFactor : OneFactor,
      blendDstAlpha: OneMinusSrcAlphaFactor,
    });
    if (shape === "sprites") {
      this.sprites.setDrawRange(0, count);
    } else if (shape === "quads") {
      this.quads.setDrawRange(0, 6 * Math.min(count, QUADS_PER_INSTANCE));
      this.quads.instanceCount = Math.ceil(count / QUADS_PER_INSTANCE);
    } else if (shape instanceof InstancedBufferGeometry) {
      shape.instanceCount = count;
    }
  }

  private scissor(box: Rect, within: Rect | undefined): void {
    const device = inDevicePixels(box, this.ratio);
    const left = Math.max(device.left, within?.left ?? 0);
    const bottom = Math.max(device.bottom, within?.bottom ?? 0);
    const right = Math.min(device.right, within?.right ?? this.canvas.width);
    const top = Math.min(device.top, within?.top ?? this.canvas.height);
    this.three.setScissor(left, bottom, Math.max(0, right - left), Math.max(0, top - bottom));
    this.three.setScissorTest(true);
  }
}
