import { findTicks } from "../ticks/TickFinding";
import type { FlatAxisNode, Interval, Ruler } from "../wire/protocol.generated";
import { legible } from "./crowding";
import { type Decoration, placeCaption, type Surroundings, strokes } from "./Decoration";
import { center, corners, height, width } from "./geometry";
import { fractionOf } from "./limits";
import { decorateRuler } from "./rulerDecoration";

/** Returns where a value lies along a ruler as it is drawn, from 0 to 1. */
export function drawnFraction(ruler: Ruler, limits: Interval, value: number): number {
  return ruler.reversed ? 1 - fractionOf(limits, value) : fractionOf(limits, value);
}

export function decorateFlatAxis(
  node: FlatAxisNode,
  xLimits: Interval,
  yLimits: Interval,
  around: Surroundings,
): Decoration {
  const { box, body } = node;
  const xAt = (value: number) => ({ x: box.left + drawnFraction(node.x, xLimits, value) * width(box), y: box.bottom });
  const yAt = (value: number) => ({ x: box.left, y: box.bottom + drawnFraction(node.y, yLimits, value) * height(box) });
  const down = -Math.PI / 2;
  const x = decorateRuler(
    node.x,
    findTicks(node.x.ticks, xLimits),
    { at: xAt, middle: { x: center(box).x, y: box.bottom }, tickAngle: down, outward: down, crisp: true },
    around,
  );
  const y = decorateRuler(
    node.y,
    findTicks(node.y.ticks, yLimits),
    { at: yAt, middle: { x: box.left, y: center(box).y }, tickAngle: Math.PI, outward: Math.PI, crisp: true },
    around,
  );
  const outline = corners(box);
  return {
    fills: [{ corners: outline, color: body.background }],
    behind: [
      ...strokes(
        node.x.grid,
        x.ticks.map(({ value }) => [xAt(value), { x: xAt(value).x, y: box.top }]),
        true,
      ),
      ...strokes(
        node.y.grid,
        y.ticks.map(({ value }) => [yAt(value), { x: box.right, y: yAt(value).y }]),
        true,
      ),
    ],
    inFront: [...strokes(body.spine, [[...outline, ...outline.slice(0, 1)]], true), ...x.marks, ...y.marks],
    texts: [
      ...legible(x.labels, around),
      // Not dropped at the edge: during a gesture they may outgrow their room until the next layout.
      ...y.labels,
      ...x.caption,
      ...y.caption,
      ...placeCaption(body.title, { x: center(box).x, y: box.top }, Math.PI / 2),
    ],
  };
}
