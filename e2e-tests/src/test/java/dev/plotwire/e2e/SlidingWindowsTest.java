package dev.plotwire.e2e;

import static org.assertj.core.api.Assertions.assertThat;

import dev.plotwire.blocks.Axis;
import dev.plotwire.colors.ColorValues;
import dev.plotwire.geometry.Column;
import dev.plotwire.geometry.Points;
import dev.plotwire.plots.bars.BarPlot;
import dev.plotwire.plots.series.Stairs;
import dev.plotwire.plots.series.Stem;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class SlidingWindowsTest extends BrowserTest {
    private static final int WINDOW = 14;

    private static Points job(int number) {
        return Points.of(
                Column.categories(List.of("j" + number)), Column.of(Math.round(9 * Math.sin(1.7 * number)) + 0.0));
    }

    @Test
    void aTabThatWasSentOnlyTheNewShapesAndLabelsEqualsAFreshOne() {
        var bars = new BarPlot(Points.join(
                IntStream.range(0, WINDOW).mapToObj(SlidingWindowsTest::job).toList()));
        bars.points.keepLast(WINDOW).labelsVisible.set(true).strokeWidth.set(1);
        bars.color.bind(bars.points.map(all -> ColorValues.of(all.y().map(Math::abs))));
        figure.at(0, 0).add(new Axis()).add(bars);
        Axis below = figure.at(1, 0).add(new Axis());
        below.add(new Stairs(bars.points));
        below.add(new Stem(bars.points));
        Tab tab = open();

        for (int number = WINDOW; number < WINDOW + 5; number++) {
            Picture before = tab.picture();
            bars.points.append(job(number));
            tab.eventually(
                    picture -> assertThat(picture.pixelsDifferentFrom(before)).isPositive());
        }
        tab.eventuallySameAs(open().picture()).save("sliding-window");
    }
}
