// Tells the page around a figure what the viewer does, in terms of the user's plots and not of their primitives.
import type { PlotwireEventMap } from "../element/plotwire";
import type { Blocks } from "../figure/Blocks";
import { Column } from "../wire/column";
import type { ClientMessage, IdentifyBox, IdentifySpot, PlotElements, Scene, Spot } from "../wire/protocol.generated";
import { viewOf } from "./figureViews";
import { type ElementTables, identifyLocally, layersIn } from "./identify";

export type Dispatch = <Type extends keyof PlotwireEventMap>(
  type: Type,
  detail: PlotwireEventMap[Type]["detail"],
) => void;

/** The page around a figure. */
export interface Page {
  readonly dispatch: Dispatch;
  mayListen(type: keyof PlotwireEventMap): boolean;
  /** Whether it wants the toolbar to offer selecting. */
  isSelectable(): boolean;
  /** A saved page has these in place of a program to ask. */
  elementTables(): ElementTables | undefined;
}

interface Question {
  readonly message: IdentifySpot | IdentifyBox;
  readonly isHover: boolean;
  /** Absent if only the program knows. */
  readonly known: readonly PlotElements[] | undefined;
  answered(plots: readonly PlotElements[]): void;
}

export class PageEvents {
  /** Events keep their order, so all wait behind one that the program has been asked about. */
  private questions: Question[] = [];
  private requests = 0;
  private pointedAt = "";
  private hovering = "";

  constructor(
    private readonly blocks: Blocks,
    readonly page: Page,
    /** Returns false if the message cannot reach the program. */
    private readonly send: (message: ClientMessage) => boolean,
  ) {}

  clicked(spot: Spot): void {
    this.askAt(spot, false, (detail) => this.page.dispatch("plotwire-click", detail));
  }

  hovered(spot: Spot): void {
    const key = spot.layer && `${spot.layer} ${spot.index}`;
    if (key === this.pointedAt) return;
    this.pointedAt = key;
    this.questions = this.questions.filter(({ isHover }, place) => place === 0 || !isHover);
    const plot = this.blocks.scene?.layers[spot.layer]?.about.plot;
    this.askAt(spot, true, (detail) => {
      // The triangles of one bar are one element. What a source gave has no index to tell its elements apart.
      const element = plot ? (detail.index < 0 ? key : `${plot} ${detail.index}`) : "";
      if (element !== this.hovering) this.page.dispatch("plotwire-hover", plot ? detail : null);
      this.hovering = element;
    });
  }

  selected(box: Omit<IdentifyBox, "kind" | "request">): void {
    const axis = this.placeOf(box.axis);
    const abouts = box.selections.flatMap(({ layer }) => this.blocks.scene?.layers[layer]?.about ?? []);
    const labels = new Map(abouts.map(({ plot, label }) => [plot, label]));
    this.ask({ ...box, kind: "IdentifyBox", request: ++this.requests }, false, (found) => {
      const plots = found
        .filter(({ indices }) => indices.length > 0)
        .map(({ plot, indices }) => ({ label: labels.get(plot) ?? "", indices: [...indices.values] }));
      this.page.dispatch("plotwire-select", { axis, from: box.from, to: box.to, plots });
    });
  }

  viewChanged(): void {
    this.page.dispatch("plotwire-view", viewOf(this.blocks));
  }

  received({ replies: { identified } }: Scene): void {
    if (!identified || identified.request !== this.questions[0]?.message.request) return;
    this.finishFirst(identified.plots);
  }

  /** The program will not answer what it was asked. */
  disconnect(): void {
    this.questions = [];
  }

  private askAt(spot: Spot, isHover: boolean, then: (detail: PlotwireEventMap["plotwire-click"]["detail"]) => void) {
    const axis = this.placeOf(spot.axis);
    const label = this.blocks.scene?.layers[spot.layer]?.about.label ?? "";
    this.ask({ kind: "IdentifySpot", request: ++this.requests, spot }, isHover, ([found]) => {
      const position = found?.position ?? (spot.layer ? spot.position : spot.pointer);
      then({ axis, label, index: (found?.indices ?? Column.of([-1])).at(0), position });
    });
  }

  private ask(message: Question["message"], isHover: boolean, answered: Question["answered"]): void {
    const { scene } = this.blocks;
    if (!scene) return;
    const tables = this.page.elementTables();
    const isKnown = tables || layersIn(message).every((id) => scene.layers[id]?.about.isDirect);
    const known = isKnown ? identifyLocally(message, scene, tables ?? {}) : undefined;
    if (this.questions.push({ message, isHover, known, answered }) === 1) this.startFirst();
  }

  private startFirst(): void {
    const [first] = this.questions;
    if (first?.known) this.finishFirst(first.known);
    else if (first && !this.send(first.message)) this.finishFirst(undefined);
  }

  private finishFirst(plots: readonly PlotElements[] | undefined): void {
    const first = this.questions.shift();
    if (plots) first?.answered(plots);
    this.startFirst();
  }

  private placeOf(axis: string): number {
    return [...this.blocks.axes.keys()].indexOf(axis);
  }
}
