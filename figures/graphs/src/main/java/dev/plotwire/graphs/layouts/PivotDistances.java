package dev.plotwire.graphs.layouts;

import java.util.Arrays;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.hipparchus.linear.EigenDecompositionSymmetric;
import org.hipparchus.linear.MatrixUtils;
import org.hipparchus.linear.RealMatrix;

/** The shortest paths from pivots to all nodes. In a small graph every node is a pivot. */
final class PivotDistances {
    static final int MOST_EXACT = 500;
    private static final int PIVOTS = 100;

    final Adjacency graph;
    final int[] pivots;
    /** By pivot, then by node. Nodes of different parts are set a little further apart than any others. */
    final double[][] rows;

    PivotDistances(Adjacency graph) {
        this.graph = graph;
        pivots = new int[graph.size <= MOST_EXACT ? graph.size : PIVOTS];
        rows = new double[pivots.length][];
        double[] nearest = new double[graph.size];
        Arrays.fill(nearest, Double.POSITIVE_INFINITY);
        for (int p = 0; p < pivots.length; p++) {
            // Each is as far as can be from those before it.
            for (int node = 0; node < graph.size; node++) if (nearest[node] > nearest[pivots[p]]) pivots[p] = node;
            rows[p] = graph.distancesFrom(pivots[p]);
            for (int node = 0; node < graph.size; node++) nearest[node] = Math.min(nearest[node], rows[p][node]);
        }
        double widest = Stream.of(rows)
                .flatMapToDouble(DoubleStream::of)
                .filter(Double::isFinite)
                .max()
                .orElse(0);
        double apart = (widest > 0 ? widest : 1) * Math.cbrt(graph.components().size());
        for (double[] row : rows) Arrays.setAll(row, node -> Double.isFinite(row[node]) ? row[node] : apart);
    }

    /** Returns the classical scaling of the distances, after Brandes and Pich. */
    Embedding projected(int dimensions) {
        var embedding = new Embedding(graph, dimensions);
        int count = Math.min(pivots.length, PIVOTS / 2);
        double[][] centered = new double[count][];
        for (int p = 0; p < count; p++) {
            double mean =
                    DoubleStream.of(rows[p]).map(each -> each * each).average().orElse(0);
            centered[p] =
                    DoubleStream.of(rows[p]).map(each -> each * each - mean).toArray();
        }
        for (int node = 0; node < graph.size; node++) {
            double sum = 0;
            for (double[] row : centered) sum += row[node];
            for (double[] row : centered) row[node] -= sum / count;
        }
        RealMatrix matrix = MatrixUtils.createRealMatrix(centered);
        var axes = new EigenDecompositionSymmetric(matrix.multiplyTransposed(matrix));
        for (int d = 0; d < Math.min(dimensions, count); d++) {
            double strength = axes.getEigenvalue(d);
            if (strength > 1e-9 * axes.getEigenvalue(0))
                embedding.at[d] = matrix.preMultiply(axes.getEigenvector(d))
                        .mapMultiply(Math.pow(strength, -0.25))
                        .toArray();
        }
        double drawn = IntStream.range(0, graph.size)
                .mapToDouble(node -> embedding.distance(pivots[0], node))
                .sum();
        if (drawn > 0) embedding.scale(DoubleStream.of(rows[0]).sum() / drawn);
        return embedding;
    }
}
