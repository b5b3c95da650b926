// Orders events and acknowledgements. The server takes an event to be about the scene that was last acknowledged, so
// events on a newer scene wait for its acknowledgement, and those on a scene of an earlier connection are dropped.
import type { ClientMessage } from "../wire/protocol.generated";

/** These describe the viewer, and hold for any scene. */
const SCENE_INDEPENDENT: ReadonlyArray<ClientMessage["kind"]> = ["Resized", "ViewChanged", "Following"];

export class Outbox {
  private isOffline = false;
  private pending: ClientMessage[] | undefined;

  constructor(private readonly deliver: (message: ClientMessage) => void) {}

  /** Returns false if the message is dropped. */
  send(message: ClientMessage): boolean {
    if (SCENE_INDEPENDENT.includes(message.kind)) this.deliver(message);
    else if (this.pending) this.pending.push(message);
    else if (this.isOffline) return false;
    else this.deliver(message);
    return true;
  }

  disconnect(): void {
    this.isOffline = true;
    this.pending = undefined;
  }

  /** Says that events are about a new scene from here on. Returns the function that acknowledges it. */
  beginScene(): () => void {
    const pending: ClientMessage[] = [];
    this.pending = pending;
    this.isOffline = false;
    return () => {
      if (this.pending !== pending) return;
      this.pending = undefined;
      this.deliver({ kind: "Acknowledged" });
      for (const message of pending) this.deliver(message);
    };
  }
}
