// Generated from the Java records in protocol/, where each field is explained. Do not edit.
import type { Column } from "./column";

export const CloseCode = { FIGURE_CLOSED: 4000, REFUSED: 4001, REPLACED: 4002, REVOKED: 4003, OUTDATED: 4004 } as const;

export type Rgba = string;

export interface About {
  readonly plot: string;
  readonly type: string;
  readonly label: string;
  readonly isDirect: boolean;
  readonly inspectable: boolean;
  readonly events: ReadonlyArray<EventKind>;
}

export interface Acknowledged {
  readonly kind: "Acknowledged";
}

export interface AllowedGestures {
  readonly pan: Freedom;
  readonly zoom: Freedom;
  readonly boxZoom: Freedom;
  readonly orbit: Freedom;
  readonly reset: boolean;
}

export interface AlongSpans {
  readonly kind: "AlongSpans";
  readonly spans: Spans;
  readonly sizes: ArrowSizes;
  readonly part: ArrowPart;
  readonly standIns: ReadonlyArray<StandIn>;
}

export interface AmbientBeam {
  readonly kind: "AmbientBeam";
}

export interface AngularFinder {
  readonly kind: "AngularFinder";
}

export interface AnswerState {
  readonly axis: string;
  readonly heard: ReadonlyArray<ChosenLimits>;
  readonly awaited: boolean;
  readonly arrived: number;
  readonly failure?: string;
}

export interface ArrayReference {
  readonly arrayOf: ElementType;
  readonly length: number;
  readonly offset: number;
}

export type ArrowPart = "SHAFT" | "HEAD" | "BACK_HEAD";

export interface ArrowSizes {
  readonly units: Units;
  readonly shaftWidth: Vec3;
  readonly headWidth: Vec3;
  readonly headLength: Vec3;
  readonly leastShaft: Vec3;
  readonly doubleHeaded: boolean;
}

export interface AtPoints {
  readonly kind: "AtPoints";
  readonly points: Coordinates;
  readonly units: Units;
  readonly scales: Coordinates;
  readonly turns: Coordinates;
}

export interface Audience {
  readonly viewers: number;
  readonly viewOnlyLink: string;
  readonly leadingView?: ViewState;
}

export interface AutoLoop {
  readonly control: string;
  readonly seconds: number;
  readonly range: ReadonlyArray<number>;
}

export interface AutomaticFinder {
  readonly kind: "AutomaticFinder";
}

export interface AxisBody {
  readonly plots: ReadonlyArray<string>;
  readonly heading: Heading;
  readonly background: Rgba;
  readonly spine: Stroke;
  readonly gestures: AllowedGestures;
  readonly cameraKey: string;
  readonly lighting?: Lighting;
  readonly events: ReadonlyArray<EventKind>;
  readonly valueKinds: ReadonlyArray<TickFinder>;
}

export type AxisNode = BoxAxisNode | FlatAxisNode | FreeSceneNode | PolarAxisNode;

export interface BakedPictures {
  readonly settings: PageSettings;
  readonly choices: Choices;
  readonly controls: ReadonlyArray<ControlKind>;
  readonly panels: ReadonlyArray<Panel>;
  readonly pictures: ReadonlyArray<ReadonlyArray<string>>;
}

export type Beam = AmbientBeam | ParallelBeam | PointBeam | RectBeam | SpotBeam;

export type BlockNode = AxisNode | PanelNode | WidgetNode;

export interface BoxAxisNode {
  readonly kind: "BoxAxisNode";
  readonly box: Rect;
  readonly body: AxisBody;
  readonly x: Ruler;
  readonly y: Ruler;
  readonly z: Ruler;
  readonly lens: BoxLens;
  readonly aspect?: Vec3;
  readonly frontSpines: boolean;
}

export type BoxEdge = "LEFT" | "RIGHT" | "BOTTOM" | "TOP";

export type BoxFit = "FIT" | "FIT_ZOOM" | "STRETCH" | "FREE";

