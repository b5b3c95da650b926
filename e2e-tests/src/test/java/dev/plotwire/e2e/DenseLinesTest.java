package dev.plotwire.e2e;

import static org.assertj.core.api.Assertions.assertThat;

import dev.plotwire.blocks.Axis;
import dev.plotwire.colors.Color;
import dev.plotwire.colors.Coloring;
import dev.plotwire.colors.Colors;
import dev.plotwire.export.SaveOptions;
import dev.plotwire.geometry.Column;
import dev.plotwire.geometry.Point;
import dev.plotwire.geometry.Points;
import dev.plotwire.plots.Lines;
import dev.plotwire.scales.Scale;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.function.Consumer;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class DenseLinesTest extends BrowserTest {
    private static final int COUNT = 70_000;
    private static final int SPIKE = 35_011;

    private final Column x = Column.linspace(1, 10, COUNT);
    private final Random random = new Random(1);
    private final Column y = Column.generate(
            COUNT,
            i -> i == SPIKE
                    ? 9
                    : i >= 40_000 && i < 41_200 ? Double.NaN : 3 + Math.sin(i / 3000.0) + 0.3 * random.nextDouble());
    private final Axis axis = plainAxis();
    private final Lines line = axis.add(new Lines(Points.of(x, y))).color.set("red");

    @Test
    void aReducedLineMatchesTheWholeOneAtEveryZoom() throws IOException {
        Tab tab = open().awaitState("ready");
        List<Runnable> views = List.of(
                () -> {},
                () -> axis.xLimits.set(7.1, 5),
                () -> axis.xLimits.set(5.49, 5.51),
                () -> axis.xLimits.set(1, 10).xScale.set(Scale.LOG10));
        int shown = 0;
        for (Runnable view : views) {
            view.run();
            List<Picture> both = new ArrayList<>();
            List<Picture> saved = new ArrayList<>();
            // A line with a color per point is never reduced.
            for (Coloring red : List.of(Color.of("red"), Colors.generate(COUNT, i -> Color.of("red")))) {
                line.color.set(red);
                figure.title.set("" + ++shown);
                tab.awaitValue(tab.page::title, "" + shown);
                both.add(tab.picture());
                saved.add(Picture.of(figure, SaveOptions.defaults().size(WIDTH, HEIGHT)));
            }
            for (List<Picture> pair : List.of(both, saved)) {
                assertThat(pair.get(0).find("red").area()).isGreaterThan(1000);
                // The smoothed edges of the whole line add up, so they reach a part of a pixel farther.
                assertThat(pair.get(0).pixelsApartFrom(pair.get(1), "red")).isZero();
                assertThat(pair.get(1).pixelsApartFrom(pair.get(0), "red")).isZero();
            }
        }
    }

    @ParameterizedTest
    @ValueSource(ints = {COUNT, 2_100_000})
    void aThinLineFillsItsBandWithoutPaleStreaks(int count) throws IOException {
        line.points.set(Points.of(
                Column.linspace(1, 10, count), Column.generate(count, i -> 2 + 6 * random.nextDouble())));
        Tab tab = open().awaitState("ready");
        Picture.Spot from = spot(1.5, 6);
        Picture.Spot to = spot(9.5, 4);
        for (double width : of(1.25, 1, 0.5, 0.25)) {
            line.lineWidth.set(width);
            figure.title.set("" + width);
            tab.awaitValue(tab.page::title, "" + width);
            Consumer<Picture> isFilled =
                    picture -> assertThat(picture.find(color -> color.green() > 8, from.x(), to.x(), from.y(), to.y())
                                    .area())
                            .as("pale pixels at a width of %s", width)
                            .isZero();
            isFilled.accept(Picture.of(figure, SaveOptions.defaults().size(WIDTH, HEIGHT)));
            Picture shown = tab.picture();
            shown.save("thin-line-" + count + "-" + width);
            isFilled.accept(shown);
        }
    }

    @Test
    void itUploadsLittleKeepsItsSpikeAndGapAndReportsOriginalIndices() throws InterruptedException {
        BlockingQueue<Integer> clicked = new LinkedBlockingQueue<>();
        line.lineWidth.set(3).onClick(click -> clicked.add(click.index()));
        Tab tab = openSpied();
        Picture picture = tab.picture();

        assertColor(picture, spot(x.get(SPIKE), 8), Color.of("red"), 30);
        double gap = spot(x.get(40_600), 0).x();
        assertThat(picture.find(color -> color.red() > color.green() + 20, gap - 0.5, gap + 0.5, 0, HEIGHT)
                        .area())
                .isZero();
        tab.click(spot(x.get(SPIKE), 8.95));
        assertThat(next(clicked)).isEqualTo(SPIKE);
        tab.click(spot(x.get(SPIKE), 7));
        assertThat(next(clicked)).isEqualTo(SPIKE);

        tab.page.evaluate("spy.uploaded = 0");
        line.points.write(100, Points.of(new Point(x.get(100), 9)));
        tab.eventually(changed -> assertColor(changed, spot(x.get(100), 8), Color.of("red"), 30));
        assertThat((int) tab.page.evaluate("spy.uploaded")).isLessThan(COUNT / 4);
    }
}
