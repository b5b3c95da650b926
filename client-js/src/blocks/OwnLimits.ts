import { span } from "../axes/geometry";
import { scaled } from "../scales/Scales";
import type { ClientMessage, Interval, Ruler } from "../wire/protocol.generated";

/** The limits that this viewer's gestures have chosen, by view key. Linked rulers share a key, and so move together. */
export class OwnLimits {
  private readonly chosen = new Map<string, Interval>();
  private reported = new Map<string, Interval>();

  /** Those chosen on a linked axis may not suit this ruler's scale. */
  of(ruler: Ruler): Interval {
    const own = this.chosen.get(ruler.viewKey);
    return own && Number.isFinite(span(scaled(ruler.scale, own))) ? own : ruler.limits;
  }

  has(ruler: Ruler): boolean {
    return this.chosen.has(ruler.viewKey);
  }

  choose(ruler: Ruler, limits: Interval): void {
    this.chosen.set(ruler.viewKey, limits);
  }

  reset(ruler: Ruler): void {
    this.chosen.delete(ruler.viewKey);
  }

  keepFor(rulers: readonly Ruler[]): void {
    const keys = new Set(rulers.map((ruler) => ruler.viewKey));
    for (const key of this.chosen.keys()) if (!keys.has(key)) this.chosen.delete(key);
  }

  /** Returns a message, unless the server knows all of this. A new connection knows nothing. */
  news(fromScratch: boolean): ClientMessage[] {
    const before = fromScratch ? new Map<string, Interval>() : this.reported;
    this.reported = new Map(this.chosen);
    const chosen = [...this.chosen].map(([viewKey, limits]) => ({ viewKey, limits }));
    const isKnown =
      before.size === chosen.length && chosen.every(({ viewKey, limits }) => before.get(viewKey) === limits);
    return isKnown ? [] : [{ kind: "LimitsChanged", chosen }];
  }
}
