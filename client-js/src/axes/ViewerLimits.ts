import { scaled } from "../scales/Scales";
import type { ChosenLimits, Interval, Ruler } from "../wire/protocol.generated";
import { span } from "./geometry";

/** The limits that this viewer's gestures have chosen, by view key. Linked rulers share a key, and so move together. */
export class ViewerLimits {
  private readonly chosen = new Map<string, Interval>();

  /** Returns the chosen limits, or the program's if there are none or if this ruler's scale cannot show them. */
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

  list(): ChosenLimits[] {
    return [...this.chosen].map(([viewKey, limits]) => ({ viewKey, limits }));
  }
}
