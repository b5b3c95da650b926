package dev.plotwire.internal.algorithms.contours;

import dev.plotwire.geometry.Column;
import dev.plotwire.geometry.Points;
import dev.plotwire.internal.algorithms.shapes.Doubles;
import dev.plotwire.internal.algorithms.shapes.Shapes;
import java.util.function.BiConsumer;
import java.util.stream.Stream;

/**
 * Cuts cells into their parts between levels. A part's owner is its band: 0 below the first level, 1 above it, and so
 * on.
 */
public final class Isobands implements Cell.Visitor {
    private final double[] levels;
    private final int lowest;
    private final int highest;
    /** By band, so that a drawing has one area of each color. */
    private final Doubles[] parts;

    private final double[] ring = new double[24];
    private int count;

    private Isobands(double[] levels, boolean fillsBelow, boolean fillsAbove) {
        this.levels = levels;
        lowest = fillsBelow ? 0 : 1;
        highest = levels.length - (fillsAbove ? 0 : 1);
        parts = Stream.generate(Doubles::new).limit(levels.length + 1L).toArray(Doubles[]::new);
    }

    /** Takes a function that visits the cells for some levels. The last level belongs to the band below it. */
    public static Shapes of(
            Points like,
            Column levels,
            boolean fillsBelow,
            boolean fillsAbove,
            BiConsumer<double[], Cell.Visitor> cells) {
        double[] all = levels.toArray();
        var shapes = new Shapes.Builder(like);
        if (all.length == 0) return shapes.build();
        all[all.length - 1] = Math.nextUp(all[all.length - 1]);
        var bands = new Isobands(all, fillsBelow, fillsAbove);
        cells.accept(all, bands);
        for (int band = 0; band < bands.parts.length; band++) {
            Doubles numbers = bands.parts[band];
            for (int at = 0; at < numbers.size(); ) {
                int corners = (int) numbers.get(at++);
                for (int i = 0; i < 2 * corners; i++) bands.ring[i] = numbers.get(at++);
                shapes.fill(band, bands.ring, corners);
            }
        }
        return shapes.build();
    }

    @Override
    public boolean wantsPlainCells() {
        return true;
    }

    /** The corners of a part all lie on the cell's rim, so a walk around it finds them in order. */
    @Override
    public void visit(Cell cell, int lowestBand, int highestBand) {
        for (int band = Math.max(lowest, lowestBand); band <= Math.min(highest, highestBand); band++) {
            double low = band == 0 ? Double.NEGATIVE_INFINITY : levels[band - 1];
            double high = band == levels.length ? Double.POSITIVE_INFINITY : levels[band];
            count = 0;
            for (int side = 0; side < cell.corners; side++) {
                double from = cell.z[side];
                double to = cell.z[(side + 1) % cell.corners];
                if (from >= low && from < high) add(cell.x[side], cell.y[side]);
                addCrossing(cell, side, from < to ? low : high, from, to);
                addCrossing(cell, side, from < to ? high : low, from, to);
            }
            parts[band].add(count);
            for (int i = 0; i < 2 * count; i++) parts[band].add(ring[i]);
        }
    }

    private void addCrossing(Cell cell, int side, double level, double from, double to) {
        if ((from >= level) != (to >= level))
            add(cell.crossing(cell.x, side, level), cell.crossing(cell.y, side, level));
    }

    private void add(double x, double y) {
        ring[2 * count] = x;
        ring[2 * count++ + 1] = y;
    }
}
