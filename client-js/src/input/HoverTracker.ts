// Follows a pointer with no button down: it shows the tooltip and the cursor, and sends hover events.
import type { Pixel } from "../axes/geometry";
import type { PickedElement } from "../figure/Picker";
import { Tooltip, tooltipText } from "../inspector/Tooltip";
import type { PageEvents } from "../page/PageEvents";
import type { ClientMessage, EventKind, LayerNode, PointerAction, Scene, Spot } from "../wire/protocol.generated";
import { type HitTester, hasListener, listensFor, NOWHERE } from "./HitTester";
import { NO_MODIFIERS } from "./modifiers";

export interface HoverHost {
  readonly pageEvents: PageEvents;
  send(message: ClientMessage): void;
  /** Says which element is to grow, and which cursor to show. */
  showHover(enlarged: PickedElement | undefined, cursor: string): void;
}

const HOVERS: readonly EventKind[] = ["HOVER_IN", "HOVER_OUT", "MOVE"];
const CLICKS: readonly EventKind[] = ["CLICK", "DOUBLE_CLICK"];

const grows = ({ primitive }: LayerNode): boolean => "hoverGrowth" in primitive && primitive.hoverGrowth !== 1;

export class HoverTracker {
  readonly tooltip = new Tooltip();
  pointer: Pixel | undefined;
  modifiers = NO_MODIFIERS;
  /** What the program was last told, by action. */
  private readonly lastSent = new Map<PointerAction, string>();

  constructor(
    private readonly hitTester: HitTester,
    private readonly host: HoverHost,
  ) {}

  /** Forgets what was sent, for a new connection. */
  restart(): void {
    this.lastSent.clear();
  }

  /** Looks at what is under the pointer in the scene that is on the screen. */
  update(scene: Scene): void {
    const { pointer } = this;
    const reacts = (layer: LayerNode) => grows(layer) || listensFor(layer.about.events, [...HOVERS, ...CLICKS, "DRAG"]);
    const hit = pointer && this.hitTester.at(pointer, HOVERS, reacts);
    const events = (scene.replies.viewOnly ? undefined : hit?.found?.source.layer.about.events) ?? [];
    const isClickable = listensFor(events, CLICKS) || (pointer && this.hitTester.blocks.entryAt(pointer));
    this.host.showHover(
      hit?.found && grows(hit.found.source.layer) ? hit.found : undefined,
      events.includes("DRAG") ? "grab" : isClickable ? "pointer" : "",
    );

    const listened =
      hit && hasListener(hit, HOVERS)
        ? listensFor(events, HOVERS)
          ? hit
          : this.hitTester.resultFor(hit.axis, pointer)
        : undefined;
    this.sendIfChanged("HOVER", listened?.spot, listened && hasListener(listened, ["MOVE"]) ? pointer : undefined);
    this.inspect(scene);
  }

  private inspect({ page, replies, size }: Scene): void {
    const { pointer } = this;
    const { pageEvents } = this.host;
    const tellsPage = pageEvents.page.mayListen("plotwire-hover");
    const isWanted = pointer && (page.inspector || tellsPage);
    const hit = isWanted ? this.hitTester.at(pointer, ["INSPECT"], ({ about }) => about.inspectable) : undefined;
    if (tellsPage) pageEvents.hovered(hit?.spot ?? NOWHERE);
    const found = page.inspector ? hit?.found : undefined;
    const asksProgram = found?.source.layer.about.events.includes("INSPECT");
    this.sendIfChanged("INSPECT", asksProgram ? hit?.spot : undefined);
    const reply =
      replies.tooltip?.layer === found?.source.id && replies.tooltip?.index === found?.index
        ? replies.tooltip
        : undefined;
    const text =
      hit && found && (!asksProgram || reply)
        ? ((asksProgram ? reply?.text : undefined) ?? tooltipText(found, hit.axis))
        : "";
    if (text && found && pointer) this.tooltip.show(text, found, pointer, size);
    else this.tooltip.hide();
  }

  /** Sends an event if the axis, the element or `pixel` differs from the last one sent. */
  private sendIfChanged(action: PointerAction, spot: Spot | undefined, pixel?: Pixel): void {
    const key = spot ? `${spot.axis} ${spot.layer} ${spot.index} ${pixel?.x} ${pixel?.y}` : "";
    if (key === (this.lastSent.get(action) ?? "")) return;
    this.lastSent.set(action, key);
    this.host.send({ kind: "Pointed", action, spot: spot ?? NOWHERE, held: this.modifiers });
  }
}
