import type { BoxEdge, FlatAxisNode, PanelNode, Ruler } from "../../wire/protocol.generated";
import { type Decoration, placeHeading, reachOf, type Surroundings, strokes } from "../Decoration";
import { corners, rectOf } from "../geometry";
import { uncut } from "../Labels";
import {
  decorateRuler,
  edgeOf,
  outerLength,
  type RulerDecoration,
  type RulerState,
  rulerState,
} from "../RulerDecoration";

export function decorateFlatAxis(
  node: FlatAxisNode,
  xState: RulerState,
  yState: RulerState,
  around: Surroundings,
): Decoration {
  const { box, body } = node;
  const { advance } = around;
  const x = decorateRuler(xState, edgeOf(box, node.xEdge), advance);
  const y = decorateRuler(yState, edgeOf(box, node.yEdge), advance);
  const grid = (ruler: Ruler, { major, minor }: RulerDecoration, ...sides: BoxEdge[]) => {
    const lines = (fractions: readonly number[]) =>
      fractions.map((at) => sides.map((side) => edgeOf(box, side).at(at)));
    return [...strokes(ruler.minor?.grid, lines(minor), true), ...strokes(ruler.grid, lines(major), true)];
  };
  const spines = node.spines.map((side) => [0, 1].map(edgeOf(box, side).at));
  const onTop =
    node.xEdge === "TOP"
      ? reachOf([...x.labels, ...x.caption], { x: 0, y: box.top }, Math.PI / 2, outerLength(node.x.marks), advance)
      : 0;
  return {
    fills: [{ corners: corners(box), color: body.background }],
    behind: [...grid(node.x, x, "BOTTOM", "TOP"), ...grid(node.y, y, "LEFT", "RIGHT")],
    inFront: [...strokes(body.spine, spines, true), ...x.marks, ...y.marks],
    texts: [
      ...uncut(x.labels, rectOf(around.figure), advance),
      // Not dropped at the edge: during a gesture they may outgrow their room until the next layout.
      ...y.labels,
      ...x.caption,
      ...y.caption,
      ...placeHeading(body.heading, box, box.top + onTop, advance),
    ],
  };
}

/** A label, a box, a legend or a colorbar comes placed already, but for its ruler. */
export function decoratePanel({ fills, outlines, texts, ruler: along }: PanelNode, around: Surroundings): Decoration {
  const ruler =
    along &&
    decorateRuler(rulerState(along.ruler, along.ruler.limits), edgeOf(along.along, along.edge), around.advance);
  return {
    fills,
    behind: [],
    inFront: [...outlines.flatMap(({ path, stroke }) => strokes(stroke, [path], true)), ...(ruler?.marks ?? [])],
    texts: [...texts, ...uncut(ruler?.labels ?? [], rectOf(around.figure), around.advance), ...(ruler?.caption ?? [])],
  };
}
