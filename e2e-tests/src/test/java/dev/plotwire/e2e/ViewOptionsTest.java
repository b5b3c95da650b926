package dev.plotwire.e2e;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.plotwire.blocks.Axis;
import dev.plotwire.blocks.AxisBlock;
import dev.plotwire.blocks.PolarAxis;
import dev.plotwire.blocks.Scene3;
import dev.plotwire.colors.Color;
import dev.plotwire.colors.Colormap;
import dev.plotwire.colors.Colors;
import dev.plotwire.colors.Pixels;
import dev.plotwire.geometry.Column;
import dev.plotwire.geometry.Plane;
import dev.plotwire.geometry.Point;
import dev.plotwire.geometry.Points;
import dev.plotwire.plots.Arrows;
import dev.plotwire.plots.Heatmap;
import dev.plotwire.plots.LineSegments;
import dev.plotwire.plots.LineStyle;
import dev.plotwire.plots.Lines;
import dev.plotwire.plots.Marker;
import dev.plotwire.plots.Mesh;
import dev.plotwire.plots.Scatter;
import dev.plotwire.plots.Shading;
import dev.plotwire.plots.Space;
import dev.plotwire.protocol.scene.BlockNode;
import dev.plotwire.protocol.scene.Rect;
import dev.plotwire.scales.Scale;
import dev.plotwire.transforms.Transformation;
import java.net.URI;
import java.util.List;
import java.util.function.BiFunction;
import java.util.function.DoubleFunction;
import java.util.function.Function;
import org.junit.jupiter.api.Test;

/** What depends on a viewer's limits, pixels and pointer. */
class ViewOptionsTest extends BrowserTest {
    @Test
    void spacesHoldStillUnderZoomEachInItsOwnDirections() {
        Axis axis = plainAxis();
        Rect box = nodes().get(0).box();
        BiFunction<Point, String, Scatter> dot =
                (at, color) -> axis.add(new Scatter(Points.of(at))).color.set(color);
        dot.apply(new Point(30, 50), "red").space.set(Space.PIXEL);
        dot.apply(new Point(0.5, 0.5), "lime").space.set(Space.CLIP);
        axis.add(new Lines(of(0, 1), of(4, 4)))
                .xSpace
                .set(Space.RELATIVE)
                .color
                .set("blue")
                .lineWidth
                .set(4);
        axis.add(new LineSegments(of(5, 5.1), of(5, 5.1)))
                .endless
                .set(true)
                .color
                .set("magenta")
                .lineWidth
                .set(3);
        Tab tab = open();
        Picture before = tab.picture();
        assertNear(before.find("red").center(), spot(0, 0).plus(30, -50), 0.6);
        assertNear(before.find("lime").center(), spot(7.5, 7.5), 0.6);
        assertThat(before.find("magenta").width()).isCloseTo(box.width(), within(3.0));

        Picture.Spot pivot = spot(5, 5);
        double row = spot(5, 4).y();
        tab.zoomIn(pivot, 5);
        Picture zoomed = tab.eventually(picture -> assertThat(
                        picture.find("blue").center().y())
                .isCloseTo(pivot.y() + (row - pivot.y()) / Math.pow(0.9, 5), within(1.0)));
        assertThat(zoomed.find("blue").width()).isGreaterThan(box.width() - 15);
        assertThat(zoomed.find("red").center().y())
                .isCloseTo(before.find("red").center().y(), within(0.1));
    }

