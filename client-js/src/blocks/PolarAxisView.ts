import { angleFrom, grown, type Pixel } from "../axes/geometry";
import { zoomed } from "../axes/limits";
import { fitSector, isFullTurn, polarTransform } from "../axes/PolarGeometry";
import { flatProjection, type Sector } from "../axes/Projection";
import { decoratePolarAxis, type PolarState, roomForSector } from "../axes/polarDecoration";
import type { Interval, PolarAxisNode } from "../wire/protocol.generated";
import { type AxisPicture, AxisView } from "./AxisView";

interface Own {
  readonly theta0?: number;
  readonly theta?: Interval;
  readonly r?: Interval;
  /** Held along with the limits, since an automatic one would move with the data. */
  readonly radiusAtOrigin?: number;
}

export class PolarAxisView extends AxisView<PolarAxisNode, Own> {
  /** Turns a whole circle. A sector stays where it is while the data turn through it. */
  drag(from: Pixel, to: Pixel): void {
    const { mapping, theta } = this.state();
    const { center } = this.sector();
    const swept = angleFrom(center, to) - angleFrom(center, from);
    const turn = mapping.direction * Math.atan2(Math.sin(swept), Math.cos(swept));
    const limits = isFullTurn(theta) ? theta : { low: theta.low - turn, high: theta.high - turn };
    this.choose({ ...this.chosen, theta0: mapping.theta0 + turn, theta: limits });
  }

  /** Moves the outer limit alone. */
  zoom(_at: Pixel, factor: number): void {
    const { mapping, r } = this.state();
    const visible = { low: Math.max(r.low, mapping.radiusAtOrigin), high: r.high };
    this.choose({ ...this.chosen, r: zoomed(visible, 0, factor), radiusAtOrigin: mapping.radiusAtOrigin });
  }

  protected compose(): AxisPicture {
    const state = this.state();
    const sector = this.sector();
    const radius = state.r.high - state.mapping.radiusAtOrigin;
    const { x, y } = sector.center;
    const square = grown({ left: x, right: x, bottom: y, top: y }, sector.outer);
    const turn = state.mapping.direction * state.mapping.theta0;
    return {
      projection: {
        ...flatProjection(polarTransform(state.mapping), { x: 0, y: 0 }, { x: radius, y: radius }, square, turn),
        scissor: this.node.box,
        sector,
      },
      decoration: decoratePolarAxis(this.node, state, sector, this.around),
    };
  }

  private state(): PolarState {
    const { mapping } = this.node;
    const own = this.chosen;
    return {
      mapping: {
        ...mapping,
        theta0: own?.theta0 ?? mapping.theta0,
        radiusAtOrigin: own?.radiusAtOrigin ?? mapping.radiusAtOrigin,
      },
      theta: own?.theta ?? this.node.theta.limits,
      r: own?.r ?? this.node.r.limits,
    };
  }

  private sector(): Sector {
    const { mapping, theta, r } = this.state();
    return fitSector(mapping, theta, r, roomForSector(this.node, this.around.advance));
  }
}
