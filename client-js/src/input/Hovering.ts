import type { Pixel } from "../axes/geometry";
import type { Found } from "../figure/Picker";
import { readingsOf } from "../inspector/readings";
import { Tooltip } from "../inspector/Tooltip";
import type { ClientMessage, EventKind, LayerNode, PointerAction, Scene, Spot } from "../wire/protocol.generated";
import { NOTHING_HELD } from "./held";
import { hears, isHeard, NOWHERE, type Spots } from "./Spots";

export interface HoverHost {
  send(message: ClientMessage): void;
  /** Says which element is to grow, and which cursor to show. */
  pointsAt(grown: Found | undefined, cursor: string): void;
}

const HOVERS: readonly EventKind[] = ["HOVER_IN", "HOVER_OUT", "MOVE"];
const CLICKS: readonly EventKind[] = ["CLICK", "DOUBLE_CLICK"];

const grows = ({ primitive }: LayerNode): boolean => "hoverGrowth" in primitive && primitive.hoverGrowth !== 1;

/** Follows a pointer with no button down: it shows the tooltip, and tells the program what it listens for. */
export class Hovering {
  readonly tooltip = new Tooltip();
  pointer: Pixel | undefined;
  held = NOTHING_HELD;
  /** What the program was last told, by action. */
  private readonly told = new Map<PointerAction, string>();

  constructor(
    private readonly spots: Spots,
    private readonly host: HoverHost,
  ) {}

  /** A new connection knows nothing. */
  restart(): void {
    this.told.clear();
  }

  /** Looks at what is under the pointer in the scene that is on the screen. */
  look(scene: Scene): void {
    const { pointer } = this;
    const reacts = (layer: LayerNode) => grows(layer) || hears(layer.about.events, [...HOVERS, ...CLICKS, "DRAG"]);
    const seen = pointer && this.spots.at(pointer, HOVERS, reacts);
    const events = (scene.replies.viewOnly ? undefined : seen?.found?.of.layer.about.events) ?? [];
    const isClickable = hears(events, CLICKS) || (pointer && this.spots.blocks.entryAt(pointer));
    this.host.pointsAt(
      seen?.found && grows(seen.found.of.layer) ? seen.found : undefined,
      events.includes("DRAG") ? "grab" : isClickable ? "pointer" : "",
    );

    const heard =
      seen && isHeard(seen, HOVERS) ? (hears(events, HOVERS) ? seen : this.spots.of(seen.axis, pointer)) : undefined;
    this.tell("HOVER", heard?.spot, heard && isHeard(heard, ["MOVE"]) ? pointer : undefined);
    this.inspect(scene);
  }

  private inspect({ page, replies, size }: Scene): void {
    const { pointer } = this;
    const seen =
      page.inspector && pointer ? this.spots.at(pointer, ["INSPECT"], ({ about }) => about.inspectable) : undefined;
    const found = seen?.found;
    const asks = found?.of.layer.about.events.includes("INSPECT");
    this.tell("INSPECT", asks ? seen?.spot : undefined);
    const reply =
      replies.tooltip?.layer === found?.of.id && replies.tooltip?.index === found?.index ? replies.tooltip : undefined;
    const text =
      seen && found && (!asks || reply) ? ((asks ? reply?.text : undefined) ?? readingsOf(found, seen.axis.node)) : "";
    if (text && found && pointer) this.tooltip.show(text, found, pointer, size);
    else this.tooltip.hide();
  }

  /** Sends a spot if its axis or element is news, or else if `pixel` is. */
  private tell(action: PointerAction, spot: Spot | undefined, pixel?: Pixel): void {
    const key = spot ? `${spot.axis} ${spot.layer} ${spot.index} ${pixel?.x} ${pixel?.y}` : "";
    if (key === (this.told.get(action) ?? "")) return;
    this.told.set(action, key);
    this.host.send({ kind: "Pointed", action, spot: spot ?? NOWHERE, held: this.held });
  }
}
