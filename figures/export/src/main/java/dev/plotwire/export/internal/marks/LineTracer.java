package dev.plotwire.export.internal.marks;

import dev.plotwire.export.internal.axes.Decoration;
import dev.plotwire.export.internal.axes.PlotProjection;
import dev.plotwire.export.internal.marks.Polylines.Vertex;
import dev.plotwire.internal.algorithms.downsampling.LineEnvelope;
import dev.plotwire.protocol.scene.Coordinates;
import dev.plotwire.protocol.scene.Interval;
import dev.plotwire.protocol.scene.LineForm;
import dev.plotwire.protocol.scene.LineForm.CapShape;
import dev.plotwire.protocol.scene.LineForm.JoinShape;
import dev.plotwire.protocol.scene.LineForm.Linking;
import dev.plotwire.protocol.scene.Primitive.LinesNode;
import dev.plotwire.protocol.scene.Vec2;
import dev.plotwire.protocol.scene.Vec3;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.DoubleStream;

/** Projects, clips and dashes lines into {@link Polylines}. Twins: {@code runs.ts} and {@code lines.vert.glsl}. */
final class LineTracer {
    private static final double SHORTEST = 1e-4;
    private static final int FEW = 20_000;
    /** In line widths. */
    private static final int LONGEST_MITER = 4;

    private final LinesNode node;
    private final PlotProjection projected;
    private final ElementColors colors;
    private final double lift;
    private final double dashUnit;
    private final Coordinates points;

    private final List<Polylines.Run> runs = new ArrayList<>();

    private LineTracer(LinesNode node, PlotProjection projected, double ratio) {
        this.node = node;
        this.projected = projected;
        colors = new ElementColors(node.paint());
        lift = node.form().lift() * projected.projection.depthPerPixel();
        dashUnit = Math.max(1, node.widths().extent().max());
        boolean isPlain = colors.isUniform()
                && colors.colorAt(0).alpha() == 1
                && node.widths().length() == 1
                && !projected.projection.isSolid()
                && node.endInsets() == null
                && node.form().dashes().stream().allMatch(List::isEmpty);
        if (isPlain && node.form().linking() == Linking.JOINED && node.points().size() > FEW) {
            double width = node.widths().amountAt(0);
            points = Envelope.of(
                    node.points(), projected, LineEnvelope.columnsFor(width, ratio) * ratio, LONGEST_MITER * width + 2);
        } else points = node.points();
    }

    static Polylines trace(LinesNode node, PlotProjection projected, double ratio) {
        var tracer = new LineTracer(node, projected, ratio);
        if (node.form().linking() == Linking.JOINED) {
            tracer.traceJoined(0, tracer.points.size() - 1);
            tracer.dotAt(tracer.points.size() - 1);
        } else {
            for (int first = 0; first + 1 < node.points().size(); first += 2) tracer.traceJoined(first, first + 1);
        }
        return new Polylines(tracer.runs, tracer.colors, node.form());
    }

    static Polylines trace(Decoration.Strokes strokes, double ratio) {
        double devicePixels = Math.max(1, Math.round(strokes.stroke().width() * ratio));
        // The nudge keeps rounding noise from deciding where a line between two pixels goes.
        DoubleUnaryOperator snap = at ->
                strokes.crisp() ? (Math.round(at * ratio - devicePixels / 2 + 0.01) + devicePixels / 2) / ratio : at;
        ElementColor raw = ElementColor.of(strokes.stroke().color());
        double width = strokes.crisp() ? devicePixels / ratio : strokes.stroke().width();
        List<Polylines.Run> runs = new ArrayList<>();
        for (List<Vec2> path : strokes.paths()) {
            List<Vertex> vertices = path.stream()
                    .map(at -> new Vertex(snap.applyAsDouble(at.x()), snap.applyAsDouble(at.y()), 0, width, raw))
                    .toList();
            add(runs, vertices, strokes.crisp() ? CapShape.SQUARE : CapShape.BUTT, true);
        }
        var form = new LineForm(Linking.JOINED, CapShape.BUTT, JoinShape.MITER, Math.PI / 3, List.of(), null, 0);
        return new Polylines(runs, ElementColors.of(strokes.stroke().color()), form);
    }

    private void traceJoined(int first, int last) {
        if (last <= first) return;
        List<Vertex> vertices = new ArrayList<>();

        int start = first;
        boolean startsWhole = false;
        Vec3 from = projected.unit(points.get(first));
        boolean fromIsShown = projected.isShown(from);
        boolean startsRun = true;
        for (int i = first; i < last; i++) {
            boolean isDot = startsRun && fromIsShown && dotAt(i);
            startsRun = Double.isNaN(from.x());
            Vec3 to = projected.unit(points.get(i + 1));
            boolean toIsShown = projected.isShown(to);
            if (node.form().linking() == Linking.ENDLESS) {
                Vec3 stride = to.minus(from).normalized();
                Vec3 nearest = from.minus(stride.times(from.dot(stride)));
                from = nearest.minus(stride.times(64));
                to = nearest.plus(stride.times(64));
                fromIsShown = false;
                toIsShown = false;
            }
            double forward = toIsShown ? 1 : projected.reach(from, to);
            double backward = fromIsShown ? 1 : projected.reach(to, from);
            boolean isDrawn = !isDot && !Double.isNaN(from.x() + to.x()) && forward + backward >= 1 - 1e-6;
            if (isDrawn) {
                if (vertices.isEmpty()) {
                    start = i;
                    startsWhole = backward == 1;
                    vertices.add(vertex(from, to, i, 1 - backward));
                }
                vertices.add(vertex(from, to, i, forward));
            }
            if (!isDrawn || forward < 1 || i + 1 == last) {
                int end = isDrawn ? i + 1 : i;
                double endInset = !isDrawn || forward == 1 ? insetAt(end) : 0;
                if (!vertices.isEmpty()) finish(vertices, start, startsWhole ? insetAt(start) : 0, endInset);
                vertices.clear();
            }
            from = to;
            fromIsShown = toIsShown;
        }
    }

