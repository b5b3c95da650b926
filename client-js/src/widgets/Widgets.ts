import { ResourceMap } from "../figure/ResourceMap";
import type { WidgetInputs } from "../input/WidgetInputs";
import type { Scene, WidgetNode } from "../wire/protocol.generated";
import type { Draft } from "./ControlView";
import { WidgetView } from "./WidgetView";

/** The views of a scene's widgets. They are disabled while there is no connection. */
export class Widgets {
  isOffline = false;
  private readonly views = new ResourceMap<WidgetView>((view) => view.element.remove());
  /** By a name that, unlike an id, stands for the same widget in the program's next run. */
  named = new Map<string, WidgetView>();
  /** Texts that no program has received, until a box of their name is there again. */
  private readonly drafts = new Map<string, Draft>();
  private scene: Scene | undefined;

  constructor(
    private readonly container: HTMLElement,
    private readonly inputs: WidgetInputs,
  ) {}

  update(scene: Scene): void {
    this.scene = scene;
    this.views.keepFor(scene.blocks);
    this.named = new Map();
    // After an error the scene is an old one, and knows nothing of later moves.
    const isCurrent = !this.isOffline && this.inputs.areAllHandled() && scene.error === undefined;
    for (const id of scene.order) {
      const node = scene.blocks[id];
      if (node?.kind !== "WidgetNode") continue;
      const view = this.views.obtain(id, node.kind, () => this.create(id, node));
      const enabled = node.enabled && !scene.replies.viewOnly && !this.isOffline;
      view.update(node, scene, {
        label: node.label,
        enabled,
        isCurrent,
        isRefused: scene.replies.refused.includes(id),
      });
      const placeholder = "placeholder" in node.control && node.control.placeholder;
      let name = JSON.stringify([node.control.kind, node.label, placeholder]);
      while (this.named.has(name)) name += "+";
      this.named.set(name, view);
      const draft = this.isOffline ? undefined : this.drafts.get(name);
      if (draft) {
        view.control.restore?.(draft);
        this.drafts.delete(name);
      }
    }
  }

  disconnect(): void {
    if (this.isOffline) return;
    this.isOffline = true;
    for (const [name, { control }] of this.named) {
      const draft = control.draft?.();
      if (draft) this.drafts.set(name, draft);
    }
    if (this.scene) this.update(this.scene);
  }

  /** The next scene may be another figure's, whose ids stand for other widgets. */
  restart(): void {
    this.views.keepFor({});
    this.named.clear();
    this.isOffline = false;
  }

  private create(id: string, node: WidgetNode): WidgetView {
    // A text box commits when it loses the focus, which it also does when it is disabled.
    const view = new WidgetView(node.control, (value) => this.isOffline || this.inputs.change(id, value));
    this.container.append(view.element);
    return view;
  }
}
