// Reads the mouse button and the modifier keys of an event.
import type { Held } from "../wire/protocol.generated";

export const MIDDLE_BUTTON = 1;
export const RIGHT_BUTTON = 2;

export const NO_MODIFIERS: Held = { button: -1, shift: false, control: false, alt: false, meta: false };

export function modifiersOf(event: MouseEvent | KeyboardEvent, button = -1): Held {
  return { button, shift: event.shiftKey, control: event.ctrlKey, alt: event.altKey, meta: event.metaKey };
}
