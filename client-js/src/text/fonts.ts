// Loads the bundled font, which is the one that Java measures, and measures text in it.
import type { Font } from "./TextMetrics";

export const FONT_FAMILY = "Plotwire, sans-serif";

/** The font's units per em, at which its widths are whole pixels and hinting cannot round them. */
const MEASURED_SIZE = 2048;
/** Firefox sets no font larger than this. */
const CAPPED_SIZE = 2000;
const MOST_REMEMBERED = 20_000;

const faces = {
  regular: {},
  bold: { weight: "bold" },
  italic: { style: "italic" },
  "bold-italic": { weight: "bold", style: "italic" },
};
const widths = new Map<string, number>();
let loading: Promise<unknown> | undefined;
let measuring: CanvasRenderingContext2D | undefined;
let measuredSize: number | undefined;

/** Should a face fail or be missing, the browser's own stands in. */
function addFaces(sourceOf: (file: string) => string | ArrayBuffer | undefined): Promise<unknown> {
  const adding = Object.entries(faces).map(async ([name, descriptors]) => {
    const source = sourceOf(`${name}.ttf`);
    if (source) document.fonts.add(await new FontFace("Plotwire", source, descriptors).load());
  });
  return Promise.allSettled(adding);
}

/** Loads the faces from beside a script, once. */
export function loadFonts(script: URL): Promise<unknown> {
  loading ??= addFaces((file) => `url("${new URL(file, script)}")`);
  return loading;
}

/** Adds those of a saved figure's files that are faces. */
export const addFonts = (files: ReadonlyMap<string, ArrayBuffer>) => addFaces((file) => files.get(file));

export function cssFont(font: Font, size: number): string {
  return `${font.italic ? "italic " : ""}${font.bold ? "bold " : ""}${size}px ${FONT_FAMILY}`;
}

export function newContext2d(): CanvasRenderingContext2D {
  const context = document.createElement("canvas").getContext("2d", { willReadFrequently: true });
  if (!context) throw new Error("This browser cannot draw text on a canvas.");
  return context;
}

/** Returns the size that the browser really sets when it is asked for the measured one. */
function grantedSize(context: CanvasRenderingContext2D): number {
  const [capped, asked] = [CAPPED_SIZE, MEASURED_SIZE].map((size) => {
    context.font = `${size}px ${FONT_FAMILY}`;
    return context.measureText("0").width;
  });
  return capped === asked ? CAPPED_SIZE : MEASURED_SIZE;
}

/** Returns the width of one line of text. */
export function advance(text: string, font: Font): number {
  const css = cssFont(font, MEASURED_SIZE);
  let width = widths.get(css + text);
  if (width === undefined) {
    measuring ??= newContext2d();
    measuredSize ??= grantedSize(measuring);
    measuring.font = css;
    width = measuring.measureText(text).width / measuredSize;
    if (widths.size >= MOST_REMEMBERED) widths.clear();
    widths.set(css + text, width);
  }
  return width * font.size;
}
