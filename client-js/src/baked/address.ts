// Reads and writes the chosen state of a baked page in the fragment of its address.
import type { Choices, Varied } from "../wire/protocol.generated";
import { chosenIn, stateWith } from "./choices";

/** A value goes by its name or its label, and a number by any spelling, such as the 0.20 that a slider shows. */
function indexOf({ values, labels }: Varied, text: string): number {
  const byNumber = text.trim()
    ? values.findIndex((value) => value.trim() && Number(value) === Number(text.replace("−", "-")))
    : -1;
  return [values.indexOf(text), labels.indexOf(text), byNumber].find((index) => index >= 0) ?? -1;
}

/** Returns the state that an address's fragment names, and a complaint if it names a value that was not baked. */
export function readAddress(choices: Choices, fragment: string): { state: number; complaint: string } {
  const texts = new URLSearchParams(fragment.slice(1));
  const named = choices.parameters.flatMap((parameter, place) => {
    const text = texts.get(parameter.name);
    return text === null ? [] : [{ name: parameter.name, text, place, value: indexOf(parameter, text) }];
  });
  const state = stateWith(choices, choices.start, new Map(named.map(({ place, value }) => [place, value])));
  const complaints = named
    .filter(({ place, value }) => chosenIn(choices, state, place) !== value)
    .map(({ name, text, value }) => `${name} = ${text} was not baked${value < 0 ? "" : " with the other values"}.`);
  return { state, complaint: complaints.join(" ") };
}

let pending: ReturnType<typeof setTimeout> | undefined;

/** Browsers refuse more than a few changes of the address per second. */
export function writeAddress(choices: Choices, state: number): void {
  const named = new URLSearchParams(
    choices.parameters.map(({ name, values }, i) => [name, values[chosenIn(choices, state, i)] ?? ""]),
  );
  clearTimeout(pending);
  pending = setTimeout(() => history.replaceState(null, "", `#${named}`), 150);
}
