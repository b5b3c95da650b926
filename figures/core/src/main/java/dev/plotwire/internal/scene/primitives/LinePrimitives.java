package dev.plotwire.internal.scene.primitives;

import dev.plotwire.geometry.Column;
import dev.plotwire.geometry.Points;
import dev.plotwire.plots.LinePlot;
import dev.plotwire.plots.LineStyle;
import dev.plotwire.plots.Lines;
import dev.plotwire.plots.Wireframe;
import dev.plotwire.protocol.arrays.ChunkedArray;
import dev.plotwire.protocol.arrays.ElementType;
import dev.plotwire.protocol.scene.Coordinates;
import dev.plotwire.protocol.scene.LineForm;
import dev.plotwire.protocol.scene.Paint;
import dev.plotwire.protocol.scene.Primitive;
import java.util.ArrayList;
import java.util.List;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Turns lines, segments and wireframes into lines. */
final class LinePrimitives {
    /** A wireframe clears a surface that slopes up to this many pixels of depth per pixel. */
    private static final double STEEPEST_SLOPE = 2.5;

    private static final int MOST_STYLES = 8;

    private LinePrimitives() {}

    /** Takes the indices of the points in the order of drawing, or null for all in turn. */
    static Drawing of(
            LinePlot<?> plot,
            Points given,
            LineForm.Linking linking,
            int @Nullable [] order,
            double alpha,
            PlotContext context) {
        Coordinates points = context.place(given);
        int count = order == null ? points.size() : order.length;
        IntUnaryOperator pointAt = order == null ? IntUnaryOperator.identity() : i -> order[i];

        Resampling resampling = order == null ? null : new Resampling(count, i -> Resampling.Blend.of(order[i]));
        if (plot.subdivide.get() && linking != LineForm.Linking.ENDLESS) {
            var cuts = new Subdivision(points, context.coordinates(), plot);
            if (!cuts.isEmpty()) {
                resampling = bent(cuts, count, pointAt, linking == LineForm.Linking.PAIRED);
                linking = LineForm.Linking.JOINED;
            }
        }

        Paint paint = Paints.of(plot, plot.color.get(), alpha, context);
        ChunkedArray widths = Wire.array(plot.lineWidth.get());
        ChunkedArray insets = Wire.array(plot.endInset.get());
        boolean hasInsets = insets.extent().max() > 0;
        LineForm form = form(plot, linking, widths.extent().max(), resampling);
        if (resampling == null)
            return Drawing.of(new Primitive.LinesNode(
                    points, paint, widths, form, hasInsets ? insets : null, plot.hoverGrowth.get()));
        ChunkedArray ends = hasInsets ? resampling.amounts(insets) : null;
        Coordinates path = resampling.points(points);
        double growth = plot.hoverGrowth.get();
        var node =
                new Primitive.LinesNode(path, resampling.paint(paint), resampling.amounts(widths), form, ends, growth);
        return new Drawing(node, resampling::nearest, points);
    }

    private static LineForm form(
            LinePlot<?> plot, LineForm.Linking linking, double widest, @Nullable Resampling resampling) {
        List<LineStyle> styles = plot.lineStyle.get();
        List<LineStyle> distinct = styles.stream().distinct().toList();
        if (distinct.size() > MOST_STYLES)
            throw new IllegalArgumentException(
                    plot.lineStyle + " has " + distinct.size() + " different styles. Use at most " + MOST_STYLES + ".");
        ChunkedArray indices = distinct.size() <= 1
                ? null
                : ChunkedArray.generate(
                        ElementType.F32,
                        resampling == null ? styles.size() : resampling.size(),
                        i -> distinct.indexOf(styles.get(resampling == null ? i : resampling.nearest(i))));
        Lines lines = plot instanceof Lines joined ? joined : null;
        return new LineForm(
                linking,
                LineForm.CapShape.valueOf(plot.lineCap.get().name()),
                lines == null
                        ? LineForm.JoinShape.ROUND
                        : LineForm.JoinShape.valueOf(lines.joinStyle.get().name()),
                lines == null ? 0 : lines.miterLimit.get(),
                distinct.stream()
                        .map(style ->
                                indices == null ? style.runs() : scaled(style, styles, plot.lineWidth.get(), widest))
                        .toList(),
                indices,
                plot instanceof Wireframe ? STEEPEST_SLOPE * (Math.max(0, widest) / 2 + 0.5) : 0);
    }

    /** Patterns count in the widest line's width. One of several styles is to suit the widest that has it. */
    private static List<Double> scaled(LineStyle style, List<LineStyle> styles, Column widths, double widest) {
        double own = IntStream.range(0, styles.size())
                .filter(i -> styles.get(i).equals(style))
                .mapToDouble(i -> widths.get(i % widths.size()))
                .filter(Double::isFinite)
                .max()
                .orElse(1);
        return style.runs().stream()
                .map(run -> run * Math.max(1, own) / Math.max(1, widest))
                .toList();
    }

    private static Resampling bent(Subdivision cuts, int count, IntUnaryOperator pointAt, boolean paired) {
        List<Resampling.Blend> path = new ArrayList<>();
        for (int i = 0; i < count; i++) {
            boolean startsAnew = i == 0 || (paired && i % 2 == 0);
            if (!startsAnew) path.addAll(cuts.between(pointAt.applyAsInt(i - 1), pointAt.applyAsInt(i)));
            else if (i > 0) path.add(Resampling.GAP);
            path.add(Resampling.Blend.of(pointAt.applyAsInt(i)));
        }
        return Resampling.of(path);
    }
}
