// The draw calls that views hand to the renderer, and the passes in which it runs them.
import type { BufferGeometry } from "three";
import type { Projection } from "../axes/Projection";
import type { SurfaceStyle } from "../wire/protocol.generated";
import type { Shader } from "./Shader";

/** One draw call, as a view asks for it. */
export interface Draw {
  readonly shader: Shader;
  /** Quads and sprites smooth their own edges. A geometry is a surface, which needs multisampling for that. */
  readonly shape: "quads" | "sprites" | BufferGeometry;
  /** The number of quads, of sprites, or of instances of the geometry. */
  readonly count: number;
  readonly finish?: SurfaceStyle;
  /** Whether only the nearest side of the surface is to show. */
  readonly shell?: boolean;
  /** Whether faces that look away may be left out. */
  readonly isClosed?: boolean;
  /** Whether it leaves something out, to keep up with a gesture. */
  readonly isPreview?: boolean;
}

/** The numbers are those of fragment.glsl. */
export const Pass = {
  everything: 0,
  opaqueParts: 1,
  translucentParts: 2,
  pick: 3,
  mostlyOpaqueParts: 4,
  weighted: 5,
} as const;

/** A draw call in its place in a frame. */
export interface DrawStep extends Draw {
  readonly projection: Projection;
  readonly pass: (typeof Pass)[keyof typeof Pass];
  /** In 3D, a step is hidden only by those just before it that have the same group. */
  readonly depthGroup?: object;
  readonly writes?: "depth" | "color";
  readonly pickBase?: number;
  readonly uniforms?: Record<string, unknown>;
}

export const isSurface = (draw: Draw): boolean => typeof draw.shape !== "string";
