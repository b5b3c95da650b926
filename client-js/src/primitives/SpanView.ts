import type { Projection } from "../axes/Projection";
import { PointBinding } from "../gl/PointBinding";
import type { Spans } from "../wire/protocol.generated";
import { type Hit, hitAt } from "./PrimitiveView";

/** What the views of primitives along spans share. Their shaders find the two ends in `uTails` and `uTips`. */
export abstract class SpanView {
  protected readonly ends = [new PointBinding("uTails"), new PointBinding("uTips")] as const;

  idCount(node: { readonly spans: Spans }): number {
    return node.spans.points.x.length;
  }

  hit(node: { readonly spans: Spans }, id: number): Hit {
    return hitAt(node.spans.points, id);
  }

  protected syncEnds({ points, directions, from, to }: Spans, projection: Projection): void {
    this.ends[0].sync(points, projection, { directions, factor: from });
    this.ends[1].sync(points, projection, { directions, factor: to });
  }
}
