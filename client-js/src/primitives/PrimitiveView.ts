// The base of all kinds of primitive. A view draws its primitive, lists its elements and gives their tooltips.
import type { Pixel, Triple } from "../axes/geometry";
import type { PlotProjection } from "../axes/PlotProjection";
import type { Draw } from "../gl/Draw";
import { PaintBinding } from "../gl/PaintBinding";
import { PointBinding } from "../gl/PointBinding";
import type { Shader } from "../gl/Shader";
import { sequence } from "../sequence";
import type { Coordinates, Lighting, Paint, Vec3 } from "../wire/protocol.generated";
import { type Elements, pointElements } from "./elements";
import { pointReading, type Reading } from "./readings";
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

export abstract class PrimitiveView<Node> {
  /** If given, then with more elements than this around the pointer, the nearest center is picked and not the top one. */
  readonly crowd?: number;
  protected abstract readonly shader: Shader;

  /** Uploads what has changed since the last call, and says how to draw the node. */
  abstract draw(node: Node, projection: PlotProjection, context: DrawContext): Draw;

  abstract elements(node: Node): Elements;

  /** Returns what the tooltip says of an element. */
  abstract reading(node: Node, hit: Hit, projection: PlotProjection): Reading;

  /** Returns the corners that the tooltip marks, in data units, if a ring around the element will not do. */
  outline?(node: Node, index: number, projection: PlotProjection): Vec3[];

  /** Returns the element behind a picked id, in a view that draws only some. */
  elementOf?(id: number): number;

  /** Returns how many ids the shader may write when picking. */
  idCount(node: Node): number {
    return this.elements(node).count;
  }

  /** Tells what a picked id stands for, given the pixel at which it was found. */
  hit(node: Node, id: number, _at: Pixel, _projection: PlotProjection): Hit | undefined {
    const point = new Float64Array(3);
    this.elements(node).read(id, point);
    const [x = 0, y = 0, z = 0] = point;
    return { index: id, position: { x, y, z } };
  }

  dispose(): void {
    this.shader.dispose();
  }
}

/** The view of a primitive that has an element per point. */
export abstract class PointView<Node extends { points: Coordinates; paint: Paint }> extends PrimitiveView<Node> {
  protected readonly points = new PointBinding();
  protected readonly paint = new PaintBinding();

  elements(node: Node): Elements {
    return pointElements(node.points);
  }

  reading(node: Node, { index }: Hit): Reading {
    return pointReading(node.points, node.paint, index);
  }
}

/** Returns from one element to the next that a preview draws. It is prime, so that it skips no row of a grid. */
export function previewStride(count: number, affordable: number): number {
  let stride = Math.max(1, Math.ceil(count / affordable));
  const hasFactor = () => sequence(Math.floor(Math.sqrt(stride)) - 1, (i) => i + 2).some((n) => stride % n === 0);
  while (hasFactor()) stride++;
  return stride;
}
