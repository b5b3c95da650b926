import type { Pixel } from "../axes/geometry";
import type { Projection } from "../axes/Projection";
import type { Draw } from "../gl/Draw";
import type { Coordinates, Vec3 } from "../wire/protocol.generated";
import type { GlyphAtlas } from "./text/GlyphAtlas";

/** What views need of the figure they are in. */
export interface Screen {
  readonly ratio: number;
  readonly atlas: GlyphAtlas;
}

export interface Hit {
  readonly index: number;
  readonly position: Vec3;
}

/** A primitive's resources on the GPU. */
export interface PrimitiveView<Node> {
  /** Uploads what has changed since the last call, and says how to draw the node. */
  draw(node: Node, projection: Projection, screen: Screen): Draw;
  /** Returns how many ids the shader may write when picking. */
  idCount(node: Node): number;
  /** Tells what a picked id stands for, given the pixel at which it was found. */
  hit(node: Node, id: number, at: Pixel, projection: Projection): Hit | undefined;
  dispose(): void;
}

export function hitAt(points: Coordinates, index: number): Hit {
  return { index, position: { x: points.x.at(index), y: points.y.at(index), z: points.z?.at(index) ?? 0 } };
}
