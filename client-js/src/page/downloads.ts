import { html } from "../element/dom";
import type { Blocks } from "../figure/Blocks";
import type { ClientMessage } from "../wire/protocol.generated";
import { reasonIn } from "../wire/reasonIn";

export type Format = "PNG" | "SVG" | "PDF" | "HTML";

/** Says how a download is going. The empty text says that there is nothing to tell. */
export type DownloadListener = (text: string, isError: boolean) => void;

const QUICK_MS = 1000;
/** The browser reads a file's address some time after the click. */
const KEPT_MS = 60_000;
/** A little longer than the server waits, so this ends only a request on a stalled link. */
const LONGEST_MS = 130_000;

/** Has the program save the figure as this viewer has it, and gives the file to the browser. */
export async function download(link: URL, format: Format, blocks: Blocks, tell: DownloadListener): Promise<void> {
  const extension = format.toLowerCase();
  const address = new URL(link);
  address.pathname += `/save/${extension}`;
  const late = new AbortController();
  const deadline = setTimeout(() => late.abort(), LONGEST_MS);
  const slow = setTimeout(() => tell(`The ${format} is being made…`, false), QUICK_MS);
  tell("", false);
  let failure: string | undefined;
  try {
    const answer = await fetch(address, {
      method: "POST",
      body: formOf(blocks),
      credentials: "include",
      signal: late.signal,
    });
    clearTimeout(deadline);
    // A proxy that wants a login answers with a page.
    if (answer.ok && answer.headers.get("Content-Type") === "application/octet-stream") {
      const href = URL.createObjectURL(await answer.blob());
      html("a", { href, download: `${link.pathname.split("/").at(-1)}.${extension}` }).click();
      setTimeout(() => URL.revokeObjectURL(href), KEPT_MS);
    } else {
      failure = (await reasonIn(answer)) || `The server sent no file, but status ${answer.status}.`;
    }
  } catch {
    failure = "The program cannot be reached.";
  }
  clearTimeout(deadline);
  clearTimeout(slow);
  tell(failure ? `The ${format} download failed. ${failure}` : "", failure !== undefined);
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
