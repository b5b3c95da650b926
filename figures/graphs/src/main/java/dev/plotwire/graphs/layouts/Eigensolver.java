package dev.plotwire.graphs.layouts;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.hipparchus.linear.ArrayRealVector;
import org.hipparchus.linear.EigenDecompositionSymmetric;
import org.hipparchus.linear.MatrixUtils;
import org.hipparchus.linear.RealMatrix;
import org.hipparchus.linear.RealVector;

/**
 * Finds the leading eigenvectors of a connected graph's normalized adjacency matrix, by Chebyshev-filtered subspace
 * iteration, which needs only sparse products.
 */
final class Eigensolver {
    /** Up to this size the vectors span all there is, and one round is exact. */
    private static final int SMALL = 40;

    private static final int SPARE_VECTORS = 5;
    private static final int MOST_ROUNDS = 40;
    private static final int MOST_DEGREE = 400;

    private final Adjacency graph;
    private final double[] rootDegrees;
    private final double[] entries;

    Eigensolver(Adjacency graph) {
        this.graph = graph;
        rootDegrees = IntStream.range(0, graph.size)
                .mapToDouble(node -> Math.sqrt(Arrays.stream(graph.weights, graph.start[node], graph.start[node + 1])
                        .sum()))
                .toArray();
        entries = new double[graph.weights.length];
        for (int node = 0; node < graph.size; node++)
            for (int i = graph.start[node]; i < graph.start[node + 1]; i++)
                entries[i] = graph.weights[i] / (rootDegrees[node] * rootDegrees[graph.neighbors[i]]);
    }

    /** Returns the eigenvectors as coordinates. A coordinate for which the graph has too few nodes is 0. */
    Embedding smoothest(int dimensions) {
        var embedding = new Embedding(graph, dimensions);
        if (graph.size == 1) return embedding;
        int count = graph.size <= SMALL ? graph.size - 1 : dimensions + SPARE_VECTORS;
        int wanted = Math.min(dimensions, count);
        var random = new Random(1);
        double[][] vectors = Stream.generate(
                        () -> random.doubles(graph.size, -1, 1).toArray())
                .limit(count)
                .toArray(double[][]::new);
        for (int round = 1; ; round++) {
            RealMatrix basis = orthonormal(vectors);
            RealMatrix within = basis.multiplyTransposed(MatrixUtils.createRealMatrix(
                    Stream.of(basis.getData()).map(this::times).toArray(double[][]::new)));
            var ritz = new EigenDecompositionSymmetric(
                    within.add(within.transpose()).scalarMultiply(0.5));
            vectors = ritz.getVT().multiply(basis).getData();
            if (round == MOST_ROUNDS || isConverged(vectors[wanted - 1], ritz.getEigenvalue(wanted - 1))) break;
            double cut = Math.max(-0.9, Math.min(ritz.getEigenvalue(count - 1), 1 - 1e-9));
            vectors = Stream.of(vectors)
                    .parallel()
                    .map(vector -> filtered(vector, cut))
                    .toArray(double[][]::new);
        }
        for (int d = 0; d < wanted; d++)
            for (int node = 0; node < graph.size; node++) embedding.at[d][node] = vectors[d][node] / rootDegrees[node];
        return embedding;
    }

    private boolean isConverged(double[] vector, double value) {
        return new ArrayRealVector(times(vector)).getDistance(new ArrayRealVector(vector).mapMultiply(value))
                < 1e-7 * (1 - value) + 1e-12;
    }

    /** Orthonormalizes the vectors, and removes the trivial eigenvector from them. */
    private RealMatrix orthonormal(double[][] vectors) {
        List<RealVector> done = new ArrayList<>(List.of(new ArrayRealVector(rootDegrees).unitVector()));
        for (double[] values : vectors) {
            RealVector vector = new ArrayRealVector(values);
            for (int pass = 0; pass < 2; pass++)
                for (RealVector other : done) vector.combineToSelf(1, -vector.dotProduct(other), other);
            done.add(vector.unitVector());
        }
        return MatrixUtils.createRealMatrix(
                done.stream().skip(1).map(RealVector::toArray).toArray(double[][]::new));
    }

    /** Damps the eigenvalues from -1 to the cut. The degree is such that nothing grows more than about 20,000-fold. */
    private double[] filtered(double[] vector, double cut) {
        double half = (cut + 1) / 2;
        double middle = (cut - 1) / 2;
        double top = (1 - middle) / half;
        int degree = (int) Math.min(MOST_DEGREE, Math.ceil(10 / Math.log(top + Math.sqrt(top * top - 1))));
        double[] before = new double[graph.size];
        double[] now = vector;
        for (int step = 0; step < degree; step++) {
            double[] next = times(now);
            double factor = (step == 0 ? 1 : 2) / half;
            for (int node = 0; node < graph.size; node++)
                next[node] = factor * (next[node] - middle * now[node]) - before[node];
            before = now;
            now = next;
        }
        return now;
    }

    private double[] times(double[] vector) {
        double[] product = new double[graph.size];
        for (int node = 0; node < graph.size; node++)
            for (int i = graph.start[node]; i < graph.start[node + 1]; i++)
                product[node] += entries[i] * vector[graph.neighbors[i]];
        return product;
    }
}
