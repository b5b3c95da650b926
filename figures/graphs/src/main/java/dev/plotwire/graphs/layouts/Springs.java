package dev.plotwire.graphs.layouts;

import java.util.stream.DoubleStream;

/** Forces of the kind that edges pull with distance² / length, and all pairs push with charge / distance. */
record Springs(double length, double charge) {
    /** @param gravity a pull toward the centroid, as a share of the charge, which keeps loose parts together */
    double[][] on(NodePositions body, double gravity) {
        double[][] force = ChargeTree.pushes(body);
        Adjacency graph = body.graph;
        for (int d = 0; d < body.dimensions; d++) {
            double center =
                    gravity == 0 ? 0 : DoubleStream.of(body.at[d]).average().orElse(0);
            for (int node = 0; node < graph.size; node++)
                force[d][node] = charge * (force[d][node] + gravity * (center - body.at[d][node]));
        }
        for (int node = 0; node < graph.size; node++) {
            for (int i = graph.start[node]; i < graph.start[node + 1]; i++) {
                int other = graph.neighbors[i];
                double pull = body.distance(node, other) / length;
                for (int d = 0; d < body.dimensions; d++)
                    force[d][node] += pull * (body.at[d][other] - body.at[d][node]);
            }
        }
        return force;
    }

    /** Returns the gravity for a graph: none if its edges hold it together. */
    double gravityFor(Adjacency graph) {
        return graph.components().size() > 1 ? 1 / (2 * length * length) : 0;
    }

    /** Scales a connected graph to the size at which pulls and pushes balance. */
    void balance(NodePositions body) {
        double pairs = body.graph.size * (body.graph.size - 1.0);
        if (pairs > 0)
            body.scale(Math.cbrt(charge * length * pairs / (body.meanEdge(3) * body.graph.neighbors.length)));
    }
}
