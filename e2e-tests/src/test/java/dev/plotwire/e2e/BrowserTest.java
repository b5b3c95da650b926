package dev.plotwire.e2e;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assertions.assertAll;

import dev.plotwire.LiveFigure;
import dev.plotwire.PlotServer;
import dev.plotwire.blocks.Axis;
import dev.plotwire.colors.Color;
import dev.plotwire.figures.Figure;
import dev.plotwire.protocol.scene.BlockNode;
import dev.plotwire.protocol.scene.Scene;
import dev.plotwire.scenes.internal.FigureReader;
import dev.plotwire.scenes.internal.Viewpoint;
import java.net.URI;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.TimeUnit;
import org.junit.jupiter.api.AfterEach;

/** Serves figures from this JVM to real tabs, and closes both afterwards. */
abstract class BrowserTest {
    static final int WIDTH = 600;
    static final int HEIGHT = 450;

    final Figure figure = new Figure();
    final PlotServer server = PlotServer.builder().start();
    private final List<Tab> tabs = new ArrayList<>();
    private int published;

    @AfterEach
    void closeAll() {
        try (server) {
            assertAll(tabs.stream().map(tab -> tab::close));
        }
    }

    static double[] of(double... values) {
        return values;
    }

    Tab newTab(int width, int height, double ratio) {
        var tab = new Tab(Chromium.context(ratio).newPage(), width, height);
        tabs.add(tab);
        return tab;
    }

    LiveFigure publish(Figure shown) {
        return server.publish("figure-" + ++published, shown);
    }

    Tab open(URI link) {
        return newTab(WIDTH, HEIGHT, 1).visit(link);
    }

    Tab open() {
        return open(publish(figure).url());
    }

    /** Adds an axis without grid lines that shows 0..10 both ways. */
    Axis plainAxis() {
        return figure.at(0, 0)
                .add(new Axis())
                .xLimits
                .set(0, 10)
                .yLimits
                .set(0, 10)
                .xGridVisible
                .set(false)
                .yGridVisible
                .set(false);
    }

    /** Returns the nodes of the blocks as an untouched tab has them, back to front. */
    List<BlockNode> nodes() {
        return nodes(figure, WIDTH, HEIGHT);
    }

    static List<BlockNode> nodes(Figure shown, int width, int height) {
        Scene scene = new FigureReader(shown).model().get().sceneFor(Viewpoint.of(width, height), 0, null);
        return scene.order().stream().map(scene.blocks()::get).toList();
    }

    /** Returns where a data point of the first axis, which is flat and linear, should be. */
    Picture.Spot spot(double x, double y) {
        return spot(nodes().get(0), HEIGHT, x, y);
    }

    static Picture.Spot spot(BlockNode node, double figureHeight, double x, double y) {
        var axis = (BlockNode.FlatAxisNode) node;
        return new Picture.Spot(
                axis.box().left()
                        + (x - axis.x().limits().low())
                                / axis.x().limits().span()
                                * axis.box().width(),
                figureHeight
                        - axis.box().bottom()
                        - (y - axis.y().limits().low())
                                / axis.y().limits().span()
                                * axis.box().height());
    }

    static void assertColor(Picture picture, Picture.Spot spot, String expected) {
        assertColor(picture, spot, Color.of(expected), 2);
    }

    static void assertColor(Picture picture, Picture.Spot spot, Color expected, int tolerance) {
        assertThat(Picture.difference(picture.at(spot), expected))
                .as("%s is %s, and should be %s", spot, picture.at(spot), expected)
                .isLessThanOrEqualTo(tolerance);
    }

    static void assertNear(Picture.Spot found, Picture.Spot expected, double tolerance) {
        assertThat(found.distanceTo(expected))
                .as("%s should be at %s", found, expected)
                .isLessThanOrEqualTo(tolerance);
    }

    static <T> T next(BlockingQueue<T> queue) throws InterruptedException {
        return Objects.requireNonNull(queue.poll(Tab.PATIENCE.toSeconds(), TimeUnit.SECONDS), "Nothing arrived");
    }
}
