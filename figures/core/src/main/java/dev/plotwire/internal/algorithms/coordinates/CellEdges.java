package dev.plotwire.internal.algorithms.coordinates;

import dev.plotwire.protocol.arrays.ChunkedArray;
import dev.plotwire.protocol.arrays.ElementType;
import dev.plotwire.protocol.arrays.Extent;
import dev.plotwire.protocol.scene.Primitive;
import dev.plotwire.protocol.scene.ScaleRule;
import dev.plotwire.scales.internal.Scales;
import java.util.stream.IntStream;

/** Works out the edges of a row of cells. */
public final class CellEdges {
    private CellEdges() {}

    /** Refuses coordinates that are neither centers nor edges of so many cells. None stand for 0, 1, 2 and so on. */
    public static void check(String name, ChunkedArray given, int count, String nouns) {
        if (given.length() == 0) return;
        if (given.length() != count && given.length() != count + 1) {
            throw new IllegalArgumentException(
                    name + " has " + given.length() + " values for " + count + " " + nouns + ". Pass " + count
                            + " centers or " + (count + 1) + " edges; to change both together use Signal.batch(...).");
        }
        boolean rises = given.get(given.length() - 1) > given.get(0);
        for (int i = 0; i < given.length(); i++) {
            if (!Double.isFinite(given.get(i))
                    || (i > 0 && (rises ? given.get(i) <= given.get(i - 1) : given.get(i) >= given.get(i - 1)))) {
                throw new IllegalArgumentException(name + " has " + given.get(i) + " at index " + i
                        + ". Pass finite values that rise or fall throughout.");
            }
        }
    }

    /**
     * Works out the edges from centers, or the centers from edges. Each lies halfway between its neighbors on the
     * axis's scale.
     */
    public static Primitive.Cells of(ChunkedArray given, int count, CoordinateSystem coordinates, int dimension) {
        ChunkedArray values = given.length() == 0 ? ChunkedArray.generate(ElementType.F64, count, i -> i) : given;
        if (count == 0) return new Primitive.Cells(ChunkedArray.of(), ChunkedArray.of());
        ScaleRule scale = coordinates.scale(dimension);
        if (values.length() > count) {
            return new Primitive.Cells(
                    ChunkedArray.generate(
                            ElementType.F64, count, i -> along(scale, values.get(i), values.get(i + 1), 0.5)),
                    values);
        }
        double least = coordinates.leastEdge(dimension, values.extent());
        return new Primitive.Cells(values, ChunkedArray.generate(ElementType.F64, count + 1, i -> {
            if (count == 1) return Math.max(least, values.get(0) + i - 0.5);
            int before = Math.max(0, Math.min(count - 2, i - 1));
            return Math.max(least, along(scale, values.get(before), values.get(before + 1), i - before - 0.5));
        }));
    }

    /**
     * Returns what automatic limits have to cover. A cell that reaches 0 or below on a log scale runs to the axis's
     * edge, and gets as much room there as its neighbor has.
     */
    public static Extent roomFor(ChunkedArray edges, ScaleRule scale) {
        Extent all = edges.extent();
        if (!(scale instanceof ScaleRule.LogScale) || all.min() > 0 || !(all.max() > 0)) return all;
        double least = all.leastPositive();
        double next = IntStream.range(0, edges.length())
                .mapToDouble(edges::get)
                .filter(edge -> edge > least)
                .min()
                .orElse(10 * least);
        // Less than half would be a sliver beside cells that are even in data units.
        return all.union(Extent.of(0, 1, i -> least * Math.min(0.5, least / next)));
    }

    private static double along(ScaleRule scale, double from, double to, double fraction) {
        double start = Scales.forward(scale, from);
        double scaled = Scales.inverse(scale, start + fraction * (Scales.forward(scale, to) - start));
        return Double.isFinite(start + scaled) && Double.isFinite(Scales.forward(scale, to))
                ? scaled
                : from + fraction * (to - from);
    }
}
