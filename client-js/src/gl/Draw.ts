import type { BufferGeometry } from "three";
import type { Projection } from "../axes/Projection";
import type { Shader } from "./Shader";

/** One draw call, as a view asks for it. */
export interface Draw {
  readonly shader: Shader;
  /** Quads and sprites smooth their own edges. A geometry is a surface, which needs multisampling for that. */
  readonly shape: "quads" | "sprites" | BufferGeometry;
  /** The number of quads, of sprites, or of copies of the geometry. */
  readonly count: number;
}

/** The numbers are those of fragment.glsl. */
export const Pass = { everything: 0, opaqueParts: 1, translucentParts: 2, pick: 3 } as const;

/** A draw call in its place in a frame. */
export interface Step extends Draw {
  readonly projection: Projection;
  readonly pass: (typeof Pass)[keyof typeof Pass];
  readonly pickBase?: number;
  /** A decoration's surfaces lie under its lines, and need no smoothing. */
  readonly isDecoration?: boolean;
}

export const isSurface = (draw: Draw): boolean => typeof draw.shape !== "string";
