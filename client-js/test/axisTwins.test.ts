// Replays the cases of AxisPicturesTest.java: both sides have to place everything alike, to a millionth of a pixel.
import { expect, test, vi } from "vitest";
import { createAxisView } from "../src/axes/axisViews";
import { decoratePanel } from "../src/axes/Decoration";
import { plotProjection } from "../src/axes/PlotProjection";
import { row, unitToPixel } from "../src/axes/Projection";
import { toUnit } from "../src/axes/pixelMapping";
import { sectorOf } from "../src/axes/polar/PolarAxisPicture";
import { outlinesOf } from "../src/axes/polar/Sector";
import { ViewerLimits } from "../src/axes/ViewerLimits";
import { captionRoom, typeset } from "../src/text/TextMetrics";
import { twinCases } from "./twinCases";

vi.mock("../src/text/fonts", () => import("./fonts"));

const casesOf = (name: string) => twinCases(name, "figures/export");

/** Lists the paths at which two values differ. */
function differences(ours, java, path = ""): string[] {
  if (typeof ours === "object" && typeof java === "object")
    return [...new Set([...Object.keys(ours), ...Object.keys(java)])].flatMap((key) =>
      differences(ours[key], java[key], `${path}.${key}`),
    );
  const isClose = typeof java === "number" && Math.abs(ours - java) <= 1e-6 * Math.max(1, Math.abs(java) / 1000);
  return ours === java || isClose ? [] : [`${path} is ${JSON.stringify(ours)}, and in Java ${JSON.stringify(java)}`];
}

const expectAlike = (ours, java, index: number) =>
  expect(differences(ours, java).slice(0, 3), `case ${index}`).toEqual([]);

/** Texts are made from captions, whose other fields come along. */
const placed = (texts) => texts.map(({ runs, style, at, anchor, rotation }) => ({ runs, style, at, anchor, rotation }));

function viewOf({ node, figure, limits, camera }) {
  const own = new ViewerLimits();
  const view = createAxisView(node, figure, own);
  for (const ruler of view.rulers()) if (limits[ruler.viewKey]) own.choose(ruler, limits[ruler.viewKey]);
  view.setCameraNumbers(camera);
  return view;
}

const KINDS = ["flat-axes", "polar-axes", "box-axes", "free-scenes"];

test.each(KINDS)("the decorations of %s agree with Java's", (kind) => {
  casesOf(kind).forEach((java, i) => {
    const ours = viewOf(java).picture().decoration;
    const shapes = ({ fills, behind, inFront, texts, scissor }) => ({
      fills,
      behind,
      inFront,
      texts: placed(texts),
      scissor,
    });
    expectAlike(shapes(ours), shapes(java), i);
  });
});

test.each(KINDS)("the cameras of %s put the points of plots where Java's do", (kind) => {
  casesOf(kind).forEach((java, i) => {
    const axis = viewOf(java).picture().projection;
    for (const { settings, point, pixel } of java.probes) {
      const projection = plotProjection(axis, settings);
      const [x, y, z, w] = [0, 1, 2, 3].map((d) => row(unitToPixel(projection), d, ...toUnit(projection, point)));
      expectAlike(Number.isFinite(x + y + z) ? { x: x / w, y: y / w, z: z / w } : undefined, pixel, i);
    }
  });
});

test("a polar axis cuts its plots to the same sector as in Java", () => {
  casesOf("polar-axes").forEach((java, i) => {
    const view = viewOf(java);
    expectAlike(view.picture().projection.clip ? outlinesOf(sectorOf(java.node, view.state())) : [], java.clip, i);
  });
});

test("colorbars agree with Java's", () => {
  casesOf("panels").forEach(({ node, figure, decoration }, i) => {
    const ours = decoratePanel(node, figure);
    expectAlike({ ...ours, texts: placed(ours.texts) }, decoration, i);
  });
});

test("texts have the sizes that Java measures", () => {
  casesOf("texts").forEach(({ caption, size, room }, i) => {
    const { width, height } = typeset(caption.runs, caption.style);
    expectAlike({ size: { width, height }, room: captionRoom(caption) }, { size, room }, i);
  });
});
