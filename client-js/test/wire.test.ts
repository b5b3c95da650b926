import { expect, test } from "vitest";
import { Column } from "../src/wire/column";
import { applyPatch } from "../src/wire/patch";
import { twinCases } from "./twinCases";

function plain(value) {
  if (value instanceof Column) {
    const { buffer, byteOffset, byteLength } = value.values;
    return `${value.values.constructor.name} ${Buffer.from(buffer, byteOffset, byteLength).toString("base64")}`;
  }
  if (typeof value !== "object") return value;
  return Object.fromEntries(Object.entries(value).map(([key, inner]) => [key, plain(inner)]));
}

test("applying Java's diffs gives the scene of a late joiner", () => {
  for (const { frames, lateJoin } of twinCases("diffs")) {
    expect(plain(frames.reduce((scene, patch) => applyPatch(scene, patch), undefined))).toEqual(plain(lateJoin));
  }
});

test("a column tells what changed since the version before, and everything for an older one", () => {
  const first = Column.of([1, 2, 3]);
  const second = first.spliced(5, [{ at: 3, values: Column.of([4, 5]) }]);
  const third = second.spliced(5, [{ at: 1, values: Column.of([9]) }]);

  expect([...third.values]).toEqual([1, 9, 3, 4, 5]);
  expect(third.changedSince(second)).toEqual({ from: 1, to: 2 });
  expect(third.changedSince(first)).toEqual({ from: 0, to: 5 });
});

test("a list slides, keeps the items that stay, and leaves the list before as it was", () => {
  const kept = { text: "b" };
  const before = [{ text: "a" }, kept, { text: "c" }];
  const items = { 1: { changed: { text: { value: "C" } } }, 2: { value: { text: "d" } } };

  const after = applyPatch(before, { dropped: 1, length: 3, items });

  expect(after).toEqual([{ text: "b" }, { text: "C" }, { text: "d" }]);
  expect(after[0]).toBe(kept);
  expect(before).toEqual([{ text: "a" }, kept, { text: "c" }]);
});

test("a merge removes and changes fields, and the others keep their identity", () => {
  const before = { kept: { size: 1 }, changed: { size: 2 }, gone: 3 };
  const after = applyPatch(before, { changed: { changed: { changed: { size: { value: 4 } } } }, removed: ["gone"] });
  expect(after).toEqual({ kept: { size: 1 }, changed: { size: 4 } });
  expect(after.kept).toBe(before.kept);
  expect(before.changed.size).toBe(2);
});

test("a window that slides tells how far, and counts as changed throughout", () => {
  const before = Column.of([1, 2, 3]);
  const after = applyPatch(before, { dropped: 2, length: 3, writes: [{ at: 1, values: Column.of([4, 5]) }] });
  expect([...after.values]).toEqual([3, 4, 5]);
  expect(after.slideSince(before)).toEqual({ dropped: 2, from: 1, to: 3 });
  expect(after.changedSince(before)).toEqual({ from: 0, to: 3 });
});
