package dev.plotwire.e2e;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.plotwire.blocks.Aspect3;
import dev.plotwire.blocks.Axis3;
import dev.plotwire.blocks.AxisBlock;
import dev.plotwire.blocks.Scene3;
import dev.plotwire.colors.Color;
import dev.plotwire.colors.ColorValues;
import dev.plotwire.colors.Pixels;
import dev.plotwire.colors.Sampler;
import dev.plotwire.data.meshes.MeshFiles;
import dev.plotwire.figures.Figure;
import dev.plotwire.gallery.examples.internal.Arrows3d;
import dev.plotwire.gallery.examples.internal.Arrows3dColor;
import dev.plotwire.gallery.examples.internal.ArrowsField;
import dev.plotwire.gallery.examples.internal.ArrowsFunction;
import dev.plotwire.gallery.examples.internal.MeshBrain;
import dev.plotwire.gallery.examples.internal.MeshSphereEarth;
import dev.plotwire.gallery.examples.internal.MeshSphereUv;
import dev.plotwire.gallery.examples.internal.MeshSquare;
import dev.plotwire.geometry.Column;
import dev.plotwire.geometry.Point;
import dev.plotwire.geometry.Points;
import dev.plotwire.internal.scene.FigureReader;
import dev.plotwire.internal.scene.blocks.Viewport;
import dev.plotwire.internal.scene.primitives.ColorKey;
import dev.plotwire.plots.Arrows;
import dev.plotwire.plots.Mesh;
import dev.plotwire.plots.Shading;
import dev.plotwire.protocol.scene.BlockNode;
import dev.plotwire.protocol.scene.Interval;
import dev.plotwire.protocol.scene.Paint;
import dev.plotwire.protocol.scene.Primitive;
import dev.plotwire.protocol.scene.Rect;
import dev.plotwire.protocol.scene.Scene;
import dev.plotwire.protocol.wire.Frame;
import dev.plotwire.protocol.wire.SceneDiff;
import dev.plotwire.widgets.Slider;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.function.ToDoubleBiFunction;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import javax.imageio.ImageIO;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledIfEnvironmentVariable;

/** The pictures that the well-known mesh and arrow figures have to give. */
class ReferenceFiguresTest extends BrowserTest {
    private static boolean isYellow(Color color) {
        return color.red() > 100 && color.green() > 0.85 * color.red() && color.blue() < 0.3 * color.red();
    }

    private static boolean isPurple(Color color) {
        return color.green() < 0.3 * color.blue() && color.blue() > color.red();
    }

    private Tab open(Figure shown, int width, int height) {
        return newTab(width, height, 1).visit(publish(shown).url());
    }

    private static AxisBlock<?> axisOf(Figure shown) {
        return (AxisBlock<?>) shown.at(0, 0).content();
    }

    private static Picture.Blob near(Picture picture, Picture.Spot spot, double reach, Predicate<Color> wanted) {
        return picture.find(wanted, spot.x() - reach, spot.x() + reach, spot.y() - reach, spot.y() + reach);
    }

    private static Path shared(String file) {
        return Path.of(System.getenv("PLOTWIRE_SHARED"), "data", file);
    }

    @Test
    void theArrowFieldCirclesAsItShouldInBothCallForms() {
        Figure field = new ArrowsField().figure();
        Tab tab = open(field, 800, 800);
        Picture picture = tab.picture();
        BlockNode axis = nodes(field, 800, 800).get(0);
        var arrows = (Primitive.FlatArrowsNode) new FigureReader(field)
                .model()
                .get()
                .sceneFor(Viewport.of(800, 800))
                .layers()
                .values()
                .iterator()
                .next()
                .primitive();
        Interval range =
                ((Paint.MappedColors) arrows.headPaint().source()).mapping().range();

        assertThat(arrows.elementCount()).isEqualTo(400);
        assertThat(of(range.low(), range.high())).containsExactly(of(0, 0.9966), within(1e-4));
        Picture.Spot tail = spot(axis, 800, 1.653, 0);
        Picture.Spot tip = spot(axis, 800, 1.653 + 0.299, 0);
        assertColor(picture, tip.plus(-5, 0), Color.of("#fde725"), 4);
        assertThat(picture.find(ReferenceFiguresTest::isYellow, tail.x() - 1, tip.x() + 2, tail.y() - 6, tail.y() + 6)
                        .center()
                        .x())
                .as("the head is on the right")
                .isGreaterThan((tail.x() + tip.x()) / 2 + 3);
        assertColor(picture, spot(axis, 800, 0, 1.488 - 0.299).plus(0, -5), Color.of("#fde725"), 4);
        assertThat(near(picture, spot(axis, 800, 0, 0), 8, color -> !color.equals(Color.BLACK))
                        .area())
                .as("an arrow of no length")
                .isZero();

        assertThat(tab.visit(publish(new ArrowsFunction().figure()).url())
                        .picture()
                        .pixelsDifferentFrom(picture))
                .isZero();
    }

