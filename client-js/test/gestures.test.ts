import { expect, test } from "vitest";
import { boxCamera } from "../src/axes/box/BoxCamera";
import { boundsOf } from "../src/axes/geometry";
import { shifted, zoomed } from "../src/axes/limits";
import { multiply, project } from "../src/axes/Projection";
import { WidgetInputs } from "../src/input/WidgetInputs";

const LINEAR = { kind: "LinearScale" };
const BOX_CORNERS = [-1, 1].flatMap((x) => [-1, 1].flatMap((y) => [-1, 1].map((z) => [x, y, z])));

test("zooming holds the pivot still, and panning keeps the span, as scaled", () => {
  expect(zoomed(LINEAR, { low: 0, high: 8 }, 0.25, 0.5)).toEqual({ low: 1, high: 5 });
  expect(shifted(LINEAR, { low: 0, high: 8 }, -0.25)).toEqual({ low: -2, high: 6 });
  expect(shifted({ kind: "LogScale", base: 10 }, { low: 1, high: 100 }, 0.5)).toEqual({ low: 10, high: 1000 });
});

test("zooming stops before doubles run out, either way", () => {
  let near = { low: 1.7e9, high: 1.8e9 };
  let far = near;
  for (let i = 0; i < 2000; i++) {
    near = zoomed(LINEAR, near, 0.3, 0.5);
    far = zoomed(LINEAR, far, 0.3, 2);
  }
  expect(near.high - near.low).toBeGreaterThan(1e-3);
  expect(near.high - near.low).toBeLessThan(4e-3);
  expect(far.high - far.low).toBeLessThan(Number.MAX_VALUE);
});

test("the box fills its room from any side, and never leaves it", () => {
  const room = { left: 10, right: 410, bottom: 20, top: 320 };
  for (let i = 0; i < 50; i++) {
    const { lens, view } = boxCamera(
      { azimuth: i, elevation: 1.5 * Math.sin(i), perspectiveness: (i % 5) / 4, fit: "FIT_ZOOM" },
      [1, 1, 1],
      room,
    );
    const drawn = boundsOf(BOX_CORNERS.map((corner) => project(multiply(lens, view), corner)));
    const spare = [drawn.left - 10, 410 - drawn.right, drawn.bottom - 20, 320 - drawn.top];
    expect(Math.min(...spare)).toBeCloseTo(0, 6);
  }
});

test("a stretched box touches all four sides, and a fitted one keeps its scale as it turns", () => {
  const room = { left: 0, right: 400, bottom: 0, top: 300 };
  const camera = (fit, azimuth) => boxCamera({ azimuth, elevation: 0.4, perspectiveness: 0, fit }, [1, 1, 1], room);
  const { lens, view } = camera("STRETCH", 1);
  const drawn = boundsOf(BOX_CORNERS.map((corner) => project(multiply(lens, view), corner)));
  for (const side of Object.keys(room)) expect(drawn[side]).toBeCloseTo(room[side], 6);
  expect(camera("FIT", 0).scale).toEqual(camera("FIT", 0.7).scale);
  expect(camera("FIT_ZOOM", 0).scale).not.toEqual(camera("FIT_ZOOM", 0.7).scale);
});

test("slider moves are skipped while one is under way, and the last lands", () => {
  const sent = [];
  const inputs = new WidgetInputs((message) => sent.push(message.value.steps[0]));
  for (const step of [1, 2, 3, 4]) inputs.change("slider", { kind: "Stepped", steps: [step] });
  inputs.confirm(1);
  expect(inputs.areAllHandled()).toBe(false);
  inputs.confirm(2);
  expect(sent).toEqual([1, 4]);
  expect(inputs.areAllHandled()).toBe(true);
});
