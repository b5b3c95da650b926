// Computes the projection, grid and rulers of a flat axis. Twin: FlatAxisPicture.java.
import { admits, forward, inverse, scaled } from "../../scales/Scales";
import type { BoxEdge, Dimensions, FlatAxisNode, Ruler, ScaleRule } from "../../wire/protocol.generated";
import type { AxisPicture } from "../AxisPicture";
import { type Decoration, strokes } from "../Decoration";
import { corners, middle, rectOf } from "../geometry";
import { placeHeading, reachOf, uncut } from "../Labels";
import { flatProjection } from "../Projection";
import { decorateRuler, edgeOf, type RulerDecoration } from "../RulerDecoration";
import { outerLength, type RulerState, signedRadius } from "../RulerState";
import { IDENTITY, type Transform } from "../Transform";

export function flatAxisPicture(node: FlatAxisNode, x: RulerState, y: RulerState, figure: Dimensions): AxisPicture {
  const center = { x: middle(scaled(x.ruler.scale, x.limits)), y: middle(scaled(y.ruler.scale, y.limits)) };
  const radius = { x: signedRadius(x.ruler, x.limits), y: signedRadius(y.ruler, y.limits) };
  const directions = (["x", "y"] as const).map((d) => ({
    scale: node[d].scale,
    ends: { low: center[d] - radius[d], high: center[d] + radius[d] },
  }));
  const flat = flatProjection(scaleTransform(node.x.scale, node.y.scale), center, radius, node.box);
  return { projection: { ...flat, directions, isSeparable: true }, decoration: decorate(node, x, y, figure) };
}

function scaleTransform(xScale: ScaleRule, yScale: ScaleRule): Transform {
  if (xScale.kind === "LinearScale" && yScale.kind === "LinearScale") return IDENTITY;
  const shown = (scale: ScaleRule, value: number) =>
    scale.kind === "SqrtScale" && !admits(scale, value) ? Number.NaN : forward(scale, value);
  return {
    key: JSON.stringify([xScale, yScale]),
    isCurved: true,
    apply(point) {
      point[0] = shown(xScale, point[0] ?? 0);
      point[1] = shown(yScale, point[1] ?? 0);
    },
    invert: ([x, y, z]) => [inverse(xScale, x), inverse(yScale, y), z],
  };
}

function decorate(node: FlatAxisNode, xState: RulerState, yState: RulerState, figure: Dimensions): Decoration {
  const { box, body } = node;
  const x = decorateRuler(xState, edgeOf(box, node.xEdge));
  const y = decorateRuler(yState, edgeOf(box, node.yEdge));
  const grid = (ruler: Ruler, { major, minor }: RulerDecoration, ...sides: BoxEdge[]) => {
    const lines = (fractions: readonly number[]) =>
      fractions.map((at) => sides.map((side) => edgeOf(box, side).at(at)));
    return [...strokes(ruler.minor?.grid, lines(minor), true), ...strokes(ruler.grid, lines(major), true)];
  };
  const spines = node.spines.map((side) => [0, 1].map(edgeOf(box, side).at));
  const onTop =
    node.xEdge === "TOP"
      ? reachOf([...x.labels, ...x.caption], { x: 0, y: box.top }, Math.PI / 2, outerLength(node.x.marks))
      : 0;
  return {
    fills: [{ corners: corners(box), color: body.background }],
    behind: [...grid(node.x, x, "BOTTOM", "TOP"), ...grid(node.y, y, "LEFT", "RIGHT")],
    inFront: [...strokes(body.spine, spines, true), ...x.marks, ...y.marks],
    texts: [
      ...uncut(x.labels, rectOf(figure)),
      // Not dropped at the edge: during a gesture they may outgrow their room until the next layout.
      ...y.labels,
      ...x.caption,
      ...y.caption,
      ...placeHeading(body.heading, box, box.top + onTop),
    ],
  };
}