    @Test
    void solidArrowsAreCenteredOnTheirPointsWithGrayShaftsAndBlackHeads() {
        Figure shown = new Arrows3d().figure();
        ((Axis3) axisOf(shown))
                .hideDecorations()
                .hideSpines()
                .azimuth
                .set(-Math.PI / 4)
                .xLimits
                .set(4, 6)
                .yLimits
                .set(4, 6)
                .zLimits
                .set(4, 6)
                .aspect
                .set(Aspect3.EQUAL);
        Tab tab = open(shown, WIDTH, HEIGHT);
        Picture.Spot tail = locate(tab, axisOf(shown), new Point(4.75, 4.75, 4.75));
        Picture.Spot tip = locate(tab, axisOf(shown), new Point(5.25, 5.25, 5.25));
        Picture picture = tab.picture();

        Picture.Blob head = picture.find(color -> color.red() < 35);
        Picture.Blob shaft = picture.find(color -> color.red() > 55 && color.red() < 150);
        assertThat(of(head.right(), head.top())).containsExactly(of(tip.x(), tip.y()), within(2.5));
        assertThat(shaft.center().distanceTo(tail)).isLessThan(0.35 * tail.distanceTo(tip));
        double pixelsPerUnit = tail.distanceTo(tip) / Math.sqrt(0.5 + Math.pow(0.5 * Math.cos(Math.PI / 8), 2));
        assertThat(head.area() / pixelsPerUnit / pixelsPerUnit)
                .as("0.3 wide and 0.4 long")
                .isBetween(0.06, 0.08);
    }

    @Test
    void coloredSolidArrowsRunFromPurpleInsideToYellowAtTheCorners() {
        Figure shown = new Arrows3dColor().figure();
        Tab tab = open(shown, 900, 640);
        Picture picture = tab.picture();
        var arrows = (Arrows) axisOf(shown).plots().get(0);
        Interval range = ColorKey.of(arrows).mapping().range();

        assertThat(arrows.vectors.get().size()).isEqualTo(216);
        assertThat(of(range.low(), range.high())).containsExactly(of(0.1732, 0.8660), within(1e-4));
        assertThat(near(picture, locate(tab, axisOf(shown), new Point(5, -5, 5)), 15, ReferenceFiguresTest::isYellow)
                        .area())
                .isGreaterThan(80);
        assertThat(near(picture, locate(tab, axisOf(shown), new Point(1, -1, 1)), 6, ReferenceFiguresTest::isPurple)
                        .area())
                .isGreaterThan(8);
    }

    @Test
    void theSquareBlendsItsCornersWithoutASeam() {
        Figure square = new MeshSquare().figure();
        Picture picture = open(square, 620, 600).picture();
        BlockNode axis = nodes(square, 620, 600).get(0);
        BiFunction<Double, Double, Picture.Spot> at = (x, y) -> spot(axis, 600, x, y);

        assertColor(picture, at.apply(0.003, 0.003), Color.rgb(255, 0, 0), 3);
        assertColor(picture, at.apply(0.997, 0.003), Color.rgb(0, 128, 0), 3);
        assertColor(picture, at.apply(0.003, 0.997), Color.rgb(255, 165, 0), 3);
        assertColor(picture, at.apply(2 / 3.0, 1 / 3.0), Color.rgb(85, 43, 85), 2);
        assertColor(picture, at.apply(1 / 3.0, 2 / 3.0), Color.rgb(170, 55, 85), 2);
        for (double t = 0.01; t < 1; t += 0.01)
            assertColor(picture, at.apply(t, t), Color.of("red").mix(Color.of("blue"), t), 2);
    }

    @Test
    @EnabledIfEnvironmentVariable(named = "PLOTWIRE_SHARED", matches = ".+")
    void theBrainIsBandedAlongY() throws IOException {
        Figure shown = MeshBrain.of(MeshFiles.read(shared("meshes/brain.stl")));
        ((Axis3) axisOf(shown))
                .azimuth
                .set(0)
                .elevation
                .set(0)
                .hideDecorations()
                .hideSpines();
        Tab tab = open(shown, 700, 600);
        Picture lit = tab.picture();
        lit.save("brain-banded");
        ((Mesh) axisOf(shown).plots().get(0)).shading.set(Shading.NONE);
        Picture plain = tab.eventually(
                picture -> assertThat(picture.pixelsDifferentFrom(lit)).isGreaterThan(50_000));

        Picture.Blob whole = plain.find(color -> !color.equals(Color.WHITE));
        Function<Color, Double> place = wanted -> (plain.find(color -> Picture.difference(color, wanted) < 8)
                                .center()
                                .x()
                        - whole.left())
                / whole.width();
        assertThat(Stream.of(Color.rgb(94, 79, 162), Color.rgb(255, 255, 191), Color.rgb(158, 1, 66))
                        .mapToDouble(place::apply)
                        .toArray())
                .containsExactly(of(0, 0.5, 1), within(0.03));
    }

