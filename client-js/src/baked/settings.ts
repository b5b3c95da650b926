// Reads the settings of a page of baked pictures. Those in its layout.js override those from Java.
import type { BakedPictures } from "../wire/protocol.generated";

declare const LAYOUT: unknown,
  HEADER: unknown,
  TITLE: unknown,
  ZOOM: unknown,
  MAXWIDTH: unknown,
  NO_FOOTER: unknown,
  AUTOLOOP: unknown;

/** S is the controls. */
export const LETTERS = "ABCDEFGHIJKLMNOPQRTUVWXYZ";

export const areasOf = (rows: readonly string[]): string => rows.map((row) => `"${row}"`).join(" ");

/** Leaves out what is wrong, and says so. */
export function settingsOf({
  settings: given,
  panels,
  choices,
}: BakedPictures): BakedPictures["settings"] & { complaints: string[] } {
  const complaints: string[] = [];
  const chosen = <T>(name: string, own: unknown, usual: T, isRight: (value: T) => boolean): T => {
    if (own === undefined) return usual;
    if (typeof own === typeof usual && own !== null && isRight(own as T)) return own as T;
    complaints.push(`${name} in layout.js cannot be ${JSON.stringify(own)}.`);
    return usual;
  };
  const names = [...LETTERS.slice(0, panels.length), "S"];
  const isLayout = (rows: readonly string[]) =>
    Array.isArray(rows) &&
    CSS.supports("grid-template-areas", areasOf(rows)) &&
    [...new Set(rows.join(" ").match(/[^\s.]+/g))].sort().join() === [...names].sort().join();
  const loop = chosen(
    "AUTOLOOP",
    typeof AUTOLOOP === "undefined" ? undefined : AUTOLOOP,
    given.autoLoop ?? { control: "", seconds: 0, range: [] },
    ({ control, seconds }) =>
      seconds > 0 &&
      choices.parameters.some(({ name, values }) => name === control && !values.map(Number).some(Number.isNaN)),
  );
  return {
    layout: chosen(
      "LAYOUT",
      typeof LAYOUT === "undefined" ? undefined : LAYOUT,
      given.layout.length > 0 ? given.layout : [names.join(" ")],
      isLayout,
    ),
    header: chosen("HEADER", typeof HEADER === "undefined" ? undefined : HEADER, given.header, () => true),
    title: chosen("TITLE", typeof TITLE === "undefined" ? undefined : TITLE, given.title, () => true),
    zoom: chosen("ZOOM", typeof ZOOM === "undefined" ? undefined : ZOOM, given.zoom, (zoom) => zoom > 0),
    maxWidth: chosen("MAXWIDTH", typeof MAXWIDTH === "undefined" ? undefined : MAXWIDTH, given.maxWidth, (width) =>
      CSS.supports("max-width", width),
    ),
    footer: !chosen("NO_FOOTER", typeof NO_FOOTER === "undefined" ? undefined : NO_FOOTER, !given.footer, () => true),
    ...(loop.seconds > 0 && { autoLoop: { ...loop, range: Array.isArray(loop.range) ? loop.range : [] } }),
    complaints,
  };
}
