// Positions and scales a figure's element within its window.
import { height, rectOf, width } from "../axes/geometry";
import { channels } from "../gl/color";
import { FONT_FAMILY } from "../text/fonts";
import type { Dimensions, Rect, Scene } from "../wire/protocol.generated";

/** The toolbar's height and its margins. */
const TOOLBAR_ROOM = 30;

/**
 * Gives a figure's element its colors, and centers it in its room. An area of a saved figure is scaled to fit, and so is
 * a live figure that was laid out wider than its window. One that is taller scrolls, unless it lies in another page.
 * Returns the scale.
 */
export function fitToWindow(
  element: HTMLElement,
  { size, look }: Scene,
  room: Dimensions,
  saved: Rect | undefined,
  isEmbedded: boolean,
): number {
  const area = saved ?? rectOf(size);
  const scale = saved
    ? Math.min(room.width / width(area), room.height / height(area))
    : Math.min(1, room.width / size.width, isEmbedded ? room.height / size.height : 1);
  const spareHeight = room.height - scale * height(area);
  const isToolbarAbove = spareHeight >= 2 * TOOLBAR_ROOM;
  // On a whole pixel of the screen, or the canvas would be resampled.
  const margin = (spare: number, before: number) =>
    `${Math.floor((Math.max(0, spare) / 2 - before * scale) * devicePixelRatio) / devicePixelRatio}px`;
  const isDark = channels(look.text)[1] > 0.5;
  Object.assign(element.style, {
    left: margin(room.width - scale * width(area), area.left),
    top: margin(spareHeight, size.height - area.top),
    width: `${size.width}px`,
    height: `${size.height}px`,
    transform: scale === 1 ? "" : `scale(${scale})`,
    overflow: saved || isToolbarAbove ? "visible" : "clip",
    color: look.text,
    colorScheme: isDark ? "dark" : "light",
    font: `${look.fontSize}px ${FONT_FAMILY}`,
  });
  const field = look.background.endsWith("ff") ? look.background : isDark ? "black" : "white";
  const properties = {
    accent: look.accent,
    field,
    scale: `${Math.min(1, scale)}`,
    top: `${size.height - area.top - (isToolbarAbove ? TOOLBAR_ROOM / Math.min(1, scale) : 0)}px`,
    right: `${size.width - area.right}px`,
  };
  for (const [name, value] of Object.entries(properties)) element.style.setProperty(`--${name}`, value);
  return scale;
}
