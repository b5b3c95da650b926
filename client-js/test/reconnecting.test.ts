import { afterEach, beforeEach, expect, test, vi } from "vitest";
import { Connection } from "../src/wire/Connection";
import { CloseCode } from "../src/wire/protocol.generated";
import { INVALID_LINK, OFFLINE } from "../src/wire/Transport";
import { MemoryTransport } from "./MemoryTransport";

beforeEach(() => vi.useFakeTimers());
afterEach(() => vi.useRealTimers());

const BROKEN = 1006;

function frameOf(patch: object): ArrayBuffer {
  const header = new TextEncoder().encode(JSON.stringify(patch));
  const frame = new Uint8Array(4 + header.length);
  new DataView(frame.buffer).setUint32(0, header.length, true);
  frame.set(header, 4);
  return frame.buffer;
}

function connected() {
  const transport = new MemoryTransport();
  const listener = { opened: vi.fn(), received: vi.fn(), receiving: vi.fn(), interrupted: vi.fn(), outdated: vi.fn() };
  const connection = new Connection(transport, listener);
  connection.open();
  transport.program.opened();
  const attempts = () => transport.log.filter((entry) => entry === "open").length;
  const waitForRetry = () => {
    const [start, before] = [Date.now(), attempts()];
    for (let step = 0; attempts() === before && step < 10_000; step++) vi.advanceTimersByTime(10);
    return Date.now() - start;
  };
  return { transport, listener, connection, attempts, waitForRetry };
}

test("each frame patches the scene before it, and a new connection starts from nothing", () => {
  const { transport, listener, waitForRetry } = connected();
  transport.program.received(frameOf({ value: { order: ["a"], error: "first" } }));
  transport.program.received(frameOf({ changed: { error: { value: "second" } } }));
  expect(listener.received).toHaveBeenLastCalledWith({ order: ["a"], error: "second" });

  transport.program.closed(BROKEN, "");
  waitForRetry();
  transport.program.opened();
  transport.program.received(frameOf({ changed: { error: { value: "third" } } }));
  expect(listener.received).toHaveBeenLastCalledWith({ error: "third" });
  expect(listener.opened).toHaveBeenCalledTimes(2);
});

test("a message has its kind first and only finite numbers", () => {
  const { transport, connection } = connected();
  connection.send({ window: { width: Number.NaN, height: Number.POSITIVE_INFINITY }, kind: "Resized" });
  expect(transport.log.at(-1)).toBe(`{"kind":"Resized","window":{"width":0,"height":${Number.MAX_VALUE}}}`);
});

test("retries slow down to one in four seconds, and a frame makes them quick again", () => {
  const { transport, waitForRetry } = connected();
  const delays = [1, 2, 3, 4, 5, 6].map(() => {
    transport.program.notOpened(OFFLINE);
    return waitForRetry();
  });
  expect(delays).toEqual([250, 500, 1000, 2000, 4000, 4000]);
  transport.program.received(frameOf({ value: {} }));
  transport.program.closed(BROKEN, "");
  expect(waitForRetry()).toBe(250);
});

test.each([
  [CloseCode.REFUSED, "Disconnected. Too much."],
  [1009, "Disconnected. Too much."],
  [CloseCode.REVOKED, INVALID_LINK.message],
])("the code %i is final", (code, message) => {
  const { transport, listener, attempts } = connected();
  transport.program.closed(code, "Too much");
  vi.advanceTimersByTime(60_000);
  expect(listener.interrupted.mock.calls).toEqual([[{ state: "failed", message }]]);
  expect(attempts()).toBe(1);
});

test("a closed figure is asked for again, and counts as closed until a frame comes", () => {
  const { transport, listener, waitForRetry } = connected();
  transport.program.closed(CloseCode.FIGURE_CLOSED, "");
  waitForRetry();
  transport.program.notOpened(OFFLINE);
  waitForRetry();
  transport.program.received(frameOf({ value: {} }));
  transport.program.closed(BROKEN, "");
  expect(listener.interrupted.mock.calls.map(([why]) => why.state)).toEqual(["closed", "closed", "offline"]);
});

test("a replaced figure is opened at once, and an outdated client is not", () => {
  const { transport, listener, attempts } = connected();
  transport.program.closed(CloseCode.REPLACED, "");
  expect(attempts()).toBe(2);
  transport.program.closed(CloseCode.OUTDATED, "");
  vi.advanceTimersByTime(60_000);
  expect(attempts()).toBe(2);
  expect(listener.outdated).toHaveBeenCalledOnce();
  expect(listener.interrupted).not.toHaveBeenCalled();
});

test("a silent link is dropped and not closed, and heartbeats keep it", () => {
  const { transport, listener } = connected();
  for (let beat = 0; beat < 10; beat++) {
    vi.advanceTimersByTime(2000);
    transport.program.received("alive");
  }
  expect(transport.log).toEqual(["open"]);
  vi.advanceTimersByTime(10_250);
  expect(transport.log).toEqual(["open", "drop", "open"]);
  expect(listener.interrupted.mock.calls[0][0].message).toContain("stalled");
});

test("a first frame that stalls gets twice the time on each try", () => {
  const { transport, waitForRetry } = connected();
  const seconds = [1, 2, 3].map(() => {
    transport.program.received("5000000");
    return Math.round(waitForRetry() / 10_000) * 10;
  });
  expect(seconds).toEqual([10, 20, 40]);
});

test("closing says goodbye and ends the retries", () => {
  const { transport, connection } = connected();
  transport.program.closed(BROKEN, "");
  connection.close();
  vi.advanceTimersByTime(60_000);
  expect(transport.log).toEqual(["open", "close"]);
});
