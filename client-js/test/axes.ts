// Small scenes for the tests of axes.
import { createAxisView } from "../src/axes/axisViews";
import { ViewerLimits } from "../src/axes/ViewerLimits";

export const STYLE = { size: 10, bold: false, color: "#000000ff" };
export const PLAIN = {
  xUnits: "DATA",
  yUnits: "DATA",
  scaled: true,
  planes: [],
  overdraw: false,
  transparency: false,
  depthShift: 0,
};
const NO_CAPTION = { runs: [], style: STYLE, gap: 0 };
const box = { left: 100, right: 300, bottom: 100, top: 200 };

export function ruler(viewKey: string, low: number, high: number, own = {}) {
  const ticks = { finder: { kind: "AutomaticFinder" } };
  return {
    viewKey,
    limits: { low, high },
    reversed: false,
    scale: { kind: "LinearScale" },
    ticks,
    label: NO_CAPTION,
    ...own,
  };
}

export function body(own = {}) {
  return {
    plots: [],
    heading: { title: NO_CAPTION, subtitle: NO_CAPTION, align: 0.5 },
    background: "#ffffffff",
    spine: { width: 0, color: "#000000ff" },
    gestures: { pan: "FREE", zoom: "FREE", boxZoom: "FREE", orbit: "FREE", reset: true },
    cameraKey: "",
    events: [],
    valueKinds: [],
    ...own,
  };
}

const viewOf = (node, limits = new ViewerLimits()) =>
  createAxisView({ box, body: body(), ...node }, { width: 400, height: 300 }, limits);

/** An axis from 0 to 10 both ways, on a box of 200 by 100 pixels at (100, 100). */
export function flatAxis(own = {}, limits = new ViewerLimits()) {
  const rulers = { x: ruler("x", 0, 10), y: ruler("y", 0, 10), xEdge: "BOTTOM", yEdge: "LEFT" };
  return viewOf({ kind: "FlatAxisNode", ...rulers, spines: [], ...own }, limits);
}

/** An axis with r up to 5, on the same box. */
export function polarAxis(low: number, high: number, thetaAsX = true) {
  const mapping = { radiusAtOrigin: 0, theta0: 0, direction: 1, clipR: true, thetaAsX };
  const rLabels = { mirrored: false, turn: "AUTOMATIC", rotation: 0 };
  return viewOf({
    kind: "PolarAxisNode",
    theta: ruler("theta", low, high),
    r: ruler("r", 0, 5),
    mapping,
    rLabels,
    clip: true,
  });
}
