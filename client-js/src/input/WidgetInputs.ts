import type { ClientMessage } from "../wire/protocol.generated";

/** Sends widget moves no faster than their results come back. Values in between are skipped; the last always lands. */
export class WidgetInputs {
  private readonly waiting = new Map<string, number>();
  private sent = 0;
  private handled = 0;

  constructor(private readonly send: (message: ClientMessage) => void) {}

  move(block: string, step: number): void {
    this.waiting.set(block, step);
    this.flush();
  }

  /** Takes the number of the last input that the newest scene reflects. */
  confirm(handled: number): void {
    this.handled = handled;
    this.flush();
  }

  /** A new connection counts from the start. */
  restart(): void {
    this.waiting.clear();
    this.sent = 0;
    this.handled = 0;
  }

  areAllHandled(): boolean {
    return this.handled >= this.sent;
  }

  private flush(): void {
    if (!this.areAllHandled()) return;
    for (const [block, step] of this.waiting) this.send({ kind: "SliderMoved", input: ++this.sent, block, step });
    this.waiting.clear();
  }
}
