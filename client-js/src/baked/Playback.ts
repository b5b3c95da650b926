import { inflateSync } from "fflate";
import { decodeFrame } from "../wire/frame";
import { applyPatch } from "../wire/patch";
import type { ClientMessage, Recording, Scene, WidgetValue } from "../wire/protocol.generated";
import { indicesOf, readAddress, stateOf, writeAddress } from "./address";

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

/** Stands in for the program: it answers a widget with the scene that was baked for its value. */
export class Playback {
  readonly recording: Recording;
  private indices: number[];
  private complaint = "";
  private handledInput = 0;

  constructor(
    frame: ArrayBuffer,
    /** Whether the page's address holds the state. */
    private readonly ownsAddress: boolean,
    private readonly received: (scene: Scene) => void,
  ) {
    this.recording = decodeFrame(frame) as Recording;
    this.indices = indicesOf(this.recording.parameters, this.recording.start);
  }

  get notice(): string {
    return this.complaint || this.recording.notice;
  }

  open(): void {
    if (this.ownsAddress)
      ({ indices: this.indices, complaint: this.complaint } = readAddress(
        this.recording.parameters,
        this.recording.start,
      ));
    this.show();
  }

  send(message: ClientMessage): void {
    if (message.kind !== "WidgetChanged") return;
    const { parameters } = this.recording;
    this.indices = parameters.map(({ block, values }, i) =>
      block === message.block ? indexIn(values, message.value) : (this.indices[i] ?? 0),
    );
    this.handledInput = message.input;
    this.complaint = "";
    if (this.ownsAddress) writeAddress(parameters, this.indices);
    queueMicrotask(() => this.show());
  }

  private show(): void {
    const { scene: base, states, parameters } = this.recording;
    const patch = states[stateOf(parameters, this.indices)];
    const scene = patch ? (applyPatch(base, patch) as Scene) : base;
    this.received({ ...scene, replies: { ...scene.replies, handledInput: this.handledInput } });
  }
}

function indexIn(values: readonly string[], value: WidgetValue): number {
  if (value.kind === "Stepped") return value.steps[0] ?? 0;
  if (value.kind === "Switched") return values.indexOf(String(value.on));
  return value.kind === "Chosen" ? value.index : 0;
}
