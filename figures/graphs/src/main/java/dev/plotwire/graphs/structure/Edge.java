package dev.plotwire.graphs.structure;

/** An edge of a plain edge list. */
public record Edge<V>(V source, V target) {
    /** Returns the edge the other way round. */
    public Edge<V> reversed() {
        return new Edge<>(target, source);
    }

    @Override
    public String toString() {
        return source + " – " + target;
    }
}
