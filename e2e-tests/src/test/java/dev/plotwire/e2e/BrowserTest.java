package dev.plotwire.e2e;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assertions.assertAll;

import dev.plotwire.LiveFigure;
import dev.plotwire.PlotServer;
import dev.plotwire.blocks.Axis;
import dev.plotwire.blocks.AxisBlock;
import dev.plotwire.blocks.Scene3;
import dev.plotwire.colors.Color;
import dev.plotwire.figures.Figure;
import dev.plotwire.geometry.Column;
import dev.plotwire.geometry.Point;
import dev.plotwire.geometry.Points;
import dev.plotwire.internal.scene.FigureReader;
import dev.plotwire.internal.scene.blocks.Viewport;
import dev.plotwire.meshes.MeshData;
import dev.plotwire.plots.Scatter;
import dev.plotwire.protocol.scene.BlockNode;
import dev.plotwire.protocol.scene.Scene;
import java.net.URI;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.TimeUnit;
import java.util.function.Predicate;
import org.junit.jupiter.api.AfterEach;

/** Serves figures from this JVM to real tabs, and closes both afterwards. */
abstract class BrowserTest {
    static final int WIDTH = 600;
    static final int HEIGHT = 450;
    static final int PIXELS_PER_UNIT = 100;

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

    /** Opens the figure in a tab that has the counters of spy.js, and waits until it is drawn. */
    Tab openSpied() {
        return openSpied(publish(figure).url());
    }

    Tab openSpied(URI link) {
        Tab tab = newTab(WIDTH, HEIGHT, 1);
        tab.page.addInitScript(Path.of("src/test/resources/spy.js"));
        return tab.visit(link).awaitState("ready");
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

    /** Adds a view along +y with hardly any perspective, in which x runs right and z up, 100 pixels per unit. */
    Scene3 frontScene() {
        double distance = (HEIGHT - 2 * figure.padding.get()) / 2 / PIXELS_PER_UNIT / Math.tan(0.01);
        return figure.at(0, 0)
                .add(new Scene3())
                .fieldOfView
                .set(0.02)
                .lookAt
                .set(0, 0, 0)
                .eyePosition
                .set(0, -distance, 0);
    }

    /** Returns where (x, z) is in that view. */
    static Picture.Spot front(double x, double z) {
        return new Picture.Spot(WIDTH / 2.0 + PIXELS_PER_UNIT * x, HEIGHT / 2.0 - PIXELS_PER_UNIT * z);
    }

    /** Returns a square with uv that faces that view. */
    static MeshData wall(double x, double y, double z, double halfSide) {
        Points flat = Points.grid(Column.of(x - halfSide, x + halfSide), Column.of(z - halfSide, z + halfSide));
        return MeshData.grid(flat.in3d().map(at -> new Point(at.x(), y, at.y())), 2);
    }

    /** Returns where a data point of an untouched 3D box or scene is: the middle of a marker that is put there. */
    static Picture.Spot locate(Tab tab, AxisBlock<?> axis, Point point) {
        Predicate<Color> probeColor = color -> Picture.difference(color, Color.of("magenta")) < 60;
        var probe = axis.add(new Scatter(Points.of(point).in3d())
                .color
                .set("magenta")
                .overdraw
                .set(true));
        Picture shown = tab.eventually(
                picture -> assertThat(picture.find(probeColor).area()).isPositive());
        axis.remove(probe);
        tab.eventually(picture -> assertThat(picture.find(probeColor).area()).isZero());
        return shown.find(probeColor).center();
    }

    /** Returns the nodes of the blocks as an untouched tab has them, back to front. */
    List<BlockNode> nodes() {
        return nodes(figure, WIDTH, HEIGHT);
    }

    static List<BlockNode> nodes(Figure shown, int width, int height) {
        Scene scene = new FigureReader(shown).model().get().sceneFor(Viewport.of(width, height));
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
