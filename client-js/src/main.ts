import { FigureElement } from "./element/FigureElement";

if (!customElements.get("plotwire-figure")) customElements.define("plotwire-figure", FigureElement);
