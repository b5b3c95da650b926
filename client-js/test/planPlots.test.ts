import { expect, test } from "vitest";
import { planPlots } from "../src/figure/planPlots";
import { Pass } from "../src/gl/Draw";

const SURFACE = { shape: {} };
const drawOf = (plot: string, solid: boolean, own = {}, renderSettings = {}) => ({
  plot,
  shape: "quads",
  projection: { solid, renderSettings },
  ...own,
});
const named = (steps) =>
  steps.map(({ plot, pass, writes }) => [plot, Object.keys(Pass)[pass], writes].filter(Boolean).join(" "));
const stepsOf = (plan) => named(plan.steps(() => ({ plot: "layer" })));

test("flat plots are drawn in their order, in one pass each", () => {
  const draws = [drawOf("a", false), drawOf("b", false, SURFACE, { transparency: true }), drawOf("c", false)];
  expect(stepsOf(planPlots(draws, {}, undefined, true))).toEqual(["a everything", "b everything", "c everything"]);
});

test("in 3D, smoothed edges follow the surfaces and write no depth, and an overdrawn plot comes last", () => {
  const draws = [
    drawOf("over", true, SURFACE, { overdraw: true }),
    drawOf("line", true),
    drawOf("mesh", true, SURFACE),
  ];
  expect(stepsOf(planPlots(draws, {}, undefined, true))).toEqual([
    "line opaqueParts",
    "mesh everything",
    "line translucentParts color",
    "over everything",
  ]);
});

test("transparent plots go to a layer of their own, if the GPU can sum floats", () => {
  const draws = [drawOf("glass", true, SURFACE, { transparency: true }), drawOf("mesh", true, SURFACE)];
  const plan = planPlots(draws, {}, undefined, true);
  expect(stepsOf(plan)).toEqual(["mesh everything", "layer"]);
  expect(named(plan.weighted)).toEqual(["mesh everything depth", "glass weighted color"]);
  expect(stepsOf(planPlots(draws, {}, undefined, false))).toEqual(["mesh everything", "glass everything color"]);
});

test("occlusion is planned only if a surface asks for it, and opaque surfaces cast it", () => {
  const draws = [drawOf("line", true), drawOf("mesh", true, SURFACE)];
  expect(planPlots(draws, {}, {}, true).occluders).toBeUndefined();
  draws.push(drawOf("floor", true, { ...SURFACE, finish: { occluded: true } }));
  expect(named(planPlots(draws, {}, {}, true).occluders.steps)).toEqual([
    "mesh everything depth",
    "floor everything depth",
  ]);
});