export interface BoxLens {
  readonly azimuth: number;
  readonly elevation: number;
  readonly perspectiveness: number;
  readonly fit: BoxFit;
}

export interface ButtonControl {
  readonly kind: "ButtonControl";
}

export interface CameraMoved {
  readonly kind: "CameraMoved";
  readonly axis: string;
  readonly azimuth: number;
  readonly elevation: number;
  readonly eye: Vec3;
  readonly lookAt: Vec3;
}

export type CapShape = "BUTT" | "SQUARE" | "ROUND";

export interface Caption {
  readonly runs: ReadonlyArray<TextRun>;
  readonly style: TextStyle;
  readonly gap: number;
}

export type Casting = "MAXIMUM" | "ABSORPTION" | "ISOSURFACE";

export interface Cells {
  readonly centers: Column;
  readonly edges: Column;
}

export interface Choices {
  readonly parameters: ReadonlyArray<Varied>;
  readonly order: ReadonlyArray<number>;
  readonly states: ReadonlyArray<Combination>;
  readonly start: number;
}

export interface Chosen {
  readonly kind: "Chosen";
  readonly index: number;
  readonly text: string;
}

export interface ChosenCamera {
  readonly axis: string;
  readonly numbers: ReadonlyArray<number>;
}

export interface ChosenLimits {
  readonly viewKey: string;
  readonly limits: Interval;
}

export type ClientMessage = Acknowledged | CameraMoved | Following | IdentifyBox | IdentifySpot | Keyed | Pointed | Resized | Selected | ViewChanged | WidgetChanged;

export interface ClipPlane {
  readonly point: Vec3;
  readonly normal: Vec3;
}

export interface ColorMapping {
  readonly stops: Column;
  readonly banded: boolean;
  readonly range: Interval;
  readonly scale: ScaleRule;
  readonly lowClip: Rgba;
  readonly highClip: Rgba;
  readonly nanColor: Rgba;
  readonly categories: ReadonlyArray<string>;
}

export type ColorSource = ManyColors | MappedColors | OneColor;

export interface Combination {
  readonly values: ReadonlyArray<number>;
  readonly offers: ReadonlyArray<number>;
}

export type Control = ButtonControl | MenuControl | SliderControl | SwitchControl | TextControl;

export type ControlKind = "SLIDER" | "CHECKBOX" | "MENU";

export interface Coordinates {
  readonly x: Column;
  readonly y: Column;
  readonly z?: Column;
}

export type Copies = AlongSpans | AtPoints;

export interface DecadeFinder {
  readonly kind: "DecadeFinder";
  readonly ideal: number;
}

export interface Dimensions {
  readonly width: number;
  readonly height: number;
}

export type DragTool = "PAN" | "BOX_ZOOM" | "SELECT";

export interface EdgeRuler {
  readonly ruler: Ruler;
  readonly along: Rect;
  readonly edge: BoxEdge;
}

export type ElementType = "F64" | "F32" | "U32";

export type EventKind = "CLICK" | "DOUBLE_CLICK" | "HOVER_IN" | "HOVER_OUT" | "MOVE" | "DRAG" | "SELECT" | "KEY" | "CAMERA" | "INSPECT" | "LIMITS" | "JOIN" | "LEAVE";

export interface Fill {
  readonly corners: ReadonlyArray<Vec2>;
  readonly color: Rgba;
}

export interface FlatArrowsNode {
  readonly kind: "FlatArrowsNode";
  readonly spans: Spans;
  readonly shaftPaint: Paint;
  readonly headPaint: Paint;
  readonly sizes: ArrowSizes;
  readonly head?: MarkerShape;
  readonly dashes: ReadonlyArray<number>;
}

export interface FlatAxisNode {
  readonly kind: "FlatAxisNode";
  readonly box: Rect;
  readonly body: AxisBody;
  readonly x: Ruler;
  readonly y: Ruler;
  readonly xEdge: BoxEdge;
  readonly yEdge: BoxEdge;
  readonly spines: ReadonlyArray<BoxEdge>;
  readonly limitAspect?: number;
}

export interface Following {
  readonly kind: "Following";
  readonly on: boolean;
}

