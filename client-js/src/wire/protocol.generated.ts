// Generated from the Java records in protocol/, where each field is explained. Do not edit.
import type { Column } from "./column";

export const CloseCode = { FIGURE_CLOSED: 4000, REFUSED: 4001 } as const;

export type Rgba = string;

export interface Acknowledged {
  readonly kind: "Acknowledged";
}

export interface AngularFinder {
  readonly kind: "AngularFinder";
}

export interface ArrayReference {
  readonly arrayOf: ElementType;
  readonly length: number;
  readonly offset: number;
}

export interface AxisBody {
  readonly plots: ReadonlyArray<string>;
  readonly title: Caption;
  readonly background: Rgba;
  readonly spine: Stroke;
  readonly viewKey: string;
}

export type BlockNode = BoxAxisNode | FlatAxisNode | PolarAxisNode | SliderNode;

export interface BoxAxisNode {
  readonly kind: "BoxAxisNode";
  readonly box: Rect;
  readonly body: AxisBody;
  readonly x: Ruler;
  readonly y: Ruler;
  readonly z: Ruler;
  readonly azimuth: number;
  readonly elevation: number;
  readonly perspectiveness: number;
  readonly aspect?: Vec3;
}

export type CapShape = "BUTT" | "SQUARE" | "ROUND";

export interface Caption {
  readonly runs: ReadonlyArray<TextRun>;
  readonly style: TextStyle;
  readonly gap: number;
}

export interface Clicked {
  readonly kind: "Clicked";
  readonly primitive: string;
  readonly index: number;
  readonly position: Vec3;
}

export type ClientMessage = Acknowledged | Clicked | LimitsChanged | Resized | SliderMoved;

export interface ColorMapping {
  readonly stops: Column;
  readonly range: Interval;
  readonly lowClip: Rgba;
  readonly highClip: Rgba;
  readonly nanColor: Rgba;
}

export type ColorSource = ManyColors | MappedColors | OneColor;

export interface Coordinates {
  readonly x: Column;
  readonly y: Column;
  readonly z?: Column;
}

export interface Dimensions {
  readonly width: number;
  readonly height: number;
}

export type ElementType = "F64" | "F32" | "U32";

export interface FlatArrowsNode {
  readonly kind: "FlatArrowsNode";
  readonly spans: Spans;
  readonly shaftPaint: Paint;
  readonly headPaint: Paint;
  readonly shaftWidth: number;
  readonly headWidth: number;
  readonly headLength: number;
}

export interface FlatAxisNode {
  readonly kind: "FlatAxisNode";
  readonly box: Rect;
  readonly body: AxisBody;
  readonly x: Ruler;
  readonly y: Ruler;
}

export interface Interval {
  readonly low: number;
  readonly high: number;
}

export type JoinShape = "MITER" | "BEVEL" | "ROUND";

export interface LimitsChanged {
  readonly kind: "LimitsChanged";
  readonly block: string;
  readonly viewKey: string;
  readonly limits: ReadonlyArray<Interval>;
}

export interface LinearFinder {
  readonly kind: "LinearFinder";
  readonly intervals: number;
}

export interface LinesNode {
  readonly kind: "LinesNode";
  readonly points: Coordinates;
  readonly paint: Paint;
  readonly width: number;
  readonly paired: boolean;
  readonly cap: CapShape;
  readonly join: JoinShape;
}

export interface Look {
  readonly background: Rgba;
  readonly text: Rgba;
  readonly accent: Rgba;
  readonly fontSize: number;
}

export interface ManyColors {
  readonly kind: "ManyColors";
  readonly colors: Column;
}

export interface MappedColors {
  readonly kind: "MappedColors";
  readonly values: Column;
  readonly mapping: ColorMapping;
}

export interface MarkerShape {
  readonly corners: ReadonlyArray<number>;
  readonly radius: number;
}

export interface MarkersNode {
  readonly kind: "MarkersNode";
  readonly points: Coordinates;
  readonly paint: Paint;
  readonly shape: MarkerShape;
  readonly size: number;
  readonly sizes?: Column;
  readonly stroke: Stroke;
}

export interface Material {
  readonly diffuse: number;
  readonly specular: number;
  readonly shininess: number;
}

export interface Merge {
  readonly kind: "Merge";
  readonly changed: Readonly<Record<string, Patch>>;
  readonly removed: ReadonlyArray<string>;
}

