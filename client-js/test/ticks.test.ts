import { expect, test } from "vitest";
import { inverse, scaled } from "../src/scales/Scales";
import { minorTicks } from "../src/ticks/MinorTicks";
import { findTicks } from "../src/ticks/TickFinding";
import { twinCases } from "./twinCases";

test("ticks and labels equal Java's, bit for bit", () => {
  for (const { finder, scale, limits, ticks } of twinCases("ticks")) {
    expect(findTicks(finder, undefined, scale, limits), JSON.stringify({ finder, limits })).toEqual(ticks);
  }
});

// Logarithms and powers may differ in their last bit.
const nearly = (values) =>
  values.map((value) => expect.toSatisfy((found) => Math.abs(found - value) <= 1e-12 * Math.abs(value)));

test("every finder, scale and pattern agrees with Java's", () => {
  for (const { finder, pattern, scale, limits, ticks, minor, scaledLimits } of twinCases("rules")) {
    const found = findTicks(finder, pattern, scale, limits);
    const about = JSON.stringify({ kind: finder.kind, pattern, scale, limits });
    const values = ticks.map(({ value }) => value);
    expect(
      found.map(({ value, ...text }) => text),
      about,
    ).toEqual(ticks.map(({ value, ...text }) => text));
    expect(
      found.map(({ value }) => value),
      about,
    ).toEqual(nearly(values));
    expect(minorTicks(scale, limits, values, 3), about).toEqual(nearly(minor));
    expect(Object.values(scaled(scale, limits)), about).toEqual(nearly(Object.values(scaledLimits)));
    expect(inverse(scale, scaledLimits.high) / limits.high, about).toBeCloseTo(1, 9);
  }
});
