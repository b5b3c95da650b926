// The viewer of baked pictures. It needs no WebGL and no network.
import { html } from "../element/dom";
import type { Album, AutoLoop, Dial } from "../wire/protocol.generated";
import { readAddress, stateOf, writeAddress } from "./address";
import css from "./album.css";
import { areasOf, LETTERS, settingsOf } from "./settings";

/** So many pictures are fetched ahead, beside those next to the state that is shown. */
const MOST_PRELOADED = 400;

const album = JSON.parse(document.getElementById("album")?.textContent ?? "") as Album;
const { dials, panels, pictures } = album;
const settings = settingsOf(album);
const notice = html("p", { className: "notice", role: "status" });
const images = panels.map(({ width, height }, i) => {
  const image = html("img", { width, height });
  Object.assign(image.style, { gridArea: LETTERS[i], width: `${width * settings.zoom}px` });
  return image;
});
const controls = dials.map(controlFor);
const panel = html("form", {}, ...controls.map(({ row }) => row));
const loaded = new Map<string, HTMLImageElement>();
let indices: number[] = [];

function controlFor({ name, control, values }: Dial, place: number): { row: HTMLElement; show(index: number): void } {
  const choose = (index: number) => {
    void show(
      indices.map((old, i) => (i === place ? index : old)),
      "",
    );
    writeAddress(dials, indices);
  };
  if (control === "MENU") {
    const menu = html("select", { ariaLabel: name }, ...values.map((value) => html("option", {}, value)));
    menu.onchange = () => choose(menu.selectedIndex);
    return { row: html("label", {}, name, menu), show: (index) => Object.assign(menu, { selectedIndex: index }) };
  }
  const input = html("input", {
    type: control === "SLIDER" ? "range" : "checkbox",
    max: String(values.length - 1),
    ariaLabel: name,
  });
  const readout = html("output");
  input.oninput = () => choose(control === "SLIDER" ? input.valueAsNumber : values.indexOf(String(input.checked)));
  return {
    row: html("label", {}, name, input, readout),
    show(index) {
      Object.assign(input, { value: String(index), checked: values[index] === "true", ariaValueText: values[index] });
      if (control === "SLIDER") readout.value = values[index] ?? "";
    },
  };
}

function load(file: string): HTMLImageElement {
  const image = loaded.get(file) ?? html("img", { src: `pictures/${file}` });
  loaded.set(file, image);
  return image;
}

/** Swaps all pictures at once, when all are ready. */
async function show(chosen: number[], complaint: string): Promise<void> {
  indices = chosen;
  for (const [i, control] of controls.entries()) control.show(chosen[i] ?? 0);
  const state = stateOf(dials, chosen);
  const next = (pictures[state] ?? []).map(load);
  const results = await Promise.allSettled(next.map((image) => image.decode()));
  if (indices !== chosen) return;
  const values = dials.map(({ name, values }, i) => `${name} = ${values[chosen[i] ?? 0]}`).join(", ");
  for (const [i, image] of images.entries())
    Object.assign(image, { src: next[i]?.src, alt: `${panels[i]?.title || "Figure"}: ${values}` });
  const missing = results.some(({ status }) => status === "rejected") ? "A picture is missing from the folder." : "";
  notice.textContent = [...settings.complaints, complaint, missing].join(" ").trim();
  document.body.dataset.state = String(state);
  for (const [place] of dials.entries())
    for (const step of [-1, 1])
      pictures[
        stateOf(
          dials,
          chosen.map((index, i) => (i === place ? index + step : index)),
        )
      ]?.forEach(load);
}

function loop({ control, seconds, range: [from = -Infinity, to = Infinity] }: AutoLoop): void {
  const place = dials.findIndex(({ name }) => name === control);
  const stops = (dials[place]?.values ?? []).flatMap((value, i) =>
    Number(value) >= from && Number(value) <= to ? [i] : [],
  );
  if (stops.length === 0) return;
  controls[place]?.row.classList.add("looping");
  setInterval(
    () => {
      const next = stops[(stops.indexOf(indices[place] ?? 0) + 1) % stops.length] ?? 0;
      if (!panel.matches(":hover, :has(:focus-visible)"))
        void show(
          indices.map((old, i) => (i === place ? next : old)),
          "",
        );
    },
    (1000 * seconds) / stops.length,
  );
}

function followAddress(): void {
  const named = readAddress(dials, album.start);
  void show(named.indices, named.complaint);
}

const grid = html("main", {}, ...images, panel);
Object.assign(grid.style, { gridTemplateAreas: areasOf(settings.layout), maxWidth: settings.maxWidth });
document.title = settings.title || settings.header || panels[0]?.title || "Figure";
document.head.append(html("style", {}, css));
document.body.append(
  html("h1", {}, settings.header),
  notice,
  grid,
  html("footer", { hidden: !settings.footer }, `${pictures.length} states, baked with Plotwire`),
);
addEventListener("hashchange", followAddress);
followAddress();
pictures.flat().slice(0, MOST_PRELOADED).forEach(load);
if (settings.autoLoop) loop(settings.autoLoop);
