import { modulo, span, TURN } from "../../axes/geometry";
import { linearPart, type PlotProjection } from "../../axes/PlotProjection";
import type { Draw } from "../../gl/Draw";
import { PaintBinding } from "../../gl/PaintBinding";
import { PointBinding } from "../../gl/PointBinding";
import { Shader } from "../../gl/Shader";
import { Texels } from "../../gl/Texels";
import { memoize } from "../../memoize";
import { Column } from "../../wire/column";
import type { Cells, ImageNode, Interval, PolarMapping } from "../../wire/protocol.generated";
import type { Hit, PrimitiveView } from "../PrimitiveView";
import { extentOf, fillLookup, LOOKUP_LENGTH } from "./cellLookup";
import fragment from "./image.frag.glsl";
import vertex from "./image.vert.glsl";

/** The rectangle that is drawn, after the axis's scale and before the model, and the data along its two lookups. */
interface Patch {
  readonly sides: readonly [Interval, Interval];
  valueAt(d: 0 | 1, place: number): number;
  readonly polar?: number[];
}

export class ImageView implements PrimitiveView<ImageNode> {
  private readonly corners = new PointBinding();
  private readonly paint = new PaintBinding();
  private readonly lookups = new Texels("uLookups");
  private readonly shader = new Shader(vertex, fragment, [this.corners, this.paint, this.lookups]);
  private readonly cached = memoize<boolean>();

  draw(node: ImageNode, projection: PlotProjection): Draw {
    this.paint.sync(node.paint);

    const inView =
      this.idCount(node) > 0 && this.cached([node.x, node.y, projection], () => this.lay(node, projection));
    return { shader: this.shader, shape: "quads", count: Number(inView) };
  }

  idCount({ x, y }: ImageNode): number {
    return x.centers.length * y.centers.length;
  }

  hit({ x, y }: ImageNode, index: number): Hit {
    const columns = x.centers.length;
    return {
      index,
      position: { x: x.centers.at(index % columns), y: y.centers.at(Math.floor(index / columns)), z: 0 },
    };
  }

  dispose(): void {
    this.shader.dispose();
  }

  private lay(node: ImageNode, projection: PlotProjection): boolean {
    const extents = [extentOf(node.x), extentOf(node.y)] as const;
    const { polar } = projection.scale;
    const patch = polar ? polarPatch(extents, polar) : flatPatch(extents, projection);
    const [across, up] = patch.sides;
    if (!(span(across) > 0 && span(up) > 0)) return false;
    const corners = {
      x: Column.of([across.low, across.high, across.low, across.high]),
      y: Column.of([up.low, up.low, up.high, up.high]),
    };
    this.corners.sync(corners, { ...projection, transform: projection.model });
    this.lookups.write("floats", 2 * LOOKUP_LENGTH, 1, { from: 0, to: 2 * LOOKUP_LENGTH }, () => {
      const fill = (d: 0 | 1, cells: Cells) =>
        fillLookup(cells, (place) => patch.valueAt(d, place), this.lookups.floats.subarray(d * LOOKUP_LENGTH));
      this.shader.set({ uFirstCell: [fill(0, node.x), fill(1, node.y)] });
    });
    const [, skewX = 0, , skewY = 0] = linearPart(projection.renderSettings).elements;
    this.shader.define({
      POLAR: polar !== undefined,
      SLANTED: polar !== undefined || projection.solid || skewX !== 0 || skewY !== 0,
    });
    this.shader.set({ uPolar: patch.polar ?? [0, 0, 0, 0], uThetaAsX: polar?.thetaAsX ?? true });
    return true;
  }
}

const along = ({ low, high }: Interval, place: number): number => low + place * (high - low);

function flatPatch(
  extents: readonly [Interval, Interval],
  { scale, model, solid, center, radius }: PlotProjection,
): Patch {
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

/** A square around the origin. The shader finds each pixel's angle and radius. */
function polarPatch(
  extents: readonly [Interval, Interval],
  { radiusAtOrigin, direction, thetaAsX }: PolarMapping,
): Patch {
  const [theta, r] = thetaAsX ? extents : [extents[1], extents[0]];
  const angles = { low: theta.low, high: Math.min(theta.high, theta.low + TURN) };
  const radii = { low: Math.max(r.low, radiusAtOrigin), high: r.high };
  const outer = radii.high - radiusAtOrigin;
  const side = { low: -outer, high: outer };
  return {
    sides: [side, side],
    valueAt: (d, place) => along((d === 0) === thetaAsX ? angles : radii, place),
    polar: [direction, modulo(angles.low, TURN), span(angles), (radii.low - radiusAtOrigin) / outer],
  };
}
