// Shows a widget as real HTML controls, and lists the view of each kind of control.
import { html, placeAt, setText } from "../element/dom";
import type { ButtonControl, Control, MenuControl, Scene, SwitchControl, WidgetNode } from "../wire/protocol.generated";
import type { ControlView, Send, WidgetState } from "./ControlView";
import { SliderView } from "./SliderView";
import { TextboxView } from "./TextboxView";

type Create<State extends Control> = (label: HTMLElement, send: Send, first: State) => ControlView<State>;

const button: Create<ButtonControl> = (label, send) => {
  const control = html("button", { type: "button", onclick: () => send({ kind: "Pressed" }) }, label);
  return {
    parts: [control],
    paint: (painter) => painter.field(control),
    update: (_, { enabled }) => Object.assign(control, { disabled: !enabled }),
  };
};

const onOff: Create<SwitchControl> = (label, send, { on, isToggle }) => {
  const control = html("input", { type: "checkbox", checked: on, role: isToggle ? "switch" : null });
  control.onchange = () => send({ kind: "Switched", on: control.checked });
  return {
    parts: [html("label", {}, control, label)],
    paint: (painter) => (isToggle ? painter.toggle(control) : painter.checkbox(control)),
    update: ({ on }, { enabled, isCurrent }) =>
      Object.assign(control, { disabled: !enabled, checked: isCurrent ? on : control.checked }),
  };
};

const menu: Create<MenuControl> = (label, send) => {
  const control = html("select");
  let listed: readonly string[] = [];
  control.onchange = () =>
    send({ kind: "Chosen", index: control.selectedIndex, text: listed[control.selectedIndex] ?? "" });
  return {
    parts: [label, control],
    paint: (painter) => painter.field(control),
    update({ options, chosen }, state) {
      if (options !== listed) control.replaceChildren(...options.map((option) => html("option", {}, option)));
      if (state.isCurrent || options !== listed) control.selectedIndex = chosen;
      listed = options;
      Object.assign(control, { disabled: !state.enabled, ariaLabel: state.label || "Menu" });
    },
  };
};

// A kind of control that has no view does not compile.
const controls: { [State in Control as State["kind"]]: Create<State> } = {
  SliderControl: (label, send, first) => new SliderView(label, send, first),
  TextControl: (label, send) => new TextboxView(label, send),
  ButtonControl: button,
  SwitchControl: onOff,
  MenuControl: menu,
};

export class WidgetView {
  readonly element = html("div", { className: "widget" });
  private readonly label = html("span", { className: "label" });
  readonly control: ControlView<Control>;

  constructor(first: Control, send: Send) {
    this.control = (controls[first.kind] as Create<Control>)(this.label, send, first);
    this.element.append(...this.control.parts);
  }

  update(node: WidgetNode, { size, audience }: Scene, state: WidgetState): void {
    const isSaved = audience.viewOnlyLink === "";
    this.element.title =
      isSaved && !state.enabled
        ? "This control needs its Java program. Bake the figure to make it work in a file."
        : "";
    placeAt(this.element, node.box, size.height);
    setText(this.label, node.label);
    this.label.style.minWidth = `${node.labelWidth}px`;
    this.label.hidden = node.label === "" && node.labelWidth === 0;
    this.element.classList.toggle("disabled", !state.enabled);
    this.control.update(node.control, state);
  }
}
