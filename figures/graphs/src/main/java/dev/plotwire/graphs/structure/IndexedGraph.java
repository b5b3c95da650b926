package dev.plotwire.graphs.structure;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jgrapht.Graph;
import org.jspecify.annotations.Nullable;

/**
 * An immutable copy of a graph, whose vertices and edges are numbered from 0 in the order in which it lists them.
 *
 * @param <V> the type of the vertices
 * @param <E> the type of the edges
 */
public final class IndexedGraph<V, E> {
    private final List<V> vertices;
    private final List<E> edges;
    private final boolean isDirected;
    private final Map<V, Integer> indices = new HashMap<>();
    private final int[] sources;
    private final int[] targets;
    private final double[] weights;

    private IndexedGraph(
            Collection<V> vertices,
            Collection<E> edges,
            boolean isDirected,
            Function<E, Edge<V>> endsOf,
            ToDoubleFunction<E> weightOf) {
        this.vertices = List.copyOf(vertices);
        this.edges = List.copyOf(edges);
        this.isDirected = isDirected;
        this.vertices.forEach(vertex -> indices.put(vertex, indices.size()));
        List<Edge<V>> ends = this.edges.stream().map(endsOf).toList();
        sources = ends.stream().mapToInt(edge -> indexOf(edge.source())).toArray();
        targets = ends.stream().mapToInt(edge -> indexOf(edge.target())).toArray();
        weights = this.edges.stream().mapToDouble(weightOf).toArray();
    }

    /** Copies a JGraphT graph. */
    public static <V, E> IndexedGraph<V, E> of(Graph<V, E> graph) {
        return new IndexedGraph<>(
                graph.vertexSet(),
                graph.edgeSet(),
                graph.getType().isDirected(),
                edge -> new Edge<>(graph.getEdgeSource(edge), graph.getEdgeTarget(edge)),
                graph::getEdgeWeight);
    }

    /** Takes an edge list. The vertices are in the order in which they first appear. */
    public static <V> IndexedGraph<V, Edge<V>> of(List<Edge<V>> edges, boolean directed) {
        List<V> vertices = edges.stream()
                .flatMap(edge -> Stream.of(edge.source(), edge.target()))
                .distinct()
                .toList();
        return new IndexedGraph<>(vertices, edges, directed, edge -> edge, edge -> 1);
    }

    /** Takes a pair of vertices per edge. The vertices are 0 to {@code size - 1}. */
    public static IndexedGraph<Integer, Edge<Integer>> of(int size, int[][] pairs, boolean directed) {
        List<Edge<Integer>> edges = new ArrayList<>();
        for (int[] pair : pairs) {
            if (pair.length != 2)
                throw new IllegalArgumentException(Arrays.toString(pair) + " is no edge. Pass two vertices.");
            edges.add(new Edge<>(pair[0], pair[1]));
        }
        return new IndexedGraph<>(IntStream.range(0, size).boxed().toList(), edges, directed, edge -> edge, edge -> 1);
    }

    /** Takes a square matrix of weights, in which 0 is no edge. The graph is undirected if the matrix is symmetric. */
    public static IndexedGraph<Integer, Edge<Integer>> ofMatrix(double[][] weights) {
        List<Integer> all = IntStream.range(0, weights.length).boxed().toList();
        for (double[] row : weights) {
            if (row.length != weights.length)
                throw new IllegalArgumentException("An adjacency matrix of " + weights.length + " rows has one of "
                        + row.length + " entries. Pass a square one.");
        }
        List<Edge<Integer>> entries = all.stream()
                .flatMap(i -> all.stream().filter(j -> weights[i][j] != 0).map(j -> new Edge<>(i, j)))
                .toList();
        ToDoubleFunction<Edge<Integer>> weightOf = edge -> weights[edge.source()][edge.target()];
        boolean directed = entries.stream()
                .anyMatch(edge -> weightOf.applyAsDouble(edge) != weightOf.applyAsDouble(edge.reversed()));
        List<Edge<Integer>> edges = entries.stream()
                .filter(edge -> directed || edge.source() <= edge.target())
                .toList();
        return new IndexedGraph<>(all, edges, directed, edge -> edge, weightOf);
    }

    /** Returns the vertices, in order. */
    public List<V> vertices() {
        return vertices;
    }

    /** Returns the edges, in order. */
    public List<E> edges() {
        return edges;
    }

    /** Returns whether edges have a direction. */
    public boolean isDirected() {
        return isDirected;
    }

    /** Returns whether the graph has a vertex. */
    public boolean contains(Object vertex) {
        return indices.containsKey(vertex);
    }

    /** Returns a vertex's number, and refuses one that is not in the graph. */
    public int indexOf(Object vertex) {
        Integer index = indices.get(vertex);
        if (index == null)
            throw new IllegalArgumentException("The graph has no vertex " + vertex + " ("
                    + vertex.getClass().getSimpleName() + "). Pass one of its own.");
        return index;
    }

    /** Returns the number of the vertex at which an edge starts. */
    public int source(int edge) {
        return sources[edge];
    }

    /** Returns the number of the vertex at which an edge ends. */
    public int target(int edge) {
        return targets[edge];
    }

    /** Returns the vertices that an edge joins. */
    public Edge<V> ends(int edge) {
        return new Edge<>(vertices.get(sources[edge]), vertices.get(targets[edge]));
    }

    /** Returns an edge's weight, which is 1 in a graph without any. */
    public double weight(int edge) {
        return weights[edge];
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof IndexedGraph<?, ?> that
                && isDirected == that.isDirected
                && Arrays.equals(sources, that.sources)
                && Arrays.equals(targets, that.targets)
                && Arrays.equals(weights, that.weights)
                && vertices.equals(that.vertices)
                && edges.equals(that.edges);
    }

    @Override
    public int hashCode() {
        return Objects.hash(vertices.size(), edges.size());
    }

    @Override
    public String toString() {
        return "IndexedGraph[" + vertices.size() + " vertices, " + edges.size() + " edges]";
    }
}
