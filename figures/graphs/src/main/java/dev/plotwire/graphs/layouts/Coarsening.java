package dev.plotwire.graphs.layouts;

import java.util.Arrays;
import java.util.Random;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;

/** One level of a multilevel layout: a connected graph with neighbors merged, so that it has at most half the nodes. */
final class Coarsening {
    final Adjacency graph;
    private final int[] groupOf;

    Coarsening(Adjacency fine, Random random) {
        groupOf = new int[fine.size];
        Arrays.fill(groupOf, -1);
        int[] all = IntStream.range(0, fine.size).toArray();
        int[] members = new int[fine.size];
        int groups = 0;
        int first = random.nextInt(fine.size);
        for (int step = 0; step < fine.size; step++) {
            int node = (first + step) % fine.size;
            int partner = groupOf[node] < 0
                    ? best(fine, node, other -> groupOf[other] < 0 ? fine.degree(other) : Integer.MAX_VALUE)
                    : -1;
            if (partner < 0) continue;
            groupOf[node] = groups;
            groupOf[partner] = groups;
            members[groups++] = 2;
        }
        // Those left over have only neighbors that are paired.
        for (int node : all)
            if (groupOf[node] < 0) {
                groupOf[node] = groupOf[best(fine, node, other -> members[groupOf[other]])];
                members[groupOf[node]]++;
            }
        graph = fine.renumbered(all, groups, groupOf);
    }

    /** Puts each fine node between its group and those of its neighbors. */
    void spread(Embedding coarse, Embedding fine, Random random) {
        Adjacency links = fine.graph;
        for (int d = 0; d < fine.dimensions; d++) {
            for (int node = 0; node < links.size; node++) {
                double sum = 0;
                for (int i = links.start[node]; i < links.start[node + 1]; i++)
                    sum += coarse.at[d][groupOf[links.neighbors[i]]];
                fine.at[d][node] = (coarse.at[d][groupOf[node]] + sum / links.degree(node)) / 2;
            }
        }
        fine.jitter(0.1 * coarse.meanEdge(1), random);
    }

    private static int best(Adjacency graph, int node, IntUnaryOperator cost) {
        int best = -1;
        int least = Integer.MAX_VALUE;
        for (int i = graph.start[node]; i < graph.start[node + 1]; i++) {
            int own = cost.applyAsInt(graph.neighbors[i]);
            if (own < least) {
                least = own;
                best = graph.neighbors[i];
            }
        }
        return best;
    }
}
