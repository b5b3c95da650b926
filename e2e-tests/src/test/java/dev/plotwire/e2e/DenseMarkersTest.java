package dev.plotwire.e2e;

import static org.assertj.core.api.Assertions.assertThat;

import dev.plotwire.blocks.Axis;
import dev.plotwire.blocks.PolarAxis;
import dev.plotwire.colors.Color;
import dev.plotwire.colors.ColorValues;
import dev.plotwire.colors.Coloring;
import dev.plotwire.colors.Colors;
import dev.plotwire.export.SaveOptions;
import dev.plotwire.figures.Figure;
import dev.plotwire.geometry.Column;
import dev.plotwire.geometry.Points;
import dev.plotwire.plots.Scatter;
import dev.plotwire.scales.Scale;
import java.io.IOException;
import java.util.List;
import java.util.Random;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.LinkedBlockingQueue;
import org.junit.jupiter.api.Test;

class DenseMarkersTest extends BrowserTest {
    private static final int COUNT = 40_000;
    private static final int OUTLIER = 12_345;
    private static final double SIZE = 5;
    /** Only the rounding of what is blended differs. */
    private static final double SAME = 4;

    private final Random random = new Random(1);
    private final Column x = Column.generate(COUNT, i -> i == OUTLIER ? 9 : 4 + 0.7 * random.nextGaussian());
    private final Column y =
            Column.generate(COUNT, i -> i == OUTLIER ? 9 : i % 100 == 0 ? Double.NaN : 4 + random.nextGaussian());
    private final Axis axis = plainAxis();
    private final Scatter scatter =
            axis.add(new Scatter(Points.of(x, y))).color.set("red").markerSize.set(SIZE);
    private int shown;

    @Test
    void leavingOutHiddenMarkersChangesNothingInAnyColorsAtAnyZoom() throws IOException {
        Tab tab = open().awaitState("ready");
        List<Coloring> colorings = List.of(
                Color.of("#ff000050"),
                Colors.generate(
                        COUNT, i -> Color.of(List.of("red", "#00800080", "blue").get(i % 3))),
                ColorValues.of(Column.generate(COUNT, i -> i % 50 == 1 ? Double.NaN : i % 1000)),
                Color.of("red"));
        for (Coloring coloring : colorings) {
            scatter.color.set(coloring);
            compare(tab);
        }
        axis.xLimits.set(4.2, 4);
        compare(tab);
        axis.xLimits.set(1, 10).xScale.set(Scale.LOG10);
        compare(tab);
    }

    @Test
    void norInAPolarSectorOnADenseScreen() {
        var other = new Figure();
        var polar = other.at(0, 0)
                .add(new PolarAxis())
                .thetaLimits
                .set(3, 4.5)
                .rLimits
                .set(2, 5);
        Scatter discs = polar.add(new Scatter(Points.of(x, y)))
                .color
                .set("red")
                .markerSize
                .set(Column.generate(COUNT, i -> SIZE));
        Tab tab = newTab(WIDTH, HEIGHT, 2).visit(publish(other).url());
        Picture whole = tab.picture();
        assertThat(whole.find("red").area()).isGreaterThan(10_000);
        discs.markerSize.set(SIZE);
        other.title.set("splat");
        tab.awaitValue(tab.page::title, "splat");
        tab.picture().assertAlike(whole, SAME, "splat-polar");
    }

    @Test
    void anOutlierShowsAndClicksReportOriginalIndices() throws InterruptedException {
        BlockingQueue<Integer> clicked = new LinkedBlockingQueue<>();
        scatter.onClick(click -> clicked.add(click.index()));
        Tab tab = open();
        assertColor(tab.picture(), spot(9, 9), "red");
        tab.click(spot(9, 9));
        assertThat(next(clicked)).isEqualTo(OUTLIER);
        tab.click(spot(4, 4));
        int inCrowd = next(clicked);
        assertNear(spot(x.get(inCrowd), y.get(inCrowd)), spot(4, 4), 2);
    }

    private void compare(Tab tab) throws IOException {
        SaveOptions size = SaveOptions.defaults().size(WIDTH, HEIGHT);
        // Markers with a size each are drawn one by one.
        scatter.markerSize.set(Column.generate(COUNT, i -> SIZE));
        Picture whole = newest(tab);
        Picture savedWhole = Picture.of(figure, size);
        scatter.markerSize.set(SIZE);
        assertThat(whole.find(color -> color.red() != color.blue()).area()).isGreaterThan(10_000);
        newest(tab).assertAlike(whole, SAME, "splat-" + shown);
        Picture.of(figure, size).assertAlike(savedWhole, SAME, "saved-splat-" + shown);
    }

    private Picture newest(Tab tab) {
        figure.title.set("" + ++shown);
        tab.awaitValue(tab.page::title, "" + shown);
        return tab.picture();
    }
}
