// The plots that this viewer has switched off in a legend.
import { MIDDLE_BUTTON, RIGHT_BUTTON } from "../input/modifiers";
import type { LegendEntry } from "../wire/protocol.generated";

type Entry = Pick<LegendEntry, "plots">;

/** Returns the id of a primitive's plot. */
export const plotOf = (primitive: string): string => primitive.slice(0, primitive.lastIndexOf("."));

export class HiddenPlots {
  /** Replaced on each change, so that it can key a cache. */
  ids: ReadonlySet<string> = new Set();

  hidesPrimitive(id: string): boolean {
    return this.ids.has(plotOf(id));
  }

  hides(entry: Entry): boolean {
    return entry.plots.length > 0 && entry.plots.every((plot) => this.ids.has(plot));
  }

  click(button: number, entry: Entry, all: readonly Entry[]): void {
    const anyHidden = all.some((each) => this.hides(each));
    const ids = new Set(this.ids);
    for (const each of button === MIDDLE_BUTTON || button === RIGHT_BUTTON ? all : [entry]) {
      const show = button === MIDDLE_BUTTON ? anyHidden : this.hides(each);
      for (const plot of each.plots) {
        if (show) ids.delete(plot);
        else ids.add(plot);
      }
    }
    this.ids = ids;
  }

  /** Shows the plots that no longer have a legend entry, since nothing else could bring them back. */
  keepFor(entries: readonly Entry[]): void {
    const listed = new Set(entries.flatMap((entry) => entry.plots));
    if ([...this.ids].some((id) => !listed.has(id))) this.ids = new Set([...this.ids].filter((id) => listed.has(id)));
  }
}
