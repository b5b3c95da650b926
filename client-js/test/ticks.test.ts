import { expect, test } from "vitest";
import { findTicks } from "../src/ticks/TickFinding";
import { twinCases } from "./twinCases";

test("ticks and labels equal Java's, bit for bit", () => {
  for (const { finder, limits, ticks } of twinCases("ticks")) {
    expect(findTicks(finder, limits), JSON.stringify({ finder, limits })).toEqual(ticks);
  }
});
