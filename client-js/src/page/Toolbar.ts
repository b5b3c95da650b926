// The buttons in the figure's corner: reset, the drag tools, save, share and full screen.
import { drawing, html } from "../element/dom";
import type { DragTool, Scene } from "../wire/protocol.generated";
import type { Format } from "./downloads";

export interface ToolbarActions {
  reset(): void;
  save(format: Format): void;
  share(): void;
  toggleFullScreen(): void;
}

const TOOLS: Record<DragTool, readonly [name: string, icon: string]> = {
  PAN: ["Pan", "M9 2v14M2 9h14M7 4l2-2 2 2M7 14l2 2 2-2M4 7 2 9l2 2M14 7l2 2-2 2"],
  BOX_ZOOM: ["Box zoom", "M3 8a5 5 0 1 0 10 0A5 5 0 1 0 3 8M11.7 11.7 16 16M6 8h4M8 6v4"],
  SELECT: ["Select", "M3 5V3h2M8 3h2M13 3h2v2M15 8v2M15 13v2h-2M10 15H8M5 15H3v-2M3 10V8"],
};

function button(name: string, icon: string, onclick: () => void): HTMLButtonElement {
  return html("button", { type: "button", title: name, ariaLabel: name, onclick }, drawing(icon, "0 0 18 18"));
}

export class Toolbar {
  readonly element = html("div", { className: "toolbar", role: "toolbar", ariaLabel: "Figure" });
  /** What a plain drag does. */
  tool: DragTool = "PAN";
  private offered: DragTool | undefined;
  private readonly tools = new Map<DragTool, HTMLButtonElement>();

  private readonly share: HTMLButtonElement;
  private readonly formats = html("div", { className: "formats", hidden: true });

  /** Only a live figure can be saved in other formats than PNG. */
  constructor(actions: ToolbarActions, isLive: boolean) {
    this.share = button(
      "Share",
      "M7.5 10.5l3-3M8.5 5l1.2-1.2a3.2 3.2 0 0 1 4.5 4.5L13 9.5M9.5 13l-1.2 1.2a3.2 3.2 0 0 1-4.5-4.5L5 8.5",
      actions.share,
    );
    for (const tool of Object.keys(TOOLS) as DragTool[])
      this.tools.set(
        tool,
        button(...TOOLS[tool], () => this.choose(tool)),
      );
    const fullScreen = button("Full screen", "M3 7V3h4M11 3h4v4M15 11v4h-4M7 15H3v-4", actions.toggleFullScreen);
    fullScreen.hidden = !document.fullscreenEnabled;
    this.element.part.add("overlay");
    for (const format of ["PNG", "SVG", "PDF", "HTML"] as const) {
      const onclick = () => {
        this.formats.hidden = true;
        actions.save(format);
      };
      this.formats.append(html("button", { type: "button", onclick }, format));
    }
    this.element.append(
      button("Reset view", "M2 9l7-6 7 6M4 8v7h10V8", actions.reset),
      ...this.tools.values(),
      button("Save picture", "M9 3v8M6 8l3 3 3-3M3 12v3h12v-3", () => {
        if (isLive) this.formats.hidden = !this.formats.hidden;
        else actions.save("PNG");
      }),
      this.formats,
      this.share,
      fullScreen,
    );
  }

  /** Shows the tools that can do something in this figure. */
  update({ page: { toolbar, tool }, audience }: Scene, usable: Record<DragTool, boolean>): void {
    this.share.hidden = audience.viewOnlyLink === "";
    this.element.hidden = !toolbar;
    for (const [each, control] of this.tools) control.hidden = !usable[each];
    if (tool !== this.offered) this.choose(tool);
    this.offered = tool;
  }

  private choose(tool: DragTool): void {
    this.tool = tool;
    for (const [each, control] of this.tools) control.ariaPressed = String(each === tool);
  }
}
