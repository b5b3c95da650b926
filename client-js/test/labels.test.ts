import { expect, test, vi } from "vitest";
import { createAxisView } from "../src/axes/axisViews";
import { decoratePanel } from "../src/axes/Decoration";
import { grown, overlap } from "../src/axes/geometry";
import { boxOf } from "../src/axes/Labels";
import { ViewerLimits } from "../src/axes/ViewerLimits";
import { twinCases } from "./twinCases";

vi.mock("../src/text/fonts", () => import("./fonts"));

const gallery = twinCases("gallery", "e2e-tests");

function textsOf(node, figure) {
  if (node.kind === "WidgetNode") return [];
  if (node.kind === "PanelNode") return decoratePanel(node, figure).texts;
  return createAxisView(node, figure, new ViewerLimits()).picture().decoration.texts;
}

/** Returns what is wrong with some texts. A line's box has about two pixels without ink above and below. */
function faults(texts, figure) {
  const boxes = texts.map((text) => ({
    name: text.runs.map((run) => run.text).join(""),
    ...grown(boxOf(text), -1),
  }));
  return boxes.flatMap((box, i) => [
    ...(box.left < 0 || box.bottom < 0 || box.right > figure.width || box.top > figure.height
      ? [`${box.name} is cut off`]
      : []),
    ...boxes
      .slice(0, i)
      .filter((other) => overlap(box, other))
      .map((other) => `${box.name} overlaps ${other.name}`),
  ]);
}

test.each(gallery)("no label of $name overlaps or is cut off", (each) => {
  const figure = each.scene.size;
  const texts = Object.values(each.scene.blocks).flatMap((node) => textsOf(node, figure));
  const hasRulers = Object.values(each.scene.blocks).some(
    (node) => (node.x ?? node.theta ?? node.ruler?.ruler)?.tickLabels,
  );
  if (hasRulers) expect(texts.length).toBeGreaterThan(4);
  expect(faults(texts, figure)).toEqual([]);
});

test("a 3D box keeps its labels outside it, apart and uncut, from every side", () => {
  const each = gallery.find(({ name }) => name === "arrows-3d");
  const figure = each.scene.size;
  const [node] = Object.values(each.scene.blocks);
  const sides = new Set();
  for (let azimuth = 0.2; azimuth < 2 * Math.PI; azimuth += 0.4) {
    for (const elevation of [-0.6, 0.2, 0.9]) {
      const texts = textsOf({ ...node, lens: { ...node.lens, azimuth, elevation } }, figure);
      expect(faults(texts, figure), `${azimuth} ${elevation}`).toEqual([]);
      const x = texts.find(({ runs }) => runs[0].text === "x");
      sides.add(`${x.at.x < 450 ? "left" : "right"} ${x.at.y < 320 ? "below" : "above"}`);
    }
  }
  expect(sides.size).toBe(4);
});

test("a short axis has fewer ticks, and the first that is left has the year", () => {
  const each = gallery.find(({ name }) => name === "linked-series");
  const node = Object.values(each.scene.blocks).find((block) => block.x?.tickLabels);
  const dates = (right) =>
    textsOf({ ...node, box: { ...node.box, right } }, each.scene.size)
      .map(({ runs }) => runs.map((run) => run.text).join(""))
      .filter((text) => /Dec|Jan/.test(text));
  expect(dates(node.box.right)).toEqual(["29 Dec\n2024", "31 Dec", "2 Jan\n2025", "4 Jan"]);
  expect(dates(node.box.left + 130).map((text) => text.split("\n")[1])).toEqual(["2024", "2025"]);
});
