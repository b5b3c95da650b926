// What the view of each kind of control implements.
import type { Control, WidgetValue } from "../wire/protocol.generated";
import type { WidgetPainter } from "./WidgetPainter";

/** What a control has to know besides its own state. */
export interface WidgetState {
  readonly label: string;
  readonly enabled: boolean;
  /** Whether the scene reflects all of this viewer's inputs. If not, it must not overwrite the control's value. */
  readonly isCurrent: boolean;
  readonly isRefused: boolean;
}

/** Text that the viewer has typed and the program has not accepted. */
export interface Draft {
  readonly text: string;
  readonly hadFocus: boolean;
  /** Whether it was submitted, and the link failed before an answer came. */
  readonly wasSent: boolean;
}

/** The HTML of one kind of control. */
export interface ControlView<State extends Control> {
  /** Left to right. The label goes where it is listed. */
  readonly parts: readonly HTMLElement[];
  update(control: State, state: WidgetState): void;
  /** Draws the control, but not its label or readout, into the toolbar's PNG. */
  paint(painter: WidgetPainter): void;
  draft?(): Draft | undefined;
  restore?(draft: Draft): void;
}

export type Send = (value: WidgetValue) => void;
