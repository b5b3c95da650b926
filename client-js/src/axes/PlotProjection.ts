// Applies a plot's units, model matrix and clip planes to its axis's projection. Twin: PlotProjection.java.
import { Matrix3, Matrix4, Vector3 } from "three";
import { forward, inverse } from "../scales/Scales";
import type { ArrowSizes, ClipPlane, Dimensions, Rect, RenderSettings, Units, Vec3 } from "../wire/protocol.generated";
import { center, DIMENSIONS, dot, height, rectOf, span, triple, tripleOf, width } from "./geometry";
import { flatProjection, type Projection, pixelsPerUnit, pixelsPerWorld, row, worldPerData } from "./Projection";
import { chained, IDENTITY, type Transform } from "./Transform";

/** The projection of one plot. Its transform is `scale` and then `model`. */
export interface PlotProjection extends Projection {
  readonly renderSettings: RenderSettings;
  readonly scale: Transform;
  readonly model: Transform;
}

const PLAIN_SETTINGS: RenderSettings = {
  xUnits: "DATA",
  yUnits: "DATA",
  scaled: true,
  planes: [],
  overdraw: false,
  transparency: false,
  depthShift: 0,
};

/** For things that are given in the figure's pixels. */
export function pixelProjection(figure: Dimensions): PlotProjection {
  const box = rectOf(figure);
  return plotProjection(flatProjection(IDENTITY, center(box), center(box), box), PLAIN_SETTINGS);
}

export function plotProjection(axis: Projection, renderSettings: RenderSettings): PlotProjection {
  const onScreen = renderSettings.xUnits !== "DATA" && renderSettings.yUnits !== "DATA";
  const base = onScreen ? screenProjection(axis.scissor, renderSettings) : axis;
  const own = renderSettings.scaled ? base.transform : IDENTITY;
  const scale = onScreen ? IDENTITY : chained(fromFractions(axis, renderSettings), own);
  const model = renderSettings.model ? affine(renderSettings.model) : IDENTITY;
  return {
    ...base,
    renderSettings,
    scale,
    model,
    transform: chained(scale, model),
    planes: renderSettings.planes.map((plane) => inUnitSpace(plane, own, base)),
    depthShift: renderSettings.depthShift,
  };
}

/** Returns the model's matrix for directions. */
export function linearPart({ model }: RenderSettings): Matrix3 {
  return model ? new Matrix3().setFromMatrix4(matrixOf(model)) : new Matrix3();
}

function fractionOf(units: Units, value: number, pixels: number): number {
  return units === "PIXEL" ? value / pixels : units === "CLIP" ? (value + 1) / 2 : value;
}

function screenProjection(box: Rect, { xUnits, yUnits }: RenderSettings): Projection {
  const radius = (units: Units, pixels: number) => ({ PIXEL: pixels / 2, CLIP: 1, RELATIVE: 0.5, DATA: 1 })[units];
  const half = { x: radius(xUnits, width(box)), y: radius(yUnits, height(box)) };
  return flatProjection(IDENTITY, { x: xUnits === "CLIP" ? 0 : half.x, y: yUnits === "CLIP" ? 0 : half.y }, half, box);
}

/** Takes the one direction that is not in data units to them, by the limits as they are now. */
function fromFractions(axis: Projection, { xUnits, yUnits, scaled }: RenderSettings): Transform {
  if (xUnits === "DATA" && yUnits === "DATA") return IDENTITY;
  const [d, units, pixels] =
    xUnits === "DATA" ? ([1, yUnits, height(axis.scissor)] as const) : ([0, xUnits, width(axis.scissor)] as const);
  const unscaled = { low: axis.center[d] - axis.radius[d], high: axis.center[d] + axis.radius[d] };
  const direction = scaled ? axis.directions?.[d] : undefined;
  const rule = direction?.scale ?? { kind: "LinearScale" };
  const ends = direction?.ends ?? unscaled;
  const start = ends.low + span(ends) * fractionOf(units, 0, pixels);
  const step = span(ends) * (fractionOf(units, 1, pixels) - fractionOf(units, 0, pixels));
  return {
    key: `fraction ${d} ${start} ${step}`,
    apply(point) {
      point[d] = inverse(rule, start + step * (point[d] ?? 0));
    },
    invert: (point) => triple((each) => (each === d ? (forward(rule, point[d]) - start) / step : point[each])),
  };
}

function matrixOf(model: readonly number[]): Matrix4 {
  return new Matrix4().fromArray([...model, 0, 0, 0, 1]).transpose();
}

function affine(model: readonly number[]): Transform {
  const back = matrixOf(model).invert().transpose().toArray();
  return {
    key: `model ${model}`,
    apply(point) {
      const x = point[0] ?? 0;
      const y = point[1] ?? 0;
      const z = point[2] ?? 0;
      for (const d of DIMENSIONS) point[d] = row(model, d, x, y, z);
    },
    invert: (point) => triple((d) => row(back, d, ...point)),
  };
}

function inUnitSpace({ point, normal }: ClipPlane, scale: Transform, { center, radius }: Projection): number[] {
  const through = Float64Array.of(point.x, point.y, point.z);
  scale.apply(through);
  // A coordinate that the scale cannot show does not matter to a plane that is parallel to it.
  const offset = triple((d) => center[d] - (Number.isFinite(through[d]) ? (through[d] ?? 0) : 0));
  const slopes = triple((d) => (Number.isFinite(radius[d]) ? tripleOf(normal)[d] * radius[d] : 0));
  const length = Math.hypot(...slopes) || 1;
  return [...slopes, dot(tripleOf(normal), offset)].map((value) => value / length);
}

/** Returns the matrix that takes a plot's directions to world space. */
export function dataToWorld(projection: PlotProjection): Matrix3 {
  const [x, y, z] = worldPerData(projection);
  return new Matrix3(x, 0, 0, 0, y, 0, 0, 0, z).multiply(linearPart(projection.renderSettings));
}

/** Returns an arrow's shaft width, head width, head length and least length, in pixels. */
export function arrowPixels(sizes: ArrowSizes, projection: PlotProjection): number[] {
  const perUnit = pixelsPerUnit(projection, sizes.units);
  const toWorld = dataToWorld(projection);
  const pixels = ({ x, y, z }: Vec3) =>
    sizes.units === "DATA"
      ? new Vector3(x, y, z).applyMatrix3(toWorld).length() * pixelsPerWorld(projection)
      : Math.hypot(x * perUnit.x, y * perUnit.y);
  const head = pixels(sizes.headLength);
  return [
    pixels(sizes.shaftWidth),
    pixels(sizes.headWidth),
    head,
    (sizes.doubleHeaded ? 2 : 1) * head + pixels(sizes.leastShaft),
  ];
}
