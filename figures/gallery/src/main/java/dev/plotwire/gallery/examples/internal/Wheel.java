package dev.plotwire.gallery.examples.internal;

import java.util.stream.IntStream;
import org.jgrapht.Graph;
import org.jgrapht.graph.DefaultEdge;
import org.jgrapht.graph.SimpleDirectedGraph;
import org.jgrapht.graph.SimpleGraph;

/** The graph of several examples: a hub 1 with spokes to a rim of 2 to 10. */
final class Wheel {
    private Wheel() {}

    static Graph<Integer, DefaultEdge> of(boolean directed) {
        Graph<Integer, DefaultEdge> graph =
                directed ? new SimpleDirectedGraph<>(DefaultEdge.class) : new SimpleGraph<>(DefaultEdge.class);
        IntStream.rangeClosed(1, 10).forEach(graph::addVertex);
        for (int rim = 2; rim <= 10; rim++) {
            graph.addEdge(1, rim);
            graph.addEdge(rim, rim == 10 ? 2 : rim + 1);
        }
        return graph;
    }
}
