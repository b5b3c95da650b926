package dev.plotwire.e2e;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.plotwire.blocks.Axis;
import dev.plotwire.blocks.Legend;
import dev.plotwire.blocks.PolarAxis;
import dev.plotwire.events.PointerEvent;
import dev.plotwire.export.SaveOptions;
import dev.plotwire.geometry.Column;
import dev.plotwire.plots.LineStyle;
import dev.plotwire.plots.Lines;
import dev.plotwire.plots.Scatter;
import dev.plotwire.plots.bars.BarPlot;
import dev.plotwire.scales.Scale;
import java.io.IOException;
import java.util.List;
import java.util.Set;
import java.util.concurrent.LinkedBlockingQueue;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** What only a browser shows of values and labels that could get lost. */
class HiddenDataTest extends BrowserTest {
    private final Axis axis = plainAxis();

    @ParameterizedTest
    @ValueSource(ints = {9, 30_001, 2_100_001})
    void aValueBetweenTwoGapsIsADotWithATooltip(int count) throws IOException {
        Set<Integer> lone = Set.of(0, count / 2, count - 1);
        Column x = Column.linspace(1, 9, count);
        axis.add(new Lines(
                        x,
                        Column.generate(
                                count,
                                i -> lone.contains(i)
                                        ? 6.25
                                        : i > count / 8 && i < count * 3L / 8 + 1 && count > 9 ? 2 : Double.NaN)))
                .color
                .set("red");
        Tab tab = open();

        for (Picture picture :
                List.of(tab.picture(), Picture.of(figure, SaveOptions.defaults().size(WIDTH, HEIGHT)))) {
            for (double at : of(1, 5, 9)) assertColor(picture, spot(at, 6.25), "red");
            assertColor(picture, spot(7, 6.25).plus(0, 3), "white");
        }
        tab.point(spot(9, 6.25).plus(3, 0));
        tab.page.getByText("y: 6.25").waitFor();
        assertThat(tab.tooltip().textContent()).contains("x: 9");
    }

    @Test
    void aRunThatIsShorterThanAPixelIsADotUntilItIsZoomedInOn() {
        axis.add(new Lines(of(5, 5.001, 5.002), of(5, 5, 5)))
                .color
                .set("red")
                .lineStyle
                .set(LineStyle.DASH);
        Tab tab = open();
        assertThat(tab.picture().find("red").area()).isBetween(7.0, 16.0);
        axis.xLimits.set(4.999, 5.003);
        tab.eventually(picture -> assertThat(picture.find(color -> color.green() < 200 && color.red() > 240)
                        .width())
                .isGreaterThan(200));
    }

    @Test
    void barsRunToTheEdgeOfALogAxisAlsoAfterAPan() {
        axis.yLimits
                .set(1, 1e4)
                .yScale
                .set(Scale.LOG10)
                .add(new BarPlot(of(5), of(1000)))
                .color
                .set("red");
        Tab tab = open().awaitState("ready");
        Picture.Blob before = tab.picture().find("red");
        tab.drag(new Picture.Spot(100, 300), new Picture.Spot(100, 250));
        Picture.Blob after = tab.eventually(
                        picture -> assertThat(picture.find("red").top()).isLessThan(before.top() - 40))
                .find("red");
        assertThat(after.bottom()).isEqualTo(before.bottom());
    }

    @Test
    void theEntriesThatALegendLeavesOutAreListedAndCanBeSwitchedOff() {
        for (int i = 0; i < 99; i++)
            axis.add(new Lines(of(1, 2), of(1, 1))).label.set("sensor " + i);
        axis.add(new Scatter(of(5), of(5)))
                .color
                .set("red")
                .markerSize
                .set(40)
                .label
                .set("<b>last</b>");
        figure.at(0, 1).add(new Legend(axis));
        Tab tab = open().awaitState("ready");
        assertThat(tab.picture().find("red").area()).isGreaterThan(400);

        tab.page.locator(".more").click();
        tab.page.getByText("<b>last</b>").click();

        tab.eventually(picture -> assertThat(picture.find("red").area()).isLessThan(100))
                .save("legend-more");
    }

    @Test
    void anglesLieWithinTheSector() throws InterruptedException {
        figure.at(0, 0).clear();
        PolarAxis polar = figure.at(0, 0)
                .add(new PolarAxis())
                .thetaLimits
                .set(-Math.PI / 4, Math.PI / 4)
                .rLimits
                .set(0, 2);
        polar.add(new Scatter(of(Math.toRadians(330)), of(1)))
                .color
                .set("red")
                .markerSize
                .set(30);
        var clicks = new LinkedBlockingQueue<PointerEvent>();
        polar.onClick(clicks::add);
        Tab tab = open();
        Picture.Spot dot = tab.picture().find("red").center();

        tab.click(dot);

        assertThat(Math.toDegrees(next(clicks).position().x())).isCloseTo(-30, within(1.0));
        tab.page.getByText("30°").waitFor();
        assertThat(tab.tooltip().textContent()).contains("(−30°)");
    }
}
