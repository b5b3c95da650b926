package dev.plotwire.e2e;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.plotwire.blocks.Axis;
import dev.plotwire.blocks.Axis3;
import dev.plotwire.blocks.PolarAxis;
import dev.plotwire.blocks.Scene3;
import dev.plotwire.colors.Colormap;
import dev.plotwire.colors.Colors;
import dev.plotwire.geometry.Column;
import dev.plotwire.geometry.Point;
import dev.plotwire.geometry.Points;
import dev.plotwire.geometry.Polygon;
import dev.plotwire.plots.Arrows;
import dev.plotwire.plots.Heatmap;
import dev.plotwire.plots.Lines;
import dev.plotwire.plots.Mesh;
import dev.plotwire.plots.Poly;
import dev.plotwire.plots.Scatter;
import dev.plotwire.plots.Shading;
import dev.plotwire.plots.Text;
import java.time.ZoneId;
import java.time.ZonedDateTime;
import java.util.List;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.LinkedBlockingQueue;
import org.junit.jupiter.api.Test;

class InspectorTest extends BrowserTest {
    private static void assertTooltip(Tab tab, Picture.Spot spot, String text) {
        tab.point(spot);
        tab.awaitValue(() -> tab.tooltip().isVisible() ? tab.tooltip().textContent() : "", text);
    }

    @Test
    void everyPlotTellsItsExactValuesWithNoRoundTrip() {
        Axis axis = plainAxis();
        axis.add(new Heatmap(of(0, 2, 4), of(8, 10), new double[][] {{0.125, -7e-30}}));
        axis.add(new Scatter(Points.of(Column.of(new float[] {5.1f}), Column.of(5.000000001))))
                .color
                .set(of(3.5))
                .label
                .set("<b>Probe");
        axis.add(new Lines(of(7, 9), of(9, 9)));
        axis.add(new Arrows(new Point(1, 5), new Point(2, 0.25)));
        axis.add(new Poly(Polygon.rect(7, 9, 1, 3))).color.set(Column.categories(List.of("forest")));
        axis.add(new Text(5, 1, "note"));
        Scatter quiet = axis.add(new Scatter(of(1), of(1))).inspectable.set(false);
        Tab tab = openSpied();
        tab.page.evaluate("spy.sent = []");

        assertTooltip(tab, spot(5.1, 5).plus(9, 0), "<b>Probe\nx: 5.1\ny: 5.000000001\nvalue: 3.5");
        assertThat(tab.tooltip().boundingBox().y + tab.tooltip().boundingBox().height)
                .as("above")
                .isLessThan(spot(5, 5).y());
        assertTooltip(tab, spot(3.5, 9), "x: 3\ny: 9\n[0, 1] = −7e-30");
        assertThat(tab.tooltip().boundingBox().y)
                .as("below, near the top")
                .isGreaterThan(spot(3, 9).y());
        assertThat(tab.page.locator(".inspector path").boundingBox().width)
                .as("the cell's outline")
                .isCloseTo(spot(4, 0).x() - spot(2, 0).x(), within(9.0));
        assertTooltip(tab, spot(8.4, 9), "x: 9\ny: 9");
        assertTooltip(tab, spot(2, 5.1), "x: 1\ny: 5\ndirection: (2, 0.25)");
        assertTooltip(tab, spot(5, 1).plus(10, -8), "x: 5\ny: 1");
        assertTooltip(tab, spot(quiet.points.get().x().get(0), 1), "");
        tab.point(spot(8, 2));
        tab.page.getByText("value: forest").waitFor();
        new Fingers(tab).tap(spot(7, 9));
        tab.page.getByText("x: 7\ny: 9").waitFor();
        assertThat(tab.page.evaluate("spy.sent")).isEqualTo(List.of());

        figure.inspectable.set(false);
        assertTooltip(tab, spot(5.1, 5), "");
    }

    @Test
    void timesCategoriesAnglesAndDepthReadAsTheirAxisHasThem() {
        var noon = ZonedDateTime.of(2030, 7, 1, 12, 0, 0, 1_000_000, ZoneId.of("Europe/Berlin"));
        figure.at(0, 0)
                .add(new Axis())
                .add(new Scatter(Points.of(Column.times(List.of(noon)), Column.categories(List.of("east")))))
                .color
                .set("red");
        figure.at(0, 1)
                .add(new PolarAxis())
                .add(new Scatter(of(Math.PI / 2), of(2)))
                .color
                .set("lime");
        figure.at(1, 0)
                .add(new Axis3())
                .add(new Scatter(of(1), of(2), of(3)))
                .color
                .set("blue");
        var box = figure.at(1, 1).add(new Scene3()).eyePosition.set(0, -9, 0);
        box.add(new Mesh(wall(0, 4, 0, 1)))
                .color
                .set(of(42))
                .colormap
                .set(Colormap.of(Colors.of("cyan", "cyan")))
                .shading
                .set(Shading.NONE);
        Tab tab = open();
        Picture picture = tab.picture();

        assertTooltip(tab, picture.find("red").center(), "x: 2030-07-01 12:00:00.001\ny: east");
        assertTooltip(tab, picture.find("lime").center(), "θ: 1.5707963267948966 (90°)\nr: 2");
        assertTooltip(tab, picture.find("blue").center(), "x: 1\ny: 2\nz: 3");
        tab.point(picture.find("cyan").center().plus(10, 5));
        tab.page.getByText("value: 42").waitFor();
        assertThat(tab.tooltip().textContent()).matches("x: 0\\.\\d+\ny: 4\nz: −0\\.\\d+\nvalue: 42");
    }

    @Test
    void amongAHundredThousandMarkersInARowTheNearestIsFoundWithoutDrawingAgain() {
        Axis axis = figure.at(0, 0).add(new Axis());
        axis.add(new Scatter(Points.of(Column.generate(100_000, i -> i), Column.generate(100_000, i -> 0))))
                .markerSize
                .set(4);
        Tab tab = openSpied();
        Picture.Spot first = spot(0, 0);
        double perIndex = (spot(1e5, 0).x() - first.x()) / 1e5;

        for (int x : new int[] {100, 333, 200, 480}) {
            if (x == 200) tab.page.evaluate("spy.draws = 0");
            assertTooltip(
                    tab, new Picture.Spot(x, first.y() + 5), "x: " + Math.round((x - first.x()) / perIndex) + "\ny: 0");
            assertTooltip(tab, new Picture.Spot(x, first.y() + 40), "");
        }
        assertThat(tab.page.evaluate("spy.draws")).isEqualTo(0);
    }

    @Test
    void theProgramCanLabelOrTakeOverAndIsToldWhenToClear() throws InterruptedException {
        BlockingQueue<String> heard = new LinkedBlockingQueue<>();
        Poly poly = plainAxis()
                .add(new Poly(List.of(Polygon.rect(0, 3, 1, 4), Polygon.rect(3, 6, 1, 4), Polygon.rect(6, 9, 1, 4))));
        poly.parts().get(0).inspectorLabel.set(event -> "the part");
        poly.inspectorLabel
                .set(event -> "</div>Field " + event.index())
                .inspectorHover
                .set(event -> heard.add("hover " + event.index()) && event.index() == 2)
                .inspectorClear
                .set(event -> heard.add("clear " + event.index()));
        Tab tab = open().awaitState("ready");

        assertTooltip(tab, spot(4, 3), "</div>Field 1");
        assertTooltip(tab, spot(8, 3), "");
        assertThat(List.of(next(heard), next(heard))).containsExactly("hover 1", "hover 2");
        tab.point(spot(8, 8));
        assertThat(next(heard)).isEqualTo("clear 2");
    }
}