    @Test
    void dashesInsetsAndWidthsAreInPixels() {
        Axis axis = plainAxis();
        axis.add(new Lines(Points.of(Column.linspace(1, 9, 50), Column.generate(50, i -> 8))))
                .lineStyle
                .set(LineStyle.DASH_DOT)
                .lineWidth
                .set(4)
                .color
                .set("red");
        axis.add(new Lines(of(1, 1.1, 8.9, 9), of(5, 5, 5, 5)))
                .endInset
                .set(30, 0, 0, 60)
                .lineWidth
                .set(6)
                .color
                .set("blue");
        axis.add(new LineSegments(of(1, 9), of(2, 2)))
                .lineWidth
                .set(2, 42)
                .color
                .set("lime");
        Picture picture = open().picture();

        List<Double> dashes = picture.runsInRow(spot(0, 8).y(), "red");
        assertThat(dashes.subList(0, 3).stream()
                        .mapToDouble(x -> x - spot(1, 8).x())
                        .toArray())
                .containsExactly(of(6, 26, 46), within(1.0));
        assertThat(dashes.get(18) - dashes.get(0)).isCloseTo(9 * 40, within(1.0));
        assertThat(picture.find("blue").left()).isCloseTo(spot(1, 5).x() + 30, within(1.0));
        assertThat(picture.find("blue").right()).isCloseTo(spot(9, 5).x() - 60, within(1.0));
        assertThat(picture.find(
                                color -> color.red() < 128,
                                spot(5, 0).x(),
                                spot(5, 0).x() + 1,
                                spot(0, 3).y(),
                                spot(0, 1).y())
                        .height())
                .isCloseTo(22, within(1.1));
    }

    @Test
    void markersTurnFollowDirectionsAndTakeDataSizes() {
        Axis axis = plainAxis();
        axis.add(new Scatter(of(2), of(8)))
                .marker
                .set(Marker.FULL_RECT)
                .markerSize
                .set(60)
                .markerHeight
                .set(20)
                .rotation
                .set(Math.PI / 2)
                .color
                .set("red");
        axis.add(new Scatter(of(5), of(5)))
                .marker
                .set(Marker.FULL_CIRCLE)
                .markerSpace
                .set(Space.DATA)
                .markerSize
                .set(2)
                .color
                .set("blue");
        axis.add(new Scatter(of(7), of(2)))
                .direction
                .set(Points.of(new Point(1, 1)))
                .xOffset
                .set(40)
                .color
                .set("lime");
        axis.add(new Scatter(of(2), of(2)))
                .marker
                .set(Marker.of("T"))
                .markerSize
                .set(100)
                .color
                .set("magenta");
        axis.add(new Scatter(of(8), of(8)))
                .marker
                .set(Marker.of(Pixels.generate(10, 20, (row, column) -> Color.of(row < 5 ? "cyan" : "yellow"))))
                .markerSize
                .set(60);
        Tab tab = open();
        DoubleFunction<Picture.Spot> offset = rise -> {
            double angle = Math.atan2(
                    spot(7, 2).y() - spot(7, 2 + rise).y(),
                    spot(8, 2).x() - spot(7, 2).x());
            return spot(7, 2).plus(40 * Math.cos(angle), -40 * Math.sin(angle));
        };

        Picture picture = tab.picture();
        assertThat(of(picture.find("red").width(), picture.find("red").height()))
                .containsExactly(of(20, 60), within(1.1));
        assertThat(picture.find("blue").width())
                .isCloseTo(spot(6, 5).x() - spot(4, 5).x(), within(2.0));
        assertNear(picture.find("lime").center(), offset.apply(1), 0.7);
        assertThat(picture.find("magenta").height()).isCloseTo(73, within(2.0));
        assertThat(picture.find("magenta").center().y())
                .as("its bar is on top")
                .isLessThan(spot(2, 2).y() - 8);
        assertNear(picture.find("cyan").center(), spot(8, 8).plus(0, -7), 1.5);

        axis.yLimits.set(0, 40);
        tab.eventually(squeezed -> {
            assertNear(squeezed.find("lime").center(), offset.apply(1), 0.7);
            assertThat(squeezed.find("blue").height())
                    .isCloseTo(spot(5, 4).y() - spot(5, 6).y(), within(2.0));
        });
    }

