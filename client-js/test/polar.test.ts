import { expect, test } from "vitest";
import { polarTransform, radialFraction, rLabelPose } from "../src/axes/polar/PolarGeometry";
import { twinCases } from "./twinCases";

const close = (object) =>
  Object.fromEntries(
    Object.entries(object).map(([key, value]) => [
      key,
      typeof value === "number" ? expect.closeTo(value, 9) : close(value),
    ]),
  );

test("polar geometry agrees with Java's", () => {
  for (const { mapping, theta, r, labels, point, plane, fraction, pose } of twinCases("polar")) {
    const transformed = Float64Array.of(point.x, point.y, 0);
    polarTransform(mapping, { low: 0, high: 2 * Math.PI }).apply(transformed);
    // The client leaves theta0 to a rotation of the picture.
    const turn = mapping.direction * mapping.theta0;
    const [x, y] = transformed;
    if (plane)
      expect({ x: x * Math.cos(turn) - y * Math.sin(turn), y: x * Math.sin(turn) + y * Math.cos(turn) }).toEqual(
        close(plane),
      );
    else expect(x).toBeNaN();
    expect(radialFraction(mapping, r, point.y)).toBeCloseTo(fraction, 9);
    expect(rLabelPose(mapping, theta, labels)).toEqual(close(pose));
  }
});
