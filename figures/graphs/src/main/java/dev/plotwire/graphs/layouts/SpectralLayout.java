package dev.plotwire.graphs.layouts;

import dev.plotwire.geometry.Points;
import dev.plotwire.graphs.structure.IndexedGraph;
import java.util.List;
import java.util.Map;

/**
 * Takes as coordinates the smoothest solutions of L v = λ D v after the constant one, as Koren does. Connected parts
 * are packed side by side.
 */
public final class SpectralLayout implements GraphLayout {
    static final SpectralLayout DEFAULT = new SpectralLayout(3, Map.of());

    private final int dimensions;
    private final Map<?, ? extends Number> nodeWeights;

    private SpectralLayout(int dimensions, Map<?, ? extends Number> nodeWeights) {
        this.dimensions = dimensions;
        this.nodeWeights = nodeWeights;
    }

    /** Returns a copy in 2 or 3 dimensions. Default: 3. */
    public SpectralLayout dimensions(int count) {
        return new SpectralLayout(Checks.dimensions(count), nodeWeights);
    }

    /** Returns a copy in which an edge's weight is multiplied by the geometric mean of its ends'. Default: 1 each. */
    public SpectralLayout nodeWeights(Map<?, ? extends Number> weights) {
        return new SpectralLayout(dimensions, Map.copyOf(weights));
    }

    @Override
    public Points place(IndexedGraph<?, ?> graph) {
        double[] ofNodes = Checks.perVertex(graph, nodeWeights);
        // An undirected edge stands in the matrix both ways, and so counts twice once the transpose is added.
        Adjacency whole = Adjacency.of(
                graph,
                edge -> (graph.isDirected() ? 1 : 2)
                        * Checks.positive("An edge's weight", graph.weight(edge))
                        * Math.sqrt(ofNodes[graph.source(edge)] * ofNodes[graph.target(edge)]),
                Double::sum);
        List<int[]> parts = whole.components();
        List<Embedding> embeddings = whole.split(parts).stream()
                .map(part -> new Eigensolver(part).smoothest(dimensions))
                .toList();
        return Packing.pack(parts, embeddings, dimensions, false);
    }
}
