package dev.plotwire.graphs;

import dev.plotwire.attributes.Element;
import dev.plotwire.attributes.ValueAttr;
import dev.plotwire.graphs.structure.IndexedGraph;
import org.jgrapht.Graph;

/** The graph of a plot. It is copied when it is set, so set it again after changing it. */
public final class GraphAttr<O, V, E> extends ValueAttr<O, IndexedGraph<V, E>> {
    GraphAttr(Element<O> owner, String name) {
        super(owner, name, () -> {
            throw new IllegalStateException(owner + "." + name + " has no default. Set a graph.");
        });
    }

    /** Sets a copy of a JGraphT graph. */
    public O set(Graph<V, E> graph) {
        return set(IndexedGraph.of(graph));
    }
}
