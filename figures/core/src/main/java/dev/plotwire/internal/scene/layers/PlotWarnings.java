package dev.plotwire.internal.scene.layers;

import dev.plotwire.attributes.Element;
import dev.plotwire.geometry.Column;
import dev.plotwire.geometry.internal.GeometryAccess;
import dev.plotwire.internal.algorithms.contours.GridCells;
import dev.plotwire.internal.algorithms.coordinates.CoordinateSystem;
import dev.plotwire.internal.algorithms.statistics.Samples;
import dev.plotwire.internal.model.ValueKind;
import dev.plotwire.internal.scene.primitives.PlotContext;
import dev.plotwire.internal.support.Log;
import dev.plotwire.plots.CellPlot;
import dev.plotwire.plots.ColorMappedPlot;
import dev.plotwire.plots.DensityMap;
import dev.plotwire.plots.Heatmap;
import dev.plotwire.plots.Plot;
import dev.plotwire.plots.Space;
import dev.plotwire.plots.Surface;
import dev.plotwire.plots.internal.PlotAccess;
import dev.plotwire.plots.internal.PlotInternals;
import dev.plotwire.plots.series.Stairs;
import dev.plotwire.protocol.arrays.ChunkedArray;
import dev.plotwire.protocol.arrays.Extent;
import dev.plotwire.protocol.scene.Primitive;
import dev.plotwire.protocol.scene.ScaleRule;
import dev.plotwire.protocol.scene.Triangles;
import dev.plotwire.scales.Scale;
import dev.plotwire.scales.internal.Scales;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Logs what one plot leaves out, and what its recipes have to say. Each kind is logged once, whatever its numbers. */
public final class PlotWarnings {
    /** In seconds. Years, indices and a spreadsheet's days are all less. */
    private static final double YEAR = 365 * 86_400;
    /** About the year 9000. Today's milliseconds since 1970 are more. */
    private static final double FARTHEST_TIME = 2.2e11;

    private final Set<String> logged = ConcurrentHashMap.newKeySet();

    void log(Plot<?> plot, List<Layer> layers, PlotContext context) {
        // The parts of a recipe, such as a line and its markers, often draw the same values.
        long hidden = layers.stream()
                .mapToLong(layer -> hiddenIn(layer, context.coordinates()))
                .max()
                .orElse(0);
        Stream<String> own = layers.stream()
                .flatMap(layer -> layer.plots().stream())
                .distinct()
                .flatMap(each -> PlotAccess.INTERNALS.of(each).warnings().stream());
        String name = plot + (plot.label.get().isEmpty() ? "" : " \"" + plot.label.get() + "\"");
        Stream.concat(
                        own,
                        Stream.of(
                                Samples.leftOut(hidden),
                                Samples.uncolored(layers.stream()
                                        .mapToLong(PlotWarnings::uncoloredIn)
                                        .max()
                                        .orElse(0)),
                                plot instanceof Surface surface ? GridCells.loneValues(surface.data.get(), true) : "",
                                mixedKinds(plot, context, 0),
                                mixedKinds(plot, context, 1),
                                mixedKinds(plot, context, 2)))
                .filter(text -> !text.isEmpty() && logged.add(text.replaceAll("[\\d.]+", "")))
                .forEachOrdered(text -> Log.warn(name + ": " + text + "."));
    }

    /** Tells of values that cannot be meant as the times or categories which other plots have put on the axis. */
    private static String mixedKinds(Plot<?> plot, PlotContext context, int dimension) {
        ValueKind shared = context.kinds().get(dimension);
        PlotInternals internals = PlotAccess.INTERNALS.of(plot);
        if (shared instanceof ValueKind.Plain) return "";
        ValueKind own = internals.kind(dimension);
        if (own.getClass() == shared.getClass()) return "";
        Extent extent = internals.bounds(context.coordinates()).along(dimension);
        if (extent.isEmpty()) return "";
        String subject = "its " + "xyz".charAt(dimension) + " values are "
                + (own instanceof ValueKind.Plain
                        ? "plain numbers"
                        : own instanceof ValueKind.Times ? "times" : "categories");
        if (shared instanceof ValueKind.Categories categories) {
            int reach = categories.names().size() + 2;
            return extent.min() > 2 * reach || extent.max() < -reach
                    ? subject + ", far from the axis's categories at 0, 1, 2 and so on. Pass Column.categories"
                    : "";
        }
        return Math.max(-extent.min(), extent.max()) < YEAR || extent.min() > FARTHEST_TIME
                ? subject + ", which the axis's times take for seconds since 1970. Pass Column.times"
                : "";
    }

