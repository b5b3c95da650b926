import { clamp, DIMENSIONS, type Dimension, dot, span, TURN, triple, tripleOf } from "../axes/geometry";
import type { PlotProjection } from "../axes/PlotProjection";
import { angleWithin, isFullTurn } from "../axes/polar/PolarGeometry";
import { pixelsPerWorld, worldPerData } from "../axes/units";
import type { PickedElement } from "../figure/Picker";
import type { Hit } from "../primitives/PrimitiveView";
import { placeOf } from "../primitives/volume/samples";
import { sequence } from "../sequence";
import type { AxisNode, Cells, Coordinates, MeshNode, Paint, Spans, Vec3 } from "../wire/protocol.generated";
import { exactly, roughly, valueText } from "./values";

// What the tooltip says of an element, and the outline that marks it.

/** A line of the tooltip for each coordinate. */
function coordinates(values: readonly number[], { kind, body }: AxisNode, projection: PlotProjection): string[] {
  const { polar } = projection.scale;
  const { xUnits, yUnits } = projection.renderSettings;
  const names = kind === "PolarAxisNode" && polar ? (polar.thetaAsX ? ["θ", "r"] : ["r", "θ"]) : ["x", "y", "z"];
  return values.map((given, d) => {
    const sector = names[d] === "θ" ? projection.polarLimits?.[d] : undefined;
    const value = sector && !isFullTurn(sector) ? angleWithin(sector, given) : given;
    const degrees = names[d] === "θ" ? ` (${valueText(Number(((value * 360) / TURN).toFixed(4)))}°)` : "";
    return `${names[d] ?? "z"}: ${valueText(value, ([xUnits, yUnits][d] ?? "DATA") === "DATA" ? body.valueKinds[d] : undefined)}${degrees}`;
  });
}

const valuesOf = ({ x, y, z }: Coordinates, index: number): number[] =>
  (z ? [x, y, z] : [x, y]).map((column) => exactly(column, index));

function colorOf({ source }: Paint, index: number): string | undefined {
  if (source.kind !== "MappedColors") return undefined;
  return source.mapping.categories[source.values.at(index)] ?? valueText(exactly(source.values, index));
}

const valueLine = (paint: Paint, index: number): string[] =>
  [paint.texture ? undefined : colorOf(paint, index)].flatMap((text) => (text === undefined ? [] : `value: ${text}`));

function onMesh(
  { triangles, paint, paintedPerFace }: MeshNode,
  { index, position, weights }: Hit,
  projection: PlotProjection,
): [number[], string[]] {
  const { vertices, corners, faces } = triangles;
  const scales = worldPerData(projection);
  const rounded = (value: number, d: Dimension) =>
    roughly(
      value,
      projection.scale.isCurved ? Math.abs(value) / 1000 : 1 / Math.abs(scales[d] * pixelsPerWorld(projection)),
    );
  const values = DIMENSIONS.slice(0, vertices.z ? 3 : 2).map((d) => rounded(tripleOf(position)[d], d));
  const { source } = paint;
  if (paintedPerFace)
    return [values, valueLine(paint, faces ? faces.at(index) : Math.floor(index / triangles.perFace))];
  if (source.kind !== "MappedColors" || paint.texture || !weights) return [values, []];
  const vertexAt = (corner: number) => (corners ? corners.at(3 * index + corner) : 3 * index + corner);
  const atCorners = triple((corner) => source.values.at(vertexAt(corner)));
  if (atCorners.every((value) => value === atCorners[0])) return [values, valueLine(paint, vertexAt(0))];
  return [
    values,
    [`value: ${valueText(roughly(dot(weights, atCorners), Math.abs(span(source.mapping.range)) / 1000))}`],
  ];
}

function read(found: PickedElement): [values: number[], more: string[]] {
  const { index } = found;
  const node = found.source.layer.primitive;
  const arrow = ({ points, directions }: Spans, paint: Paint): [number[], string[]] => [
    valuesOf(points, index),
    [
      `direction: (${valuesOf(directions, index)
        .map((value) => valueText(value))
        .join(", ")})`,
      ...valueLine(paint, index),
    ],
  ];
  switch (node.kind) {
    case "FlatArrowsNode":
      return arrow(node.spans, node.headPaint);
    case "MeshCopiesNode":
      return node.copies.kind === "AlongSpans"
        ? arrow(node.copies.spans, node.paint)
        : [valuesOf(node.copies.points, index), valueLine(node.paint, index)];
    case "MeshNode":
      return onMesh(node, found, found.source.projection);
    case "VolumeNode": {
      const place = placeOf(node, index).map((value) => Number(value.toPrecision(15)));
      return [place, [`value: ${colorOf(node.paint, index)}`]];
    }
    case "ImageNode": {
      const { source } = node.paint;
      const [row, column] = [Math.floor(index / node.x.centers.length), index % node.x.centers.length];
      const text =
        source.kind === "ManyColors"
          ? `#${source.colors.at(index).toString(16).padStart(8, "0").replace(/ff$/, "")}`
          : colorOf(node.paint, index);
      return [[exactly(node.x.centers, column), exactly(node.y.centers, row)], [`[${row}, ${column}] = ${text}`]];
    }
    default:
      return [valuesOf(node.points, index), valueLine(node.paint, index)];
  }
}

export function tooltipText(found: PickedElement, axis: AxisNode): string {
  const [values, more] = read(found);
  return [found.source.layer.about.label, ...coordinates(values, axis, found.source.projection), ...more]
    .filter(Boolean)
    .join("\n");
}

/** Returns the corners of a cell in data units, with enough between them to follow a polar axis. */
export function outlineOf({ index, source }: PickedElement): Vec3[] | undefined {
  const node = source.layer.primitive;
  if (node.kind !== "ImageNode") return undefined;
  const [row, column] = [Math.floor(index / node.x.centers.length), index % node.x.centers.length];
  const steps = source.projection.scale.polar ? 24 : 1;
  const along = ({ edges }: Cells, cell: number, share: number) =>
    edges.at(cell) + clamp(share, 0, 1) * (edges.at(cell + 1) - edges.at(cell));
  return sequence(4 * steps, (i) => ({
    x: along(node.x, column, Math.min(i / steps, 3 - i / steps)),
    y: along(node.y, row, Math.min(i / steps - 1, 4 - i / steps)),
    z: 0,
  }));
}
