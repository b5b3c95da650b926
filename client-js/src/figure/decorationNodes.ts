// Turns an axis's decorations into the primitives that plots are made of, so that one set of shaders draws both.
import type { Strokes } from "../axes/Decoration";
import type { Pixel } from "../axes/geometry";
import { channels, packed } from "../gl/color";
import type { Labels } from "../primitives/text/TextView";
import { Column } from "../wire/column";
import type { Coordinates, Fill, LinesNode, MeshNode, Paint, PlacedText, Rgba } from "../wire/protocol.generated";

const GAP: Pixel = { x: Number.NaN, y: Number.NaN };

function coordinates(points: readonly Pixel[]): Coordinates {
  return { x: Column.of(points.map(({ x }) => x)), y: Column.of(points.map(({ y }) => y)) };
}

function colorEach(colors: readonly Rgba[]): Paint {
  return { source: { kind: "ManyColors", colors: new Column(Uint32Array.from(colors, packed)) }, alpha: 1 };
}

export function fillsNode(fills: readonly Fill[]): MeshNode {
  const vertices = fills
    .filter(({ color }) => channels(color)[3] > 0)
    .flatMap(({ corners, color }) =>
      corners
        .slice(2)
        .flatMap((corner, i) => [corners[0], corners[i + 1], corner].map((at) => ({ ...(at ?? GAP), color }))),
    );
  return {
    kind: "MeshNode",
    triangles: { vertices: coordinates(vertices), perFace: 1, normalsPerFace: false },
    paintedPerFace: false,
    finish: { smoothEdges: false, occluded: false },
    paint: colorEach(vertices.map(({ color }) => color)),
  };
}

export function strokesNode({ paths, stroke, crisp }: Strokes, ratio: number): LinesNode {
  const devicePixels = Math.max(1, Math.round(stroke.width * ratio));
  // The nudge keeps rounding noise from deciding where a line between two pixels goes.
  const snap = (at: number) => (Math.round(at * ratio - devicePixels / 2 + 0.01) + devicePixels / 2) / ratio;
  const points = paths.flatMap((path, i) => (i > 0 ? [GAP, ...path] : path));
  return {
    kind: "LinesNode",
    points: coordinates(crisp ? points.map(({ x, y }) => ({ x: snap(x), y: snap(y) })) : points),
    paint: { source: { kind: "OneColor", color: stroke.color }, alpha: 1 },
    widths: Column.of([crisp ? devicePixels / ratio : stroke.width]),
    form: {
      linking: "JOINED",
      cap: crisp ? "SQUARE" : "BUTT",
      join: "MITER",
      miterLimit: Math.PI / 3,
      dashes: [],
      lift: 0,
    },
    hoverGrowth: 1,
  };
}

export function textLabels(texts: readonly PlacedText[]): Labels {
  return {
    points: coordinates(texts.map(({ at }) => at)),
    paint: colorEach(texts.map(({ style }) => style.color)),
    inputs: [texts],
    labels: () => texts.map(({ runs, style, anchor, rotation }) => ({ runs, font: style, anchor, rotation })),
  };
}