    @Test
    void theMottledBallHasAFaintGridAndOnlyItsUvTravel() {
        Figure shown = new MeshSphereUv().figure();
        ((Scene3) axisOf(shown)).eyePosition.set(0, -2.2, 0);
        var mesh = (Mesh) axisOf(shown).plots().get(0);
        mesh.shading.set(Shading.NONE);
        Tab tab = open(shown, WIDTH, HEIGHT);
        Picture whole = tab.picture();
        var middle = new Picture.Spot(WIDTH / 2.0, HEIGHT / 2.0 - 20);

        assertThat(List.of(mesh.data.get().vertices().size(), mesh.data.get().faceCount()))
                .containsExactly(1800, 1711);
        assertThat(near(whole, middle, 80, color -> color.red() > 120).area()).isBetween(2000.0, 10_000.0);
        assertThat(near(whole, middle, 80, color -> color.red() < 50).area()).isBetween(2000.0, 10_000.0);

        var reader = new FigureReader(shown);
        Scene before = reader.model().get().sceneFor(Viewport.of(WIDTH, HEIGHT));
        halve(shown);
        Scene after = reader.model().get().sceneFor(Viewport.of(WIDTH, HEIGHT));
        assertThat(Frame.of(SceneDiff.between(before, after).orElseThrow()).size())
                .isBetween(1800 * 15L, 1800 * 16L + 1500);

        // On this side u is beyond 1, and in the south v is too: there the whole ball has the last texel's color.
        Picture halved = tab.eventually(
                picture -> assertThat(picture.pixelsDifferentFrom(whole)).isGreaterThan(30_000));
        double last =
                ((ColorValues) ((Sampler) mesh.color.get()).texels()).values().get(99);
        Color corner = mesh.colormap.get().at(last);
        Color underLine = corner.mix(Color.BLACK, 0.2);
        Picture.Spot south = middle.plus(0, 80);
        double clear = near(halved, south, 40, color -> Picture.difference(color, corner) <= 2)
                .area();
        assertThat(clear / 6400).isBetween(0.6, 0.8);
        assertThat(near(halved, south, 40, color -> Picture.difference(color, underLine) <= 2)
                                .area()
                        / 6400)
                .isBetween(0.05, 0.25);
    }

    @Test
    @EnabledIfEnvironmentVariable(named = "PLOTWIRE_SHARED", matches = ".+")
    void theGlobeIsUnmirroredWithNorthUpAndRepeatsAtHalfTheShare() throws IOException {
        Pixels map = Pixels.of(ImageIO.read(shared("images/earth.png").toFile()));
        Figure shown = MeshSphereEarth.of(map);
        var scene = ((Scene3) axisOf(shown))
                .fieldOfView
                .set(0.02)
                .eyePosition
                .set(-52, 0, 0)
                .lookAt
                .set(0, 0, 0);
        ((Mesh) scene.plots().get(0)).shading.set(Shading.NONE);
        scene.plots().get(1).visible.set(false);
        Tab tab = open(shown, 700, 700);
        Rect box = nodes(shown, 700, 700).get(0).box();
        double radius = 0.5 / 52 * box.height() / 2 / Math.tan(0.01);
        ToDoubleBiFunction<Picture, UnaryOperator<Point>> agreement = (picture, toMap) -> {
            Points places = Points.grid(Column.linspace(-0.9, 0.9, 30), Column.linspace(-1, 1, 30));
            return IntStream.range(0, places.size())
                            .mapToObj(places::get)
                            .filter(place -> {
                                var spot = new Picture.Spot(
                                        350 + radius * Math.sin(place.x()) * Math.cos(place.y()),
                                        700 - (box.bottom() + box.top()) / 2 - radius * Math.sin(place.y()));
                                Point uv = toMap.apply(
                                        new Point(0.5 + place.x() / (2 * Math.PI), 0.5 - place.y() / Math.PI));
                                return Picture.difference(picture.at(spot), map.get((int) (uv.y() * map.rows()), (int)
                                                (uv.x() * map.columns())))
                                        < 25;
                            })
                            .count()
                    / 900.0;
        };

        Picture globe = tab.picture();
        globe.save("earth");
        assertThat(agreement.applyAsDouble(globe, uv -> uv)).isGreaterThan(0.9);
        assertThat(agreement.applyAsDouble(globe, uv -> new Point(1 - uv.x(), uv.y())))
                .isLessThan(0.7);

        halve(shown);
        UnaryOperator<Point> twice = uv -> new Point(1 - Math.abs(1 - uv.x() * 59 / 29), uv.y() * 29 / 14 % 1);
        tab.eventually(picture ->
                        assertThat(agreement.applyAsDouble(picture, twice)).isGreaterThan(0.85))
                .save("earth-halved");
    }

    @SuppressWarnings("unchecked")
    private static void halve(Figure shown) {
        ((Slider<Double>) shown.at(1, 0).content()).value.set(0.5);
    }
}
