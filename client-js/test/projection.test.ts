import { expect, test, vi } from "vitest";
import { part, withAspect } from "../src/axes/limits";
import { plotProjection } from "../src/axes/PlotProjection";
import { dataAt, pixelOf } from "../src/axes/pixelMapping";
import { ViewerLimits } from "../src/axes/ViewerLimits";
import { elementsWithin, pointElements } from "../src/primitives/elements";
import { Column } from "../src/wire/column";
import { flatAxis, PLAIN, polarAxis, ruler } from "./axes";

vi.mock("../src/text/fonts", () => import("./fonts"));

const LINEAR = { kind: "LinearScale" };
const LOG = { kind: "LogScale", base: 10 };
const near = (x: number, y: number) => ({ x: expect.closeTo(x, 9), y: expect.closeTo(y, 9) });

test("a pixel leads back to its data, on log and reversed rulers", () => {
  const axis = flatAxis({ x: ruler("x", 1, 100, { scale: LOG }), y: ruler("y", 0, 10, { reversed: true }) });
  const { projection } = axis.picture();
  expect(pixelOf(projection, { x: 10, y: 2, z: 0 })).toEqual(near(200, 180));
  expect(dataAt(projection, { x: 200, y: 180 })).toMatchObject(near(10, 2));
});

test("a pixel of a polar sector gives an angle within its limits", () => {
  const { projection } = polarAxis(-1, 1).picture();
  expect(dataAt(projection, pixelOf(projection, { x: -0.5, y: 3, z: 0 }))).toMatchObject(near(-0.5, 3));
});

test("a plot in fractions or pixels stays in place when the axis is zoomed", () => {
  const axis = flatAxis();
  axis.zoom({ x: 120, y: 130 }, 0.3);
  const at = (xUnits, yUnits, x, y) =>
    pixelOf(plotProjection(axis.picture().projection, { ...PLAIN, xUnits, yUnits }), { x, y, z: 0 });
  expect(at("RELATIVE", "DATA", 0.25, 3)).toEqual(near(150, 130));
  expect(at("PIXEL", "CLIP", 30, 0)).toEqual(near(130, 150));
});

test("a selection has a bit per element in the box, and none for gaps or for what a plane cuts away", () => {
  const planes = [{ point: { x: 0, y: 2, z: 0 }, normal: { x: 0, y: 1, z: 0 } }];
  const projection = plotProjection(flatAxis().picture().projection, { ...PLAIN, planes });
  const points = { x: Column.of([1, 9, Number.NaN, 2, 3]), y: Column.of([5, 5, 5, 1, 5]) };
  const bits = elementsWithin(pointElements(points), projection, { left: 100, right: 200, bottom: 100, top: 200 });
  expect(atob(bits)).toBe(String.fromCharCode(0b10001));
});

test("a picture stays the same object until its limits change", () => {
  const axis = flatAxis();
  const before = axis.picture();
  expect(axis.picture()).toBe(before);
  axis.drag({ x: 0, y: 0 }, { x: 1, y: 0 }, false);
  expect(axis.picture()).not.toBe(before);
});

test("an aspect widens the direction that is too short, about its middle", () => {
  const side = { low: 0, high: 4 };
  expect(withAspect(2, LINEAR, side, LINEAR, side)).toEqual([{ low: -2, high: 6 }, side]);
  expect(withAspect(0.5, LINEAR, side, LINEAR, side)).toEqual([side, { low: -2, high: 6 }]);
});

test("limits that a scale cannot show are not taken", () => {
  const limits = { low: 1, high: 1e200 };
  expect(part(LOG, limits, 0, 2)).toBe(limits);

  const own = new ViewerLimits();
  own.choose(ruler("linked", 1, 9), { low: -1, high: 5 });
  expect(own.of(ruler("linked", 1, 9))).toEqual({ low: -1, high: 5 });
  expect(own.of(ruler("linked", 1, 9, { scale: LOG }))).toEqual({ low: 1, high: 9 });
});
