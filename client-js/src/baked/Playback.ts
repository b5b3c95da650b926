// Plays a saved figure in place of its program: widgets switch between baked scenes, and tooltips come from stored
// texts.
import { inflateSync } from "fflate";
import type { ElementTables } from "../page/identify";
import { decodeFrame } from "../wire/frame";
import { applyPatch } from "../wire/patch";
import type { ClientMessage, Recording, Scene, Spot, WidgetChanged, WidgetValue } from "../wire/protocol.generated";
import { readAddress, writeAddress } from "./address";
import { offeredIn, stateAfter } from "./choices";
import { replyTo } from "./tooltips";

/** Returns the files that are embedded in an element, by name. */
export function embeddedIn(element: Element): Map<string, ArrayBuffer> {
  return new Map(
    [...element.querySelectorAll<HTMLElement>(":scope > script[data-name]")].map((script) => {
      const text = atob(script.textContent);
      const packed = new Uint8Array(text.length);
      for (let i = 0; i < text.length; i++) packed[i] = text.charCodeAt(i);
      return [script.dataset.name ?? "", inflateSync(packed).slice().buffer];
    }),
  );
}

export class Playback {
  readonly recording: Recording;
  private state: number;
  private complaint = "";
  private handledInput = 0;
  private inspected: Spot | undefined;
  /** The scene is kept while its state lasts, so that a new tooltip draws nothing again. */
  private shown: { readonly state: number; readonly scene: Scene } | undefined;

  constructor(
    frame: ArrayBuffer,
    /** Whether the page's address holds the state. */
    private readonly ownsAddress: boolean,
    private readonly received: (scene: Scene) => void,
  ) {
    this.recording = decodeFrame(frame) as Recording;
    this.state = this.recording.choices.start;
  }

  get notice(): string {
    return this.complaint || this.recording.notice;
  }

  get elementTables(): ElementTables {
    return this.recording.elements[this.state] ?? {};
  }

  open(): void {
    if (this.ownsAddress)
      ({ state: this.state, complaint: this.complaint } = readAddress(this.recording.choices, location.hash));
    this.show();
  }

  send(message: ClientMessage): void {
    if (message.kind === "WidgetChanged") this.change(message);
    else if (message.kind === "Pointed" && message.action === "INSPECT") this.inspected = message.spot;
    else return;
    queueMicrotask(() => this.show());
  }

  private change(message: WidgetChanged): void {
    const { choices, widgets } = this.recording;
    const place = widgets.indexOf(message.block);
    const offered = offeredIn(choices, this.state, place);
    const value = offered[indexIn(choices.parameters[place]?.values ?? [], message.value)];
    this.state = stateAfter(choices, this.state, place, value);
    this.handledInput = message.input;
    this.complaint = "";
    if (this.ownsAddress) writeAddress(choices, this.state);
  }

  private show(): void {
    const { state, recording, inspected, handledInput } = this;
    if (this.shown?.state !== state) {
      const patch = recording.states[state];
      this.shown = { state, scene: patch ? (applyPatch(recording.scene, patch) as Scene) : recording.scene };
    }
    const { scene } = this.shown;
    const tooltip = inspected && replyTo(inspected, recording.tooltips, state);
    this.received({ ...scene, replies: { ...scene.replies, handledInput, ...(tooltip && { tooltip }) } });
  }
}

function indexIn(values: readonly string[], value: WidgetValue): number {
  switch (value.kind) {
    case "Stepped":
      return value.steps[0] ?? 0;
    case "Switched":
      return values.indexOf(String(value.on));
    case "Chosen":
      return value.index;
    case "Pressed":
    case "Typed":
      return 0;
  }
}
