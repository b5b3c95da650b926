package dev.plotwire.graphs.layouts;

import java.util.Arrays;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;

/**
 * The pairs whose distances a stress layout holds. A pivot stands for the nodes around it, after Ortmann, Klimenta and
 * Brandes.
 */
final class StressTerms {
    private final Distances distances;
    private final boolean isExact;
    /** By node, then by pivot. */
    private final float[][] weights;

    private final double[] edgeWeights;

    StressTerms(Distances distances, double exponent) {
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
    double relax(NodePositions body) {
        Adjacency graph = body.graph;
        double stress = 0;
        double[] sums = new double[4];
        for (int node = 0; node < graph.size; node++) {
            Arrays.fill(sums, 0);
            for (int p = 0; p < distances.pivots.length; p++)
                stress += add(body, node, distances.pivots[p], distances.rows[p][node], weights[node][p], sums);
            if (!isExact)
                for (int i = graph.start[node]; i < graph.start[node + 1]; i++)
                    stress += add(body, node, graph.neighbors[i], graph.weights[i], edgeWeights[i], sums);
            for (int d = 0; d < body.dimensions; d++)
                if (!body.pinned[d][node] && sums[3] > 0) body.at[d][node] = sums[d] / sums[3];
        }
        return stress;
    }

    private static double add(NodePositions body, int node, int other, double wanted, double weight, double[] sums) {
        double found = body.distance(node, other);
        double stretch = found > 0 ? wanted / found : 0;
        for (int d = 0; d < body.dimensions; d++)
            sums[d] += weight * (body.at[d][other] + stretch * (body.at[d][node] - body.at[d][other]));
        sums[3] += weight;
        return weight * (found - wanted) * (found - wanted);
    }
}
