import { expect, test, vi } from "vitest";
import { ViewerLimits } from "../src/axes/ViewerLimits";
import { chooseDrag } from "../src/input/drags";
import { HitTester } from "../src/input/HitTester";
import { NO_MODIFIERS } from "../src/input/modifiers";
import { body, flatAxis } from "./axes";

vi.mock("../src/text/fonts", () => import("./fonts"));

const near = (low: number, high: number) => ({ low: expect.closeTo(low, 9), high: expect.closeTo(high, 9) });

/** Drags from the data (2, 2) to (6, 7), and returns the x limits and the messages that result. */
function dragged({ events = [], tool = "PAN", keys = {}, viewOnly = false, completed = true, pageListens = false }) {
  const limits = new ViewerLimits();
  const axis = flatAxis({ body: body({ events }) }, limits);
  const blocks = { entryAt: () => undefined, axesAt: () => [axis], idOf: () => "axis" };
  const hitTester = new HitTester(blocks, () => ({ pick: () => undefined, layersOf: () => [] }));
  const sent = [];
  const page = { mayListen: () => pageListens, isSelectable: () => false };
  const pageEvents = { page, selected: (box) => sent.push({ kind: "to the page", ...box }) };
  const host = { hitTester, pageEvents, send: (message) => sent.push(message), moved() {}, released() {}, mark() {} };
  const modifiers = { ...NO_MODIFIERS, button: 0, ...keys };
  const [from, to] = [
    { x: 140, y: 120 },
    { x: 220, y: 170 },
  ];
  const drag = chooseDrag(axis, from, modifiers, tool, { layers: {}, replies: { viewOnly } }, host);
  drag.move(from, to, modifiers);
  drag.end(to, modifiers, completed);
  return { x: limits.list().find(({ viewKey }) => viewKey === "x")?.limits, sent };
}

test("a plain drag pans", () => {
  expect(dragged({})).toEqual({ x: near(-4, 6), sent: [] });
});

test("Shift or the tool zooms to a box, unless the drag is broken off", () => {
  expect(dragged({ keys: { shift: true } }).x).toEqual(near(2, 6));
  expect(dragged({ tool: "BOX_ZOOM", events: ["DRAG"] }).x).toEqual(near(2, 6));
  expect(dragged({ tool: "BOX_ZOOM", completed: false }).x).toBeUndefined();
});

test("Alt selects where the program listens for that", () => {
  const { x, sent } = dragged({ events: ["SELECT"], keys: { alt: true } });
  expect(x).toBeUndefined();
  expect(sent).toMatchObject([
    { kind: "Selected", from: { x: expect.closeTo(2) }, to: { x: expect.closeTo(6) }, held: { alt: true } },
  ]);
  expect(dragged({ keys: { alt: true } }).x).toEqual(near(-4, 6));
});

test("a page that may listen hears of a selection, also from a viewer who may only look", () => {
  const { sent } = dragged({ events: ["SELECT"], keys: { alt: true }, viewOnly: true, pageListens: true });
  expect(sent).toMatchObject([{ kind: "to the page", to: { x: expect.closeTo(6) } }]);
});

test("a program that listens gets the drag, and the view then follows it again", () => {
  const { x, sent } = dragged({ events: ["DRAG"] });
  expect(sent.map(({ action }) => action)).toEqual(["DRAG_START", "DRAG_MOVE", "DRAG_END"]);
  expect(x).toBeUndefined();
});

test("the middle button, and a viewer who may only look, always pan", () => {
  expect(dragged({ events: ["DRAG"], keys: { button: 1 } })).toEqual({ x: near(-4, 6), sent: [] });
  expect(dragged({ events: ["DRAG", "SELECT"], tool: "SELECT", viewOnly: true })).toEqual({ x: near(-4, 6), sent: [] });
});
