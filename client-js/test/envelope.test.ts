import { expect, test } from "vitest";
import { flatProjection } from "../src/axes/Projection";
import { IDENTITY } from "../src/axes/Transform";
import { envelopeOf } from "../src/primitives/lines/Envelope";
import { summarize } from "../src/primitives/lines/summary";
import { Column } from "../src/wire/column";

const COUNT = 50_000;

function line(seed: number) {
  let state = seed;
  const random = () => {
    state = (state * 48271) % 2147483647;
    return state / 2147483647;
  };
  let at = 0;
  // Mostly onward, with leaps both ways and gaps.
  const x = Array.from({ length: COUNT }, () => {
    at += random() < 0.0005 ? 2000 * (random() - 0.5) : 1;
    return at;
  });
  const y = x.map(() => (random() < 0.0005 ? Number.NaN : random()));
  return { x: Column.of(x), y: Column.of(y) };
}

test.each([1, 2, 3, 4, 5, 6])("a summary changes nothing, and every gap and spike is kept (seed %i)", (seed) => {
  const points = line(seed);
  const radius = { x: (seed % 2 ? 30_000 : -6000) / seed, y: seed % 3 ? 1 : -1 };
  const view = flatProjection(IDENTITY, { x: 25_000, y: 0.5 }, radius, { left: 0, right: 100, bottom: 0, top: 100 });
  const kept = envelopeOf(points, view, 1, 5, 2, undefined) ?? [];
  expect(kept.length).toBeGreaterThan(100);
  expect(kept.length).toBeLessThan(COUNT / 20);
  expect(envelopeOf(points, view, 1, 5, 2, summarize(points))).toEqual(kept);

  const isKept = new Set(kept);
  let highest = 0;
  for (let i = 1; i < COUNT; i++) {
    const [before, here] = [points.y.at(i - 1), points.y.at(i)];
    if (Number.isNaN(here) && !Number.isNaN(before)) expect([i - 1, i, highest].every((k) => isKept.has(k))).toBe(true);
    if (Number.isNaN(before) || here > points.y.at(highest)) highest = i;
  }
});
