import { afterEach, beforeEach, expect, test, vi } from "vitest";
import { DrawLoop } from "../src/figure/DrawLoop";

const FRAME_MS = 16;

beforeEach(() => {
  vi.useFakeTimers();
  vi.stubGlobal("requestAnimationFrame", (callback) => setTimeout(callback, FRAME_MS));
});
afterEach(() => {
  vi.useRealTimers();
  vi.unstubAllGlobals();
});

function loopOf(cost: number, isMoving = false) {
  const draw = vi.fn(async (quality) => ({ quality, cost }));
  const drawing = { draw, isMoving: () => isMoving, settled: vi.fn(), failed: vi.fn() };
  const loop = new DrawLoop(drawing);
  const change = () => {
    loop.invalidate();
    return vi.advanceTimersByTimeAsync(FRAME_MS);
  };
  return { loop, drawing, change, qualities: () => draw.mock.calls.flat() };
}

test("changes before a frame are drawn once, and nothing is drawn without one", async () => {
  const { loop, drawing, qualities } = loopOf(5);
  for (let i = 0; i < 3; i++) loop.invalidate();
  await vi.advanceTimersByTimeAsync(5000);
  expect(qualities()).toEqual(["full"]);
  expect(drawing.settled).toHaveBeenCalledOnce();
});

test("a change during a frame waits for it", async () => {
  const { drawing, change } = loopOf(5);
  drawing.draw.mockImplementationOnce((quality) => new Promise((done) => setTimeout(done, 100, { quality })));
  await change();
  await change();
  expect(drawing.draw).toHaveBeenCalledOnce();
  await vi.advanceTimersByTimeAsync(200);
  expect(drawing.draw).toHaveBeenCalledTimes(2);
  expect(drawing.settled).toHaveBeenCalledOnce();
});

test.each([
  [40, true, "rough", 120],
  [300, false, "rough", 120],
  [300, true, "preview", 300],
  [5000, true, "preview", 1000],
])(
  "after a frame of %i ms, with a gesture: %s, comes a %s one, and a full one %i ms later",
  async (cost, isMoving, quality, restMs) => {
    const { drawing, change, qualities } = loopOf(cost, isMoving);
    await change();
    await change();
    await vi.advanceTimersByTimeAsync(restMs + FRAME_MS - 1);
    expect(qualities()).toEqual(["full", quality]);
    expect(drawing.settled).toHaveBeenCalledOnce();
    await vi.advanceTimersByTimeAsync(1);
    expect(qualities()).toEqual(["full", quality, "full"]);
    expect(drawing.settled).toHaveBeenCalledTimes(2);
  },
);

test("a failure is reported, and the next change is drawn", async () => {
  const { drawing, change } = loopOf(5);
  drawing.draw.mockRejectedValueOnce("no memory");
  await change();
  expect(drawing.failed).toHaveBeenCalledWith("no memory");
  await change();
  expect(drawing.settled).toHaveBeenCalledOnce();
});

test("a stopped loop draws nothing", async () => {
  const { loop, qualities } = loopOf(5);
  loop.invalidate();
  loop.stop();
  await vi.advanceTimersByTimeAsync(1000);
  expect(qualities()).toEqual([]);
});
