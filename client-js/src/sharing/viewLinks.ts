// Reads and writes a viewer's zoom and camera in the fragment of a link.
import type { ViewState } from "../wire/protocol.generated";

const LIMITS = "l.";
const CAMERA = "c.";

export function fragmentOf({ limits, cameras }: ViewState): string {
  return new URLSearchParams([
    ...limits.map(({ viewKey, limits: { low, high } }) => [LIMITS + viewKey, `${low}_${high}`]),
    ...cameras.map(({ axis, numbers }) => [CAMERA + axis, numbers.join("_")]),
  ]).toString();
}

/** Leaves out whatever is not a part of a view. */
export function viewIn(fragment: string): ViewState {
  const entries = (prefix: string) =>
    [...new URLSearchParams(fragment.replace(/^#/, ""))]
      .filter(([name]) => name.startsWith(prefix))
      .map(([name, value]) => ({ name: name.slice(prefix.length), numbers: value.split("_").map(Number.parseFloat) }))
      .filter(({ numbers }) => numbers.every(Number.isFinite));
  return {
    limits: entries(LIMITS).map(({ name, numbers: [low = 0, high = low] }) => ({
      viewKey: name,
      limits: { low, high },
    })),
    cameras: entries(CAMERA).map(({ name, numbers }) => ({ axis: name, numbers })),
  };
}