    /** Counts the values that look like the least one, because the color scale has no place for them. */
    private static long uncoloredIn(Layer layer) {
        Plot<?> outermost = layer.plots().get(layer.plots().size() - 1);
        if (!(layer.plots().get(0) instanceof ColorMappedPlot<?> part)
                || part.colorScale.get().equals(Scale.IDENTITY)
                || (outermost instanceof ColorMappedPlot<?> whole && whole.lowClip.isSet())) return 0;
        // A recipe may repeat a value for each corner of its element.
        Map<Element<?>, BitSet> elements = new HashMap<>();
        layer.selectOwn(
                PlotAccess.INTERNALS.of(part).colorColumns().stream()
                        .filter(column -> column.categoryNames().isEmpty())
                        .flatMapToInt(column -> Samples.rowsLeftOut(column, part.colorScale.get())),
                elements);
        return elements.getOrDefault(outermost, new BitSet()).cardinality();
    }

    private static long hiddenIn(Layer layer, CoordinateSystem coordinates) {
        Plot<?> part = layer.plots().get(0);
        PlotInternals internals = PlotAccess.INTERNALS.of(part);
        if (part instanceof Heatmap
                && internals.isScaled()
                && layer.node().primitive() instanceof Primitive.ImageNode cells)
            return hiddenCells(part, cells, coordinates);
        // A part of a recipe that has no tooltip stands for no value.
        if (!internals.isScaled()
                || (layer.plots().size() > 1 && !part.inspectable.get())
                || part instanceof CellPlot
                || part instanceof DensityMap) return 0;
        boolean isStairs = layer.plots().stream().anyMatch(Stairs.class::isInstance);
        var hidden = new BitSet();
        for (int d = 0; d < 2; d++) {
            ScaleRule scale = coordinates.scale(d);
            if (Scales.admits(scale, 0) || (d == 0 ? part.xSpace : part.ySpace).get() != Space.DATA) continue;
            for (Column column : internals.coordinateColumns(d)) {
                ChunkedArray values = GeometryAccess.VALUES.of(column);
                if (values.extent().isEmpty()
                        || (Scales.admits(scale, values.extent().min())
                                && Scales.admits(scale, values.extent().max()))) continue;
                if (!internals.runsToEdge())
                    IntStream.range(0, values.length())
                            .filter(i -> Double.isFinite(values.get(i)) && !Scales.admits(scale, values.get(i)))
                            // A step has two corners for one value.
                            .map(i -> isStairs ? layer.outermostElementOf(i) : i)
                            .filter(i -> i >= 0)
                            .forEach(hidden::set);
                else if (values.extent().min() < 0) hidden.or(whollyBelowZero(layer, values));
            }
        }
        return hidden.cardinality();
    }

    /** A cell needs both its edges on the scale, but on a log scale one with a single edge runs to that of the axis. */
    private static long hiddenCells(Plot<?> plot, Primitive.ImageNode cells, CoordinateSystem coordinates) {
        long all = 1;
        long shown = 1;
        for (int d = 0; d < 2; d++) {
            ChunkedArray edges = (d == 0 ? cells.x() : cells.y()).edges();
            ScaleRule scale = coordinates.scale(d);
            boolean isData = (d == 0 ? plot.xSpace : plot.ySpace).get() == Space.DATA;
            int count = Math.max(0, edges.length() - 1);
            all *= count;
            shown *= IntStream.range(0, count)
                    .filter(i -> !isData
                            || (scale instanceof ScaleRule.LogScale
                                    ? Math.max(edges.get(i), edges.get(i + 1)) > 0
                                    : Scales.admits(scale, edges.get(i)) && Scales.admits(scale, edges.get(i + 1))))
                    .count();
        }
        return all - shown;
    }

    /** A bar of 0 is as empty as on any axis, but one that goes down from 0 is lost. */
    private static BitSet whollyBelowZero(Layer layer, ChunkedArray values) {
        var below = new BitSet();
        var above = new BitSet();
        Triangles triangles = layer.node().primitive() instanceof Primitive.MeshNode mesh ? mesh.triangles() : null;
        // What has been subdivided no longer has the plot's own vertices.
        int count = triangles != null
                ? triangles.vertices().size()
                : layer.node().primitive().elementCount();
        if (count != values.length()) return below;
        for (int i = 0; i < (triangles != null ? 3 * triangles.count() : count); i++) {
            double value = values.get(triangles != null ? triangles.vertexAt(i) : i);
            int element = layer.outermostElementOf(triangles != null ? i / 3 : i);
            if (element >= 0 && value != 0 && Double.isFinite(value)) (value < 0 ? below : above).set(element);
        }
        below.andNot(above);
        return below;
    }
}
