// The bundle's entry point, which defines <plotwire-figure> and the tag of this version.
import { TAG, tagOf } from "./element/delegation";
import { FigureElement } from "./element/FigureElement";
import { extendFirstRelease } from "./element/firstRelease";
import { VERSION } from "./wire/version";

const ownTag = tagOf(VERSION);
if (!customElements.get(ownTag)) customElements.define(ownTag, class extends FigureElement {});
const defined = customElements.get(TAG);
if (!defined) customElements.define(TAG, FigureElement);
else if (!("delegates" in defined)) {
  extendFirstRelease(defined, ownTag);
  Object.assign(defined, { delegates: true });
}
