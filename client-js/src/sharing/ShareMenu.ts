// The dialog with the figure's view-only link, its embed code and a QR code.
import { encode } from "uqr";
import { drawing, html, setText } from "../element/dom";

export interface ShareActions {
  /** Returns the view-only link, with or without this viewer's zoom and camera. */
  link(withView: boolean): URL;
  follow(on: boolean): void;
}

/** Beyond this a code is too fine for a phone's camera. */
const MOST_QR_CHARACTERS = 1000;

function qrCode(text: string): SVGSVGElement {
  const { data, size } = encode(text, { border: 4 });
  const squares = data.flatMap((row, y) => row.map((isDark, x) => (isDark ? `M${x} ${y}h1v1h-1z` : "")));
  return drawing(squares.join(""), `0 0 ${size} ${size}`);
}

function copyable(name: string, field: HTMLInputElement): HTMLElement {
  const button = html("button", { type: "button", ariaLabel: `Copy ${name.toLowerCase()}` }, "Copy");
  button.onclick = async () => {
    field.select();
    // Pages that came over plain HTTP have only the old way.
    const copied = await (navigator.clipboard?.writeText(field.value) ?? Promise.reject()).then(
      () => true,
      () => document.execCommand("copy"),
    );
    if (copied) button.textContent = "Copied";
  };
  button.onblur = () => setText(button, "Copy");
  field.onfocus = () => field.select();
  return html("div", { className: "copyable" }, html("label", {}, name, field), button);
}

export class ShareMenu {
  readonly element = html("dialog", { className: "share", ariaLabel: "Share" });
  private readonly count = html("span", { role: "status" });
  private readonly address = html("input", { readOnly: true });
  private readonly snippet = html("input", { readOnly: true });
  private readonly code = html("div", { className: "code", role: "img", ariaLabel: "QR code" });
  private readonly withView = html("input", { type: "checkbox", onchange: () => this.fill() });
  private readonly following = html("input", {
    type: "checkbox",
    onchange: () => this.actions.follow(this.following.checked),
  });
  private readonly localHint = html("p", {}, "This address works only on this machine, or through the same tunnel.");

  constructor(private readonly actions: ShareActions) {
    const close = html("button", { type: "button", onclick: () => this.element.close() }, "Close");
    const header = html("header", {}, html("b", {}, "Share"), this.count, close);
    const links = [copyable("View-only link", this.address), copyable("Embed code", this.snippet)];
    const withView = html("label", {}, this.withView, "Include my zoom and camera");
    const following = html("label", {}, this.following, "Follow the controlling viewer");
    const section = html("section", {}, ...links, withView, following, this.localHint);
    this.element.append(html("div", {}, header, section, this.code));
    // Only the backdrop belongs to the dialog itself.
    this.element.onclick = (event) => {
      if (event.target === this.element) this.element.close();
    };
    this.element.onclose = () => this.element.remove();
  }

  open(within: Element): void {
    within.append(this.element);
    this.fill();
    this.element.showModal();
  }

  update(viewers: number, isFollowing: boolean): void {
    setText(this.count, viewers === 1 ? "1 viewer" : `${viewers} viewers`);
    this.following.checked = isFollowing;
    if (this.element.open) this.fill();
  }

  private fill(): void {
    const { href, hostname } = this.actions.link(this.withView.checked);
    if (href === this.address.value) return;
    this.address.value = href;
    this.snippet.value = html("iframe", { src: href, width: "800", height: "500", allowFullscreen: true }).outerHTML;
    this.code.replaceChildren(href.length <= MOST_QR_CHARACTERS ? qrCode(href) : "Too long for a QR code.");
    this.localHint.hidden = !/^(localhost|127\.[\d.]+|\[::1])$/.test(hostname);
  }
}
