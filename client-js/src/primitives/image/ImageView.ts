// Draws a heatmap or a picture as one quad, whose pixels look up their cells.
import { along, clamp, span } from "../../axes/geometry";
import { linearPart, type PlotProjection } from "../../axes/PlotProjection";
import type { ImageQuad } from "../../axes/Transform";
import type { Draw } from "../../gl/Draw";
import { PaintBinding } from "../../gl/PaintBinding";
import { PointBinding } from "../../gl/PointBinding";
import { Shader } from "../../gl/Shader";
import { Texels } from "../../gl/Texels";
import { exactly } from "../../inspector/values";
import { memoize } from "../../memoize";
import { sequence } from "../../sequence";
import { Column } from "../../wire/column";
import type { Cells, ImageNode, Interval, Vec3 } from "../../wire/protocol.generated";
import type { Elements } from "../elements";
import { type Hit, PrimitiveView } from "../PrimitiveView";
import { colorValue, type Reading } from "../readings";
import { extentOf, fillLookup, LOOKUP_LENGTH } from "./cellLookup";
import fragment from "./image.frag.glsl";
import vertex from "./image.vert.glsl";

export class ImageView extends PrimitiveView<ImageNode> {
  private readonly corners = new PointBinding();
  private readonly paint = new PaintBinding();
  private readonly lookups = new Texels("uLookups");
  protected readonly shader = new Shader(vertex, fragment, [this.corners, this.paint, this.lookups]);
  private readonly cached = memoize<boolean>();

  draw(node: ImageNode, projection: PlotProjection): Draw {
    this.paint.sync(node.paint);

    const inView =
      this.idCount(node) > 0 && this.cached([node.x, node.y, projection], () => this.place(node, projection));
    return { shader: this.shader, shape: "quads", count: Number(inView) };
  }

  elements({ x: { centers: x }, y: { centers: y } }: ImageNode): Elements {
    const read = (index: number, into: Float64Array) => {
      into[0] = x.at(index % x.length);
      into[1] = y.at(Math.floor(index / x.length));
      into[2] = 0;
    };
    return { count: x.length * y.length, read };
  }

  reading(node: ImageNode, { index }: Hit): Reading {
    const { source } = node.paint;
    const [row, column] = cellOf(node, index);
    const text =
      source.kind === "ManyColors"
        ? `#${source.colors.at(index).toString(16).padStart(8, "0").replace(/ff$/, "")}`
        : colorValue(node.paint, index);
    const position = [exactly(node.x.centers, column), exactly(node.y.centers, row)];
    return { position, lines: [`[${row}, ${column}] = ${text}`] };
  }

  /** A warped cell gets enough points between its corners to follow its curves. */
  override outline(node: ImageNode, index: number, { scale }: PlotProjection): Vec3[] {
    const [row, column] = cellOf(node, index);
    const steps = scale.warp ? 24 : 1;
    const within = ({ edges }: Cells, cell: number, share: number) =>
      along({ low: edges.at(cell), high: edges.at(cell + 1) }, clamp(share, 0, 1));
    return sequence(4 * steps, (i) => ({
      x: within(node.x, column, Math.min(i / steps, 3 - i / steps)),
      y: within(node.y, row, Math.min(i / steps - 1, 4 - i / steps)),
      z: 0,
    }));
  }

  private place(node: ImageNode, projection: PlotProjection): boolean {
    const extents = [extentOf(node.x), extentOf(node.y)] as const;
    const { warp } = projection.scale;
    const quad = warp?.quadFor(extents) ?? visibleQuad(extents, projection);
    const [across, up] = quad.sides;
    if (!(span(across) > 0 && span(up) > 0)) return false;
    const corners = {
      x: Column.of([across.low, across.high, across.low, across.high]),
      y: Column.of([up.low, up.low, up.high, up.high]),
    };
    this.corners.sync(corners, { ...projection, transform: projection.model });
    this.lookups.write("floats", 2 * LOOKUP_LENGTH, 1, { from: 0, to: 2 * LOOKUP_LENGTH }, () => {
      const fill = (d: 0 | 1, cells: Cells) =>
        fillLookup(cells, (place) => quad.valueAt(d, place), this.lookups.floats.subarray(d * LOOKUP_LENGTH));
      this.shader.set({ uFirstCell: [fill(0, node.x), fill(1, node.y)] });
    });
    const [, skewX = 0, , skewY = 0] = linearPart(projection.renderSettings).elements;
    this.shader.include("warp", warp?.glsl);
    this.shader.define({ SLANTED: warp !== undefined || projection.solid || skewX !== 0 || skewY !== 0 });
    this.shader.set(quad.uniforms ?? {});
    return true;
  }
}

const cellOf = ({ x }: ImageNode, index: number) =>
  [Math.floor(index / x.centers.length), index % x.centers.length] as const;

/** Returns the part of an unwarped image that is in view. */
function visibleQuad(
  extents: readonly [Interval, Interval],
  { scale, model, solid, center, radius }: PlotProjection,
): ImageQuad {
  const inView = [-1, 1].flatMap((x) =>
    [-1, 1].map((y) => model.invert([center[0] + 1.01 * x * radius[0], center[1] + 1.01 * y * radius[1], 0])),
  );
  const isSquareOn =
    !solid &&
    model.invert([0, 0, 1])[0] === model.invert([0, 0, 0])[0] &&
    model.invert([0, 0, 1])[1] === model.invert([0, 0, 0])[1];
  const side = (d: 0 | 1): Interval => {
    const ends = [extents[d].low, extents[d].high].map((value) => {
      const point = Float64Array.of(value, value, 0);
      scale.apply(point);
      // An edge that the scale cannot show lies beyond any view.
      return Number.isNaN(point[d]) ? (value > 0 ? 1 : -1) * Number.POSITIVE_INFINITY : (point[d] ?? 0);
    });
    const seen = inView.map((corner) => corner[d]);
    const cut = isSquareOn && Math.min(...seen) < Math.max(...seen);
    return {
      low: Math.max(Math.min(...ends), cut ? Math.min(...seen) : -Number.MAX_VALUE),
      high: Math.min(Math.max(...ends), cut ? Math.max(...seen) : Number.MAX_VALUE),
    };
  };
  const sides = [side(0), side(1)] as const;
  return { sides, valueAt: (d, place) => scale.invert([along(sides[0], place), along(sides[1], place), 0])[d] };
}
