import type { Column } from "../wire/column";
import { Texels } from "./Texels";

/** One column on the GPU, for `numberAt` or, if it holds colors, for `texelAt`. */
export class NumberBinding extends Texels {
  private column: Column | undefined;
  private key = "";

  /** Stores `convert` of each value. `key` tells one conversion from another. */
  syncNumbers(column: Column, key: string, convert: (value: number) => number): void {
    this.write("floats", column.length, 1, this.take(column, `numbers ${key}`), ({ from, to }) => {
      for (let i = from; i < to; i++) this.floats[i] = convert(column.at(i));
    });
  }

  syncColors(column: Column): void {
    this.write("colors", column.length, 1, this.take(column, "colors"), ({ from, to }) => {
      this.colors.set(column.values.subarray(from, to), from);
    });
  }

  private take(column: Column, key: string): { from: number; to: number } {
    const changed = column.changedSince(key === this.key ? this.column : undefined);
    this.column = column;
    this.key = key;
    return changed;
  }
}
