// Writes the fonts and color tables that plotwire-figures carries. NOTICE names their sources.
import { mkdir, readFile, writeFile } from "node:fs/promises";
import colorNames from "color-name";
import { rgb } from "d3-color";
import * as chromatic from "d3-scale-chromatic";
import subsetFont from "subset-font";

async function write(path, content) {
  const file = new URL(`../src/main/resources/dev/plotwire/${path}`, import.meta.url);
  await mkdir(new URL(".", file), { recursive: true });
  await writeFile(file, content);
}

const hex = (color) => rgb(color).formatHex().slice(1);
const table = (rows) => `${rows.map((row) => row.join(" ")).join("\n")}\n`;

await write("colors/names.txt", table(Object.entries(colorNames).map(([name, [r, g, b]]) => [name, hex(rgb(r, g, b))])));

const sampled = ["Viridis", "Magma", "Inferno", "Plasma", "Cividis", "Turbo", "Warm", "Cool", "Rainbow", "Sinebow"].map((name) => [
  name.toLowerCase(),
  ...Array.from({ length: 256 }, (_, i) => hex(chromatic[`interpolate${name}`]((i + 0.5) / 256))),
]);
// A ColorBrewer ramp comes in several lengths, indexed by length; the longest holds the most detail.
const ramps = Object.entries(chromatic)
  .filter(([key, scheme]) => key.startsWith("scheme") && Array.isArray(scheme.at(-1)))
  .map(([key, scheme]) => [key.slice("scheme".length), ...scheme.at(-1).map(hex)]);
const palettes = Object.entries(chromatic)
  .filter(([key, scheme]) => key.startsWith("scheme") && !Array.isArray(scheme.at(-1)))
  .map(([key, scheme]) => [key.slice("scheme".length), ...scheme.map(hex)]);
await write("colors/palettes.txt", table(palettes));
await write("colors/gradients.txt", table([...sampled, ...ramps, ["grays", "000000", "ffffff"]]));

// Latin, Greek, Cyrillic, punctuation, currency, arrows and mathematical signs.
const ranges = [[0x20, 0x17f], [0x218, 0x21b], [0x370, 0x45f], [0x490, 0x491], [0x1ea0, 0x1ef9], [0x2000, 0x22ff], [0x25a0, 0x25ff]];
const characters = ranges
  .flatMap(([first, last]) => Array.from({ length: last - first + 1 }, (_, i) => String.fromCodePoint(first + i)))
  .join("");
const faces = { regular: "400Regular", bold: "700Bold", italic: "400Regular_Italic", "bold-italic": "700Bold_Italic" };
for (const [face, source] of Object.entries(faces)) {
  const font = await readFile(new URL(`node_modules/@expo-google-fonts/inter/${source}/Inter_${source}.ttf`, import.meta.url));
  // Without kerning and ligatures a text is as wide as its advances, in Java and in every browser alike.
  const options = { targetFormat: "sfnt", keepFeatures: [], preserveNameIds: [13, 14] };
  await write(`text/internal/${face}.ttf`, await subsetFont(font, characters, options));
}
