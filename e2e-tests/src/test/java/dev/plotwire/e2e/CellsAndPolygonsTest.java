package dev.plotwire.e2e;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.plotwire.blocks.Axis;
import dev.plotwire.blocks.PolarAxis;
import dev.plotwire.blocks.Scene3;
import dev.plotwire.colors.Color;
import dev.plotwire.colors.Colormap;
import dev.plotwire.colors.Colors;
import dev.plotwire.events.PointerEvent;
import dev.plotwire.geometry.Column;
import dev.plotwire.geometry.Matrix;
import dev.plotwire.geometry.Polygon;
import dev.plotwire.meshes.HeightField;
import dev.plotwire.plots.Heatmap;
import dev.plotwire.plots.Image;
import dev.plotwire.plots.Poly;
import dev.plotwire.plots.Shading;
import dev.plotwire.plots.Surface;
import dev.plotwire.plots.Wireframe;
import dev.plotwire.protocol.scene.Rect;
import dev.plotwire.scales.Scale;
import dev.plotwire.signals.Signal;
import dev.plotwire.transforms.Rotation;
import java.util.List;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.function.BiFunction;
import org.junit.jupiter.api.Test;

class CellsAndPolygonsTest extends BrowserTest {
    private static final Colormap RED_TO_BLUE = Colormap.of(Colors.of("red", "lime", "blue"));
    private final BlockingQueue<PointerEvent> clicks = new LinkedBlockingQueue<>();

    private static void assertBox(Picture.Blob blob, Picture.Spot topLeft, Picture.Spot bottomRight) {
        assertThat(of(blob.left(), blob.top(), blob.right(), blob.bottom()))
                .containsExactly(of(topLeft.x(), topLeft.y(), bottomRight.x(), bottomRight.y()), within(1.1));
    }

    @Test
    void unevenCellsHaveTheirEdgesOnPlainLogAndReversedAxes() throws InterruptedException {
        Axis axis = plainAxis();
        Heatmap map = axis.add(new Heatmap(of(1, 2, 7, 9), of(8, 3, 1), new double[][] {{0, 1, 0}, {2, Double.NaN, 0}}))
                .colormap
                .set(RED_TO_BLUE);
        map.onClick(clicks::add);
        Tab tab = open();

        assertBox(tab.picture().find("lime"), spot(2, 8), spot(7, 3));
        assertBox(tab.picture().find("blue"), spot(1, 3), spot(2, 1));
        assertColor(tab.picture(), spot(4, 2), "white");
        tab.click(spot(8.8, 1.2));
        assertThat(next(clicks)).hasToString("PointerEvent[Heatmap, index 5, Point[x=8.0, y=2.0, z=0.0]]");

        Signal.batch(() -> axis.xLimits.set(10, 1).xScale.set(Scale.LOG10));
        Rect box = nodes().get(0).box();
        BiFunction<Double, Double, Picture.Spot> at = (x, y) -> new Picture.Spot(
                box.right() - Math.log10(x) * box.width(), spot(1, y).y());
        tab.eventually(picture -> assertBox(picture.find("lime"), at.apply(7.0, 8.0), at.apply(2.0, 3.0)));
    }

    @Test
    void aHeatmapWiderThanAnyTextureIsWholeAndShowsSingleCells() {
        Axis axis = figure.at(0, 0).add(new Axis());
        axis.add(new Heatmap(Matrix.generate(
                        16, 20_000, (row, column) -> row == 7 && column == 19_990 ? 2 : column < 10_000 ? 0 : 1)))
                .colormap
                .set(RED_TO_BLUE);
        Tab tab = open();
        assertThat(tab.picture().find("red").right()).isCloseTo(spot(9999.5, 0).x(), within(1.0));
        assertThat(tab.picture().find("lime").right())
                .isCloseTo(spot(19_999.5, 0).x(), within(1.5));

        axis.xLimits.set(19_988, 19_992);
        tab.eventually(picture -> assertBox(picture.find("blue"), spot(19_989.5, 7.5), spot(19_990.5, 6.5)));
    }

    @Test
    void anImageIsUprightBlendsAndMovesWithItsModel() {
        Image image = plainAxis()
                .add(new Image(new double[][] {{0, 1}, {1, 1}}))
                .xRange
                .set(2, 6)
                .yRange
                .set(4, 8)
                .highClip
                .set("red")
                .colorRange
                .set(0, 0.999);
        Tab tab = open();
        assertColor(tab.picture(), spot(2.5, 7.5), "black");
        assertColor(tab.picture(), spot(4, 7.5), Color.of("gray"), 3);
        assertColor(tab.picture(), spot(2.5, 4.5), "red");

        image.interpolate
                .set(false)
                .lowClip
                .set("blue")
                .colorRange
                .set(0.1, 0.9)
                .rotate(Rotation.of(Math.PI / 2))
                .translate(10, 0, 0);
        tab.eventually(picture -> assertBox(picture.find("blue"), spot(2, 4), spot(4, 2)));
    }

