// The banner that shows errors and the state of the connection. It goes where it covers no control.
import { drawing, html, setText } from "./dom";

export interface Message {
  readonly text: string;
  readonly isError: boolean;
  /** False for a message which says that the figure is not live. */
  readonly canBeDismissed: boolean;
  /** What stays in its place once it is dismissed, also while its text goes on changing. */
  readonly reminder?: string;
}

const keyOf = ({ text, reminder }: Message) => reminder ?? text;

const MARGIN = 8;

export class Notice {
  private readonly text = html("span");
  private readonly dismiss = html(
    "button",
    { type: "button", title: "Dismiss", ariaLabel: "Dismiss" },
    drawing("M4 4l10 10M14 4 4 14", "0 0 18 18"),
  );
  readonly element = html("div", { className: "notice", role: "status" }, this.text, this.dismiss);
  private messages: readonly Message[] = [];
  private dismissed: readonly string[] = [];

  /** Takes the element that the banner lies over, and the controls' places in the viewport. */
  constructor(
    private readonly window: HTMLElement,
    private readonly controls: () => readonly DOMRect[],
  ) {
    window.addEventListener("scroll", () => this.show(this.messages));
    this.dismiss.onclick = () => {
      this.dismissed = this.messages.filter(({ canBeDismissed }) => canBeDismissed).map(keyOf);
      this.show(this.messages);
    };
  }

  /** A message that was dismissed shows again if it goes and comes back. */
  show(messages: readonly Message[]): void {
    this.messages = messages;
    this.dismissed = this.dismissed.filter((gone) => messages.some((message) => keyOf(message) === gone));
    const shown = messages
      .map((message) =>
        this.dismissed.includes(keyOf(message))
          ? { ...message, text: message.reminder ?? "", canBeDismissed: false }
          : message,
      )
      .filter(({ text }) => text);
    setText(this.text, shown.map(({ text }) => text).join("\n"));
    this.dismiss.hidden = !shown.some(({ canBeDismissed }) => canBeDismissed);
    const hasError = shown.some(({ isError }) => isError);
    this.element.classList.toggle("error", hasError);
    this.window.style.scale = "";
    if (shown.length > 0) this.place();
  }

  private place(): void {
    const room = this.window.getBoundingClientRect();
    // The page may have scaled the element.
    const scale = room.width / this.window.offsetWidth || 1;
    const { width, height } = this.element.getBoundingClientRect();
    const taken = this.controls();
    const centered = room.left + (room.width - width) / 2;
    const tops = [room.top, ...taken.map(({ bottom }) => bottom)].map((y) => y + MARGIN).sort((a, b) => a - b);
    const isFree = ({ top, left }: { top: number; left: number }) =>
      top >= room.top &&
      top + height <= room.bottom &&
      taken.every(
        (box) => box.right <= left || box.left >= left + width || box.bottom <= top || box.top >= top + height,
      );
    const lefts = [centered, room.left + MARGIN, room.right - MARGIN - width];
    const free = tops.flatMap((top) => lefts.map((left) => ({ top, left }))).find(isFree);
    // Where the controls leave no room, the figure shrinks to make some.
    if (!free) this.window.style.scale = String(1 - (height + 2 * MARGIN) / room.height);
    this.element.style.left = `${((free?.left ?? centered) - room.left) / scale}px`;
    this.element.style.top = `${free ? (free.top - room.top) / scale : MARGIN}px`;
  }
}
