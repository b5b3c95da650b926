package dev.plotwire.graphs.layouts;

import dev.plotwire.graphs.structure.Edge;
import dev.plotwire.graphs.structure.IndexedGraph;
import java.util.HashMap;
import java.util.Map;
import java.util.Random;
import java.util.function.BooleanSupplier;
import java.util.stream.DoubleStream;

/**
 * Makes the distances in the picture match the shortest paths, with weights as the edges' lengths. Above 500 nodes it
 * holds each node to its neighbors and to 100 pivots, and not to all others.
 */
public final class StressLayout extends IterativeLayout<StressLayout> {
    static final StressLayout DEFAULT = new StressLayout(IterationSettings.of(500), true, 1e-5, -2);

    private final boolean isWeighted;
    private final double tolerance;
    private final double exponent;

    private StressLayout(IterationSettings settings, boolean isWeighted, double tolerance, double exponent) {
        super(settings);
        this.isWeighted = isWeighted;
        this.tolerance = tolerance;
        this.exponent = exponent;
    }

    /** Returns a copy in which every edge has the length 1. */
    public StressLayout unweighted() {
        return new StressLayout(settings, false, tolerance, exponent);
    }

    /** Returns a copy that stops once a step changes the stress by less than this share. Default: 0.00001. */
    public StressLayout tolerance(double share) {
        return new StressLayout(settings, isWeighted, Checks.notNegative("tolerance", share), exponent);
    }

    /** Returns a copy in which a pair counts with its distance to the minus this power. Default: 2. */
    public StressLayout falloff(double power) {
        return new StressLayout(settings, isWeighted, tolerance, -Checks.notNegative("falloff", power));
    }

    @Override
    StressLayout with(IterationSettings changed) {
        return new StressLayout(changed, isWeighted, tolerance, exponent);
    }

    @Override
    Adjacency adjacencyOf(IndexedGraph<?, ?> graph) {
        if (!isWeighted) return Adjacency.unweighted(graph);
        Map<Edge<?>, Double> lengths = new HashMap<>();
        for (int edge = 0; edge < graph.edges().size(); edge++)
            lengths.merge(graph.ends(edge), graph.weight(edge), Math::min);
        lengths.forEach((ends, length) -> {
            double back = graph.isDirected() ? lengths.getOrDefault(ends.reversed(), length) : length;
            if (back != length || !(length > 0 && Double.isFinite(length)))
                throw new IllegalArgumentException("The edge " + ends + " has the weight " + length
                        + (back != length ? ", and " + back + " the other way" : "")
                        + ", which cannot be its length. Call unweighted() on the layout.");
        });
        return Adjacency.of(graph, graph::weight, Math::min);
    }

    /** In a small graph the parts keep a distance from each other, which sets them closer than packing does. */
    @Override
    boolean splits(Adjacency graph) {
        return graph.size > PivotDistances.MOST_EXACT;
    }

    @Override
    Embedding start(Adjacency graph, int dimensions, Random random) {
        Embedding embedding = new PivotDistances(graph).projected(dimensions);
        embedding.jitter(0.1 * DoubleStream.of(graph.weights).average().orElse(1), random);
        return embedding;
    }

    @Override
    BooleanSupplier stepper(Embedding embedding, Start start, int wholeSize) {
        var terms = new StressTerms(new PivotDistances(embedding.graph), exponent);
        return new BooleanSupplier() {
            private double stress = Double.POSITIVE_INFINITY;

            @Override
            public boolean getAsBoolean() {
                double before = stress;
                stress = terms.relax(embedding);
                if (start == Start.OWN) embedding.center();
                return Math.abs(before - stress) >= tolerance * stress && stress > 1e-12;
            }
        };
    }
}
