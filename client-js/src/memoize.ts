export type Memo<T> = (inputs: readonly unknown[], compute: () => T) => T;

/** Returns a function that computes again only when one of the inputs is another object. */
export function memoize<T>(): Memo<T> {
  let latest: { readonly inputs: readonly unknown[]; readonly value: T } | undefined;
  return (inputs, compute) => {
    const known = latest;
    if (known && inputs.length === known.inputs.length && inputs.every((input, i) => input === known.inputs[i]))
      return known.value;
    latest = { inputs, value: compute() };
    return latest.value;
  };
}