    /** Draws a dot for a run that stays within a pixel of its start, unless it is closed and so a tiny outline. */
    private boolean dotAt(int first) {
        if (first < 0 || node.form().linking() != Linking.JOINED || node.endInsets() != null) return false;
        Vec3 point = projected.unit(points.get(first));
        if (!projected.isShown(point)
                || (first > 0
                        && !Double.isNaN(projected.unit(points.get(first - 1)).x()))) return false;
        Vertex own = vertex(projected.pixel(point), first);
        Vec3 last = point;
        boolean moves = false;
        for (int i = first + 1; i < points.size(); i++) {
            Vec3 next = projected.unit(points.get(i));
            if (Double.isNaN(next.x())) break;
            if (i - first > FEW || !(vertex(projected.pixel(next), i).distanceTo(own) < 1)) return false;
            moves |= !next.equals(point);
            last = next;
        }
        if ((moves && last.equals(point)) || !(own.width() > 0)) return false;
        // Vector formats draw a round cap only on a line that has some length.
        List<Vertex> ends = DoubleStream.of(-0.01, 0.01)
                .mapToObj(shift -> new Vertex(own.x() + shift, own.y(), own.z(), 2 * own.width() + 1, own.raw()))
                .toList();
        runs.add(new Polylines.Run(ends, CapShape.ROUND, false));
        return true;
    }

    private Vertex vertex(Vec3 pixel, int index) {
        double depth = projected.shifted(pixel.z() - lift);
        return new Vertex(pixel.x(), pixel.y(), depth, node.widths().amountAt(index), colors.rawAt(index));
    }

    private Vertex vertex(Vec3 from, Vec3 to, int index, double share) {
        Vec3 pixel = projected.pixel(from.toward(to, share));
        return share == 0 || share == 1
                ? vertex(pixel, index + (int) share)
                : vertex(pixel, index).toward(vertex(pixel, index + 1), share);
    }

    private double insetAt(int index) {
        return node.endInsets() == null ? 0 : node.endInsets().amountAt(index);
    }

    private void finish(List<Vertex> vertices, int start, double startInset, double endInset) {
        LineForm form = node.form();
        int pattern = form.dashIndices() == null ? 0 : (int) form.dashIndices().amountAt(start);
        List<Double> dashes =
                form.dashes().isEmpty() ? List.of() : form.dashes().get(pattern);
        if (dashes.isEmpty() && startInset + endInset == 0) {
            add(runs, vertices, form.cap(), true);
            return;
        }
        double[] travelled = new double[vertices.size()];
        for (int i = 1; i < travelled.length; i++)
            travelled[i] = travelled[i - 1] + vertices.get(i - 1).distanceTo(vertices.get(i));
        for (Interval dash : dashesOf(dashes, dashUnit, startInset, travelled[travelled.length - 1] - endInset))
            add(runs, between(vertices, travelled, dash), CapShape.BUTT, false);
    }

    /** Returns the intervals between two distances in which a dash pattern is on. */
    static List<Interval> dashesOf(List<Double> pattern, double unit, double from, double to) {
        if (pattern.stream().mapToDouble(run -> run * unit).sum() < 0.25)
            return from < to ? List.of(new Interval(from, to)) : List.of();
        List<Interval> dashes = new ArrayList<>();
        double at = from;
        for (int run = 0; at < to; run = (run + 1) % pattern.size()) {
            if (run % 2 == 0) dashes.add(new Interval(at, Math.min(to, at + pattern.get(run) * unit)));
            at += pattern.get(run) * unit;
        }
        return dashes;
    }

    private static List<Vertex> between(List<Vertex> vertices, double[] travelled, Interval stretch) {
        int found = Arrays.binarySearch(travelled, stretch.low());
        List<Vertex> part = new ArrayList<>();
        for (int i = found < 0 ? -found - 2 : found; i + 1 < travelled.length && travelled[i] < stretch.high(); i++) {
            double length = travelled[i + 1] - travelled[i];
            if (length == 0) continue;
            if (part.isEmpty())
                part.add(vertices.get(i).toward(vertices.get(i + 1), (stretch.low() - travelled[i]) / length));
            part.add(vertices.get(i)
                    .toward(vertices.get(i + 1), Math.min(1, (stretch.high() - travelled[i]) / length)));
        }
        return part;
    }

    private static void add(List<Polylines.Run> runs, List<Vertex> vertices, CapShape cap, boolean mayClose) {
        List<Vertex> distinct = new ArrayList<>(vertices.size());
        for (Vertex vertex : vertices)
            if (distinct.isEmpty() || distinct.get(distinct.size() - 1).distanceTo(vertex) >= SHORTEST)
                distinct.add(vertex);
        int last = distinct.size() - 1;
        boolean isClosed = mayClose && last > 2 && distinct.get(0).distanceTo(distinct.get(last)) < 1e-9;
        if (last > 0) runs.add(new Polylines.Run(distinct, cap, isClosed));
    }
}