export interface FreeSceneNode {
  readonly kind: "FreeSceneNode";
  readonly box: Rect;
  readonly body: AxisBody;
  readonly center: Vec3;
  readonly radius: number;
  readonly eye?: Vec3;
  readonly lookAt: Vec3;
  readonly up: Vec3;
  readonly fieldOfView: number;
}

export type Freedom = "FREE" | "X_ONLY" | "Y_ONLY" | "Z_ONLY" | "OFF";

export interface GivenFinder {
  readonly kind: "GivenFinder";
  readonly values: ReadonlyArray<number>;
  readonly labels: ReadonlyArray<ReadonlyArray<TextRun>>;
}

export interface GlyphShape {
  readonly kind: "GlyphShape";
  readonly text: string;
}

export interface Heading {
  readonly title: Caption;
  readonly subtitle: Caption;
  readonly align: number;
}

export interface Held {
  readonly button: number;
  readonly shift: boolean;
  readonly control: boolean;
  readonly alt: boolean;
  readonly meta: boolean;
}

export interface HoverGroups {
  readonly scope: string;
  readonly groups: Column;
}

export interface Identified {
  readonly request: number;
  readonly plots: ReadonlyArray<PlotElements>;
}

export interface IdentifyBox {
  readonly kind: "IdentifyBox";
  readonly request: number;
  readonly axis: string;
  readonly from: Vec3;
  readonly to: Vec3;
  readonly selections: ReadonlyArray<Selection>;
}

export interface IdentifySpot {
  readonly kind: "IdentifySpot";
  readonly request: number;
  readonly spot: Spot;
}

export interface ImageNode {
  readonly kind: "ImageNode";
  readonly x: Cells;
  readonly y: Cells;
  readonly paint: Paint;
}

export interface InspectorReply {
  readonly layer: string;
  readonly index: number;
  readonly text?: string;
}

export interface Interval {
  readonly low: number;
  readonly high: number;
}

export type JoinShape = "MITER" | "BEVEL" | "ROUND";

export type KeyAction = "DOWN" | "REPEAT" | "UP";

export interface Keyed {
  readonly kind: "Keyed";
  readonly key: string;
  readonly action: KeyAction;
  readonly spot: Spot;
  readonly held: Held;
}

export interface LabelPattern {
  readonly prefix: string;
  readonly notation: Notation;
  readonly decimals?: number;
  readonly suffix: string;
}

export type LabelTurn = "AUTOMATIC" | "FIXED" | "RADIAL" | "ALIGNED";

export interface Lamp {
  readonly color: Vec3;
  readonly beam: Beam;
}

export interface LayerNode {
  readonly primitive: Primitive;
  readonly renderSettings: RenderSettings;
  readonly about: About;
  readonly hoverGroups?: HoverGroups;
}

export interface LegendEntry {
  readonly area: Rect;
  readonly plots: ReadonlyArray<string>;
  readonly veil: Rgba;
}

export interface Lighting {
  readonly lamps: ReadonlyArray<Lamp>;
  readonly occlusionRadius: number;
  readonly occlusionBias: number;
  readonly occlusionBlur: number;
}

export interface LineForm {
  readonly linking: Linking;
  readonly cap: CapShape;
  readonly join: JoinShape;
  readonly miterLimit: number;
  readonly dashes: ReadonlyArray<ReadonlyArray<number>>;
  readonly dashIndices?: Column;
  readonly lift: number;
}

export interface LinearFinder {
  readonly kind: "LinearFinder";
  readonly intervals: number;
}

export interface LinearScale {
  readonly kind: "LinearScale";
}

export interface LinesNode {
  readonly kind: "LinesNode";
  readonly points: Coordinates;
  readonly paint: Paint;
  readonly widths: Column;
  readonly form: LineForm;
  readonly endInsets?: Column;
  readonly hoverGrowth: number;
}

export type Linking = "JOINED" | "PAIRED" | "ENDLESS";

export interface ListEdit {
  readonly dropped: number;
  readonly length: number;
  readonly items: Readonly<Record<string, Patch>>;
}

