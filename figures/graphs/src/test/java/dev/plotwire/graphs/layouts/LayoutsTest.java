package dev.plotwire.graphs.layouts;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import dev.plotwire.geometry.Column;
import dev.plotwire.geometry.Point;
import dev.plotwire.geometry.Points;
import dev.plotwire.graphs.structure.Edge;
import dev.plotwire.graphs.structure.IndexedGraph;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class LayoutsTest {
    private static final List<IterativeLayout<?>> ITERATIVE =
            List.of(GraphLayout.sfdp(), GraphLayout.spring(), GraphLayout.stress());

    private static IndexedGraph<Integer, Edge<Integer>> directed(int size, int[]... pairs) {
        return IndexedGraph.of(size, pairs, true);
    }

    private static List<Point> list(Points points) {
        return IntStream.range(0, points.size()).mapToObj(points::get).toList();
    }

    @Test
    void gridsUnfoldAtSizesOnBothSidesOfTheSparseMethods() {
        for (var grid : List.of(Graphs.grid(6, 5), Graphs.grid(15, 12), Graphs.grid(50, 40))) {
            assertThat(Graphs.stress(grid, GraphLayout.sfdp().place(grid))).isLessThan(0.03);
            assertThat(Graphs.stress(grid, GraphLayout.stress().place(grid)))
                    .isLessThan(1.1
                            * Graphs.stress(
                                    grid,
                                    GraphLayout.grid().columns(grid.target(1)).place(grid)));
            assertThat(Graphs.stress(grid, GraphLayout.spectral().dimensions(2).place(grid)))
                    .isLessThan(0.09);
        }
    }

    @Test
    void aSeedDecidesThePictureWhoseLastFrameItIs() {
        for (IterativeLayout<?> layout : ITERATIVE) {
            var graph = Graphs.grid(25, 24);
            Points placed = layout.seed(5).iterations(20).place(graph);
            assertThat(layout.seed(5).iterations(20).frames(graph)).last().isEqualTo(placed);
            assertThat(layout.seed(6).iterations(20).place(graph)).isNotEqualTo(placed);
        }
    }

    @Test
    void theTreeOfChargesIsCloseToTheExactSum() {
        Embedding embedding = Embedding.scattered(Adjacency.unweighted(Graphs.grid(40, 40)), 3, new Random(1));
        double[][] found = BarnesHutTree.pushes(embedding);
        for (int node = 0; node < 1600; node += 37) {
            Point at = embedding.get(node);
            Point exact = IntStream.range(0, 1600)
                    .mapToObj(embedding::get)
                    .map(at::minus)
                    .filter(away -> away.length() > 0)
                    .map(away -> away.times(1 / away.dot(away)))
                    .reduce(new Point(0, 0), Point::plus);
            assertThat(new Point(found[0][node], found[1][node], found[2][node])
                            .minus(exact)
                            .length())
                    .isLessThan(0.06 * Math.max(500, exact.length()));
        }
    }

    @Test
    void aSpringStepFollowsTheFormulas() {
        // K = 2√2, so at distance 1 the push of 8 is capped at 2, and at distance 3 the pull wins by 9 / K - 8 / 3.
        Function<Double, Double> moved = gap -> GraphLayout.spring()
                .iterations(2)
                .startAt(Map.of(0, new Point(0, 0), 1, new Point(gap, 0)))
                .place(Graphs.complete(2))
                .x()
                .get(0);
        assertThat(moved.apply(1.0)).isCloseTo(-2, within(1e-12));
        assertThat(moved.apply(3.0)).isCloseTo(9 / Math.sqrt(8) - 8.0 / 3, within(1e-12));
    }

    @Test
    void aPathsSpectralCoordinateIsACosine() {
        for (int size : List.of(5, 300)) {
            Column x = GraphLayout.spectral().place(Graphs.grid(size, 1)).x();
            for (int i = 0; i < size; i++)
                assertThat(x.get(i) / x.get(0)).isCloseTo(Math.cos(Math.PI * i / (size - 1)), within(1e-4));
            assertThat(Math.abs(x.get(0))).isCloseTo(1 / Math.sqrt(2.0 * (size - 1)), within(1e-6));
        }
    }

    @Test
    void oddGraphsGetDistinctFinitePointsAndLoosePartsDoNotOverlap() {
        var loose = directed(
                9,
                new int[] {0, 1},
                new int[] {1, 2},
                new int[] {2, 0},
                new int[] {3, 4},
                new int[] {4, 3},
                new int[] {5, 5},
                new int[] {3, 6});
        for (GraphLayout layout : Stream.concat(
                        ITERATIVE.stream(),
                        Stream.of(
                                GraphLayout.spectral(),
                                GraphLayout.layered(),
                                GraphLayout.shell(),
                                GraphLayout.grid().aligned(1)))
                .toList()) {
            for (var graph : List.of(directed(0), directed(1), directed(3), Graphs.complete(2), loose))
                assertThat(list(layout.place(graph)))
                        .hasSize(graph.vertices().size())
                        .doesNotHaveDuplicates()
                        .allMatch(at -> Double.isFinite(at.length()));
        }
        List<Point> packed = list(GraphLayout.sfdp().place(loose));
        double side = packed.get(0).minus(packed.get(1)).length();
        for (int a = 0; a < 3; a++)
            for (int b = 3; b < 9; b++)
                assertThat(packed.get(a).minus(packed.get(b)).length()).isBetween(0.99 * side, 8 * side);
    }

    @Test
    void theWorkedTreeAndShell() {
        var tree = directed(
                7, new int[] {0, 1}, new int[] {0, 2}, new int[] {0, 3}, new int[] {1, 4}, new int[] {1, 5}, new int[] {
                    2, 6
                });
        assertThat(GraphLayout.tree().place(tree)).isEqualTo(Points.of(new double[][] {
            {0, 0}, {-1.5, -2}, {0.5, -2}, {1.5, -2}, {-2, -4}, {-1, -4}, {0.5, -4}
        }));
        assertThat(GraphLayout.tree().nodeSizes(Map.of(4, 3)).place(tree).get(5))
                .isEqualTo(new Point(-0.25, -6));
        assertThatThrownBy(() -> GraphLayout.tree().place(Graphs.complete(3)))
                .hasMessageContaining("no tree: it has a cycle");

        List<Point> rings = list(GraphLayout.shell(List.of(2), List.of(0, 1)).place(directed(4)));
        assertThat(rings.stream().map(Point::x)).containsExactly(1.0, -1.0, 0.0, 2.0);
        assertThatThrownBy(() -> GraphLayout.shell(List.of(1, 1)).place(tree)).hasMessageContaining("twice");
    }

    @Test
    void randomAndDeepTreesKeepTheirLevelsApart() {
        var random = new Random(3);
        for (int reach : List.of(1, 3, 10, 50_000)) {
            var tree = directed(
                    20_000,
                    IntStream.range(1, 20_000)
                            .mapToObj(i -> new int[] {i - 1 - random.nextInt(Math.min(i, reach)), i})
                            .toArray(int[][]::new));
            list(GraphLayout.tree().place(tree)).stream()
                    .collect(Collectors.groupingBy(Point::y))
                    .values()
                    .forEach(level -> {
                        double[] x =
                                level.stream().mapToDouble(Point::x).sorted().toArray();
                        assertThat(IntStream.range(1, x.length).allMatch(i -> x[i] - x[i - 1] > 1 - 1e-6))
                                .isTrue();
                    });
        }
    }

    @Test
    void layersFollowTheLongestPathAndRoutesKeepClearOfNodes() {
        var graph = directed(
                5, new int[] {0, 1}, new int[] {1, 2}, new int[] {0, 2}, new int[] {3, 2}, new int[] {2, 0}, new int[] {
                    0, 4
                });
        GraphPlacement placed = GraphLayout.layered().arrange(graph, Map.of());
        assertThat(placed.nodes().x().toArray()).containsExactly(2, 3, 1, 0, 3);
        assertThat(placed.routes().stream().map(Points::size)).containsExactly(0, 1, 0, 0, 0, 0);
        assertThat(placed.routes().get(1).get(0).minus(placed.nodes().get(0)).length())
                .isGreaterThan(0.999);

        assertThat(GraphLayout.layered().notBefore(4, 6).place(graph).x().get(4))
                .isEqualTo(6);
        for (List<Integer> order : List.of(List.of(1, 4), List.of(4, 1))) {
            Column y = GraphLayout.layered().inOrder(order).place(graph).y();
            assertThat(y.get(order.get(0))).isGreaterThan(y.get(order.get(1)));
        }
    }
}
