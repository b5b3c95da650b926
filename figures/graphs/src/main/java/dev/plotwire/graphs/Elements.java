package dev.plotwire.graphs;

import dev.plotwire.graphs.structure.Edge;
import dev.plotwire.signals.Signal;
import java.util.List;

/** The vertices or the edges of a graph, as keys. */
record Elements<K>(String nouns, Signal<List<K>> keys, Signal<Boolean> eitherWay) {
    /** Returns the other key under which an element may be found, or the same. */
    Object alias(Object key) {
        return key instanceof Edge<?> edge && eitherWay.get() ? edge.reversed() : key;
    }
}
