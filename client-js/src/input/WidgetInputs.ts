import type { ClientMessage, WidgetValue } from "../wire/protocol.generated";

/** Sends slider moves no faster than their results come back. Values in between are skipped; the last always lands. */
export class WidgetInputs {
  private readonly waiting = new Map<string, WidgetValue>();
  private sent = 0;
  private handled = 0;

  constructor(private readonly send: (message: ClientMessage) => void) {}

  /** Any input but a slider's goes at once, after the moves that came before it. */
  change(block: string, value: WidgetValue): void {
    this.waiting.set(block, value);
    if (value.kind !== "Stepped" || this.areAllHandled()) this.flush();
  }

  /** Takes the number of the last input that the newest scene reflects. */
  confirm(handled: number): void {
    this.handled = handled;
    if (this.areAllHandled()) this.flush();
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
    for (const [block, value] of this.waiting) this.send({ kind: "WidgetChanged", input: ++this.sent, block, value });
    this.waiting.clear();
  }
}
