package dev.plotwire.graphs;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import dev.plotwire.blocks.Axis;
import dev.plotwire.colors.Color;
import dev.plotwire.colors.ColorValues;
import dev.plotwire.colors.Colors;
import dev.plotwire.figures.Figure;
import dev.plotwire.geometry.Point;
import dev.plotwire.geometry.Points;
import dev.plotwire.geometry.Range;
import dev.plotwire.graphs.layouts.GraphLayout;
import dev.plotwire.graphs.structure.Edge;
import dev.plotwire.graphs.structure.IndexedGraph;
import dev.plotwire.internal.scene.FigureReader;
import dev.plotwire.internal.scene.blocks.Viewport;
import dev.plotwire.protocol.scene.Scene;
import dev.plotwire.protocol.wire.Frame;
import dev.plotwire.protocol.wire.SceneDiff;
import dev.plotwire.signals.State;
import dev.plotwire.text.RichText;
import dev.plotwire.text.TextAlign;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.jgrapht.Graphs;
import org.jgrapht.graph.DefaultEdge;
import org.jgrapht.graph.SimpleGraph;
import org.junit.jupiter.api.Test;

class GraphPlotTest {
    private static GraphPlot<Integer, Edge<Integer>> plot(double[][] positions, int[]... pairs) {
        return new GraphPlot<>(IndexedGraph.of(positions.length, pairs, true))
                .layout.set(GraphLayout.fixed(Points.of(positions)));
    }

    private static List<EdgePath> paths(GraphPlot<?, ?> plot) {
        return EdgeShapes.of(plot, plot.positions, EdgeShapes.lanesOf(plot.graph.get()));
    }

    private static void assertPoints(List<Point> found, double... xy) {
        assertThat(found.stream()
                        .flatMapToDouble(at -> DoubleStream.of(at.x(), at.y()))
                        .toArray())
                .containsExactly(xy, within(1e-9));
    }

    private static IndexedGraph<Integer, Edge<Integer>> path(int size) {
        return IndexedGraph.of(
                size,
                IntStream.range(1, size).mapToObj(i -> new int[] {i - 1, i}).toArray(int[][]::new),
                false);
    }

    @Test
    void theWorkedSplineLoopAndBend() {
        var spline = plot(new double[][] {{0, 0}, {1, 1}}, new int[] {0, 1})
                .waypoints
                .set(Points.of(new Point(0, 0), new Point(0, 1)));
        assertPoints(paths(spline).get(0).pieces().get(0), 0, 0, -1 / 12.0, 5 / 12.0, -1 / 6.0, 5 / 6.0, 0, 1);
        assertPoints(paths(spline).get(0).pieces().get(1), 0, 1, 1 / 6.0, 7 / 6.0, 7 / 12.0, 13 / 12.0, 1, 1);
        spline.tangents.set(new Tangents(new Point(0, 2), new Point(1, 0)));
        assertPoints(
                List.of(
                        paths(spline).get(0).pieces().get(0).get(1),
                        paths(spline).get(0).pieces().get(1).get(2)),
                0,
                0.6,
                0.4,
                1);
        assertPoints(paths(spline.waypointRadius.set(0.4)).get(0).pieces().get(1), 0, 0.6, 0, 0.9, 0.1, 1, 0.4, 1);
        assertPoints(paths(spline.waypointRadius.set(7)).get(0).pieces().get(1), 0, 0, 0, 0.75, 0.25, 1, 1, 1);
        assertPoints(paths(spline.forceStraightEdges.set(true)).get(0).drawn(), 0, 0, 1, 1);

        EdgePath loop = paths(plot(new double[][] {{0, 0}}, new int[] {0, 0})).get(0);
        assertPoints(loop.pieces().get(0), 0, 0, 2 / 3.0, 2 / 3.0, -2 / 3.0, 2 / 3.0, 0, 0);
        assertPoints(List.of(loop.at(0.5)), 0, 0.5);

        var both = plot(new double[][] {{0, 0}, {1, 0}}, new int[] {0, 1}, new int[] {1, 0}, new int[] {0, 0});
        assertPoints(paths(both).get(0).pieces().get(0), 0, 0, 0.32, 0.4 / 3, 0.68, 0.4 / 3, 1, 0);
        assertPoints(paths(both).stream().map(each -> each.at(0.5)).toList(), 0.5, 0.1, 0.5, -0.1, -0.5, 0);
        both.selfEdgeDirection.set(new Point(0, -3)).selfEdgeSize.set(2).curved.set(false);
        assertPoints(paths(both).stream().map(each -> each.at(0.5)).toList(), 0.5, 0, 0.5, 0, 0, -2);
    }

    @Test
    void mapsAndFunctionsStayRightAndNodesStayPutWhileTheGraphGrowsAndShrinks() {
        var plot = new GraphPlot<>(path(8))
                .nodeSize
                .set(Map.of(7, 30), 5)
                .edgeWidth
                .set(Map.of(new Edge<>(2, 1), 4))
                .nodeLabel
                .setBy(vertex -> vertex == 9 ? "new" : null);
        plot.positions.put(0, plot.positions.of(0).plus(new Point(3, 3)));
        Points before = plot.positions.get();
        double edge = before.get(3).minus(before.get(4)).length();

        plot.graph.set(path(10));
        for (int i = 0; i < 8; i++)
            assertThat(plot.positions.of(i).minus(before.get(i)).length()).isLessThan(0.4 * edge);
        assertThat(plot.positions.of(8).minus(plot.positions.of(7)).length()).isBetween(0.3 * edge, 2 * edge);
        assertThat(plot.nodePlot().markerSize.get().toArray()).containsExactly(5, 5, 5, 5, 5, 5, 5, 30, 5, 5);
        assertThat(plot.nodeLabelPlot().points.get().get(0)).isEqualTo(plot.positions.of(9));

        plot.graph.set(path(3));
        assertThat(plot.edgePlot().lineWidth.get().toArray()).containsExactly(1.5, 1.5, 1.5, 4, 4, 4);
        assertThat(plot.nodeLabelPlot().visible.get()).isFalse();
    }