    @Test
    void cellsAndSubdividedPolygonsBendOnAPolarAxis() {
        PolarAxis axis = figure.at(0, 0)
                .add(new PolarAxis())
                .hideDecorations()
                .hideSpines()
                .rLimits
                .set(0, 4)
                .backgroundColor
                .set("yellow");
        Heatmap map = axis.add(new Heatmap(of(-Math.PI / 2, 0, Math.PI), of(1, 2, 3), new double[][] {{0, 1}, {1, 2}}))
                .colormap
                .set(RED_TO_BLUE);
        Tab tab = open();
        Picture cells = tab.picture();
        double unit = cells.find("yellow").width() / 8;

        assertThat(cells.find("blue").area() / unit / unit).isCloseTo(Math.PI * (9 - 4) / 2, within(0.25));
        assertThat(cells.find("red").area() / unit / unit).isCloseTo(Math.PI * (4 - 1) / 4, within(0.1));
        assertThat(cells.find("red").center().y()).isGreaterThan(HEIGHT / 2.0 + unit / 2);

        Signal.batch(() -> axis.remove(map)
                .add(new Poly(Polygon.rect(0, Math.PI, 2, 3)))
                .subdivide
                .set(true)
                .color
                .set("blue")
                .alpha
                .set(0.5));
        Picture bent = tab.eventually(picture -> assertThat(picture.find("gray").area())
                .isCloseTo(cells.find("blue").area(), within(400.0)));
        assertNear(bent.find("gray").center(), cells.find("blue").center(), 1);
        assertThat(bent.find(color -> color.blue() > 135 && color.red() < 120).area())
                .as("overlaps")
                .isZero();
    }

    @Test
    void aPolygonHasItsHoleAndAClosedOutline() throws InterruptedException {
        var frame = Polygon.of(
                Polygon.rect(1, 6, 1, 9).outline(), Polygon.rect(3, 4, 4, 6).outline());
        plainAxis()
                .add(new Poly(List.of(frame, Polygon.rect(8, 9, 1, 2))))
                .color
                .set(of(0, 1))
                .colormap
                .set(RED_TO_BLUE)
                .strokeWidth
                .set(10)
                .strokeColor
                .set("lime")
                .onClick(clicks::add);
        Tab tab = open();

        Picture picture = tab.picture();
        assertColor(picture, spot(2, 5), "red");
        assertColor(picture, spot(3.5, 5), "white");
        assertColor(picture, spot(8.5, 1.5), "blue");
        assertColor(picture, spot(8, 1).plus(-3.5, 3.5), "lime");
        tab.click(spot(8.5, 1.5));
        assertThat(next(clicks).toString()).startsWith("PointerEvent[Poly, index 1,");
        tab.click(spot(9, 2));
        assertThat(next(clicks).index()).isEqualTo(1);
    }

    @Test
    void aSurfaceHasHolesAndItsWireframeShowsEvenly() {
        Scene3 scene = frontScene().upVector.set(0, 1, 0).eyePosition.set(0, 0, 209);
        double[] side = of(-2, -1, 0, 1, 2);
        var field = HeightField.of(
                Column.of(side),
                Column.of(side),
                Matrix.generate(5, 5, (row, column) -> row + column == 8 ? Double.NaN : 0.02 * row + column - 2));
        Surface surface = scene.add(new Surface(field))
                .colormap
                .set(RED_TO_BLUE)
                .shading
                .set(Shading.NONE)
                .colorRange
                .set(-2, 2);
        Tab tab = open();
        assertColor(tab.picture(), front(0, -1.95), Color.of("lime"), 4);
        assertColor(tab.picture(), front(-1, -1.95), Color.of("olive"), 4);
        assertColor(tab.picture(), front(1.6, 1.5), "white");

        Signal.batch(() -> {
            surface.interpolate.set(false).color.set(Matrix.generate(5, 5, (row, column) -> row == 0 ? 2 : -2));
            scene.add(new Wireframe(field.mesh())).color.set("black").lineWidth.set(4);
        });
        Picture wired = tab.eventually(picture -> assertColor(picture, front(0.5, -1.55), "blue"));
        assertColor(wired, front(0.5, -1.45), "red");
        assertThat(wired.runsInRow(front(0, 0.3).y(), "black")).hasSize(5);
        assertThat(wired.find(
                                color -> color.red() < 128,
                                front(-1.5, 0).x(),
                                front(1.5, 0).x(),
                                front(0, 0.9).y(),
                                front(0, 0.1).y())
                        .area())
                .isCloseTo(3 * 4 * 80, within(20.0));
    }
}
