package dev.plotwire.graphs.layouts;

import dev.plotwire.geometry.Points;
import dev.plotwire.graphs.structure.Edge;
import dev.plotwire.graphs.structure.IndexedGraph;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Graphs to lay out, and a measure of the result. */
final class Graphs {
    private Graphs() {}

    static IndexedGraph<Integer, Edge<Integer>> complete(int size) {
        return IndexedGraph.of(
                size,
                IntStream.range(0, size)
                        .boxed()
                        .flatMap(a -> IntStream.range(0, a).mapToObj(b -> new int[] {b, a}))
                        .toArray(int[][]::new),
                false);
    }

    static IndexedGraph<Integer, Edge<Integer>> wheel(int size) {
        return IndexedGraph.of(
                size,
                IntStream.range(1, size)
                        .boxed()
                        .flatMap(rim -> Stream.of(new int[] {0, rim}, new int[] {rim, 1 + rim % (size - 1)}))
                        .toArray(int[][]::new),
                false);
    }

    static IndexedGraph<Integer, Edge<Integer>> grid(int columns, int rows) {
        int size = columns * rows;
        return IndexedGraph.of(
                size,
                IntStream.range(0, size)
                        .boxed()
                        .flatMap(i -> Stream.of(new int[] {i, i % columns + 1 < columns ? i + 1 : size}, new int[] {
                            i, i + columns
                        }))
                        .filter(pair -> pair[1] < size)
                        .toArray(int[][]::new),
                false);
    }

    /**
     * Returns the mean of (scale × distance / path − 1)² at the best scale, over the pairs with one of up to 500 nodes.
     */
    static double stress(IndexedGraph<?, ?> graph, Points points) {
        Adjacency links = Adjacency.unweighted(graph);
        double sum = 0;
        double squares = 0;
        long pairs = 0;
        for (int a = 0; a < links.size; a += 1 + links.size / 500) {
            double[] paths = links.distancesFrom(a);
            for (int b = 0; b < links.size; b++) {
                if (a == b) continue;
                double ratio = points.get(a).minus(points.get(b)).length() / paths[b];
                sum += ratio;
                squares += ratio * ratio;
                pairs++;
            }
        }
        return 1 - sum * sum / (squares * pairs);
    }
}
