package dev.plotwire.e2e;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.plotwire.blocks.Axis;
import dev.plotwire.blocks.Gesture;
import dev.plotwire.blocks.PolarAxis;
import dev.plotwire.blocks.Scene3;
import dev.plotwire.colors.Color;
import dev.plotwire.colors.Colors;
import dev.plotwire.geometry.Range;
import dev.plotwire.plots.Arrows;
import dev.plotwire.plots.Lines;
import dev.plotwire.plots.Mesh;
import dev.plotwire.plots.Scatter;
import dev.plotwire.plots.Text;
import dev.plotwire.protocol.scene.BlockNode;
import dev.plotwire.protocol.scene.Rect;
import dev.plotwire.protocol.scene.Ruler;
import dev.plotwire.scales.Scale;
import dev.plotwire.signals.Signal;
import dev.plotwire.text.RichText;
import dev.plotwire.text.TextAlign;
import dev.plotwire.ticks.TickFormat;
import dev.plotwire.ticks.Ticks;
import dev.plotwire.ticks.internal.TickFinding;
import java.net.URI;
import java.util.List;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.function.Predicate;
import java.util.function.Supplier;
import org.junit.jupiter.api.Test;

class AxesTest extends BrowserTest {
    private static Scatter dot(double x, double y, String color) {
        return new Scatter(of(x), of(y)).color.set(color).markerSize.set(16);
    }

    private static Range seenX(Tab tab, Axis axis, Predicate<Range> wanted) {
        Supplier<Optional<Range>> found = () -> axis.viewerLimits().get().values().stream()
                .map(ranges -> ranges.get(0))
                .filter(wanted)
                .findFirst();
        tab.page.waitForCondition(() -> found.get().isPresent());
        return found.get().orElseThrow();
    }

    @Test
    void logAndReversedAxesPlacePointsAndPanInScaledSpace() {
        Axis axis = plainAxis()
                .xLimits
                .set(1, 100)
                .xScale
                .set(Scale.LOG10)
                .yReversed
                .set(true);
        axis.add(dot(10, 2.5, "red"));
        axis.add(dot(-10, 5, "blue"));
        Tab tab = open();
        Rect box = nodes().get(0).box();
        var expected = new Picture.Spot(box.left() + box.width() / 2, HEIGHT - box.top() + box.height() / 4);

        assertNear(tab.picture().find("red").center(), expected, 0.5);
        assertThat(tab.picture().find("blue").area()).isZero();
        tab.drag(expected, expected.plus(-box.width() / 4, 0));
        Range seen = seenX(tab, axis, range -> range.from() > 1);
        assertThat(seen.from()).isCloseTo(Math.sqrt(10), within(0.03));
        assertThat(seen.to() / seen.from()).isCloseTo(100, within(1e-6));
    }

    @Test
    void linkedAxesAndASecondYAxisMoveTogether() {
        Axis top = plainAxis();
        top.add(dot(5, 5, "red"));
        top.addRightAxis().yLimits.set(0, 1000).add(dot(3, 500, "lime"));
        figure.at(1, 0).add(new Axis()).yLimits.set(0, 10).linkX(top).add(dot(5, 5, "blue"));
        Tab tab = open();
        Picture before = tab.picture();
        assertThat(before.find("lime").center().y())
                .isCloseTo(before.find("red").center().y(), within(0.1));

        tab.page.mouse().move(300, 100);
        tab.page.mouse().down();
        tab.page.mouse().move(340, 120);

        tab.eventually(picture -> {
            assertNear(picture.find("red").center(), before.find("red").center().plus(40, 20), 0.5);
            assertNear(
                    picture.find("lime").center(), before.find("lime").center().plus(40, 20), 0.5);
            assertNear(
                    picture.find("blue").center(), before.find("blue").center().plus(40, 0), 0.5);
        });
    }

    @Test
    void javaReadsEachViewersLimitsAndSetsThemForAll() {
        Axis axis = plainAxis();
        axis.add(dot(4, 4, "red"));
        URI link = publish(figure).url();
        Tab still = open(link);
        Picture untouched = still.picture();
        Tab zoomed = open(link).awaitState("ready");

        zoomed.zoomIn(spot(5, 5), 5);
        Range seen = seenX(zoomed, axis, range -> range.from() > 0);
        assertThat(seen.to() - seen.from()).isCloseTo(10 * Math.pow(0.9, 5), within(1e-9));
        assertThat(axis.viewerLimits().get().values()).hasSize(2).contains(List.of(new Range(0, 10), new Range(0, 10)));

        Signal.batch(() -> axis.xLimits.set(0, 10).yLimits.set(0, 10));
        zoomed.eventuallySameAs(untouched);
        still.close();
        zoomed.page.waitForCondition(() -> axis.viewerLimits().get().size() == 1);
    }

    @Test
    void gesturesCanBeLockedOrSwitchedOff() {
        Axis axis = plainAxis()
                .panGesture
                .set(Gesture.X_ONLY)
                .zoomGesture
                .set(Gesture.OFF)
                .resetGesture
                .set(false);
        axis.add(dot(4, 4, "red"));
        Tab tab = open().awaitState("ready");

        tab.zoomIn(spot(8, 8), 5);
        tab.drag(new Picture.Spot(300, 200), new Picture.Spot(330, 260));
        tab.doubleClick(spot(8, 8));
        tab.drag(new Picture.Spot(300, 200), new Picture.Spot(320, 260));

        tab.eventually(
                picture -> assertNear(picture.find("red").center(), spot(4, 4).plus(50, 0), 0.5));
    }

