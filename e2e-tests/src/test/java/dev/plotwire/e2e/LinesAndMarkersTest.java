package dev.plotwire.e2e;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.plotwire.blocks.Axis;
import dev.plotwire.colors.Color;
import dev.plotwire.colors.Colors;
import dev.plotwire.events.PointerEvent;
import dev.plotwire.geometry.Column;
import dev.plotwire.geometry.Points;
import dev.plotwire.geometry.Range;
import dev.plotwire.plots.JoinStyle;
import dev.plotwire.plots.LineCap;
import dev.plotwire.plots.Lines;
import dev.plotwire.plots.Marker;
import dev.plotwire.plots.Mesh;
import dev.plotwire.plots.Scatter;
import dev.plotwire.plots.Text;
import dev.plotwire.protocol.scene.BlockNode;
import dev.plotwire.protocol.scene.Interval;
import dev.plotwire.protocol.scene.Ruler;
import dev.plotwire.protocol.scene.Tick;
import dev.plotwire.signals.Signal;
import dev.plotwire.text.TextAlign;
import dev.plotwire.text.internal.Face;
import dev.plotwire.ticks.internal.TickFinding;
import java.util.List;
import java.util.Map;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.function.Function;
import java.util.function.Predicate;
import org.junit.jupiter.api.Test;

class LinesAndMarkersTest extends BrowserTest {
    private static final double NAN = Double.NaN;

    private final Axis axis = plainAxis();

    @Test
    void aLineHasItsWidthItsCapsAndSmoothEdges() {
        Lines line = axis.add(new Lines(of(2, 8), of(5, 5)))
                .color
                .set("red")
                .lineWidth
                .set(20);
        Tab tab = open();
        double length = spot(8, 5).x() - spot(2, 5).x();

        Picture.Blob butt = tab.picture().find("red");
        assertThat(butt.height()).isCloseTo(20, within(1.0));
        assertThat(butt.width()).isCloseTo(length, within(1.5));
        line.lineCap.set(LineCap.SQUARE);
        tab.eventually(
                picture -> assertThat(picture.find("red").area() - butt.area()).isCloseTo(400, within(40.0)));
        line.lineCap.set(LineCap.ROUND);
        tab.eventually(
                picture -> assertThat(picture.find("red").area() - butt.area()).isCloseTo(Math.PI * 100, within(40.0)));

        line.points.set(of(2, 8), of(4, 6));
        tab.eventually(picture -> assertThat(
                        picture.find(color -> color.red() == 255 && color.green() > 40 && color.green() < 215)
                                .area())
                .as("blended pixels along both edges")
                .isGreaterThan(length));
    }

    @Test
    void cornersHaveTheirJoinAndAreNeverDrawnTwice() {
        Picture.Spot corner = spot(5, 7);
        double rise = 2
                * (spot(7, 0).x() - spot(5, 0).x())
                / (spot(0, 5).y() - spot(0, 7).y());
        // A right angle on the screen.
        Lines line = axis.add(new Lines(of(3, 5, 7), of(7 - rise, 7, 7 - rise)))
                .color
                .set("red")
                .alpha
                .set(0.5)
                .lineWidth
                .set(40);
        Tab tab = open();

        for (var join : Map.of(
                        JoinStyle.MITER, 20 * Math.sqrt(2), JoinStyle.ROUND, 20.0, JoinStyle.BEVEL, 20 / Math.sqrt(2))
                .entrySet()) {
            line.joinStyle.set(join.getKey());
            Picture picture = tab.eventually(shown -> assertThat(corner.y()
                            - shown.find(color -> color.red() == 255 && color.green() < 190)
                                    .top())
                    .as("%s", join.getKey())
                    .isCloseTo(join.getValue(), within(1.5)));
            assertThat(picture.find(color -> color.red() == 255 && color.green() < 125)
                            .area())
                    .as("drawn twice")
                    .isZero();
            assertThat(picture.find(
                                    color -> color.green() > 130,
                                    corner.x() - 9,
                                    corner.x() + 9,
                                    corner.y() - 9,
                                    corner.y() + 9)
                            .area())
                    .as("holes")
                    .isZero();
        }
    }

