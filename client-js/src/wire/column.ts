// An array of numbers that patches can change in place. Each patch gives a new version over the same memory, so only
// the newest may be read; an older one serves to ask what has changed since.

export type Numbers = Float64Array | Float32Array | Uint32Array;

/** The indices from `from` up to, but not including, `to`. */
export interface IndexRange {
  readonly from: number;
  readonly to: number;
}

/** Some elements have gone at the start, and then those in a range have changed. */
export interface Slide extends IndexRange {
  readonly dropped: number;
}

export class Column {
  private readonly version = {};

  constructor(
    readonly values: Numbers,
    /** `values` and the room to grow into. */
    private readonly storage: Numbers = values,
    private readonly change?: { readonly since: object; readonly slide: Slide },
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

  spliced(
    length: number,
    writes: ReadonlyArray<{ readonly at: number; readonly values: Column }>,
    dropped = 0,
  ): Column {
    let storage = this.storage.subarray(dropped);
    if (length > storage.length) {
      storage = new (storage.constructor as new (length: number) => Numbers)(Math.ceil(length * 1.5));
      storage.set(this.values.subarray(dropped));
    }
    let from = length;
    let to = 0;
    for (const write of writes) {
      storage.set(write.values.values, write.at);
      from = Math.min(from, write.at);
      to = Math.max(to, write.at + write.values.length);
    }
    return new Column(storage.subarray(0, length), storage, { since: this.version, slide: { from, to, dropped } });
  }

  /** Returns the way from `older` to this. Its range is empty if `from >= to`. */
  slideSince(older: Column | undefined): Slide {
    if (older === this) return { from: this.length, to: 0, dropped: 0 };
    return older && this.change?.since === older.version ? this.change.slide : { from: 0, to: this.length, dropped: 0 };
  }

  /** Returns a range that holds every element which differs from the one of `older` at the same index. */
  changedSince(older: Column | undefined): IndexRange {
    const { from, to, dropped } = this.slideSince(older);
    return dropped > 0 ? { from: 0, to: this.length } : { from, to };
  }
}
