// A slider as one range input, or an interval slider as two that lie on each other.
import { html, setText } from "../element/dom";
import type { SliderControl } from "../wire/protocol.generated";
import type { ControlView, Send, WidgetState } from "./ControlView";
import type { WidgetPainter } from "./WidgetPainter";

export class SliderView implements ControlView<SliderControl> {
  readonly parts: HTMLElement[];
  private readonly thumbs: HTMLInputElement[];
  private readonly track: HTMLElement;
  private readonly readout = html("output", { ariaLive: "off" });
  private isPressed = false;
  /** The steps that came while a thumb was held. */
  private due: readonly number[] | undefined;

  constructor(label: HTMLElement, send: Send, first: SliderControl) {
    this.thumbs = first.steps.map((step) =>
      html("input", { type: "range", max: String(first.lastStep), value: String(step) }),
    );
    this.track = html("span", { className: this.thumbs.length > 1 ? "track interval" : "track" }, ...this.thumbs);
    this.parts = [label, this.track, this.readout];
    for (const [i, thumb] of this.thumbs.entries()) {
      thumb.addEventListener("input", () => {
        thumb.valueAsNumber = (i === 0 ? Math.min : Math.max)(...this.steps());
        this.due = undefined;
        this.show(this.steps());
        send({ kind: "Stepped", steps: this.steps() });
      });
      thumb.addEventListener("pointerdown", () => this.press());
    }
    this.show(first.steps);
  }

  update({ steps, readouts, readoutWidth }: SliderControl, { label, enabled, isCurrent }: WidgetState): void {
    setText(this.readout, readouts.join(" – "));
    this.readout.style.minWidth = `${readoutWidth}px`;
    for (const [i, thumb] of this.thumbs.entries()) {
      const end = this.thumbs.length > 1 ? [", from", ", to"][i] : "";
      Object.assign(thumb, { disabled: !enabled, ariaLabel: `${label || "Slider"}${end}`, ariaValueText: readouts[i] });
    }
    this.due = isCurrent ? steps : undefined;
    if (this.due && !this.isPressed) this.show(this.due);
  }

  paint(painter: WidgetPainter): void {
    painter.slider(this.track);
  }

  private steps(): number[] {
    return this.thumbs.map((thumb) => thumb.valueAsNumber);
  }

  private press(): void {
    this.isPressed = true;
    const pressed = new AbortController();
    const release = () => {
      pressed.abort();
      this.isPressed = false;
      if (this.due) this.show(this.due);
    };
    for (const type of ["pointerup", "pointercancel"]) addEventListener(type, release, { signal: pressed.signal });
  }

  private show(steps: readonly number[]): void {
    for (const [i, thumb] of this.thumbs.entries()) thumb.valueAsNumber = steps[i] ?? 0;
    const shares = this.thumbs.map((thumb) => thumb.valueAsNumber / Number(thumb.max) || 0);
    this.track.style.setProperty("--low", String(shares.length > 1 ? shares[0] : 0));
    this.track.style.setProperty("--high", String(shares.at(-1)));
    // Of two thumbs in one place, the one with room to move is on top.
    this.track.classList.toggle("low-on-top", (shares[0] ?? 0) > 0.5);
  }
}
