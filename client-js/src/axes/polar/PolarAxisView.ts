// Turns and zooms a polar axis, and writes its coordinates in tooltips.
import { valueText } from "../../inspector/values";
import type { Interval, PolarAxisNode, Ruler } from "../../wire/protocol.generated";
import type { AxisPicture } from "../AxisPicture";
import { AxisView, allows } from "../AxisView";
import { angleFrom, clamp, distance, middle, modulo, type Pixel, span, TURN } from "../geometry";
import { zoomed } from "../limits";
import type { PlotProjection } from "../PlotProjection";
import { type PolarState, polarAxisPicture, sectorOf } from "./PolarAxisPicture";
import { angleWithin, isFullTurn } from "./PolarGeometry";

export class PolarAxisView extends AxisView<PolarAxisNode, { readonly theta0: number }> {
  readonly kindName = "Polar chart";
  override readonly rulerNames = ["θ", "r"];
  /** The radius at the origin when this viewer chose r limits. An automatic one would go on moving with the data. */
  private frozenOrigin: number | undefined;

  rulers(): readonly Ruler[] {
    return [this.node.theta, this.node.r];
  }

  /** Turns a whole circle. A sector stays where it is while the data turn through it. */
  drag(from: Pixel, to: Pixel): void {
    const { pan } = this.node.body.gestures;
    const { mapping, theta, r } = this.state();
    const { center, outer } = sectorOf(this.node, this.state());
    if (allows(pan, 0)) {
      const swept = angleFrom(center, to) - angleFrom(center, from);
      const turn = mapping.direction * Math.atan2(Math.sin(swept), Math.cos(swept));
      this.camera = { theta0: mapping.theta0 + turn };
      if (!isFullTurn(theta)) this.limits.choose(this.node.theta, { low: theta.low - turn, high: theta.high - turn });
    }
    if (allows(pan, 1)) {
      const pulled = ((distance(center, from) - distance(center, to)) / outer) * (r.high - mapping.radiusAtOrigin);
      const shift = Math.max(pulled, Math.min(0, mapping.radiusAtOrigin - r.low));
      this.chooseR({ low: r.low + shift, high: r.high + shift });
    }
  }

  /** Moves the outer r limit alone. Where theta may zoom too, a whole circle opens opposite the pointer. */
  zoom(at: Pixel, factor: number): void {
    const { zoom } = this.node.body.gestures;
    const { mapping, theta, r } = this.state();
    if (allows(zoom, 0)) {
      const pointed = mapping.direction * angleFrom(sectorOf(this.node, this.state()).center, at) - mapping.theta0;
      const pivot = middle(theta) + modulo(pointed - middle(theta) + Math.PI, TURN) - Math.PI;
      const around = isFullTurn(theta) ? { low: pivot - Math.PI, high: pivot + Math.PI } : theta;
      const fraction = clamp((pivot - around.low) / span(around), 0, 1);
      const atMostATurn = Math.min(factor, TURN / span(around));
      this.limits.choose(this.node.theta, zoomed(this.node.theta.scale, around, fraction, atMostATurn));
    }
    if (allows(zoom, 1))
      this.chooseR(
        zoomed(this.node.r.scale, { low: Math.max(r.low, mapping.radiusAtOrigin), high: r.high }, 0, factor),
      );
  }

  override cameraNumbers(): number[] {
    const { theta0, radiusAtOrigin } = this.state().mapping;
    if (this.frozenOrigin !== undefined && this.limits.has(this.node.r)) return [theta0, radiusAtOrigin];
    return this.camera ? [theta0] : [];
  }

  override setCameraNumbers([theta0, origin]: readonly number[]): void {
    this.frozenOrigin = origin;
    this.camera = theta0 === undefined ? undefined : { theta0 };
  }

  /** Gives the angle within the sector's limits, and in degrees too. */
  override coordinateLines(values: readonly number[], projection: PlotProjection): string[] {
    if (!projection.scale.warp) return super.coordinateLines(values, projection);
    const { mapping, theta } = this.state();
    const names = mapping.thetaAsX ? "θrz" : "rθz";
    return values.map((value, d) => {
      if (names[d] !== "θ") return `${names[d]}: ${this.coordinateText(value, d, projection)}`;
      const angle = isFullTurn(theta) ? value : angleWithin(theta, value);
      return `θ: ${this.coordinateText(angle, d, projection)} (${valueText(Number(((angle * 360) / TURN).toFixed(4)))}°)`;
    });
  }

  protected compose(): AxisPicture {
    return polarAxisPicture(this.node, this.state(), this.figure);
  }

  private chooseR(limits: Interval): void {
    this.frozenOrigin = this.state().mapping.radiusAtOrigin;
    this.limits.choose(this.node.r, limits);
  }

  private state(): PolarState {
    const { mapping, theta, r } = this.node;
    const frozen = this.limits.has(r) ? this.frozenOrigin : undefined;
    const radiusAtOrigin = frozen !== undefined && frozen < this.limits.of(r).high ? frozen : mapping.radiusAtOrigin;
    return {
      mapping: { ...mapping, ...this.camera, radiusAtOrigin },
      theta: this.limits.of(theta),
      r: this.limits.of(r),
    };
  }
}