    @Test
    void aDenseCurveLooksLikeASparseOne() {
        Function<Integer, Points> wave = count -> Points.of(
                Column.linspace(1, 9, count), Column.linspace(1, 9, count).map(x -> 5 + 3 * Math.sin(x)));
        Lines line = axis.add(new Lines(wave.apply(300)))
                .color
                .set("red")
                .alpha
                .set(0.5)
                .lineWidth
                .set(3);
        Tab tab = open();
        Predicate<Color> inked = color -> color.red() == 255 && color.green() < 190;
        double sparse = tab.picture().find(inked).area();

        Signal.batch(() -> {
            line.points.set(wave.apply(20_000));
            axis.add(new Scatter(of(1), of(1))).color.set("blue");
        });

        Picture dense = tab.eventually(
                picture -> assertThat(picture.find("blue").area()).isPositive());
        assertThat(dense.find(inked).area() / sparse).isCloseTo(1, within(0.03));
        assertThat(dense.find(color -> color.red() == 255 && color.green() < 110)
                        .area())
                .as("drawn twice")
                .isLessThan(0.02 * sparse);
    }

    @Test
    void coordinatesThatAreNotFiniteAreGaps() {
        axis.add(new Lines(of(1, 2, 3, 4, 5, 6, 7, 8), of(5, 5, NAN, 5, 5, Double.POSITIVE_INFINITY, 5, 5)))
                .color
                .set("red")
                .lineWidth
                .set(4);
        axis.add(new Scatter(of(2, NAN, 8), of(8, 8, 8))).color.set("blue");
        axis.add(new Mesh(new double[][] {{1, 1}, {3, 1}, {2, 3}, {NAN, 2}}, new int[][] {{0, 1, 2}, {1, 2, 3}}))
                .color
                .set("lime");
        Picture picture = open().picture();

        assertThat(picture.runsInRow(spot(0, 5).y(), "red")).hasSize(3);
        assertThat(picture.find("blue").area()).isCloseTo(2 * Math.PI * 3 * 3, within(12.0));
        assertThat(picture.find("lime").right()).isCloseTo(spot(3, 1).x(), within(1.5));
    }

    @Test
    void markersHaveTheirPlaceSizeShapeAndStroke() {
        Scatter dots = axis.add(new Scatter(of(2, 5, 8), of(3, 5, 7)))
                .color
                .set(Colors.of("red", "lime", "blue"))
                .markerSize
                .set(20, 100, NAN);
        Tab tab = open();

        Picture circles = tab.picture();
        assertNear(circles.find("red").center(), spot(2, 3), 0.4);
        assertThat(circles.find("red").width()).isCloseTo(14.1, within(1.2));
        assertThat(circles.find("lime").area()).isCloseTo(Math.PI * 35 * 35, within(60.0));
        assertThat(circles.find("blue").area()).isZero();
        dots.marker.set(Marker.UP_TRIANGLE);
        tab.eventually(picture ->
                assertThat(spot(5, 5).y() - picture.find("lime").top()).isCloseTo(48, within(1.5)));
        dots.marker.set(Marker.RECT).strokeWidth.set(10).strokeColor.set("magenta");
        tab.eventually(picture -> {
            assertThat(picture.find("lime").area()).isCloseTo(53 * 53, within(110.0));
            assertColor(picture, spot(5, 5).plus(35, 0), "magenta");
        });
    }

    @Test
    void numbersGoThroughTheColormapWithItsClipsAndNanColor() {
        axis.add(new Scatter(of(1, 2, 3, 4, 5, 6), of(5, 5, 5, 5, 5, 5)))
                .markerSize
                .set(20)
                .color
                .set(of(-1, 0, 5, 10, 11, NAN))
                .colorRange
                .set(0, 10)
                .lowClip
                .set("red")
                .highClip
                .set("blue")
                .nanColor
                .set("lime");
        axis.add(new Lines(of(1, 9), of(2, 2))).color.set(of(0, 1)).lineWidth.set(10);
        Picture picture = open().picture();

        List<String> expected = List.of("red", "#440154", "#21908c", "#fde725", "blue", "lime");
        for (int i = 0; i < expected.size(); i++) assertColor(picture, spot(i + 1, 5), expected.get(i));
        assertColor(picture, spot(5, 2), "#21908c");
    }

