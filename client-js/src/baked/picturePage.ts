// The script of a page of baked pictures, with controls that switch between them. It needs no WebGL and no network.
import { html } from "../element/dom";
import type { AutoLoop, BakedPictures, Varied } from "../wire/protocol.generated";
import { readAddress, writeAddress } from "./address";
import { chosenIn, offeredIn, stateAfter } from "./choices";
import css from "./picturePage.css";
import { areasOf, LETTERS, settingsOf } from "./settings";

/** So many pictures are fetched ahead, beside those next to the state that is shown. */
const MOST_PRELOADED = 400;

const baked = JSON.parse(document.getElementById("baked-pictures")?.textContent ?? "") as BakedPictures;
const { choices, panels, pictures } = baked;
const settings = settingsOf(baked);
const notice = html("p", { className: "notice", role: "status" });
const images = panels.map(({ width, height }, i) => {
  const image = html("img", { width, height });
  Object.assign(image.style, { gridArea: LETTERS[i], width: `${width * settings.zoom}px` });
  return image;
});
const controls = choices.parameters.map(controlFor);
const panel = html("form", {}, ...controls.map(({ row }) => row));
const loaded = new Map<string, HTMLImageElement>();
let current = choices.start;

function controlFor({ name, values, labels }: Varied, place: number): { row: HTMLElement; show(index: number): void } {
  const control = baked.controls[place];
  const choose = (index: number | undefined) => {
    void show(stateAfter(choices, current, place, index), "");
    writeAddress(choices, current);
  };
  if (control === "MENU") {
    const menu = html("select", { ariaLabel: name });
    let listed: readonly number[] = [];
    menu.onchange = () => choose(listed[menu.selectedIndex]);
    return {
      row: html("label", {}, name, menu),
      show(index) {
        const offered = offeredIn(choices, current, place);
        if (offered !== listed)
          menu.replaceChildren(...offered.map((value) => html("option", {}, labels[value] ?? "")));
        listed = offered;
        menu.selectedIndex = offered.indexOf(index);
      },
    };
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
async function show(state: number, complaint: string): Promise<void> {
  current = state;
  for (const [i, control] of controls.entries()) control.show(chosenIn(choices, state, i));
  const next = (pictures[state] ?? []).map(load);
  const results = await Promise.allSettled(next.map((image) => image.decode()));
  if (current !== state) return;
  const values = choices.parameters
    .map(({ name, labels }, i) => `${name} = ${labels[chosenIn(choices, state, i)]}`)
    .join(", ");
  for (const [i, image] of images.entries())
    Object.assign(image, { src: next[i]?.src, alt: `${panels[i]?.title || "Figure"}: ${values}` });
  const missing = results.some(({ status }) => status === "rejected") ? "A picture is missing from the folder." : "";
  notice.textContent = [...settings.complaints, complaint, missing].join(" ").trim();
  document.body.dataset.state = String(state);
  for (const place of choices.order) {
    const offered = offeredIn(choices, state, place);
    const own = offered.indexOf(chosenIn(choices, state, place));
    for (const step of [-1, 1]) pictures[stateAfter(choices, state, place, offered[own + step])]?.forEach(load);
  }
}

function loop({ control, seconds, range: [from = -Infinity, to = Infinity] }: AutoLoop): void {
  const place = choices.parameters.findIndex(({ name }) => name === control);
  const numbers = choices.parameters[place]?.values.map(Number) ?? [];
  const stopsIn = (state: number) =>
    offeredIn(choices, state, place).filter(
      (value) => (numbers[value] ?? Number.NaN) >= from && (numbers[value] ?? Number.NaN) <= to,
    );
  if (stopsIn(current).length === 0) return;
  controls[place]?.row.classList.add("looping");
  setInterval(
    () => {
      const stops = stopsIn(current);
      const next = stops[(stops.indexOf(chosenIn(choices, current, place)) + 1) % stops.length];
      if (!panel.matches(":hover, :has(:focus-visible)")) void show(stateAfter(choices, current, place, next), "");
    },
    (1000 * seconds) / stopsIn(current).length,
  );
}

function followAddress(): void {
  const named = readAddress(choices, location.hash);
  void show(named.state, named.complaint);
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
