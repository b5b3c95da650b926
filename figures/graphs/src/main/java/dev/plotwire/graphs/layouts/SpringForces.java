package dev.plotwire.graphs.layouts;

import java.util.stream.DoubleStream;

/** The spring-electrical model: edges pull with distance² / length, and all pairs repel with charge / distance. */
record SpringForces(double length, double charge) {
    /** @param gravity a pull toward the centroid, as a share of the charge, which keeps loose parts together */
    double[][] on(Embedding embedding, double gravity) {
        double[][] force = BarnesHutTree.pushes(embedding);
        Adjacency graph = embedding.graph;
        for (int d = 0; d < embedding.dimensions; d++) {
            double center = gravity == 0
                    ? 0
                    : DoubleStream.of(embedding.at[d]).average().orElse(0);
            for (int node = 0; node < graph.size; node++)
                force[d][node] = charge * (force[d][node] + gravity * (center - embedding.at[d][node]));
        }
        for (int node = 0; node < graph.size; node++) {
            for (int i = graph.start[node]; i < graph.start[node + 1]; i++) {
                int other = graph.neighbors[i];
                double pull = embedding.distance(node, other) / length;
                for (int d = 0; d < embedding.dimensions; d++)
                    force[d][node] += pull * (embedding.at[d][other] - embedding.at[d][node]);
            }
        }
        return force;
    }

    /** Returns the gravity for a graph: none if its edges hold it together. */
    double gravityFor(Adjacency graph) {
        return graph.components().size() > 1 ? 1 / (2 * length * length) : 0;
    }

    /** Scales a connected graph to the size at which pulls and pushes balance. */
    void balance(Embedding embedding) {
        double pairs = embedding.graph.size * (embedding.graph.size - 1.0);
        if (pairs > 0)
            embedding.scale(
                    Math.cbrt(charge * length * pairs / (embedding.meanEdge(3) * embedding.graph.neighbors.length)));
    }
}
