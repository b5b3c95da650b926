// A text box, which keeps the viewer's text until the program has accepted it.
import { html, setText } from "../element/dom";
import type { TextControl } from "../wire/protocol.generated";
import type { ControlView, Draft, Send, WidgetState } from "./ControlView";
import type { WidgetPainter } from "./WidgetPainter";

const NOT_RECEIVED = "The program does not have this text. Press Enter to send it.";

export class TextboxView implements ControlView<TextControl> {
  readonly parts: HTMLElement[];
  private readonly input = html("input", {
    type: "text",
    autocomplete: "off",
    spellcheck: false,
    enterKeyHint: "done",
  });
  private readonly complaint = html("span", { className: "complaint", role: "alert" });
  private accepted: string | undefined;
  /** Whether the box holds the viewer's own text: one that is being typed, or one that was sent and may be refused. */
  private own: "typing" | "sent" | undefined;

  constructor(label: HTMLElement, send: Send) {
    this.parts = [label, html("span", { className: "field" }, this.input, this.complaint)];
    const commit = () => {
      if (this.own !== "typing") return;
      this.own = "sent";
      send({ kind: "Typed", text: this.input.value });
    };
    this.input.addEventListener("input", () => {
      this.own = "typing";
      this.complain("");
    });
    this.input.addEventListener("blur", commit);
    this.input.addEventListener("keydown", ({ key, isComposing }) => {
      if (key === "Enter" && !isComposing) commit();
      if (key === "Escape") this.revert();
    });
  }

  update(
    { text, placeholder, complaint, mostLength }: TextControl,
    { label, enabled, isCurrent, isRefused }: WidgetState,
  ): void {
    Object.assign(this.input, {
      placeholder,
      maxLength: mostLength,
      disabled: !enabled,
      ariaLabel: label || placeholder || "Text",
    });
    const hasChanged = text !== this.accepted;
    const isFirst = this.accepted === undefined;
    this.accepted = text;
    if (this.own === "typing" || !(isCurrent || isFirst)) return;
    if (this.own === "sent" && isRefused && !hasChanged) this.complain(complaint);
    else this.revert();
  }

  paint(painter: WidgetPainter): void {
    painter.field(this.input);
  }

  draft(): Draft | undefined {
    return this.own && { text: this.input.value, hadFocus: this.input.matches(":focus"), wasSent: this.wasSent };
  }

  restore({ text, hadFocus, wasSent }: Draft): void {
    if (text !== this.accepted) {
      this.input.value = text;
      this.own = "typing";
      if (wasSent) this.complain(NOT_RECEIVED);
    }
    if (hadFocus && document.activeElement === document.body) this.input.focus({ preventScroll: true });
  }

  private get wasSent(): boolean {
    return this.own === "sent" || this.complaint.textContent === NOT_RECEIVED;
  }

  private revert(): void {
    this.own = undefined;
    if (this.input.value !== this.accepted) this.input.value = this.accepted ?? "";
    this.complain("");
  }

  private complain(message: string): void {
    setText(this.complaint, message);
    this.input.ariaInvalid = String(message !== "");
  }
}
