package dev.plotwire.graphs.layouts;

import java.util.Arrays;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;

/** The terms of the sparse stress model of Ortmann, Klimenta and Brandes, in which a pivot stands for nearby nodes. */
final class StressTerms {
    private final PivotDistances distances;
    private final boolean isExact;
    /** By node, then by pivot. */
    private final float[][] weights;

    private final double[] edgeWeights;

    StressTerms(PivotDistances distances, double exponent) {
        this.distances = distances;
        int size = distances.graph.size;
        double[][] rows = distances.rows;
        isExact = rows.length == size;
        edgeWeights = DoubleStream.of(distances.graph.weights)
                .map(length -> Math.pow(length, exponent))
                .toArray();
        int[] region = new int[size];
        for (int p = 1; p < rows.length; p++)
            for (int node = 0; node < size; node++) if (rows[p][node] < rows[region[node]][node]) region[node] = p;
        weights = new float[size][rows.length];
        IntStream.range(0, rows.length).forEach(p -> {
            double[] members = IntStream.range(0, size)
                    .filter(node -> region[node] == p)
                    .mapToDouble(node -> rows[p][node])
                    .sorted()
                    .toArray();
            for (int node = 0; node < size; node++) {
                int nearerToPivot = -1 - Arrays.binarySearch(members, rows[p][node] / 2 * (1 + 1e-9));
                if (rows[p][node] > 0)
                    weights[node][p] = (float) (Math.max(1, nearerToPivot) * Math.pow(rows[p][node], exponent));
            }
        });
    }

    /** Moves each node in turn to where its terms want it, and returns the stress that it found. */
    double relax(Embedding embedding) {
        Adjacency graph = embedding.graph;
        double stress = 0;
        double[] sums = new double[4];
        for (int node = 0; node < graph.size; node++) {
            Arrays.fill(sums, 0);
            for (int p = 0; p < distances.pivots.length; p++)
                stress += add(embedding, node, distances.pivots[p], distances.rows[p][node], weights[node][p], sums);
            if (!isExact)
                for (int i = graph.start[node]; i < graph.start[node + 1]; i++)
                    stress += add(embedding, node, graph.neighbors[i], graph.weights[i], edgeWeights[i], sums);
            for (int d = 0; d < embedding.dimensions; d++)
                if (!embedding.pinned[d][node] && sums[3] > 0) embedding.at[d][node] = sums[d] / sums[3];
        }
        return stress;
    }

    private static double add(Embedding embedding, int node, int other, double wanted, double weight, double[] sums) {
        double found = embedding.distance(node, other);
        double stretch = found > 0 ? wanted / found : 0;
        for (int d = 0; d < embedding.dimensions; d++)
            sums[d] += weight * (embedding.at[d][other] + stretch * (embedding.at[d][node] - embedding.at[d][other]));
        sums[3] += weight;
        return weight * (found - wanted) * (found - wanted);
    }
}
