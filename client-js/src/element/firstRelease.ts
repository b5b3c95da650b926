// Lets this client share a page with the first release's. That one knows of no other version: it defines <plotwire-
// figure> if it comes first, and does nothing otherwise.
import { clientAt } from "../wire/version";
import { delegate, TAG, tagOf } from "./delegation";
import { html } from "./dom";

export const FIRST_VERSION = "aca44e0e0c8d859e";
/** Only code with this hash is run, so neither a figure's markup nor its server can bring code of their own. */
const INTEGRITY = "sha256-yW0q5ASSvZUHYgB5oPGwW5ASeuQO7YhHlv4XLpZ6ttQ=";
const INLINED = /^if \(!customElements\.get\("plotwire-figure"\)\) \{(.*)\}$/s;

/** The members of that release's element that are needed to take a figure from it. */
interface FirstElement extends HTMLElement {
  running: AbortController | undefined;
  interruption: { readonly message: string } | undefined;
  report(): void;
}

/** Makes that release's element hand the figures that it cannot show to the element with a tag. */
export function extendFirstRelease(defined: CustomElementConstructor, tag: string): void {
  const prototype: FirstElement = defined.prototype;
  const { report } = prototype;
  prototype.report = function (this: FirstElement) {
    report.call(this);
    const isForeign = this.dataset.client !== undefined || this.interruption?.message.includes("another version");
    if (!isForeign || !this.running) return;
    this.running.abort();
    this.running = new AbortController();
    this.setAttribute("state", "connecting");
    delegate(this, tag, this.running.signal);
  };
  for (const element of document.querySelectorAll<FirstElement>(TAG)) element.report();
}

/** Runs that release's client from the server of a link, and returns its tag. */
export function runServed(link: URL): Promise<string> {
  const address = clientAt(link, FIRST_VERSION).href;
  return run(address, tagOf(FIRST_VERSION), address);
}

/** Runs the client that follows a figure which that release saved, and returns its tag. */
export async function runInlined(figure: Element): Promise<string> {
  const code = INLINED.exec(figure.nextElementSibling?.textContent ?? "")?.[1] ?? "";
  const address = URL.createObjectURL(new Blob([code]));
  try {
    return await run(address, tagOf(`${FIRST_VERSION}-saved`), document.baseURI);
  } finally {
    URL.revokeObjectURL(address);
  }
}

const started = new Set<string>();

async function run(address: string, tag: string, ownAddress: string): Promise<string> {
  if (started.has(tag) || customElements.get(tag)) return tag;
  const code = await (await fetch(address, { integrity: INTEGRITY })).text();
  if (started.has(tag)) return tag;
  started.add(tag);
  const renamed = code
    .replaceAll(`"${TAG}"`, `"${tag}"`)
    .replaceAll("import.meta.url", () => JSON.stringify(ownAddress))
    // This is where three.js would warn of a second copy of itself.
    .replaceAll("window.__THREE__", "({}).revision");
  document.head.append(html("script", { type: "module", textContent: renamed }));
  return tag;
}
