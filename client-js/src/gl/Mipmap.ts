// Builds the mipmap of a texture. Its levels lie one after another, from half the size down to one texel.
import type { IndexRange } from "../wire/column";
import { Texels } from "./Texels";

/** Puts an element's value, as paint.glsl blends it, into four floats. */
export type ValueWriter = (element: number, into: Float32Array, at: number) => void;

export class Mipmap extends Texels {
  private shape = "";

  /** Averages anew the rows that hold the changed texels. */
  sync(columns: number, rows: number, changed: IndexRange, writeValue: ValueWriter): void {
    const levels = [{ columns, rows, start: 0 }];
    let total = 0;
    for (let [across, down] = [columns, rows]; across * down > 1; total += across * down) {
      [across, down] = [Math.ceil(across / 2), Math.ceil(down / 2)];
      levels.push({ columns: across, rows: down, start: total });
    }
    let whole = this.shape !== `${columns} ${rows}`;
    this.shape = `${columns} ${rows}`;
    this.write("floats", total, 4, { from: 0, to: 0 }, () => {
      whole = true;
    });
    if (!whole && changed.from >= changed.to) return;
    let [top, bottom] = whole ? [0, rows] : [Math.floor(changed.from / columns), Math.ceil(changed.to / columns)];

    const texelValue = new Float32Array(4);
    levels.slice(1).forEach((level, index) => {
      const finer = levels[index] ?? level;
      [top, bottom] = [Math.floor(top / 2), Math.ceil(bottom / 2)];
      const range = { from: level.start + top * level.columns, to: level.start + bottom * level.columns };
      this.write("floats", total, 4, range, ({ from, to }) => {
        const { floats } = this;
        floats.fill(0, 4 * from, 4 * to);
        for (let texel = from; texel < to; texel++) {
          const x = 2 * ((texel - level.start) % level.columns);
          const y = 2 * Math.floor((texel - level.start) / level.columns);
          for (let corner = 0; corner < 4; corner++) {
            const source =
              Math.min(y + (corner >> 1), finer.rows - 1) * finer.columns +
              Math.min(x + (corner & 1), finer.columns - 1);
            if (index === 0) writeValue(source, texelValue, 0);
            for (let c = 0; c < 4; c++) {
              const value = index === 0 ? texelValue[c] : floats[4 * (finer.start + source) + c];
              floats[4 * texel + c] = (floats[4 * texel + c] ?? 0) + (value ?? 0) / 4;
            }
          }
        }
      });
    });
  }
}
