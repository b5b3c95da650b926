// Finds which elements of the user's plots some elements of layers are, without the program. Java's Identification
// does that where the client cannot.
import { Column } from "../wire/column";
import type { IdentifyBox, IdentifySpot, PlotElements, Scene } from "../wire/protocol.generated";

/** By layer, as `Recording.elements` has them. A layer without one has its plot's own indices. */
export type ElementTables = Readonly<Record<string, Column>>;

const summed = new WeakMap<Column, Float64Array>();

function indicesIn(table: Column): Float64Array {
  let sum = 0;
  const indices = summed.get(table) ?? Float64Array.from(table.values, (step) => (sum += step));
  summed.set(table, indices);
  return indices;
}

function setBitsOf(base64: string): number[] {
  const bytes = atob(base64);
  const set: number[] = [];
  for (let i = 0; i < 8 * bytes.length; i++) if ((bytes.charCodeAt(i >> 3) >> (i & 7)) & 1) set.push(i);
  return set;
}

export function layersIn(message: IdentifySpot | IdentifyBox): string[] {
  return message.kind === "IdentifyBox"
    ? message.selections.map(({ layer }) => layer)
    : [message.spot.layer].filter(Boolean);
}

export function identifyLocally(
  message: IdentifySpot | IdentifyBox,
  { layers }: Scene,
  tables: ElementTables,
): PlotElements[] {
  const drawn =
    message.kind === "IdentifyBox"
      ? message.selections.map(({ layer, bits }) => ({ layer, indices: setBitsOf(bits) }))
      : [{ layer: message.spot.layer, indices: [message.spot.index] }];
  const byPlot = new Map<string, number[]>();
  for (const { layer, indices } of drawn) {
    const plot = layers[layer]?.about.plot;
    const table = tables[layer] && indicesIn(tables[layer]);
    const own = table ? indices.map((index) => table[index] ?? -1) : indices;
    if (plot) byPlot.set(plot, byPlot.get(plot)?.concat(own) ?? own);
  }
  return [...byPlot].map(([plot, all]) => {
    const sorted = Float64Array.from(all).sort();
    return { plot, indices: new Column(sorted.filter((index, i) => index >= 0 && index !== sorted[i - 1])) };
  });
}
