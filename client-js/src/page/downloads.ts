// Has the program save the figure as this viewer sees it, and gives the file to the browser.
import { html } from "../element/dom";
import type { Blocks } from "../figure/Blocks";
import type { ClientMessage } from "../wire/protocol.generated";
import type { Transport } from "../wire/Transport";

export type Format = "PNG" | "SVG" | "PDF" | "HTML";

/** Says how a download is going. The empty text says that there is nothing to tell. */
export type DownloadListener = (text: string, isError: boolean) => void;

const QUICK_MS = 1000;
/** The browser reads a file's address some time after the click. */
const KEPT_MS = 60_000;

export async function download(
  transport: Transport,
  format: Format,
  blocks: Blocks,
  tell: DownloadListener,
): Promise<void> {
  const slow = setTimeout(() => tell(`The ${format} is being made…`, false), QUICK_MS);
  tell("", false);
  try {
    const file = await transport.download(format.toLowerCase(), formOf(blocks));
    const href = URL.createObjectURL(file);
    html("a", { href, download: file.name }).click();
    setTimeout(() => URL.revokeObjectURL(href), KEPT_MS);
    tell("", false);
  } catch (error) {
    tell(`The ${format} download failed. ${(error as Error).message}`, true);
  }
  clearTimeout(slow);
}

function formOf(blocks: Blocks): URLSearchParams {
  const { scene } = blocks;
  // In a narrow window, the figure may have been laid out for a wider one.
  const { width = 0, height = 0 } = (scene && scene.size.width > scene.window.width ? scene.size : scene?.window) ?? {};
  const view: ClientMessage = { kind: "ViewChanged", view: blocks.view() };
  const form = new URLSearchParams({ width: `${width}`, height: `${height}`, view: JSON.stringify(view) });
  for (const plot of blocks.hidden.ids) form.append("hidden", plot);
  return form;
}
