import { deflateSync } from "fflate";
import { expect, test } from "vitest";
import { FrameAssembler } from "../src/wire/FrameAssembler";

const bytes = (...values: number[]) => Uint8Array.from(values).buffer;

test("a message that was not announced is a whole frame", () => {
  expect(new FrameAssembler().take(bytes(1, 2))).toEqual(bytes(1, 2));
});

test("pieces join, with heartbeats between them, and only the piece after the mark is inflated", () => {
  const assembler = new FrameAssembler();
  const deflated = deflateSync(Uint8Array.of(3, 4)).slice().buffer;
  for (const message of ["5", bytes(1, 2), "alive", "deflated", deflated]) {
    expect(assembler.take(message)).toBeUndefined();
    expect(assembler.isUnderWay).toBe(true);
  }
  expect([...new Uint8Array(assembler.take(bytes(5)))]).toEqual([1, 2, 3, 4, 5]);
  expect(assembler.isUnderWay).toBe(false);
});

test("only a frame of more than a megabyte has a progress", () => {
  const assembler = new FrameAssembler();
  assembler.take("1000");
  expect(assembler.progress).toBeUndefined();
  assembler.take("4000000");
  assembler.take(new ArrayBuffer(1_000_000));
  expect(assembler.progress).toBe(0.25);
});
