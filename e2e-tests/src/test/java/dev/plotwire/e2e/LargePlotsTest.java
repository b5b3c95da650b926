package dev.plotwire.e2e;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.plotwire.blocks.Axis3;
import dev.plotwire.export.SaveOptions;
import dev.plotwire.geometry.Column;
import dev.plotwire.geometry.Point;
import dev.plotwire.geometry.Points;
import dev.plotwire.geometry.Vectors;
import dev.plotwire.meshes.MeshData;
import dev.plotwire.plots.Arrows;
import dev.plotwire.plots.Lines;
import dev.plotwire.plots.Mesh;
import dev.plotwire.plots.Scatter;
import java.io.IOException;
import java.util.List;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.function.ToDoubleFunction;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class LargePlotsTest extends BrowserTest {
    /** Every frame seems slow, and the timer that would follow a sketch with a full frame never fires. */
    private static final String SLOW_MACHINE = """
            const [now, later] = [performance.now.bind(performance), setTimeout];
            let readings = 0;
            performance.now = () => now() + 1000 * ++readings;
            window.setTimeout = (task, delay) => (delay === 1000 ? 0 : later(task, delay));""";

    private static Points square(int side) {
        return Points.grid(Column.linspace(3, 7, side), Column.linspace(3, 7, side));
    }

    @ParameterizedTest
    @ValueSource(strings = {"line", "discs", "sized markers", "mesh", "arrows"})
    void aDragIsFollowedByASketchAndEndsInTheWholePicture(String kind) {
        Points points = square(200);
        switch (kind) {
            case "line" ->
                plainAxis()
                        .add(new Lines(Points.of(points.y(), points.x())))
                        .lineWidth
                        .set(2)
                        .color
                        .set("red");
            case "discs" -> plainAxis().add(new Scatter(points)).color.set("red");
            case "sized markers" ->
                plainAxis()
                        .add(new Scatter(points))
                        .markerSize
                        .set(points.x().map(x -> x + 3))
                        .color
                        .set("red");
            case "mesh" ->
                plainAxis().add(new Mesh(MeshData.grid(points, 200))).color.set("red");
            default ->
                figure.at(0, 0)
                        .add(new Axis3())
                        .zLimits
                        .set(-2, 2)
                        .add(field(40))
                        .color
                        .set("red");
        }
        var link = publish(figure).url();
        Tab slow = newTab(WIDTH, HEIGHT, 1);
        slow.page.addInitScript(SLOW_MACHINE);
        Picture before = slow.visit(link).picture();
        var from = new Picture.Spot(300, 200);
        var to = new Picture.Spot(380, 240);
        slow.point(from);
        slow.page.mouse().down();
        slow.point(to);
        slow.page.waitForCondition(() -> slow.screenshot().pixelsDifferentFrom(before) > 1000);
        Picture sketch = slow.screenshot();
        assertThat(slow.page.locator("plotwire-figure").getAttribute("state")).isEqualTo("drawing");
        slow.page.mouse().up();

        Picture whole = slow.picture();
        for (ToDoubleFunction<Picture.Blob> edge : List.<ToDoubleFunction<Picture.Blob>>of(
                Picture.Blob::left, Picture.Blob::right, Picture.Blob::top, Picture.Blob::bottom))
            assertThat(edge.applyAsDouble(reddish(sketch))).isCloseTo(edge.applyAsDouble(reddish(whole)), within(20.0));
        Tab usual = open(link).awaitState("ready");
        usual.drag(from, to);
        usual.eventually(picture -> slow.picture().assertAlike(picture, 1, "large-" + kind));
    }

    @Test
    void arrowsWithFewerSidesMatchRoundOnesAtEveryWidthAndKeepTheirIndices() throws IOException, InterruptedException {
        var axis = figure.at(0, 0).add(new Axis3()).zLimits.set(-2, 2);
        Arrows arrows = axis.add(field(20)).color.set("red");
        Tab tab = open().awaitState("ready");
        for (double size : of(0.02, 0.04, 0.07, 0.1)) {
            arrows.arrowSize.set(size);
            figure.title.set("" + size);
            tab.awaitValue(tab.page::title, "" + size);
            // Java draws every side.
            Picture round = Picture.of(figure, SaveOptions.defaults().size(WIDTH, HEIGHT));
            tab.picture().assertAlike(round, Picture.ALIKE, "arrows-" + size);
            assertThat(reddish(tab.picture()).area())
                    .isBetween(0.9 * reddish(round).area(), 1.1 * reddish(round).area());
        }
        BlockingQueue<Integer> clicked = new LinkedBlockingQueue<>();
        arrows.arrowSize.set(0.05).onClick(click -> clicked.add(click.index()));
        tab.click(locate(tab, axis, square(20).in3d().get(333)));
        assertThat(next(clicked)).isEqualTo(333);
    }

    @Test
    void theClientIsSmallAndIsFetchedOnce() {
        String sizes = "performance.getEntriesByType('resource').find(each => each.name.endsWith('plotwire.js'))";
        Tab tab = open().awaitState("ready");
        assertThat((int) tab.page.evaluate(sizes + ".encodedBodySize")).isBetween(50_000, 250_000);
        tab.visit(publish(figure).url()).awaitState("ready");
        assertThat((int) tab.page.evaluate(sizes + ".transferSize")).isZero();
    }

    private static Arrows field(int side) {
        Points tails = square(side).in3d();
        return new Arrows(Vectors.of(
                tails, tails.map(at -> new Point(0.12 * Math.cos(at.y()), 0.12 * Math.sin(at.y()), 0.1))));
    }

    private static Picture.Blob reddish(Picture picture) {
        return picture.find(color -> color.red() > color.blue() + 40);
    }
}
