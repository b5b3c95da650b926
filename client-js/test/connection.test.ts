import { afterEach, beforeEach, expect, test, vi } from "vitest";
import { Outbox } from "../src/figure/Outbox";
import { Watchdog } from "../src/wire/Watchdog";

beforeEach(() => vi.useFakeTimers());
afterEach(() => vi.useRealTimers());

test("silence is a stall after ten seconds, and each sign of life starts them again", () => {
  const stalled = vi.fn();
  const watchdog = new Watchdog({ bufferedAmount: 0 }, stalled);
  vi.advanceTimersByTime(9000);
  watchdog.reset(1);
  vi.advanceTimersByTime(9000);
  expect(stalled).not.toHaveBeenCalled();
  vi.advanceTimersByTime(1000);
  expect(stalled).toHaveBeenCalledOnce();
});

test("a large upload is no stall for as long as it moves", () => {
  const stalled = vi.fn();
  const transport = { bufferedAmount: 4_000_000 };
  new Watchdog(transport, stalled);
  for (let second = 0; second < 30; second++) {
    transport.bufferedAmount -= 50_000;
    vi.advanceTimersByTime(1000);
  }
  expect(stalled).not.toHaveBeenCalled();
  vi.advanceTimersByTime(10_000);
  expect(stalled).toHaveBeenCalledOnce();
});

test("an event on a new scene follows its acknowledgement, and one on a lost connection's scene is dropped", () => {
  const sent = [];
  const outbox = new Outbox(({ kind }) => sent.push(kind));
  const acknowledge = outbox.beginScene();
  outbox.send({ kind: "Pointed" });
  outbox.send({ kind: "Resized" });
  acknowledge();
  expect(sent.splice(0)).toEqual(["Resized", "Acknowledged", "Pointed"]);

  const acknowledgeLate = outbox.beginScene();
  outbox.send({ kind: "Keyed" });
  outbox.disconnect();
  acknowledgeLate();
  outbox.send({ kind: "Pointed" });
  outbox.send({ kind: "ViewChanged" });
  expect(sent).toEqual(["ViewChanged"]);
});
