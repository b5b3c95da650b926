package dev.plotwire.internal.algorithms.coordinates;

import dev.plotwire.internal.algorithms.limits.ScaledLimits;
import dev.plotwire.protocol.arrays.Extent;
import dev.plotwire.protocol.scene.Interval;
import dev.plotwire.protocol.scene.ScaleRule;
import dev.plotwire.scales.internal.Scales;
import java.util.stream.IntStream;

/** What one kind of axis does to the positions of its plots. It is a value, so that equal ones cause no new reading. */
public interface CoordinateSystem {
    CoordinateSystem LINEAR = new Cartesian(Cartesian.EVEN, Cartesian.EVEN);
    CoordinateSystem SOLID = new Solid();

    /** Returns the scale of x, y or z. */
    default ScaleRule scale(int dimension) {
        return Cartesian.EVEN;
    }

    /** Returns whether x and y each run along an edge of the axis, so that its limits say what is in view. */
    default boolean isRectangular() {
        return false;
    }

    /** Returns whether plots have depth and light. */
    default boolean isSolid() {
        return false;
    }

    /** Returns whether x and y are mapped together. A plot's model then comes after that, and has no part in limits. */
    default boolean isCurved() {
        return false;
    }

    /** Returns the least value that the edge of a cell may have, given the cells' centers. */
    default double leastEdge(int dimension, Extent centers) {
        return Double.NEGATIVE_INFINITY;
    }

    /** Returns the rising values at which straight edges must be cut so that they bend as the axis does. */
    default double[] cuts(int dimension, Extent values, boolean areData) {
        return new double[0];
    }

    /** The system of a 3D axis. */
    record Solid() implements CoordinateSystem {
        @Override
        public boolean isSolid() {
            return true;
        }
    }

    /** The system of a flat axis. */
    record Cartesian(ScaleRule x, ScaleRule y) implements CoordinateSystem {
        private static final ScaleRule EVEN = new ScaleRule.LinearScale();
        private static final int CUTS = 128;

        @Override
        public ScaleRule scale(int dimension) {
            return dimension == 0 ? x : dimension == 1 ? y : EVEN;
        }

        @Override
        public boolean isRectangular() {
            return true;
        }

        @Override
        public double[] cuts(int dimension, Extent values, boolean areData) {
            ScaleRule scale = scale(dimension);
            if (scale.equals(EVEN) || !areData) return new double[0];
            Interval scaled = Scales.forward(scale, ScaledLimits.shown(scale, values));
            return IntStream.range(1, CUTS)
                    .mapToDouble(i -> Scales.inverse(scale, scaled.low() + scaled.span() * i / CUTS))
                    .filter(Double::isFinite)
                    .toArray();
        }
    }
}
