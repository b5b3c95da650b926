// Describes a figure and its axes in words, for the tab's title and for screen readers.
import type { AxisView } from "../axes/AxisView";
import type { ViewerLimits } from "../axes/ViewerLimits";
import { plainText, valueText } from "../inspector/values";
import type { Scene } from "../wire/protocol.generated";

const MOST_PLOTS = 12;

export function titleOf({ page, order, blocks }: Scene): string {
  const titles = order
    .map((id) => blocks[id])
    .map((node) => (node && "body" in node ? plainText(node.body.heading.title.runs) : ""));
  return page.title || (titles.find((title) => title !== "") ?? "");
}

export function describeAxis(axis: AxisView, limits: ViewerLimits, { layers }: Scene): string {
  const { body } = axis.node;
  const title = plainText(body.heading.title.runs);
  const ranges = axis.rulers().map((ruler, d) => {
    const name = plainText(ruler.label.runs) || axis.rulerNames[d];
    const valueKind = body.valueKinds[d];
    if (valueKind?.kind === "GivenFinder") return `${name} with ${valueKind.values.length} categories`;
    const { low, high } = limits.of(ruler);
    const step = 10 ** Math.floor(Math.log10((high - low) / 100));
    const text = (value: number) => valueText(Number((Math.round(value / step) * step).toPrecision(15)), valueKind);
    return `${name} from ${text(low)} to ${text(high)}`;
  });
  const abouts = body.plots.flatMap((id) => layers[id]?.about ?? []);
  const plots = [...new Set(abouts.map(({ type, label }) => (label ? `${type} “${label}”` : type)))];
  const listed =
    plots.length > MOST_PLOTS ? [...plots.slice(0, MOST_PLOTS), `${plots.length - MOST_PLOTS} more`] : plots;
  return [axis.kindName + (title && ` “${title}”`), ranges.join(", "), listed.join(", ")].filter(Boolean).join(". ");
}
