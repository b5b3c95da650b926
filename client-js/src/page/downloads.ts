import type { Blocks } from "../figure/Blocks";
import type { ClientMessage } from "../wire/protocol.generated";

export type Format = "PNG" | "SVG" | "PDF" | "HTML";

/** Returns the address at which the program saves the figure as this viewer has it. */
export function downloadOf(link: URL, format: Format, blocks: Blocks): URL {
  const address = new URL(link);
  address.pathname += `/save/${format.toLowerCase()}`;
  address.hash = "";
  const { scene } = blocks;
  // In a narrow window, the figure may have been laid out for a wider one.
  const { width = 0, height = 0 } = (scene && scene.size.width > scene.window.width ? scene.size : scene?.window) ?? {};
  const view: ClientMessage = { kind: "ViewChanged", view: blocks.view() };
  for (const [name, value] of Object.entries({ width, height, view: JSON.stringify(view) }))
    address.searchParams.set(name, String(value));
  for (const plot of blocks.hidden.ids) address.searchParams.append("hidden", plot);
  return address;
}
