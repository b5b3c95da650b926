import type { Pixel, Triple } from "../axes/geometry";
import type { PlotProjection } from "../axes/PlotProjection";
import type { Draw } from "../gl/Draw";
import { PaintBinding } from "../gl/PaintBinding";
import { PointBinding } from "../gl/PointBinding";
import { sequence } from "../sequence";
import type { Coordinates, Lighting, Vec3 } from "../wire/protocol.generated";
import type { GlyphAtlas } from "./text/GlyphAtlas";

/** What views need of the figure and the axis they are in. */
export interface DrawContext {
  readonly ratio: number;
  readonly atlas: GlyphAtlas;
  /** Whether the browser draws WebGL without a GPU. */
  readonly inSoftware: boolean;
  /** Whether a large plot may leave something out, to keep up with a gesture. */
  readonly preview?: boolean;
  readonly lighting?: Lighting;
  /** The view's element that is under the pointer. */
  readonly hovered?: number;
}

export interface Hit {
  readonly index: number;
  readonly position: Vec3;
  /** On a triangle, the share of each corner. */
  readonly weights?: Triple;
}

/** A primitive's resources on the GPU. */
export interface PrimitiveView<Node> {
  /** Uploads what has changed since the last call, and says how to draw the node. */
  draw(node: Node, projection: PlotProjection, screen: DrawContext): Draw;
  /** Returns how many ids the shader may write when picking. */
  idCount(node: Node): number;
  /** Returns the element behind a picked id, in a view that draws only some. */
  elementOf?(id: number): number;
  /** Tells what a picked id stands for, given the pixel at which it was found. */
  hit(node: Node, id: number, at: Pixel, projection: PlotProjection): Hit | undefined;
  dispose(): void;
}

/** Returns from one element to the next that a preview draws. It is prime, so that it skips no row of a grid. */
export function previewStride(count: number, affordable: number): number {
  let stride = Math.max(1, Math.ceil(count / affordable));
  const hasFactor = () => sequence(Math.floor(Math.sqrt(stride)) - 1, (i) => i + 2).some((n) => stride % n === 0);
  while (hasFactor()) stride++;
  return stride;
}

export function hitAt(points: Coordinates, index: number): Hit {
  return { index, position: { x: points.x.at(index), y: points.y.at(index), z: points.z?.at(index) ?? 0 } };
}

/** What the views of primitives with an element per point share. */
export abstract class PointView {
  protected readonly points = new PointBinding();
  protected readonly paint = new PaintBinding();

  idCount(node: { readonly points: Coordinates }): number {
    return node.points.x.length;
  }

  hit(node: { readonly points: Coordinates }, id: number): Hit {
    return hitAt(node.points, id);
  }
}
