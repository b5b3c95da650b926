package dev.plotwire.graphs.layouts;

import dev.plotwire.graphs.structure.IndexedGraph;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.PriorityQueue;
import java.util.function.DoubleBinaryOperator;
import java.util.function.IntToDoubleFunction;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;

/** Undirected adjacency lists, without loops or repeats. Node i has the entries from start[i] up to start[i + 1]. */
final class Adjacency {
    final int size;
    final int[] start;
    final int[] neighbors;
    final double[] weights;

    /** Takes each edge's two ends, and merges the weights of those that join the same pair. */
    Adjacency(
            int size,
            int edges,
            IntUnaryOperator source,
            IntUnaryOperator target,
            IntToDoubleFunction weight,
            DoubleBinaryOperator merge) {
        this.size = size;
        int[] ends = new int[size + 1];
        for (int e = 0; e < edges; e++) {
            ends[source.applyAsInt(e)]++;
            ends[target.applyAsInt(e)]++;
        }
        Arrays.parallelPrefix(ends, Integer::sum);
        int[] edgeAt = new int[2 * edges];
        for (int e = edges - 1; e >= 0; e--) {
            edgeAt[--ends[source.applyAsInt(e)]] = e;
            edgeAt[--ends[target.applyAsInt(e)]] = e;
        }

        start = new int[size + 1];
        int[] found = new int[2 * edges];
        double[] merged = new double[2 * edges];
        int[] placeOf = new int[size];
        Arrays.fill(placeOf, -1);
        int count = 0;
        for (int node = 0; node < size; node++) {
            for (int i = ends[node]; i < ends[node + 1]; i++) {
                int e = edgeAt[i];
                int other = source.applyAsInt(e) + target.applyAsInt(e) - node;
                if (placeOf[other] >= start[node])
                    merged[placeOf[other]] = merge.applyAsDouble(merged[placeOf[other]], weight.applyAsDouble(e));
                else if (other != node) {
                    placeOf[other] = count;
                    found[count] = other;
                    merged[count++] = weight.applyAsDouble(e);
                }
            }
            start[node + 1] = count;
        }
        neighbors = Arrays.copyOf(found, count);
        weights = Arrays.copyOf(merged, count);
    }

    static Adjacency unweighted(IndexedGraph<?, ?> graph) {
        return of(graph, edge -> 1, Math::min);
    }

    static Adjacency of(IndexedGraph<?, ?> graph, IntToDoubleFunction weight, DoubleBinaryOperator merge) {
        return new Adjacency(
                graph.vertices().size(), graph.edges().size(), graph::source, graph::target, weight, merge);
    }

    int degree(int node) {
        return start[node + 1] - start[node];
    }

    /** Returns the nodes of each connected part, in the order of a search by breadth from its lowest. */
    List<int[]> components() {
        List<int[]> parts = new ArrayList<>();
        boolean[] seen = new boolean[size];
        int[] queue = new int[size];
        for (int root = 0; root < size; root++) {
            if (seen[root]) continue;
            seen[root] = true;
            queue[0] = root;
            int end = 1;
            for (int next = 0; next < end; next++) {
                for (int i = start[queue[next]]; i < start[queue[next] + 1]; i++) {
                    if (!seen[neighbors[i]]) queue[end++] = neighbors[i];
                    seen[neighbors[i]] = true;
                }
            }
            parts.add(Arrays.copyOf(queue, end));
        }
        return parts;
    }

    /** Returns the graph among some nodes and all their neighbors, under new numbers that several may share. */
    Adjacency renumbered(int[] nodes, int newSize, int[] numberOf) {
        int[] from = IntStream.of(nodes)
                .flatMap(node -> IntStream.generate(() -> node).limit(degree(node)))
                .toArray();
        int[] entry = IntStream.of(nodes)
                .flatMap(node -> IntStream.range(start[node], start[node + 1]))
                .toArray();
        return new Adjacency(
                newSize,
                entry.length,
                e -> numberOf[from[e]],
                e -> numberOf[neighbors[entry[e]]],
                e -> weights[entry[e]],
                Math::min);
    }

    /** Returns the graph of each part, whose nodes are numbered in the part's order. */
    List<Adjacency> split(List<int[]> parts) {
        int[] numberOf = new int[size];
        for (int[] part : parts) for (int i = 0; i < part.length; i++) numberOf[part[i]] = i;
        return parts.stream()
                .map(part -> renumbered(part, part.length, numberOf))
                .toList();
    }

    /**
     * Returns the length of the shortest path to each node, with the weights as lengths; infinity where there is none.
     */
    double[] distancesFrom(int origin) {
        record Reached(int node, double distance) {}
        double[] distances = new double[size];
        Arrays.fill(distances, Double.POSITIVE_INFINITY);
        distances[origin] = 0;
        var queue = new PriorityQueue<Reached>(Comparator.comparingDouble(Reached::distance));
        for (Reached next = new Reached(origin, 0); next != null; next = queue.poll()) {
            if (next.distance > distances[next.node]) continue;
            for (int i = start[next.node]; i < start[next.node + 1]; i++) {
                if (next.distance + weights[i] >= distances[neighbors[i]]) continue;
                distances[neighbors[i]] = next.distance + weights[i];
                queue.add(new Reached(neighbors[i], distances[neighbors[i]]));
            }
        }
        return distances;
    }
}