export interface ListedEntry {
  readonly label: string;
  readonly color: Rgba;
  readonly plots: ReadonlyArray<string>;
}

export interface LogFinder {
  readonly kind: "LogFinder";
  readonly base: number;
}

export interface LogScale {
  readonly kind: "LogScale";
  readonly base: number;
}

export interface LogitScale {
  readonly kind: "LogitScale";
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

export type MarkerShape = GlyphShape | PictureShape | PolygonShape;

export interface MarkersNode {
  readonly kind: "MarkersNode";
  readonly points: Coordinates;
  readonly paint: Paint;
  readonly shapes: ReadonlyArray<MarkerShape>;
  readonly shapeIndices: Column;
  readonly widths: Column;
  readonly heights?: Column;
  readonly pose: Pose;
  readonly stroke: Stroke;
  readonly glow: Stroke;
  readonly hoverGrowth: number;
}

export interface Material {
  readonly diffuse: Vec3;
  readonly specular: Vec3;
  readonly shininess: number;
  readonly backlight: number;
  readonly twoSided: boolean;
  readonly allLights: boolean;
}

export interface MenuControl {
  readonly kind: "MenuControl";
  readonly options: ReadonlyArray<string>;
  readonly chosen: number;
}

export interface Merge {
  readonly changed: Readonly<Record<string, Patch>>;
  readonly removed?: ReadonlyArray<string>;
}

export interface MeshCopiesNode {
  readonly kind: "MeshCopiesNode";
  readonly triangles: Triangles;
  readonly copies: Copies;
  readonly paint: Paint;
  readonly finish: SurfaceStyle;
  readonly shell: boolean;
}

export interface MeshNode {
  readonly kind: "MeshNode";
  readonly triangles: Triangles;
  readonly paint: Paint;
  readonly paintedPerFace: boolean;
  readonly finish: SurfaceStyle;
}

export interface MinorTicks {
  readonly intervals: number;
  readonly marks?: TickMarks;
  readonly grid?: Stroke;
}

export interface MoreEntries {
  readonly area: Rect;
  readonly entries: ReadonlyArray<ListedEntry>;
}

export interface MultiplesFinder {
  readonly kind: "MultiplesFinder";
  readonly intervals: number;
  readonly unit: number;
  readonly suffix: string;
  readonly bareZero: boolean;
}

export type Notation = "FIXED" | "SCIENTIFIC" | "PERCENT";

export interface OneColor {
  readonly kind: "OneColor";
  readonly color: Rgba;
}

export interface Outline {
  readonly path: ReadonlyArray<Vec2>;
  readonly stroke: Stroke;
}

export interface Page {
  readonly title: string;
  readonly description: string;
  readonly toolbar: boolean;
  readonly inspector: boolean;
  readonly tool: DragTool;
  readonly events: ReadonlyArray<EventKind>;
}

export interface PageSettings {
  readonly layout: ReadonlyArray<string>;
  readonly header: string;
  readonly title: string;
  readonly zoom: number;
  readonly maxWidth: string;
  readonly footer: boolean;
  readonly autoLoop?: AutoLoop;
}

export interface Paint {
  readonly source: ColorSource;
  readonly alpha: number;
  readonly texture?: Texture;
}

export interface Panel {
  readonly title: string;
  readonly width: number;
  readonly height: number;
}

export interface PanelNode {
  readonly kind: "PanelNode";
  readonly box: Rect;
  readonly fills: ReadonlyArray<Fill>;
  readonly shapes: ReadonlyArray<Primitive>;
  readonly outlines: ReadonlyArray<Outline>;
  readonly texts: ReadonlyArray<PlacedText>;
  readonly ruler?: EdgeRuler;
  readonly entries: ReadonlyArray<LegendEntry>;
  readonly more?: MoreEntries;
}

export interface ParallelBeam {
  readonly kind: "ParallelBeam";
  readonly direction: Vec3;
  readonly followsCamera: boolean;
}

export type Patch = ListEdit | Merge | Replace | Splice;

export interface PictureShape {
  readonly kind: "PictureShape";
  readonly pixels: Column;
  readonly columns: number;
}

export interface PlacedText {
  readonly runs: ReadonlyArray<TextRun>;
  readonly style: TextStyle;
  readonly at: Vec2;
  readonly anchor: Vec2;
  readonly rotation: number;
}

export interface PlotElements {
  readonly plot: string;
  readonly indices: Column;
  readonly position?: Vec3;
}

export interface PointBeam {
  readonly kind: "PointBeam";
  readonly position: Vec3;
  readonly linear: number;
  readonly quadratic: number;
}

export type PointPrimitive = LinesNode | MarkersNode | TextNode;

export interface Pointed {
  readonly kind: "Pointed";
  readonly action: PointerAction;
  readonly spot: Spot;
  readonly held: Held;
}

export type PointerAction = "CLICK" | "DOUBLE_CLICK" | "HOVER" | "INSPECT" | "DRAG_START" | "DRAG_MOVE" | "DRAG_END";

export interface PolarAxisNode {
  readonly kind: "PolarAxisNode";
  readonly box: Rect;
  readonly body: AxisBody;
  readonly theta: Ruler;
  readonly r: Ruler;
  readonly mapping: PolarMapping;
  readonly rLabels: RadialLabels;
  readonly clip: boolean;
}

export interface PolarMapping {
  readonly radiusAtOrigin: number;
  readonly theta0: number;
  readonly direction: number;
  readonly clipR: boolean;
  readonly thetaAsX: boolean;
}

export interface PolygonShape {
  readonly kind: "PolygonShape";
  readonly rings: ReadonlyArray<ReadonlyArray<number>>;
  readonly radius: number;
}

export interface Pose {
  readonly units: Units;
  readonly rotations: Column;
  readonly xOffsets: Column;
  readonly yOffsets: Column;
  readonly directions?: Coordinates;
  readonly approaches?: Coordinates;
}

export interface Pressed {
  readonly kind: "Pressed";
}

export type Primitive = FlatArrowsNode | ImageNode | MeshCopiesNode | MeshNode | PointPrimitive | VolumeNode;

export interface PseudologScale {
  readonly kind: "PseudologScale";
}

export interface RadialLabels {
  readonly ray?: number;
  readonly mirrored: boolean;
  readonly turn: LabelTurn;
  readonly rotation: number;
}

export interface Recording {
  readonly area: Rect;
  readonly scene: Scene;
  readonly states: ReadonlyArray<Patch>;
  readonly choices: Choices;
  readonly widgets: ReadonlyArray<string>;
  readonly tooltips: Tooltips;
  readonly elements: ReadonlyArray<Readonly<Record<string, Column>>>;
  readonly view: ViewState;
  readonly hidden: ReadonlyArray<string>;
  readonly notice: string;
}

export interface Rect {
  readonly left: number;
  readonly right: number;
  readonly bottom: number;
  readonly top: number;
}

export interface RectBeam {
  readonly kind: "RectBeam";
  readonly position: Vec3;
  readonly direction: Vec3;
  readonly across: Vec3;
  readonly up: Vec3;
}

export interface RenderSettings {
  readonly xUnits: Units;
  readonly yUnits: Units;
  readonly scaled: boolean;
  readonly model?: ReadonlyArray<number>;
  readonly planes: ReadonlyArray<ClipPlane>;
  readonly overdraw: boolean;
  readonly transparency: boolean;
  readonly depthShift: number;
}

export interface Replace {
  readonly value: unknown;
}

export interface Replies {
  readonly handledInput: number;
  readonly refused: ReadonlyArray<string>;
  readonly tooltip?: InspectorReply;
  readonly viewOnly: boolean;
  readonly answers: ReadonlyArray<AnswerState>;
  readonly identified?: Identified;
  readonly standsStill: boolean;
}

export interface Resized {
  readonly kind: "Resized";
  readonly window: Dimensions;
  readonly pixelRatio: number;
}

export interface RestTicks {
  readonly limits: Interval;
  readonly ticks: ReadonlyArray<Tick>;
}

export interface Ruler {
  readonly limits: Interval;
  readonly viewKey: string;
  readonly reversed: boolean;
  readonly scale: ScaleRule;
  readonly ticks: TickRule;
  readonly marks?: TickMarks;
  readonly tickLabels?: TickLabels;
  readonly grid?: Stroke;
  readonly minor?: MinorTicks;
  readonly label: Caption;
}

export interface RunStyle {
  readonly bold: boolean;
  readonly italic: boolean;
  readonly scale: number;
  readonly rise: number;
  readonly color?: Rgba;
}

export type ScaleRule = LinearScale | LogScale | LogitScale | PseudologScale | SqrtScale | SymlogScale;

export interface Scene {
  readonly window: Dimensions;
  readonly size: Dimensions;
  readonly look: Look;
  readonly page: Page;
  readonly order: ReadonlyArray<string>;
  readonly blocks: Readonly<Record<string, BlockNode>>;
  readonly layers: Readonly<Record<string, LayerNode>>;
  readonly replies: Replies;
  readonly audience: Audience;
  readonly error?: string;
}

export interface Selected {
  readonly kind: "Selected";
  readonly axis: string;
  readonly from: Vec3;
  readonly to: Vec3;
  readonly selections: ReadonlyArray<Selection>;
  readonly held: Held;
}

export interface Selection {
  readonly layer: string;
  readonly bits: string;
}

export interface SliderControl {
  readonly kind: "SliderControl";
  readonly steps: ReadonlyArray<number>;
  readonly lastStep: number;
  readonly readouts: ReadonlyArray<string>;
  readonly readoutWidth: number;
}

export interface Spans {
  readonly points: Coordinates;
  readonly directions: Coordinates;
  readonly from: number;
  readonly to: number;
}

export interface Splice {
  readonly dropped: number;
  readonly length: number;
  readonly writes: ReadonlyArray<Write>;
}

export interface Spot {
  readonly axis: string;
  readonly pointer: Vec3;
  readonly layer: string;
  readonly index: number;
  readonly position: Vec3;
}

export interface SpotBeam {
  readonly kind: "SpotBeam";
  readonly position: Vec3;
  readonly direction: Vec3;
  readonly inner: number;
  readonly outer: number;
}

export interface SqrtScale {
  readonly kind: "SqrtScale";
}

export interface StandIn {
  readonly widest: number;
  readonly triangles: Triangles;
}

export interface Stepped {
  readonly kind: "Stepped";
  readonly steps: ReadonlyArray<number>;
}

export interface Stroke {
  readonly width: number;
  readonly color: Rgba;
}

export interface SurfaceStyle {
  readonly material?: Material;
  readonly matcap?: Paint;
  readonly smoothEdges: boolean;
  readonly occluded: boolean;
}

export interface SwitchControl {
  readonly kind: "SwitchControl";
  readonly on: boolean;
  readonly isToggle: boolean;
}

export interface Switched {
  readonly kind: "Switched";
  readonly on: boolean;
}

export interface SymlogScale {
  readonly kind: "SymlogScale";
  readonly low: number;
  readonly high: number;
  readonly linearDecades: number;
}

export interface TextAnchor {
  readonly x: number;
  readonly y?: number;
}

export interface TextControl {
  readonly kind: "TextControl";
  readonly text: string;
  readonly placeholder: string;
  readonly complaint: string;
  readonly mostLength: number;
}

export interface TextNode {
  readonly kind: "TextNode";
  readonly points: Coordinates;
  readonly texts: ReadonlyArray<ReadonlyArray<TextRun>>;
  readonly paint: Paint;
  readonly fontSizes: Column;
  readonly setting: TextSetting;
  readonly pose: Pose;
  readonly stroke: Stroke;
  readonly glow: Stroke;
}

export interface TextRun {
  readonly text: string;
  readonly style?: RunStyle;
}

export interface TextSetting {
  readonly anchors: ReadonlyArray<TextAnchor>;
  readonly lineHeight: number;
  readonly justification?: number;
  readonly upright: boolean;
  readonly level: Column;
}

export interface TextStyle {
  readonly size: number;
  readonly bold: boolean;
  readonly color: Rgba;
}

export interface Texture {
  readonly columns: number;
  readonly rows: number;
  readonly layers: number;
  readonly wraps: ReadonlyArray<Wrapping>;
  readonly blendsEnlarged: boolean;
  readonly blendsReduced: boolean;
  readonly mipmap: boolean;
  readonly anisotropy: number;
  readonly uvTransform?: ReadonlyArray<number>;
}

export interface Tick {
  readonly value: number;
  readonly label: ReadonlyArray<TextRun>;
  readonly context?: string;
}

export type TickFinder = AngularFinder | AutomaticFinder | DecadeFinder | GivenFinder | LinearFinder | LogFinder | MultiplesFinder | TimeFinder | WholeFinder | WilkinsonFinder;

export interface TickLabels {
  readonly style: TextStyle;
  readonly pad: number;
  readonly rotation: number;
}

export interface TickMarks {
  readonly length: number;
  readonly inward: number;
  readonly stroke: Stroke;
}

export interface TickRule {
  readonly finder: TickFinder;
  readonly pattern?: LabelPattern;
  readonly atRest?: RestTicks;
}

export interface TimeFinder {
  readonly kind: "TimeFinder";
  readonly transitions: ReadonlyArray<number>;
  readonly offsets: ReadonlyArray<number>;
}

export interface TooltipTable {
  readonly lines: ReadonlyArray<string>;
  readonly codes: Column;
}

export interface Tooltips {
  readonly tables: ReadonlyArray<TooltipTable>;
  readonly states: ReadonlyArray<Readonly<Record<string, number>>>;
}

export interface Triangles {
  readonly vertices: Coordinates;
  readonly corners?: Column;
  readonly faces?: Column;
  readonly perFace: number;
  readonly normals?: Coordinates;
  readonly normalsPerFace: boolean;
  readonly uv?: Coordinates;
}

export interface Typed {
  readonly kind: "Typed";
  readonly text: string;
}

export type Units = "DATA" | "PIXEL" | "RELATIVE" | "CLIP";

export interface Varied {
  readonly name: string;
  readonly values: ReadonlyArray<string>;
  readonly labels: ReadonlyArray<string>;
  readonly offers: ReadonlyArray<ReadonlyArray<number>>;
}

export interface Vec2 {
  readonly x: number;
  readonly y: number;
}

export interface Vec3 {
  readonly x: number;
  readonly y: number;
  readonly z: number;
}

export interface ViewChanged {
  readonly kind: "ViewChanged";
  readonly view: ViewState;
}

export interface ViewState {
  readonly limits: ReadonlyArray<ChosenLimits>;
  readonly cameras: ReadonlyArray<ChosenCamera>;
}

export interface VolumeNode {
  readonly kind: "VolumeNode";
  readonly first: Vec3;
  readonly last: Vec3;
  readonly paint: Paint;
  readonly casting: Casting;
  readonly isoValue: number;
  readonly absorption: number;
  readonly material?: Material;
}

export interface WholeFinder {
  readonly kind: "WholeFinder";
}

export interface WidgetChanged {
  readonly kind: "WidgetChanged";
  readonly input: number;
  readonly block: string;
  readonly value: WidgetValue;
}

export interface WidgetNode {
  readonly kind: "WidgetNode";
  readonly box: Rect;
  readonly label: string;
  readonly labelWidth: number;
  readonly enabled: boolean;
  readonly control: Control;
}

export type WidgetValue = Chosen | Pressed | Stepped | Switched | Typed;

export interface WilkinsonFinder {
  readonly kind: "WilkinsonFinder";
  readonly fewest: number;
  readonly ideal: number;
  readonly most: number;
}

export type Wrapping = "CLAMP" | "REPEAT" | "MIRRORED_REPEAT";

export interface Write {
  readonly at: number;
  readonly values: Column;
}
