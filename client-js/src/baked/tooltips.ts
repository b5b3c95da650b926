// Looks up the tooltip texts that are stored in a saved page, as `Tooltips.java` lays them out.
import type { InspectorReply, Spot, Tooltips, TooltipTable } from "../wire/protocol.generated";

const SILENT = -1;
const USUAL = 1;
const FIRST_LINE = 2;

/** Per table, where the codes of each element end. */
const endings = new WeakMap<TooltipTable, number[]>();

function endsIn(table: TooltipTable): number[] {
  let ends = endings.get(table);
  if (!ends) {
    ends = [];
    for (let i = 0; i < table.codes.length; i++) if (table.codes.at(i) < FIRST_LINE) ends.push(i);
    endings.set(table, ends);
  }
  return ends;
}

function textIn(table: TooltipTable, element: number): string | undefined {
  const ends = endsIn(table);
  const end = ends[element];
  if (end === undefined || table.codes.at(end) === USUAL) return undefined;
  const codes = table.codes.values.subarray((ends[element - 1] ?? -1) + 1, end);
  return [...codes].map((code) => table.lines[code - FIRST_LINE]).join("\n");
}

/** Returns what the program would have said of an element in one state. */
export function replyTo({ layer, index }: Spot, { tables, states }: Tooltips, state: number): InspectorReply {
  const place = states[state]?.[layer];
  const table = place === undefined ? undefined : tables[place];
  const text = place === SILENT ? "" : table && textIn(table, index);
  return { layer, index, ...(text !== undefined && { text }) };
}
