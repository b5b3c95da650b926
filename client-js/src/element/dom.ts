// Small helpers that create and place HTML elements.
import { height, width } from "../axes/geometry";
import type { Rect } from "../wire/protocol.generated";

/** Creates an element with some properties and children. Strings among those stay text. */
export function html<Tag extends keyof HTMLElementTagNameMap>(
  tag: Tag,
  properties: Partial<HTMLElementTagNameMap[Tag]> = {},
  ...children: Array<Node | string>
): HTMLElementTagNameMap[Tag] {
  const element = Object.assign(document.createElement(tag), properties);
  element.append(...children);
  return element;
}

/** Creates a drawing of one path. */
export function drawing(path: string, viewBox?: string): SVGSVGElement {
  const namespace = "http://www.w3.org/2000/svg";
  const svg = document.createElementNS(namespace, "svg");
  if (viewBox) svg.setAttribute("viewBox", viewBox);
  svg.ariaHidden = "true";
  svg.appendChild(document.createElementNS(namespace, "path")).setAttribute("d", path);
  return svg;
}

/** Puts an HTML element over a box of the figure. */
export function placeAt(element: HTMLElement, box: Rect, figureHeight: number): void {
  Object.assign(element.style, {
    left: `${box.left}px`,
    top: `${figureHeight - box.top}px`,
    width: `${width(box)}px`,
    height: `${height(box)}px`,
  });
}

/** Leaves equal text alone, so that screen readers and selections are not disturbed. */
export function setText(element: Element, text: string): void {
  if (element.textContent !== text) element.textContent = text;
}
