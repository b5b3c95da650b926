package dev.plotwire.internal.scene.axes.polar;

import dev.plotwire.internal.algorithms.coordinates.CoordinateSystem;
import dev.plotwire.protocol.arrays.Extent;
import java.util.stream.IntStream;

/** The coordinate system of a polar axis. The radius is x or y, as {@code radial} says. */
record PolarCoordinates(int radial) implements CoordinateSystem {
    private static final double ANGLE = Math.PI / 180;
    private static final int MOST_ANGLES = 36_000;

    @Override
    public boolean isCurved() {
        return true;
    }

    /** Radii that are not negative must not give an edge that is, which would move the origin. */
    @Override
    public double leastEdge(int dimension, Extent centers) {
        return dimension == radial && centers.min() >= 0 ? 0 : Double.NEGATIVE_INFINITY;
    }

    @Override
    public double[] cuts(int dimension, Extent values, boolean areData) {
        if (dimension == radial) return new double[0];
        // A fraction of the theta limits is at most that fraction of a turn.
        double step = Math.max(areData ? ANGLE : ANGLE / (2 * Math.PI), (values.max() - values.min()) / MOST_ANGLES);
        double first = Math.ceil(values.min() / step);
        return IntStream.rangeClosed(0, (int) (values.max() / step - first))
                .mapToDouble(i -> (first + i) * step)
                .toArray();
    }
}
