// Draws lines and line segments.
import type { PlotProjection } from "../../axes/PlotProjection";
import { depthPerPixel } from "../../axes/Projection";
import { AmountBinding } from "../../gl/AmountBinding";
import { DashBinding } from "../../gl/DashBinding";
import type { Draw } from "../../gl/Draw";
import { NumberBinding } from "../../gl/NumberBinding";
import { Shader } from "../../gl/Shader";
import { Texels } from "../../gl/Texels";
import { memoize } from "../../memoize";
import { amountAt } from "../../wire/arrays";
import type { Column } from "../../wire/column";
import type { Coordinates, LinesNode } from "../../wire/protocol.generated";
import { type DrawContext, PointView } from "../PrimitiveView";
import { canReduce, columnsFor, envelopeOf, PREVIEW_COLUMNS, picked } from "./Envelope";
import fragment from "./lines.frag.glsl";
import common from "./lines.glsl";
import vertex from "./lines.vert.glsl";
import { loopsOf, measureRuns, runAround } from "./runs";
import { type Summary, summarize } from "./summary";

const CAPS = { BUTT: 0, SQUARE: 1, ROUND: 2 };
const JOINS = { MITER: 0, BEVEL: 1, ROUND: 2 };

/** In line widths. */
const LONGEST_MITER = 4;

/** The points of a dense line that are drawn, and which of its own they are. */
interface Envelope {
  readonly indices: Uint32Array;
  readonly points: Coordinates;
}

export class LinesView extends PointView<LinesNode> {
  override readonly crowd = 0;
  private readonly widths = new AmountBinding("uWidth");
  private readonly dashes = new DashBinding();
  private readonly loops = new NumberBinding("uLoops");
  private readonly runs = new Texels("uRuns");
  protected readonly shader = new Shader(common + vertex, common + fragment, [
    this.points,
    this.paint,
    this.widths,
    this.dashes,
    this.loops,
    this.runs,
  ]);
  private readonly cachedLoops = memoize<Column | undefined>();
  private readonly cachedRuns = memoize<void>();

  private readonly cachedEnvelope = memoize<Envelope | undefined>();
  private envelope: Envelope | undefined;
  private readonly cachedSummary = memoize<{ views: number; summary?: Summary }>();

  /** With `showsDots`, a run that is too short to see is drawn as a dot. */
  constructor(private readonly showsDots = true) {
    super();
  }

  draw(node: LinesNode, projection: PlotProjection, { hovered, ratio = 1, preview }: Partial<DrawContext> = {}): Draw {
    const { form, widths, endInsets } = node;
    const width = amountAt(widths, 0);
    const columns = preview ? PREVIEW_COLUMNS : columnsFor(width, ratio);
    this.envelope = !canReduce(node, projection)
      ? undefined
      : this.cachedEnvelope([node.points, widths, projection, ratio, columns], () => {
          const [margin, summary] = [LONGEST_MITER * width + 2, this.summaryOf(node.points, projection)];
          const indices = envelopeOf(node.points, projection, ratio, margin, columns, summary);
          return indices && { indices, points: picked(node.points, indices) };
        });
    const { points } = this.envelope ?? node;
    const count = points.x.length;
    const joined = form.linking === "JOINED";
    this.points.sync(points, projection);
    this.paint.sync(node.paint);
    this.widths.sync(widths);
    const isDashed = form.dashes.some((runs) => runs.length > 0);
    const unit = isDashed ? Math.max(1, this.widths.largest(widths)) : 0;
    const periods = this.dashes.sync(form.dashes, unit);
    const loops = joined ? this.cachedLoops([points], () => loopsOf(points)) : undefined;
    if (loops) this.loops.syncNumbers(loops, "", (index) => index);
    const measured = isDashed || endInsets !== undefined;
    if (measured) {
      this.cachedRuns([points, form, endInsets, unit, projection], () =>
        this.runs.write("floats", count, 4, { from: 0, to: count }, () =>
          measureRuns(node, projection, periods, this.runs.floats),
        ),
      );
    }
    this.shader.define({ MEASURED: measured, ENDLESS: form.linking === "ENDLESS" });
    this.shader.set({
      uPaired: !joined,
      uDots: this.showsDots && joined && !endInsets,
      uCap: CAPS[form.cap],
      uJoin: JOINS[form.join],
      uSharpestMiter: -Math.cos(Math.min(Math.PI, form.miterLimit)),
      uHasLoops: loops !== undefined,
      uLift: form.lift * depthPerPixel(projection),
      uHovered: hovered === undefined ? [-1, -1] : runAround(node, hovered),
      uGrowth: node.hoverGrowth,
    });
    const isPreview = preview && this.envelope !== undefined;
    // Room for multisampling is not worth a third more pixels where strokes lie this close.
    this.shader.set({ uFringe: this.envelope ? 0.5 : 1 });
    return { shader: this.shader, shape: "quads", count: joined ? count : Math.floor(count / 2), isPreview };
  }

  override elementOf(id: number): number {
    return this.envelope?.indices[id] ?? id;
  }

  /** A summary is worth making from the second view of the same points on. It needs a separable projection. */
  private summaryOf(points: Coordinates, { isSeparable, renderSettings }: PlotProjection): Summary | undefined {
    const known = this.cachedSummary([points], () => ({ views: 0 }));
    if (!isSeparable || renderSettings.model || points.z || known.views++ === 0) return undefined;
    known.summary ??= summarize(points);
    return known.summary;
  }
}
