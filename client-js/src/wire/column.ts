export type Numbers = Float64Array | Float32Array | Uint32Array;

/** The indices from `from` up to, but not including, `to`. */
export interface IndexRange {
  readonly from: number;
  readonly to: number;
}

/**
 * One version of an array. A splice gives a new version over the same memory, so only the newest may be read; an older
 * one serves to ask what has changed since.
 */
export class Column {
  private readonly version = {};

  constructor(
    readonly values: Numbers,
    /** `values` and the room to grow into. */
    private readonly storage: Numbers = values,
    private readonly change?: { readonly since: object; readonly range: IndexRange },
  ) {}

  static of(values: ArrayLike<number>): Column {
    return new Column(Float64Array.from(values));
  }

  get length(): number {
    return this.values.length;
  }

  at(index: number): number {
    return this.values[index] ?? Number.NaN;
  }

  spliced(length: number, writes: ReadonlyArray<{ readonly at: number; readonly values: Column }>): Column {
    let storage = this.storage;
    if (length > storage.length) {
      storage = new (storage.constructor as new (length: number) => Numbers)(Math.ceil(length * 1.5));
      storage.set(this.values);
    }
    let from = length;
    let to = 0;
    for (const write of writes) {
      storage.set(write.values.values, write.at);
      from = Math.min(from, write.at);
      to = Math.max(to, write.at + write.values.length);
    }
    return new Column(storage.subarray(0, length), storage, { since: this.version, range: { from, to } });
  }

  /** Returns a range that holds every element which differs from `older`. It is empty if `from >= to`. */
  changedSince(older: Column | undefined): IndexRange {
    if (older === this) return { from: this.length, to: 0 };
    return older && this.change?.since === older.version ? this.change.range : { from: 0, to: this.length };
  }
}
