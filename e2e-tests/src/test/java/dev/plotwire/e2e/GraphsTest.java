package dev.plotwire.e2e;

import static org.assertj.core.api.Assertions.assertThat;

import dev.plotwire.blocks.Axis;
import dev.plotwire.colors.Color;
import dev.plotwire.events.DragEvent;
import dev.plotwire.figures.Figure;
import dev.plotwire.gallery.examples.internal.Example;
import dev.plotwire.gallery.examples.internal.GraphArrowHover;
import dev.plotwire.gallery.examples.internal.GraphClick;
import dev.plotwire.gallery.examples.internal.GraphDragCallback;
import dev.plotwire.gallery.examples.internal.GraphHoverCallback;
import dev.plotwire.gallery.examples.internal.GraphWheel;
import dev.plotwire.geometry.Point;
import dev.plotwire.geometry.Points;
import dev.plotwire.graphs.GraphPlot;
import dev.plotwire.graphs.Tangents;
import dev.plotwire.graphs.layouts.GraphLayout;
import dev.plotwire.graphs.structure.Edge;
import dev.plotwire.graphs.structure.IndexedGraph;
import dev.plotwire.plots.LineStyle;
import dev.plotwire.plots.Marker;
import dev.plotwire.protocol.scene.BlockNode;
import java.util.List;
import java.util.Map;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.function.BiConsumer;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class GraphsTest extends BrowserTest {
    private static boolean isInk(Color color) {
        return color.green() < 128;
    }

    /** A gallery figure in a tab, with fixed limits so that the places of its nodes are known. */
    private final class Shown {
        final GraphPlot<?, ?> plot;
        final BlockNode axis;
        final Tab tab;
        final Picture still;

        Shown(Example example, Tab tab) {
            Figure shown = example.figure();
            var block = (Axis) shown.at(0, 0).content();
            plot = (GraphPlot<?, ?>) block.plots().get(0);
            block.autoLimitAspect.reset().xLimits.set(-1.6, 1.6).yLimits.set(-1.2, 1.2);
            Point hub = plot.positions.get().get(0);
            double radius = plot.positions.get().get(1).minus(hub).length();
            plot.positions.set(plot.positions.get().map(at -> at.minus(hub).times(1 / radius)));
            axis = nodes(shown, WIDTH, HEIGHT).get(0);
            server.publish("graph", shown.title.set(example.getClass().getSimpleName()));
            tab.page.mouse().move(0, 0);
            tab.awaitValue(tab.page::title, example.getClass().getSimpleName());
            this.tab = tab;
            still = tab.picture();
        }

        /** On the spoke to a node of the rim: 0 is the hub. */
        Picture.Spot at(int node, double share) {
            Point place = plot.positions
                    .get()
                    .get(0)
                    .times(1 - share)
                    .plus(plot.positions.get().get(node).times(share));
            return spot(axis, HEIGHT, place.x(), place.y());
        }

        void awaitInk(Picture.Spot around, double reach, double least, double most) {
            tab.eventually(picture -> assertThat(inkIn(picture, around, reach)).isBetween(least, most));
        }

        void leave() {
            tab.point(new Picture.Spot(30, 30));
            tab.eventuallySameAs(still);
        }
    }

    private static double inkIn(Picture picture, Picture.Spot around, double reach) {
        return picture.find(
                        GraphsTest::isInk,
                        around.x() - reach,
                        around.x() + reach,
                        around.y() - reach,
                        around.y() + reach)
                .area();
    }

    private Tab tab() {
        return open(server.publish("graph", figure).url()).awaitState("ready");
    }

    @Test
    void theWheelsGrowUnderThePointer() {
        Tab tab = tab();
        var wheel = new Shown(new GraphWheel(), tab);
        tab.point(wheel.at(1, 1));
        wheel.awaitInk(wheel.at(1, 1), 7, 150, 196);
        double thin = inkIn(wheel.still, wheel.at(1, 0.3), 10);
        tab.point(wheel.at(1, 0.7));
        wheel.awaitInk(wheel.at(1, 0.3), 10, 1.7 * thin, 2.3 * thin);
        wheel.leave();

        var arrows = new Shown(new GraphArrowHover(), tab);
        tab.point(arrows.at(1, 0.8));
        tab.eventually(picture -> assertThat(inkIn(picture, arrows.at(1, 0.5), 10))
                .isGreaterThan(inkIn(picture, arrows.at(1, 0.3), 10) + 10));
        arrows.leave();

        var called = new Shown(new GraphHoverCallback(), tab);
        List<Boolean> calls = new CopyOnWriteArrayList<>();
        called.plot.onEdgeHover((edge, isOver) -> calls.add(isOver));
        tab.point(called.at(1, 1));
        called.awaitInk(called.at(1, 1), 14, 600, 784);
        for (double share : of(0.3, 0.5, 0.7)) {
            tab.point(called.at(1, share));
            called.awaitInk(called.at(1, 0.3), 10, 1.7 * thin, 2.3 * thin);
        }
        called.leave();
        assertThat(calls).containsExactly(true, false);
    }

    @Test
    void theWheelsAreClickedAndDragged() throws InterruptedException {
        Tab tab = tab();
        var clicked = new Shown(new GraphClick(), tab);
        tab.click(new Picture.Spot(30, 30));
        tab.click(clicked.at(1, 1));
        Picture once = tab.eventually(picture ->
                assertThat(picture.pixelsDifferentFrom(clicked.still)).isBetween(300, 420));
        assertThat(once.at(clicked.at(1, 1))).isNotEqualTo(Color.of("red"));
        tab.click(clicked.at(2, 0.7));
        Picture twice = tab.eventually(
                picture -> assertThat(picture.at(clicked.at(2, 0.3))).isNotEqualTo(Color.BLACK));
        assertThat(twice.at(clicked.at(2, 0.5))).isEqualTo(twice.at(clicked.at(2, 0.3)));
        assertColor(twice, clicked.at(3, 0.3), "black");

        for (Example example : List.of(new GraphDragCallback(), new GraphWheel())) {
            var dragged = new Shown(example, tab);
            BlockingQueue<Object> ends = new LinkedBlockingQueue<>();
            BiConsumer<Object, DragEvent> noteEnd = (key, drag) -> {
                if (drag.phase() == DragEvent.Phase.END) ends.add(key);
            };
            dragged.plot.onNodeDrag(noteEnd);
            Picture.Spot goal = dragged.at(1, 1).plus(20, 15);
            tab.drag(dragged.at(1, 1), goal);
            assertThat(next(ends)).isEqualTo(2);
            assertNear(dragged.at(1, 1), goal, 1);
            tab.eventually(
                    picture -> assertThat(isInk(picture.at(dragged.at(1, 0.7)))).isTrue());
            if (example instanceof GraphDragCallback) continue;

            dragged.plot.onEdgeDrag(noteEnd);
            List<Picture.Spot> before = List.of(dragged.at(4, 0), dragged.at(4, 1));
            tab.drag(dragged.at(4, 0.5), dragged.at(4, 0.5).plus(-25, 10));
            assertThat(next(ends)).hasToString("(1 : 5)");
            assertNear(dragged.at(4, 0), before.get(0).plus(-25, 10), 1);
            assertNear(dragged.at(4, 1), before.get(1).plus(-25, 10), 1);
        }
    }

    @Test
    void headsTouchSmallAndLargeNodesAtEveryZoomOnStraightAndBentEdges() {
        var plot = plainAxis().add(new GraphPlot<>(IndexedGraph.of(3, new int[][] {{0, 1}, {0, 2}}, true)));
        plot.layout
                .set(GraphLayout.fixed(Points.of(of(2, 6, 6), of(7, 7, 4))))
                .nodeMarker
                .set(Marker.FULL_CIRCLE)
                .nodeSize
                .set(new double[] {1, 10, 60});
        plot.nodeColor
                .setEach(Stream.of("white", "#0000ff40", "#00ff0040")
                        .map(Color::of)
                        .toList())
                .edgeColor
                .set("red")
                .arrowSize
                .set(24)
                .arrowShift
                .set(GraphPlot.AT_END);
        plot.tangents.put(new Edge<>(0, 2), new Tangents(new Point(0, -1), new Point(0, 1)));
        Tab tab = open();
        Picture before = tab.picture();
        assertTouching(before);
        tab.zoomIn(spot(6, 5), -5);
        assertTouching(tab.eventually(
                picture -> assertThat(picture.pixelsDifferentFrom(before)).isGreaterThan(1000)));
    }

    private static void assertTouching(Picture picture) {
        Map.of("#bfbfff", 5.0, "#bfffbf", 30.0).forEach((fill, radius) -> {
            Picture.Spot center = picture.find(color -> Picture.difference(color, Color.of(fill)) < 12)
                    .center();
            DoubleUnaryOperator reddest = distance -> IntStream.range(0, 360)
                    .mapToObj(angle -> picture.at(center.plus(
                            distance * Math.cos(Math.toRadians(angle)), distance * Math.sin(Math.toRadians(angle)))))
                    .mapToInt(color -> color.red() - Math.max(color.green(), color.blue()))
                    .max()
                    .orElseThrow();
            assertThat(reddest.applyAsDouble(radius + 2)).as("just outside").isGreaterThan(120);
            assertThat(reddest.applyAsDouble(radius - 1.6)).as("just inside").isLessThan(0);
        });
    }

    @Test
    void edgesMixStylesAndTaperAndLabelsFollowOrStayLevel() {
        var plot = plainAxis()
                .add(new GraphPlot<>(IndexedGraph.of(8, new int[][] {{0, 1}, {2, 3}, {4, 5}, {6, 7}}, false)));
        plot.layout
                .set(GraphLayout.fixed(Points.of(of(1, 5, 1, 5, 7, 7, 9, 9), of(8, 8, 4, 4, 1, 9, 1, 9))))
                .nodeSize
                .set(0)
                .edgeColor
                .set("red")
                .edgeWidth
                .set(4);
        plot.edgeLineStyle.put(new Edge<>(0, 1), LineStyle.DASH).edgeEndWidth.put(new Edge<>(4, 5), 0);
        plot.edgeLabel
                .setEach(List.of("", "", "follows", "stays"))
                .edgeLabelColor
                .setEach(Stream.of("red", "red", "blue", "lime").map(Color::of).toList());
        plot.edgeLabelRotation.put(new Edge<>(6, 7), 0).edgeLabelDistance.set(30);
        Picture picture = open().picture();

        assertThat(picture.runsInRow(spot(1, 8).y(), "red")).hasSizeGreaterThan(9);
        assertThat(picture.runsInRow(spot(1, 4).y(), "red")).hasSize(3);
        assertColor(picture, spot(7, 1.2).plus(1.2, 0), Color.of("red"), 80);
        assertColor(picture, spot(7, 8.8).plus(1.5, 0), "white");
        assertThat(picture.find("blue").height())
                .isGreaterThan(2 * picture.find("blue").width());
        assertThat(picture.find("lime").width())
                .isGreaterThan(2 * picture.find("lime").height());
        assertNear(picture.find("lime").center(), spot(9, 5).plus(-30, 0), 3);
    }
}