    @Test
    void timestampsAMillisecondApartStayEvenlySpacedInADeepZoom() throws InterruptedException {
        Column times = Column.generate(10_000, i -> 1.7e9 + i * 0.001);
        Scatter dots = axis.xLimits
                .reset()
                .add(new Scatter(Points.of(times, times.map(t -> 5))))
                .color
                .set("red");
        BlockingQueue<PointerEvent> clicks = new LinkedBlockingQueue<>();
        dots.onClick(clicks::add);
        Tab tab = open().awaitState("ready");
        Picture.Spot pivot = spot(1.7e9 + 5, 5);

        // Three boxes, each a tenth as wide as the view.
        for (int i = 0; i < 3; i++) tab.shiftDrag(pivot.plus(-27, -180), pivot.plus(27, 180));

        Picture picture = tab.eventually(
                shown -> assertThat(shown.runsInRow(shown.find("red").center().y(), "red"))
                        .hasSizeBetween(10, 12));
        picture.save("timestamps");
        double y = picture.find("red").center().y();
        List<Double> xs = picture.runsInRow(y, "red");
        for (int i = 2; i < xs.size() - 1; i++)
            assertThat(xs.get(i) - xs.get(i - 1)).isCloseTo(xs.get(2) - xs.get(1), within(1.01));
        // At rest the labels have the digits to tell milliseconds apart, and Java knows which range they are for.
        tab.page.waitForCondition(() -> axis.viewerLimits().get().values().stream()
                .anyMatch(seen -> seen.get(0).to() - seen.get(0).from() < 0.02));
        Range seen = axis.viewerLimits().get().values().iterator().next().get(0);
        Ruler ruler = ((BlockNode.FlatAxisNode) nodes().get(0)).x();
        assertThat(TickFinding.find(ruler.ticks().finder(), null, ruler.scale(), new Interval(seen.from(), seen.to())))
                .extracting(Tick::label)
                .hasSizeGreaterThan(2)
                .doesNotHaveDuplicates();
        assertThat(picture.find(color -> color.red() < 128, 0, WIDTH, HEIGHT - 32, HEIGHT)
                        .area())
                .as("the ink of two long labels or more")
                .isGreaterThan(400);
        tab.click(new Picture.Spot(xs.get(4), y));
        PointerEvent click = next(clicks);
        assertThat(click.position().x()).isEqualTo(times.get(click.index()));
    }

    @Test
    void aPlotThatWasAppendedToLooksLikeOneBuiltWhole() {
        Column x = Column.linspace(0, 10, 9000);
        Points all = Points.of(x, x.map(at -> 5 + 4 * Math.sin(at * at)));
        Lines line = axis.add(new Lines(Points.of(new double[0][]))).color.set("red");
        Tab tab = open();
        for (int from = 0; from < all.size(); from += 1500) {
            int start = from;
            line.points.append(Points.of(
                    Column.generate(1500, i -> all.x().get(start + i)),
                    Column.generate(1500, i -> all.y().get(start + i))));
            tab.eventually(picture -> assertThat(picture.find("red").right())
                    .isGreaterThan(spot(x.get(start + 1400), 0).x()));
        }
        tab.eventuallySameAs(open().picture());
    }

    @Test
    void textSitsOnItsPointAndIsAsWideAsJavaMeasuresIt() {
        Text text = axis.add(new Text(5, 2, "|<b>Ωж</b>|"))
                .color
                .set("red")
                .fontSize
                .set(30)
                .align
                .set(TextAlign.BASELINE_RIGHT);
        Tab tab = open();
        double inked = 30 * Face.REGULAR.advance("|<b>Ωж</b>");

        Picture.Blob level = tab.picture().find("red");
        assertThat(level.width()).isCloseTo(inked, within(4.0));
        assertThat(spot(5, 5).x() - level.right()).isBetween(1.0, 6.0);
        text.rotation.set(Math.PI / 2).align.set(TextAlign.LEFT).yOffset.set(10);
        tab.eventually(picture -> {
            assertThat(picture.find("red").height()).isCloseTo(level.width(), within(1.0));
            assertThat(spot(5, 2).y() - picture.find("red").bottom()).isBetween(11.0, 16.0);
        });
    }
}