    @Test
    void aSignalOfAJGraphTGraphIsFollowed() {
        var graph = State.of(new SimpleGraph<String, DefaultEdge>(DefaultEdge.class));
        var plot =
                new GraphPlot<>(graph).innerLabel.setBy(name -> name).nodeColor.setValuesBy(String::length);
        assertThat(new FigureReader(Figure.of(plot))
                        .model()
                        .get()
                        .sceneFor(Viewport.of(400, 300))
                        .layers())
                .hasSize(2);

        var two = new SimpleGraph<String, DefaultEdge>(DefaultEdge.class);
        Graphs.addEdgeWithVertices(two, "a", "longer");
        graph.set(two);
        assertThat(plot.nodePlot().color.get()).isEqualTo(ColorValues.of(1, 6));
        assertThat(plot.nodeSize.valueOf("longer"))
                .isEqualTo(RichText.of("longer").extent(14).length() + 0.1 * 14);
    }

    @Test
    void mistakesAreRefusedAtTheCallAndChangeNothing() {
        var plot = new GraphPlot<>(IndexedGraph.of(3, new int[][] {{0, 1}, {1, 2}, {0, 2}}, true))
                .nodeSize.set(new double[] {1, 2, 3});
        plot.positions.put(1, new Point(7, 7));

        assertThatThrownBy(() -> plot.layout.set(GraphLayout.tree()))
                .hasMessageContainingAll("GraphPlot.layout", "2 has two parents");
        assertThatThrownBy(() -> plot.layout.set(GraphLayout.fixed(Points.NONE)))
                .hasMessageContaining("0 positions for 3 vertices");
        assertThatThrownBy(() -> plot.positions.set(Points.NONE)).hasMessageContaining("0 positions for 3 vertices");
        assertThatThrownBy(() -> plot.nodeColor.set(Map.of(9, Color.BLACK)))
                .hasMessageContainingAll("GraphPlot.nodeColor", "9 is not among");
        assertThatThrownBy(() -> plot.edgeWidth.put(new Edge<>(1, 0), 2))
                .hasMessageContaining("not among the graph's edges");
        assertThatThrownBy(() -> plot.edgeColor.set(Colors.of("red"))).hasMessageContaining("1 values for 3 edges");
        assertThatThrownBy(() -> plot.graph.set(path(4))).hasMessageContaining("nodeSize has 3 values for 4 vertices");
        assertThatThrownBy(() -> plot.arrowShift.set(2)).hasMessageContaining("out of range");
        assertThat(plot.positions.of(1)).isEqualTo(new Point(7, 7));
    }

    @Test
    void movingANodeSendsOnlyWhatMoved() {
        var random = new Random(2);
        int[][] pairs = IntStream.range(0, 10_000)
                .mapToObj(i -> new int[] {i / 2, (i / 2 + 1 + random.nextInt(4000)) % 5000})
                .toArray(int[][]::new);
        var plot = new GraphPlot<>(IndexedGraph.of(5000, pairs, true)).layout.set(GraphLayout.grid());
        var reader = new FigureReader(Figure.of(plot));
        Scene before = reader.model().get().sceneFor(Viewport.of(900, 600));

        plot.positions.put(2500, new Point(3.5, -3.5));

        assertThat(Frame.of(SceneDiff.between(before, reader.model().get().sceneFor(Viewport.of(900, 600)))
                                .orElseThrow())
                        .size())
                .isLessThan(4000);
    }

    @Test
    void aLayeredGraphFillsItsFigureWithLabelsAboveItsNodes() {
        var plot =
                new GraphPlot<>(IndexedGraph.of(List.of(new Edge<>("a", "b")), true)).layout.set(GraphLayout.layered());
        assertThat(((Axis) Figure.of(plot).at(0, 0).content()).autoLimitAspect.get())
                .isEmpty();
        assertThat(plot.nodeLabelAlign.valueOf("a")).isEqualTo(TextAlign.BOTTOM);
    }

    @Test
    void headsTakeTheColorRangeOfAllEdges() {
        var plot = plot(new double[][] {{0, 0}, {1, 0}, {2, 0}}, new int[] {0, 1}, new int[] {1, 2})
                .edgeColor
                .set(new double[] {1, 3});
        assertThat(plot.arrowPlot().colorRange.get()).isEqualTo(new Range(1, 3));

        var fromTheTop = new Range(3, Range.AUTO);
        plot.colorRange.set(fromTheTop);
        assertThat(plot.arrowPlot().colorRange.get()).isEqualTo(fromTheTop);
    }

    @Test
    void innerLabelsHaveAPartOfTheirOwn() {
        var plot = plot(new double[][] {{0, 0}, {1, 2}}, new int[] {0, 1});
        plot.innerLabel.setBy(node -> "in " + node).nodeLabel.setBy(node -> "by " + node);
        new Figure().at(0, 0).add(new Axis()).add(plot);
        assertThat(plot.innerLabelPlot().text.get()).map(Object::toString).containsExactly("in 0", "in 1");
    }
}
