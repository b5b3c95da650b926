// Finds the states of a bake. Not every combination of values is one, since a menu's options may depend on the rest.
import type { Choices } from "../wire/protocol.generated";

export const chosenIn = ({ states }: Choices, state: number, parameter: number): number =>
  states[state]?.values[parameter] ?? 0;

/** Returns the indices of the values that a parameter's control offers in a state. */
export const offeredIn = ({ parameters, states }: Choices, state: number, parameter: number): readonly number[] =>
  parameters[parameter]?.offers[states[state]?.offers[parameter] ?? 0] ?? [];

/**
 * Returns the state in which some parameters have the wanted values, as far as those go together. The others keep their
 * values if they can, and else take their first, as a live menu does.
 */
export function stateWith(choices: Choices, from: number, wanted: ReadonlyMap<number, number>): number {
  let candidates = choices.states.map((_, state) => state);
  const narrow = (parameter: number, value: number | undefined) => {
    const kept = candidates.filter((state) => chosenIn(choices, state, parameter) === value);
    if (kept.length > 0) candidates = kept;
    return kept.length > 0;
  };
  for (const parameter of choices.order) narrow(parameter, wanted.get(parameter));
  for (const parameter of choices.order) {
    const preferred = [chosenIn(choices, from, parameter), ...offeredIn(choices, candidates[0] ?? from, parameter)];
    preferred.some((value) => narrow(parameter, value));
  }
  return candidates[0] ?? from;
}

/** Returns the state that follows when one control is set. */
export const stateAfter = (choices: Choices, from: number, parameter: number, value: number | undefined): number =>
  value === undefined ? from : stateWith(choices, from, new Map([[parameter, value]]));
