import type { Column, IndexRange } from "../wire/column";
import { Texels } from "./Texels";

/** One column on the GPU, for `numberAt` or, if it holds colors or indices, for `texelAt` and `indexAt`. */
export class NumberBinding extends Texels {
  private column: Column | undefined;
  private key = "";

  /** Stores `convert` of each value, and returns what changed. `key` tells one conversion from another. */
  syncNumbers(column: Column, key: string, convert: (value: number) => number): IndexRange {
    const changed = this.take(column, `numbers ${key}`);
    this.write("floats", column.length, 1, changed, ({ from, to }) => {
      for (let i = from; i < to; i++) this.floats[i] = convert(column.at(i));
    });
    return changed;
  }

  syncColors(column: Column): IndexRange {
    const changed = this.take(column, "colors");
    this.write("colors", column.length, 1, changed, ({ from, to }) => {
      this.colors.set(column.values.subarray(from, to), from);
    });
    return changed;
  }

  private take(column: Column, key: string): IndexRange {
    const changed = column.changedSince(key === this.key ? this.column : undefined);
    this.column = column;
    this.key = key;
    return changed;
  }
}
