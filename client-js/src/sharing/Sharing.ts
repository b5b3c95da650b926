// Applies a view that comes from a link or from the viewer being followed, and owns the share menu.
import type { Blocks } from "../figure/Blocks";
import type { ClientMessage, Scene, ViewState } from "../wire/protocol.generated";
import { ShareMenu } from "./ShareMenu";
import { fragmentOf, viewIn } from "./viewLinks";

export class Sharing {
  readonly menu = new ShareMenu({ link: (withView) => this.viewOnlyLink(withView), follow: (on) => this.follow(on) });
  private isFollowing = false;
  private linked: ViewState | undefined;
  private followed: ViewState | undefined;

  constructor(
    private readonly link: URL | undefined,
    saved: ViewState | undefined,
    private readonly blocks: Blocks,
    private readonly send: (message: ClientMessage) => void,
  ) {
    const view = saved ?? viewIn(link?.hash ?? "");
    if (view.limits.length + view.cameras.length > 0) this.linked = view;
  }

  reconnect(): void {
    if (this.isFollowing) this.follow(true);
  }

  /** Returns whether the view has changed. */
  update({ audience }: Scene): boolean {
    this.menu.update(audience.viewers, this.isFollowing);
    const led = this.isFollowing ? audience.leadingView : undefined;
    const next = this.linked ?? (led === this.followed ? undefined : led);
    this.linked = undefined;
    this.followed = led;
    if (next) this.blocks.adopt(next);
    return next !== undefined;
  }

  stopFollowing(): void {
    if (this.isFollowing) this.follow(false);
  }

  private follow(on: boolean): void {
    this.isFollowing = on;
    this.send({ kind: "Following", on });
  }

  private viewOnlyLink(withView: boolean): URL {
    const link = new URL(this.blocks.scene?.audience.viewOnlyLink ?? "about:blank", this.link);
    link.hash = withView ? fragmentOf(this.blocks.view()) : "";
    return link;
  }
}
