package dev.plotwire.graphs.layouts;

import dev.plotwire.geometry.Point;
import dev.plotwire.geometry.Points;
import dev.plotwire.graphs.structure.IndexedGraph;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Comparator;
import java.util.Deque;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * Stands nodes in columns at x = 0, 1, 2 and so on, each as far left as the edges into it allow. ELK orders each
 * column, with gaps of at least 1, and routes long edges between the nodes. An edge that closes a cycle runs to the
 * left.
 */
public final class LayeredLayout implements GraphLayout {
    static final LayeredLayout DEFAULT = new LayeredLayout(Map.of(), List.of());

    /** Nodes, and crossings of a column by an edge. Beyond this, ordering takes minutes. */
    private static final int MOST_PLACES = 20_000;

    private final Map<Object, Integer> leastLayers;
    private final List<?> order;

    private LayeredLayout(Map<Object, Integer> leastLayers, List<?> order) {
        this.leastLayers = leastLayers;
        this.order = order;
    }

    /** Returns a copy in which a vertex stands in a column, counted from 0, or later if its edges demand it. */
    public LayeredLayout notBefore(Object vertex, int column) {
        return new LayeredLayout(
                IterationSettings.merged(leastLayers, Map.of(vertex, (int) Checks.notNegative("A column", column))),
                order);
    }

    /** Returns a copy in which these vertices keep their order from the top down, where they share a column. */
    public LayeredLayout inOrder(List<?> vertices) {
        return new LayeredLayout(leastLayers, List.copyOf(vertices));
    }

    @Override
    public Points place(IndexedGraph<?, ?> graph) {
        return arrange(graph, Map.of()).nodes();
    }

    @Override
    public GraphPlacement arrange(IndexedGraph<?, ?> graph, Map<?, Point> earlier) {
        int[] layers = layersOf(graph);
        long places = layers.length
                + IntStream.range(0, graph.edges().size())
                        .mapToLong(edge ->
                                Math.max(0, Math.abs(layers[graph.source(edge)] - layers[graph.target(edge)]) - 1))
                        .sum();
        if (places > MOST_PLACES)
            throw new IllegalArgumentException("A layered layout takes " + MOST_PLACES
                    + " nodes and crossings of a column by an edge, but this graph has " + places
                    + ". Use GraphLayout.sfdp().");
        return ElkColumns.arrange(
                graph, layers, order.stream().mapToInt(graph::indexOf).toArray());
    }

    private int[] layersOf(IndexedGraph<?, ?> graph) {
        int size = graph.vertices().size();
        List<List<Integer>> targets =
                Stream.<List<Integer>>generate(ArrayList::new).limit(size).toList();
        var hasParent = new BitSet();
        for (int edge = 0; edge < graph.edges().size(); edge++) {
            targets.get(graph.source(edge)).add(graph.target(edge));
            hasParent.set(graph.target(edge));
        }
        // In the reverse of the order in which a search by depth leaves them, only edges that close a cycle run
        // backward.
        Deque<Integer> sorted = new ArrayDeque<>();
        int[] visited = new int[size];
        var seen = new BitSet();
        for (int root : IntStream.range(0, size)
                .boxed()
                .sorted(Comparator.comparing(hasParent::get))
                .toList()) {
            Deque<Integer> path = new ArrayDeque<>(seen.get(root) ? List.of() : List.of(root));
            while (!path.isEmpty()) {
                int node = path.getFirst();
                seen.set(node);
                if (visited[node] == targets.get(node).size()) sorted.push(path.pop());
                else if (!seen.get(targets.get(node).get(visited[node]++)))
                    path.push(targets.get(node).get(visited[node] - 1));
            }
        }
        int[] layers = new int[size];
        leastLayers.forEach((vertex, layer) -> layers[graph.indexOf(vertex)] = layer);
        for (int node : sorted) {
            seen.clear(node);
            for (int target : targets.get(node))
                if (seen.get(target)) layers[target] = Math.max(layers[target], layers[node] + 1);
        }
        return layers;
    }
}
