// Stands in for src/text/fonts.ts, which needs a browser. It measures with the widths that Java read from the font.
import { twinCases } from "./twinCases";

const [advances] = twinCases("advances", "figures/export");

export function advance(text: string, { size, bold, italic }): number {
  return [...text].reduce((sum, letter) => sum + advances[letter][(bold ? 1 : 0) + (italic ? 2 : 0)] * size, 0);
}
