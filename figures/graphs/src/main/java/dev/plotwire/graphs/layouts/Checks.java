package dev.plotwire.graphs.layouts;

import dev.plotwire.graphs.structure.IndexedGraph;
import java.util.Arrays;
import java.util.Map;

/** Validates the settings of layouts. */
final class Checks {
    private Checks() {}

    static double positive(String name, double value) {
        if (value > 0 && Double.isFinite(value)) return value;
        throw new IllegalArgumentException(name + " cannot be " + value + ". Pass a number above 0.");
    }

    static double notNegative(String name, double value) {
        if (value >= 0 && Double.isFinite(value)) return value;
        throw new IllegalArgumentException(name + " cannot be " + value + ". Pass 0 or more.");
    }

    static int dimensions(int count) {
        if (count == 2 || count == 3) return count;
        throw new IllegalArgumentException("A layout has 2 or 3 dimensions, not " + count + ".");
    }

    /** Returns a number per vertex, which is 1 for those that the map lacks. */
    static double[] perVertex(IndexedGraph<?, ?> graph, Map<?, ? extends Number> given) {
        double[] values = new double[graph.vertices().size()];
        Arrays.fill(values, 1);
        given.forEach((vertex, value) ->
                values[graph.indexOf(vertex)] = positive("The value for " + vertex, value.doubleValue()));
        return values;
    }
}
