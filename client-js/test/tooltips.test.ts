import { expect, test, vi } from "vitest";
import { plotProjection } from "../src/axes/PlotProjection";
import { replyTo } from "../src/baked/tooltips";
import { exactly, roughly, valueText } from "../src/inspector/values";
import { Column } from "../src/wire/column";
import { body, flatAxis, PLAIN, polarAxis } from "./axes";

vi.mock("../src/text/fonts", () => import("./fonts"));

const linesOf = (axis, values, own = {}) =>
  axis.coordinateLines(values, plotProjection(axis.picture().projection, { ...PLAIN, ...own }));

test.each([
  [123456789, 1000, 123456789],
  [-123456789.4, 123456.789, -123456789],
  [99999.7, 500, 100000],
  [1.23456789, 0.01, 1.235],
  [0.00001, 0.01, 0],
  [0, 0, 0],
  [1.23456789e30, 1e28, 1.235e30],
])("%d, read at %d per pixel, is %d", (value, perPixel, expected) => {
  expect(roughly(value, perPixel)).toBe(expected);
});

test("a float has the fewest digits that lead back to it", () => {
  expect(exactly(new Column(Float32Array.of(0.1)), 0)).toBe(0.1);
});

test("a time is written in its zone, without the parts that are zero", () => {
  const zone = { kind: "TimeFinder", transitions: [1000], offsets: [0, 3600] };
  expect(valueText(0, zone)).toBe("1970-01-01");
  expect(valueText(1000.25, zone)).toBe("1970-01-01 01:16:40.25");
});

test("a flat axis names a category only for a coordinate in data units", () => {
  const axis = flatAxis({
    body: body({ valueKinds: [{ kind: "GivenFinder", values: [0], labels: [[{ text: "oak" }]] }] }),
  });
  expect(linesOf(axis, [0, -2])).toEqual(["x: oak", "y: −2"]);
  expect(linesOf(axis, [0, -2], { xUnits: "RELATIVE" })).toEqual(["x: 0", "y: −2"]);
});

test("a polar axis gives angles within its sector, and x and y for a plot that it does not bend", () => {
  expect(linesOf(polarAxis(-2, 1), [1.5 * Math.PI, 2])).toEqual([`θ: −${Math.PI / 2} (−90°)`, "r: 2"]);
  expect(linesOf(polarAxis(0, 2 * Math.PI, false), [2, 0])).toEqual(["r: 2", "θ: 0 (0°)"]);
  expect(linesOf(polarAxis(-2, 1), [1, 2], { scaled: false })).toEqual(["x: 1", "y: 2"]);
});

test("a saved page answers with stored lines, with silence, or with nothing for the usual text", () => {
  // Three elements: two lines, the usual text, and one line.
  const table = { lines: ["oak", "tall"], codes: Column.of([2, 3, 0, 1, 3, 0]) };
  const tooltips = { tables: [table], states: [{ trees: 0, quiet: -1 }, {}] };
  const textOf = (layer, index, state = 0) => replyTo({ layer, index }, tooltips, state).text;
  expect([0, 1, 2, 3].map((index) => textOf("trees", index))).toEqual(["oak\ntall", undefined, "tall", undefined]);
  expect(textOf("quiet", 0)).toBe("");
  expect(textOf("trees", 0, 1)).toBeUndefined();
});
