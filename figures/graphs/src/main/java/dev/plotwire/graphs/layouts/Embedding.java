package dev.plotwire.graphs.layouts;

import dev.plotwire.geometry.Point;
import java.util.Random;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.DoubleStream;

/** The mutable coordinates of a graph's nodes while a layout runs. In 2D, z stays 0. */
final class Embedding {
    final Adjacency graph;
    final int dimensions;
    /** By dimension, then by node. */
    final double[][] at;
    /** Likewise: whether a coordinate has to stay. */
    final boolean[][] pinned;

    Embedding(Adjacency graph, int dimensions) {
        this.graph = graph;
        this.dimensions = dimensions;
        at = new double[3][graph.size];
        pinned = new boolean[3][graph.size];
    }

    /** Returns nodes that are spread evenly from -1 to 1. */
    static Embedding scattered(Adjacency graph, int dimensions, Random random) {
        var embedding = new Embedding(graph, dimensions);
        embedding.jitter(1, random);
        return embedding;
    }

    Point get(int node) {
        return new Point(at[0][node], at[1][node], at[2][node]);
    }

    void put(int node, Point point) {
        at[0][node] = point.x();
        at[1][node] = point.y();
        if (dimensions == 3) at[2][node] = point.z();
    }

    double distance(int a, int b) {
        double x = at[0][a] - at[0][b];
        double y = at[1][a] - at[1][b];
        double z = at[2][a] - at[2][b];
        return Math.sqrt(x * x + y * y + z * z);
    }

    /** Returns the mean of a power of the edges' lengths, or 1 if there is none with a length. */
    double meanEdge(int power) {
        double sum = 0;
        for (int node = 0; node < graph.size; node++)
            for (int i = graph.start[node]; i < graph.start[node + 1]; i++)
                sum += Math.pow(distance(node, graph.neighbors[i]), power);
        return sum > 0 ? sum / graph.neighbors.length : 1;
    }

    void scale(double factor) {
        for (double[] values : at) for (int node = 0; node < graph.size; node++) values[node] *= factor;
    }

    Embedding scaled(double factor) {
        var copy = new Embedding(graph, dimensions);
        for (int node = 0; node < graph.size; node++) copy.put(node, get(node).times(factor));
        return copy;
    }

    void center() {
        for (double[] values : at) {
            double mean = DoubleStream.of(values).average().orElse(0);
            for (int node = 0; node < graph.size; node++) values[node] -= mean;
        }
    }

    void jitter(double reach, Random random) {
        for (int node = 0; node < graph.size; node++)
            for (int d = 0; d < dimensions; d++)
                if (!pinned[d][node]) at[d][node] += reach * (2 * random.nextDouble() - 1);
    }

    /**
     * Moves each node along its force, by a function of that force's strength. Returns the sum of the squared
     * strengths.
     */
    double push(double[][] force, DoubleUnaryOperator stride) {
        double energy = 0;
        for (int node = 0; node < graph.size; node++) {
            double squared = 0;
            for (int d = 0; d < dimensions; d++) if (!pinned[d][node]) squared += force[d][node] * force[d][node];
            if (!(squared > 0 && Double.isFinite(squared))) continue;
            double factor = stride.applyAsDouble(Math.sqrt(squared)) / Math.sqrt(squared);
            for (int d = 0; d < dimensions; d++) if (!pinned[d][node]) at[d][node] += factor * force[d][node];
            energy += squared;
        }
        return energy;
    }
}