    @Test
    void whatIsUnderThePointerGrowsForThatViewerAlone() {
        Axis axis = plainAxis();
        axis.add(new Scatter(of(2, 8), of(8, 8)))
                .marker
                .set(Marker.FULL_RECT)
                .markerSize
                .set(20)
                .hoverGrowth
                .set(2)
                .color
                .set(Colors.of("red", "lime"));
        axis.add(new Lines(of(1, 2, 4, Double.NaN, 6, 9), of(3, 3, 3, 3, 3, 3)))
                .lineWidth
                .set(4)
                .hoverGrowth
                .set(3)
                .color
                .set("blue");
        URI link = publish(figure).url();
        Tab tab = open(link);
        Picture still = tab.picture();

        tab.page.mouse().move(spot(2, 8).x(), spot(2, 8).y());
        Picture grown = tab.eventually(
                picture -> assertThat(picture.find("red").width()).isCloseTo(40, within(1.1)));
        assertThat(grown.find("lime")).isEqualTo(still.find("lime"));
        open(link).eventuallySameAs(still);

        tab.page.mouse().move(spot(3.5, 3).x(), spot(3.5, 3).y());
        Picture wider =
                tab.eventually(picture -> assertColor(picture, spot(1.5, 3).plus(0, 4), "blue"));
        assertColor(wider, spot(7, 3).plus(0, 4), "white");
        tab.page.mouse().move(1, 1);
        tab.eventuallySameAs(still);
    }

    @Test
    void aClipPlaneCutsEveryKindOfPlot() {
        Scene3 scene = frontScene().clipPlanes.set(new Plane(new Point(0.5, 0), new Point(-1, 0)));
        scene.add(new Mesh(wall(0, 0, 1, 1))).color.set("red").shading.set(Shading.NONE);
        scene.add(new Lines(of(-2, 2), of(0, 0), of(-0.2, -0.2)))
                .color
                .set("lime")
                .lineWidth
                .set(5);
        scene.add(new Scatter(of(0.45, 0.55), of(0, 0), of(-0.6, -0.9)))
                .color
                .set("blue")
                .marker
                .set(Marker.FULL_RECT)
                .markerSize
                .set(20);
        scene.add(new Heatmap(of(-2, 2), of(-1.5, -1.2), new double[1][1]))
                .colormap
                .set(Colormap.of(Colors.of("cyan", "cyan")))
                .transformation
                .set(Transformation.onXz(0));
        scene.add(new Arrows(of(-1), of(0), of(-1.8), of(2), of(0), of(0)))
                .color
                .set("magenta")
                .shading
                .set(Shading.NONE);
        Picture picture = open().picture();

        for (String color : List.of("red", "lime", "cyan", "magenta"))
            assertThat(picture.find(color).right())
                    .as(color)
                    .isCloseTo(front(0.5, 0).x(), within(1.1));
        assertThat(picture.find("blue").area()).as("one marker, whole").isCloseTo(400, within(41.0));
    }

    @Test
    void flatHeadsFollowTheirShaftsOnLogAndPolarAxes() {
        Axis log = figure.at(0, 0).add(new Axis()).yScale.set(Scale.LOG10).hideDecorations();
        PolarAxis polar =
                figure.at(0, 1).add(new PolarAxis()).hideDecorations().rLimits.set(0, 3);
        for (AxisBlock<?> axis : List.of(log, polar)) {
            var from = new Point(0.3, 1);
            var way = new Point(1.5, 1.5);
            axis.add(new Arrows(from, way))
                    .arrowSize
                    .set(40)
                    .lineWidth
                    .set(3)
                    .arrowColor
                    .set("red")
                    .lineColor
                    .set("blue");
            axis.add(new Scatter(Points.of(from, new Point(1.8, 2.5))))
                    .color
                    .set(Colors.of("lime", "cyan"))
                    .markerSize
                    .set(6);
        }
        Picture picture = open().picture();

        for (BlockNode node : nodes()) {
            Function<String, Picture.Blob> find = name -> picture.find(
                    color -> Picture.difference(color, Color.of(name)) < 90,
                    node.box().left(),
                    node.box().right(),
                    0,
                    HEIGHT);
            Picture.Spot tail = find.apply("lime").center();
            Picture.Spot tip = find.apply("cyan").center();
            double share = 20 / tail.distanceTo(tip);
            assertNear(
                    find.apply("red").center(),
                    tip.plus(share * (tail.x() - tip.x()), share * (tail.y() - tip.y())),
                    1.2);
            assertThat(find.apply("red").area()).isCloseTo(450, within(35.0));
        }
    }
}
