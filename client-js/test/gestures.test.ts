import { expect, test } from "vitest";
import { BOX_CORNERS, boxCamera } from "../src/axes/BoxCamera";
import { boundsOf } from "../src/axes/geometry";
import { shifted, zoomed } from "../src/axes/limits";
import { multiply, project } from "../src/axes/Projection";
import { WidgetInputs } from "../src/input/WidgetInputs";

test("zooming holds the pivot still, and panning keeps the span", () => {
  expect(zoomed({ low: 0, high: 8 }, 0.25, 0.5)).toEqual({ low: 1, high: 5 });
  expect(shifted({ low: 0, high: 8 }, -0.25)).toEqual({ low: -2, high: 6 });
});

test("zooming stops before doubles run out, either way", () => {
  let near = { low: 1.7e9, high: 1.8e9 };
  let far = near;
  for (let i = 0; i < 2000; i++) {
    near = zoomed(near, 0.3, 0.5);
    far = zoomed(far, 0.3, 2);
  }
  expect(near.high - near.low).toBeGreaterThan(1e-3);
  expect(near.high - near.low).toBeLessThan(4e-3);
  expect(far.high - far.low).toBeLessThan(Number.MAX_VALUE);
});

test("the box fills its room from any side, and never leaves it", () => {
  const room = { left: 10, right: 410, bottom: 20, top: 320 };
  for (let i = 0; i < 50; i++) {
    const { lens, view } = boxCamera({ azimuth: i, elevation: 1.5 * Math.sin(i) }, (i % 5) / 4, [1, 1, 1], room);
    const drawn = boundsOf(BOX_CORNERS.map((corner) => project(multiply(lens, view), corner)));
    const spare = [drawn.left - 10, 410 - drawn.right, drawn.bottom - 20, 320 - drawn.top];
    expect(Math.min(...spare)).toBeCloseTo(0, 6);
  }
});

test("slider moves are skipped while one is under way, and the last lands", () => {
  const sent = [];
  const inputs = new WidgetInputs((message) => sent.push(message.step));
  for (const step of [1, 2, 3, 4]) inputs.move("slider", step);
  inputs.confirm(1);
  expect(inputs.areAllHandled()).toBe(false);
  inputs.confirm(2);
  expect(sent).toEqual([1, 4]);
  expect(inputs.areAllHandled()).toBe(true);
});
