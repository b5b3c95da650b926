import { expect, test, vi } from "vitest";
import { apart, thinned, uncut } from "../src/axes/Labels";
import { STYLE } from "./axes";

vi.mock("../src/text/fonts", () => ({ advance: (text: string) => 10 * text.length }));

const textAt = (text: string, x: number, rotation = 0) => ({
  runs: [{ text }],
  style: STYLE,
  at: { x, y: 50 },
  anchor: { x: 0.5, y: 0.5 },
  rotation,
});
const ticksFrom = (first: number) =>
  [0, 1, 2, 3, 4, 5, 6].map((i) => ({ value: first + i, label: [{ text: "0000" }] }));
const kept = (first: number, spacing: number, rotation = 0) =>
  thinned(ticksFrom(first), ({ value }) => textAt("0000", spacing * value, rotation)).map(({ value }) => value);

test("crowded ticks are thinned to multiples, so the same ones stay during a pan", () => {
  expect(kept(-3, 50)).toHaveLength(7);
  expect(kept(-3, 25)).toEqual([-2, 0, 2]);
  expect(kept(1, 25)).toEqual([2, 4, 6]);
  expect(kept(2, 25)).toEqual([2, 4, 6, 8]);
  expect(kept(2, 1)).toEqual([2]);
});

test("slanted labels fit closer than level ones", () => {
  expect(kept(0, 25, Math.PI / 4)).toHaveLength(7);
});

test("a context is written only where it changes", () => {
  const ticks = ["2024", "2024", "2025"].map((context, value) => ({ value, label: [], context }));
  expect(thinned(ticks, undefined).map(({ label }) => label[0]?.text)).toEqual(["\n2024", undefined, "\n2025"]);
});

test("a label gives way to one of an earlier ruler, and to the edge", () => {
  const [first, touching, free] = [textAt("aa", 5), textAt("bb", 25), textAt("cc", 80)];
  expect(apart([[first], [touching, free]])).toEqual([first, free]);
  expect(uncut([first, free], { left: 0, right: 100, bottom: 0, top: 100 })).toEqual([free]);
});