    @Test
    void aJavaTickFunctionIsAppliedPerViewerAtRestAndItsFailureIsShown() {
        Axis axis = plainAxis()
                .xTicks
                .set(Ticks.using(range -> of((range.from() + range.to()) / 2)))
                .xTickFormat
                .set(TickFormat.using(
                        x -> RichText.colored(Color.of(x == 5 ? "red" : x > 5 ? "blue" : "none"), "MMM")));
        Tab tab = open();
        assertThat(tab.picture().find("red").center().x()).isCloseTo(spot(5, 0).x(), within(2.0));

        tab.drag(spot(5, 5), spot(3, 5));
        tab.eventually(picture -> assertThat(picture.find("blue").center().x())
                .isCloseTo(spot(5, 0).x(), within(2.0)));
        axis.xLimits.set(0, 2);
        tab.page.getByText("There is no color named \"none\"").waitFor();
    }

    @Test
    void aSectorWithAHoleCutsEveryKindOfPlot() {
        PolarAxis polar = figure.at(0, 0)
                .add(new PolarAxis())
                .thetaLimits
                .set(0, Math.PI / 2)
                .rLimits
                .set(1, 2)
                .hideDecorations()
                .hideSpines();
        polar.add(new Mesh(new double[][] {{0, 9}, {2.1, 9}, {4.2, 9}}, new int[][] {{0, 1, 2}}))
                .color
                .set("yellow");
        polar.add(new Lines(of(0.3, 0.3), of(0, 9))).color.set("red").lineWidth.set(4);
        polar.add(new Arrows(of(1.2), of(0), of(0), of(1.5)))
                .color
                .set("blue")
                .lineWidth
                .set(4)
                .arrowSize
                .set(20);
        polar.add(new Text(of(0.8, 3), of(1.5, 1.5), "M"))
                .color
                .set("magenta")
                .fontSize
                .set(30)
                .align
                .set(TextAlign.CENTER);
        Tab tab = open();

        Picture picture = tab.picture();
        Picture.Blob sector = picture.find(color -> !color.equals(Color.WHITE));
        double unit = sector.width() / 2;
        BiFunction<Double, Double, Picture.Spot> at = (theta, r) -> new Picture.Spot(
                sector.left() + unit * r * Math.cos(theta), sector.bottom() - unit * r * Math.sin(theta));
        assertThat(sector.area() / (unit * unit)).isCloseTo(Math.PI * (4 - 1) / 4, within(0.03));
        assertNear(picture.find("red").center(), at.apply(0.3, 1.5), 2);
        assertColor(picture, at.apply(1.2, 1.47), "blue");
        assertColor(picture, at.apply(1.2, 1.52), "yellow");
        assertNear(picture.find("magenta").center(), at.apply(0.8, 1.5), 3);
        polar.clip.set(false);
        tab.eventually(shown -> assertColor(shown, at.apply(0.3, 0.5), "red"));
    }

    @Test
    void aGainPatternHasItsLowerLimitAtTheCenterWithTicksInDecibels() {
        figure.at(0, 0)
                .add(new PolarAxis())
                .rLimits
                .set(-40, 0)
                .thetaGridVisible
                .set(false)
                .gridColor
                .set("blue")
                .backgroundColor
                .set("yellow")
                .add(dot(1, -40, "red"));
        Picture picture = open().picture();
        Picture.Spot center = picture.find("red").center();
        double radius = picture.find("yellow").width() / 2 + 1;

        Ruler r = ((BlockNode.PolarAxisNode) nodes().get(0)).r();
        assertThat(TickFinding.find(r.ticks().finder(), null, r.scale(), r.limits()))
                .extracting(tick -> tick.label().get(0).text())
                .containsExactly("−40", "−30", "−20", "−10", "0");
        for (double fraction : of(0.25, 0.5, 0.75)) {
            double x = center.x() - fraction * radius;
            assertThat(picture.find(color -> color.blue() > 100, x - 8, x + 8, center.y() - 1, center.y() + 1)
                            .center()
                            .x())
                    .isCloseTo(x, within(1.5));
        }
    }

    @Test
    void aFreeCameraOrbitsPansAndMovesThroughTheData() {
        Scene3 scene = figure.at(0, 0)
                .add(new Scene3())
                .eyePosition
                .set(0, -10, 0)
                .lookAt
                .set(0, 0, 0)
                .fieldOfView
                .set(Math.PI / 2);
        scene.add(new Scatter(of(0, 5, 0), of(0, 0, -8), of(0, 0, 1)))
                .color
                .set(Colors.of("red", "blue", "lime"))
                .markerSize
                .set(16);
        scene.add(new Lines(of(-1, -1), of(0, -20), of(0, 0)))
                .color
                .set("magenta")
                .lineWidth
                .set(4);
        Tab tab = open();
        var middle = new Picture.Spot(WIDTH / 2.0, HEIGHT / 2.0);
        double focal = (HEIGHT - 32) / 2.0;

        Picture picture = tab.picture();
        assertNear(picture.find("blue").center(), middle.plus(focal / 2, 0), 0.5);
        assertNear(picture.find("lime").center(), middle.plus(0, -focal / 2), 0.5);
        assertThat(picture.find("magenta").right())
                .as("a line that passes the camera")
                .isCloseTo(middle.x() - focal / 10, within(1.5));
        assertThat(picture.find("magenta").left()).isEqualTo(16);
        tab.zoomIn(middle, 4);
        tab.eventually(shown -> assertThat(shown.find("lime").area())
                .as("now behind the camera")
                .isZero());
        tab.shiftDrag(middle, middle.plus(0, 50));
        tab.eventually(shown -> assertNear(shown.find("red").center(), middle.plus(0, 50), 0.5));
        tab.drag(middle, middle.plus(100 * Math.PI / 2, 0));
        tab.eventually(shown -> assertThat(shown.find("blue").center().x()).isCloseTo(middle.x(), within(1.5)));
    }
}
