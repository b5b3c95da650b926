package dev.plotwire.internal.scene.primitives;

import dev.plotwire.attributes.internal.Tree;
import dev.plotwire.colors.Color;
import dev.plotwire.colors.Colormap;
import dev.plotwire.colors.Colors;
import dev.plotwire.colors.internal.ColorAccess;
import dev.plotwire.geometry.Column;
import dev.plotwire.geometry.Range;
import dev.plotwire.geometry.internal.GeometryAccess;
import dev.plotwire.internal.algorithms.limits.BakeExtents;
import dev.plotwire.internal.algorithms.limits.ScaledLimits;
import dev.plotwire.internal.model.ValueKind;
import dev.plotwire.plots.ColorMappedPlot;
import dev.plotwire.plots.DensityMap;
import dev.plotwire.plots.Plot;
import dev.plotwire.plots.internal.PlotAccess;
import dev.plotwire.plots.internal.PlotParts;
import dev.plotwire.protocol.arrays.ChunkedArray;
import dev.plotwire.protocol.arrays.Extent;
import dev.plotwire.protocol.scene.Interval;
import dev.plotwire.protocol.scene.Paint;
import dev.plotwire.protocol.scene.Rgba;
import dev.plotwire.protocol.scene.ScaleRule;
import dev.plotwire.scales.Scale;
import dev.plotwire.scales.internal.ScaleAccess;
import dev.plotwire.scales.internal.Scales;
import dev.plotwire.signals.Signal;
import dev.plotwire.ticks.internal.NumberLabels;
import java.util.Arrays;
import java.util.List;
import java.util.function.Function;
import java.util.stream.IntStream;

/**
 * How numbers become colors, for a plot and its colorbar alike.
 *
 * @param encode takes a plot's numbers to those that the mapping is for
 */
public record ColorKey(Paint.ColorMapping mapping, Function<Column, ChunkedArray> encode, ValueKind kind) {
    static final int MOST_CATEGORIES = 256;

    /** Returns the plot, or the first part of a recipe, that is colored by numbers. */
    public static ColorMappedPlot<?> partWithNumbers(ColorMappedPlot<?> plot) {
        for (Plot<?> part : PlotParts.leavesOf(plot).toList()) {
            if (!PlotAccess.INTERNALS.of(part).colorColumns().isEmpty()) return (ColorMappedPlot<?>) part;
        }
        throw new IllegalArgumentException("A Colorbar needs a plot that is colored by numbers, but this " + plot
                + " has plain colors. Set its color to a number per element first.");
    }

    /** All colorings of a plot share one key, so that equal numbers look equal. */
    public static ColorKey of(ColorMappedPlot<?> plot) {
        List<Column> columns = PlotAccess.INTERNALS.of(plot).colorColumns();
        ValueKind kind =
                ValueKind.of(columns.stream().map(GeometryAccess.KIND::of).toList());
        Signal<Colormap> colormap = plot.colormap;
        if (kind instanceof ValueKind.Categories named && named.names().size() <= MOST_CATEGORIES) {
            Colormap shared = Colormap.categorical(CategoryColors.of(plot, named.names()));
            colormap = () -> shared;
        }
        Range range = plot.colorRange.get();
        return of(
                columns,
                colormap,
                range,
                plot.colorScale,
                plot.lowClip.get(),
                plot.highClip.get(),
                plot.nanColor.get());
    }

    /** Returns a plot's key, with the automatic ends of its range widened to cover the other states of a bake. */
    public static ColorKey of(ColorMappedPlot<?> plot, BakeExtents bakeExtents) {
        ColorKey key = of(plot);
        Paint.ColorMapping own = key.mapping;
        // A density map's numbers depend on the view.
        if (!bakeExtents.isOn() || !own.categories().isEmpty() || plot instanceof DensityMap) return key;
        Range requested = plot.colorRange.get();
        Range byUser = outermost(plot).colorRange.get();
        Extent values = extentOf(PlotAccess.INTERNALS.of(plot).colorColumns());
        // A recipe may give a part the range of all its data, of which the part shows some. Bands keep to their levels.
        if (!requested.equals(byUser)
                && !own.banded()
                && (requested.from() <= values.min() || requested.from() == byUser.from())
                && (requested.to() >= values.max() || requested.to() == byUser.to())) {
            values = Extent.of(
                    0, 2, end -> end == 0 ? own.range().low() : own.range().high());
            requested = byUser;
        }
        Interval range = range(own.scale(), requested, bakeExtents.cover(values, plot, own.scale()));
        return new ColorKey(own.over(range, own.scale()), key.encode, key.kind);
    }

