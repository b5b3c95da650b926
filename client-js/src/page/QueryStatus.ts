// Shows on an axis that the detail for its view is still loading, or why that failed.
import { html, placeAt, setText } from "../element/dom";
import type { Blocks } from "../figure/Blocks";
import { ResourceMap } from "../figure/ResourceMap";
import type { AnswerState, Scene } from "../wire/protocol.generated";

interface Badge {
  readonly area: HTMLElement;
  readonly text: HTMLElement;
  arrived: number;
}

export class QueryStatus {
  readonly element = html("div");
  private readonly badges = new ResourceMap<Badge>(({ area }) => area.remove());

  constructor(private readonly blocks: Blocks) {}

  /** Whether any answer for the present view is still to come. */
  get isWaiting(): boolean {
    return this.blocks.scene?.replies.answers.some((state) => this.awaits(state)) ?? false;
  }

  update({ replies, blocks, size }: Scene): void {
    this.badges.keepFor(Object.fromEntries(replies.answers.map(({ axis }) => [axis, { kind: "badge" }])));
    for (const state of replies.answers) {
      const box = blocks[state.axis]?.box;
      if (!box) continue;
      const badge = this.badges.obtain(state.axis, "badge", () => this.create());
      const awaits = this.awaits(state);
      placeAt(badge.area, box, size.height);
      setText(badge.text, awaits ? "Loading detail…" : (state.failure ?? ""));
      badge.text.className = awaits ? "awaited" : "failed";
      // While answers keep coming, as for data that grow, the badge never gets to fade in.
      if (badge.arrived !== state.arrived) for (const fading of badge.text.getAnimations()) fading.currentTime = 0;
      badge.arrived = state.arrived;
    }
  }

  private awaits({ axis, awaited, heard }: AnswerState): boolean {
    const { limits, axes } = this.blocks;
    const own = limits.list();
    const isUnreported = (key: string) => {
      const [ours, theirs] = [own, heard].map((list) => list.find(({ viewKey }) => viewKey === key)?.limits);
      return ours?.low !== theirs?.low || ours?.high !== theirs?.high;
    };
    return awaited || (axes.get(axis)?.rulers() ?? []).some(({ viewKey }) => isUnreported(viewKey));
  }

  private create(): Badge {
    const text = html("div", { role: "status" });
    return { area: this.element.appendChild(html("div", { className: "answer" }, text)), text, arrived: 0 };
  }
}
