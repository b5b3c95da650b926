import { html, placeAt } from "../element/dom";
import type { HiddenPlots } from "../figure/HiddenPlots";
import { ResourceMap } from "../figure/ResourceMap";
import type { ListedEntry, Scene } from "../wire/protocol.generated";

interface List {
  readonly button: HTMLButtonElement;
  readonly popover: HTMLElement;
  entries: readonly ListedEntry[];
}

/** Opens a scrolling list of the entries that a legend has no room for, where it says "12 more". */
export class MoreEntries {
  readonly element = html("div");
  private readonly lists = new ResourceMap<List>(({ button, popover }) => {
    button.remove();
    popover.remove();
  });

  constructor(
    private readonly hidden: HiddenPlots,
    private readonly redraw: () => void,
  ) {}

  update({ blocks, size }: Scene): void {
    const legends = Object.entries(blocks).flatMap(([id, node]) =>
      node.kind === "PanelNode" && node.more ? [{ id, ...node.more }] : [],
    );
    this.lists.keepFor(Object.fromEntries(legends.map(({ id }) => [id, { kind: "list" }])));
    for (const { id, area, entries } of legends) {
      const list = this.lists.obtain(id, "list", () => this.create());
      placeAt(list.button, area, size.height);
      list.button.title = `Show ${entries.length} more`;
      list.entries = entries;
    }
  }

  private create(): List {
    const popover = html("div", { className: "more-entries", popover: "auto" });
    const button = html("button", { type: "button", className: "more", popoverTargetElement: popover });
    const list: List = { button, popover, entries: [] };
    popover.addEventListener("beforetoggle", () => {
      const { right, bottom } = button.getBoundingClientRect();
      Object.assign(popover.style, {
        right: `${Math.max(0, innerWidth - right)}px`,
        bottom: `${Math.max(0, innerHeight - bottom)}px`,
        maxHeight: `${Math.min(320, bottom - 8)}px`,
      });
      popover.replaceChildren(...list.entries.map((entry) => this.rowOf(entry)));
    });
    this.element.append(button, popover);
    return list;
  }

  private rowOf(entry: ListedEntry): HTMLElement {
    const box = html("input", { type: "checkbox", checked: !this.hidden.hides(entry) });
    box.style.accentColor = entry.color;
    box.onchange = () => {
      this.hidden.click(0, entry, []);
      this.redraw();
    };
    return html("label", {}, box, entry.label);
  }
}
