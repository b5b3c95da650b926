// Lets figures of several versions share a page. <plotwire-figure> can be defined only once, so each version also has a
// tag of its own, and an element hands a figure of another version to an element with that tag.

export const TAG = "plotwire-figure";

export function tagOf(version: string): string {
  return `${TAG}-${version}`;
}

/** Shows the figure of `outer` in an inner element and mirrors its state, until the signal ends that. */
export function delegate(outer: HTMLElement, tag: string, signal: AbortSignal): void {
  const root = outer.shadowRoot;
  if (!root || signal.aborted) return;
  const inner = document.createElement(tag);
  for (const { name, value } of outer.attributes)
    if (["src", "fills-page", "selectable", "data-client"].includes(name)) inner.setAttribute(name, value);
  inner.setAttribute("exportparts", "overlay");
  inner.style.cssText = "position: absolute; inset: 0; height: auto";
  for (const file of outer.querySelectorAll(":scope > script[data-name]")) inner.append(file.cloneNode(true));
  const states = new MutationObserver(() => outer.setAttribute("state", inner.getAttribute("state") ?? "connecting"));
  states.observe(inner, { attributeFilter: ["state"] });
  const own = [...root.children];
  root.replaceChildren(inner);
  signal.addEventListener("abort", () => {
    states.disconnect();
    root.replaceChildren(...own);
  });
}