export interface MeshCopiesNode {
  readonly kind: "MeshCopiesNode";
  readonly triangles: Triangles;
  readonly spans: Spans;
  readonly base: Station;
  readonly top: Station;
  readonly width: Vec3;
  readonly inset: Vec3;
  readonly paint: Paint;
  readonly material?: Material;
}

export interface MeshNode {
  readonly kind: "MeshNode";
  readonly triangles: Triangles;
  readonly paint: Paint;
  readonly material?: Material;
}

export interface OneColor {
  readonly kind: "OneColor";
  readonly color: Rgba;
}

export interface Paint {
  readonly source: ColorSource;
  readonly alpha: number;
}

export type Patch = Merge | Replace | Splice;

export interface PolarAxisNode {
  readonly kind: "PolarAxisNode";
  readonly box: Rect;
  readonly body: AxisBody;
  readonly theta: Ruler;
  readonly r: Ruler;
  readonly mapping: PolarMapping;
}

export interface PolarMapping {
  readonly radiusAtOrigin: number;
  readonly theta0: number;
  readonly direction: number;
  readonly clipR: boolean;
}

export type Primitive = FlatArrowsNode | LinesNode | MarkersNode | MeshCopiesNode | MeshNode | TextNode;

export interface Rect {
  readonly left: number;
  readonly right: number;
  readonly bottom: number;
  readonly top: number;
}

export interface Replace {
  readonly kind: "Replace";
  readonly value: unknown;
}

export interface Resized {
  readonly kind: "Resized";
  readonly window: Dimensions;
}

export interface Ruler {
  readonly limits: Interval;
  readonly reversed: boolean;
  readonly ticks: TickFinder;
  readonly marks?: TickMarks;
  readonly tickLabels?: TickLabels;
  readonly grid?: Stroke;
  readonly label: Caption;
}

export interface RunStyle {
  readonly bold: boolean;
  readonly italic: boolean;
  readonly scale: number;
  readonly rise: number;
  readonly color?: Rgba;
}

export interface Scene {
  readonly window: Dimensions;
  readonly size: Dimensions;
  readonly look: Look;
  readonly order: ReadonlyArray<string>;
  readonly blocks: Readonly<Record<string, BlockNode>>;
  readonly primitives: Readonly<Record<string, Primitive>>;
  readonly clickable: ReadonlyArray<string>;
  readonly handledInput: number;
  readonly error?: string;
}

export interface SliderMoved {
  readonly kind: "SliderMoved";
  readonly input: number;
  readonly block: string;
  readonly step: number;
}

export interface SliderNode {
  readonly kind: "SliderNode";
  readonly box: Rect;
  readonly label: string;
  readonly step: number;
  readonly lastStep: number;
  readonly readout: string;
  readonly readoutWidth: number;
}

export interface Spans {
  readonly points: Coordinates;
  readonly directions: Coordinates;
  readonly from: number;
  readonly to: number;
}

export interface Splice {
  readonly kind: "Splice";
  readonly length: number;
  readonly writes: ReadonlyArray<Write>;
}

export interface Station {
  readonly fraction: number;
  readonly insets: number;
}

export interface Stroke {
  readonly width: number;
  readonly color: Rgba;
}

export interface TextNode {
  readonly kind: "TextNode";
  readonly points: Coordinates;
  readonly texts: ReadonlyArray<ReadonlyArray<TextRun>>;
  readonly paint: Paint;
  readonly fontSize: number;
  readonly placement: TextPlacement;
}

export interface TextPlacement {
  readonly anchorX: number;
  readonly anchorY?: number;
  readonly rotation: number;
  readonly offsetX: number;
  readonly offsetY: number;
}

export interface TextRun {
  readonly text: string;
  readonly style?: RunStyle;
}

export interface TextStyle {
  readonly size: number;
  readonly bold: boolean;
  readonly color: Rgba;
}

export type TickFinder = AngularFinder | LinearFinder | WilkinsonFinder;

export interface TickLabels {
  readonly style: TextStyle;
  readonly pad: number;
}

export interface TickMarks {
  readonly length: number;
  readonly stroke: Stroke;
}

export interface Triangles {
  readonly vertices: Coordinates;
  readonly corners?: Column;
  readonly normals?: Coordinates;
}

export interface Vec3 {
  readonly x: number;
  readonly y: number;
  readonly z: number;
}

export interface WilkinsonFinder {
  readonly kind: "WilkinsonFinder";
  readonly fewest: number;
  readonly ideal: number;
  readonly most: number;
}

export interface Write {
  readonly at: number;
  readonly values: Column;
}
