// The chosen state of a baked page, as the fragment of its address. The first parameter's value changes fastest.

export interface Varied {
  readonly name: string;
  readonly values: readonly string[];
}

export function indicesOf(parameters: readonly Varied[], state: number): number[] {
  let rest = state;
  return parameters.map(({ values }) => {
    const index = rest % values.length;
    rest = Math.floor(rest / values.length);
    return index;
  });
}

export const stateOf = (parameters: readonly Varied[], indices: readonly number[]): number =>
  parameters.reduceRight((state, { values }, i) => state * values.length + (indices[i] ?? 0), 0);

/** Returns the indices that the address names, and a complaint if it names a value that was not baked. */
export function readAddress(parameters: readonly Varied[], start: number): { indices: number[]; complaint: string } {
  const named = new URLSearchParams(location.hash.slice(1));
  const unknown = parameters.filter(({ name, values }) => named.has(name) && !values.includes(named.get(name) ?? ""));
  const usual = indicesOf(parameters, start);
  return {
    indices: parameters.map((parameter, i) =>
      named.has(parameter.name) && !unknown.includes(parameter)
        ? parameter.values.indexOf(named.get(parameter.name) ?? "")
        : (usual[i] ?? 0),
    ),
    complaint: unknown.map(({ name }) => `${name} = ${named.get(name)} was not baked.`).join(" "),
  };
}

let pending: ReturnType<typeof setTimeout> | undefined;

/** Browsers refuse more than a few changes of the address per second. */
export function writeAddress(parameters: readonly Varied[], indices: readonly number[]): void {
  const named = new URLSearchParams(parameters.map(({ name, values }, i) => [name, values[indices[i] ?? 0] ?? ""]));
  clearTimeout(pending);
  pending = setTimeout(() => history.replaceState(null, "", `#${named}`), 150);
}