    public static ColorKey of(
            List<Column> columns,
            Signal<Colormap> colormap,
            Range requested,
            Signal<Scale> scale,
            Color low,
            Color high,
            Color nan) {
        ColorAccess.Ramp ramp = ColorAccess.RAMP.of(colormap.get());
        ValueKind kind = columns.stream().map(GeometryAccess.KIND::of).reduce(ValueKind.Plain.NUMBERS, ValueKind::and);
        if (!columns.isEmpty() && (ramp.categorical() || kind instanceof ValueKind.Categories))
            return categorical(columns, kind, colormap, nan);
        Extent values = extentOf(columns);
        ScaledLimits.check(scale.toString(), scale.get(), requested, values);
        ScaleRule rule = ScaleAccess.RULE.of(scale.get());
        Interval range = range(rule, requested, values);
        var mapping = new Paint.ColorMapping(
                ramp.stops(), ramp.banded(), range, rule, Wire.rgba(low), Wire.rgba(high), Wire.rgba(nan), List.of());
        return new ColorKey(mapping, Wire::array, kind);
    }

    private static ColorMappedPlot<?> outermost(ColorMappedPlot<?> plot) {
        return Tree.of(plot).holder().orElse(null) instanceof ColorMappedPlot<?> recipe ? outermost(recipe) : plot;
    }

    private static Extent extentOf(List<Column> columns) {
        return columns.stream().map(column -> Wire.array(column).extent()).reduce(Extent.EMPTY, Extent::union);
    }

    private static Interval range(ScaleRule scale, Range requested, Extent values) {
        Interval shown = ScaledLimits.shown(scale, values);
        Extent spread = values;
        if (shown.span() == 0) {
            double middle = Scales.forward(scale, shown.low());
            // Between -0.5 and 0.5, a small constant would read as 0.
            double half = scale instanceof ScaleRule.LinearScale && middle != 0 ? Math.min(0.5, Math.abs(middle)) : 0.5;
            spread = Extent.of(0, 2, end -> Scales.inverse(scale, middle + (2 * end - 1) * half));
        }
        Interval range = ScaledLimits.of(scale, requested, spread, 0, new Interval(0, 1));
        return requested.from() > requested.to() ? new Interval(range.high(), range.low()) : range;
    }

    private static ColorKey categorical(List<Column> columns, ValueKind kind, Signal<Colormap> colormap, Color nan) {
        List<String> names;
        Function<Column, ChunkedArray> encode;
        if (kind instanceof ValueKind.Categories named) {
            names = named.names();
            encode = column -> GeometryAccess.KIND.of(column).renumber(Wire.array(column), kind);
        } else {
            double[] distinct = columns.stream()
                    .flatMapToDouble(column -> IntStream.range(0, column.size()).mapToDouble(i -> column.get(i) + 0.0))
                    .filter(Double::isFinite)
                    .distinct()
                    .limit(MOST_CATEGORIES + 1)
                    .sorted()
                    .toArray();
            names = NumberLabels.plain(distinct);
            encode = column -> Wire.array(column.map(
                    value -> Double.isFinite(value) ? Arrays.binarySearch(distinct, value + 0.0) : Double.NaN));
        }
        if (names.size() > MOST_CATEGORIES) {
            throw new IllegalArgumentException(colormap + " gives each distinct value a color, but there are more than "
                    + MOST_CATEGORIES + ". Use numbers with a gradient.");
        }
        Colors colors = colormap.get().sample(Math.max(1, names.size()));
        var range = new Interval(-0.5, colors.size() - 0.5);
        Rgba gap = Wire.rgba(nan);
        var mapping = new Paint.ColorMapping(
                ColorAccess.PACKED.of(colors), true, range, new ScaleRule.LinearScale(), gap, gap, gap, names);
        return new ColorKey(mapping, encode, kind);
    }
}
