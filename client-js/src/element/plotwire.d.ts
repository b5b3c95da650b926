// Types for pages that use <plotwire-figure>. Copy this file into your project; it needs no import to take effect.

export type FigureState = "connecting" | "drawing" | "ready" | "offline" | "closed" | "failed";

/** In data units. A time is in seconds since 1970, and a category is its place on the axis. */
export interface Position {
  readonly x: number;
  readonly y: number;
  readonly z: number;
}

/** One element of a plot, or a place on an axis where there is none. */
export interface PointerDetail {
  /** The axis's place in `FigureView.axes`. */
  readonly axis: number;
  /** The plot's label, or empty. */
  readonly label: string;
  /** The index in the plot's data, as Java's listeners get it, or -1. */
  readonly index: number;
  readonly position: Position;
}

export interface SelectDetail {
  readonly axis: number;
  readonly from: Position;
  readonly to: Position;
  /** The plots that have elements in the box. */
  readonly plots: ReadonlyArray<{ readonly label: string; readonly indices: readonly number[] }>;
}

export type Limits = readonly [low: number, high: number];

/** What a viewer sees of one axis. */
export interface AxisViewDetail {
  readonly title?: string;
  readonly x?: Limits | undefined;
  readonly y?: Limits | undefined;
  readonly z?: Limits | undefined;
  readonly theta?: Limits | undefined;
  readonly r?: Limits | undefined;
  /** How the viewer has turned the axis, to be passed back as it is. Empty is the program's own camera. */
  readonly camera?: readonly number[];
}

export interface FigureView {
  /** In the order in which they were added to the figure. */
  readonly axes: readonly AxisViewDetail[];
}

export interface PlotwireEventMap {
  "plotwire-click": CustomEvent<PointerDetail>;
  /** The detail is null when the pointer has left an element for none. */
  "plotwire-hover": CustomEvent<PointerDetail | null>;
  "plotwire-select": CustomEvent<SelectDetail>;
  /** The viewer has zoomed, panned or turned. `setView` and `resetView` do not set it off. */
  "plotwire-view": CustomEvent<FigureView>;
  "plotwire-state": CustomEvent<{ readonly state: FigureState }>;
}

export interface PlotwireFigure extends HTMLElement {
  /** The figure's link. Setting it connects anew. */
  src: string;
  readonly state: FigureState;
  /** Has no axes until the figure has arrived. */
  getView(): FigureView;
  /**
   * Changes what is given, and leaves the rest. It throws for an axis, a direction or limits that cannot be. Before the
   * figure has arrived, the view is kept until then.
   */
  setView(view: FigureView): void;
  /** Goes back to following the program's limits and cameras. */
  resetView(): void;
  /** Gives the picture as it is now, with its widgets. It waits for the first one. */
  toPng(): Promise<Blob>;
}

declare global {
  interface HTMLElementTagNameMap {
    "plotwire-figure": PlotwireFigure;
  }
  interface GlobalEventHandlersEventMap extends PlotwireEventMap {}
}
