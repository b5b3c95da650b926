import type { Projection } from "../axes/Projection";
import type { Spans } from "../wire/protocol.generated";
import { PointBinding } from "./PointBinding";

/** The two ends of each span on the GPU, as `uTails` and `uTips`. */
export class SpanEnds {
  readonly tails = new PointBinding("uTails");
  readonly tips = new PointBinding("uTips");

  sync({ points, directions, from, to }: Spans, projection: Projection): void {
    this.tails.sync(points, projection, { directions, factor: from });
    this.tips.sync(points, projection, { directions, factor: to });
  }
}
