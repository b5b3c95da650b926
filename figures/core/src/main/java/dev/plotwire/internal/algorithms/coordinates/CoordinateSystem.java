package dev.plotwire.internal.algorithms.coordinates;

import dev.plotwire.protocol.arrays.Extent;
import dev.plotwire.protocol.scene.ScaleRule;

/** What one kind of axis does to the positions of its plots. It is a value, so that equal ones cause no new reading. */
public interface CoordinateSystem {
    ScaleRule EVEN = new ScaleRule.LinearScale();

    /** Returns the scale of x, y or z. */
    default ScaleRule scale(int dimension) {
        return EVEN;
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
}
