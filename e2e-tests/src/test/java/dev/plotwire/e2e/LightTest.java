package dev.plotwire.e2e;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.plotwire.blocks.Scene3;
import dev.plotwire.colors.Color;
import dev.plotwire.colors.Pixels;
import dev.plotwire.geometry.Column;
import dev.plotwire.geometry.Point;
import dev.plotwire.geometry.Points;
import dev.plotwire.lights.Light;
import dev.plotwire.meshes.MeshData;
import dev.plotwire.plots.Arrows;
import dev.plotwire.plots.Mesh;
import dev.plotwire.plots.MeshScatter;
import dev.plotwire.plots.Shading;
import dev.plotwire.signals.Signal;
import dev.plotwire.transforms.Rotation;
import java.util.Collections;
import java.util.List;
import java.util.function.BiFunction;
import java.util.function.DoubleFunction;
import java.util.function.Predicate;
import org.junit.jupiter.api.Test;

class LightTest extends BrowserTest {
    private static final Point TO_CAMERA = new Point(0, -1, 0);
    private final Scene3 scene = frontScene();

    private Mesh whiteWall(double x, Point normal) {
        return scene.add(new Mesh(
                        wall(x, 0, 0, 0.4).withFaceNormals(Points.of(normal).in3d())))
                .color
                .set("white");
    }

    private static void assertGray(Picture picture, Picture.Spot spot, double level) {
        int rounded = (int) Math.round(level);
        assertColor(picture, spot, Color.rgb(rounded, rounded, rounded), 1);
    }

    @Test
    void theDefaultLightGivesTheCheckValuesAndFollowsTheCamera() {
        Mesh facing = whiteWall(0, TO_CAMERA);
        whiteWall(-1, new Point(0.45679, -0.62872, 0.62932));
        Mesh away = whiteWall(1, new Point(0, 1, 0)).twoSided.set(false);
        whiteWall(2, new Point(0, 1, 0));
        Tab tab = open();

        Picture picture = tab.picture();
        assertGray(picture, front(0, 0), 196);
        assertGray(picture, front(-1, 0), 243);
        assertGray(picture, front(1, 0), 115);
        assertGray(picture, front(2, 0), 196);

        Signal.batch(() -> {
            away.backlight.set(1);
            facing.specular.set(0).diffuse.set(0.5).diffuseColor.set("red");
        });
        tab.eventually(shown -> assertGray(shown, front(1, 0), 196));
        assertColor(tab.picture(), front(0, 0), Color.rgb(155, 115, 115), 1);

        scene.eyePosition.set(0, -scene.eyePosition.get().orElseThrow().y(), 0);
        tab.eventually(shown -> assertGray(shown, front(-2, 0), 196));
    }

    @Test
    void eachKindOfLightFallsWhereItShould() {
        Mesh wall = scene.add(new Mesh(wall(0, 0, 0, 2)))
                .color
                .set("white")
                .specular
                .set(0);
        var ahead = new Point(0, 1, 0);
        scene.lights.set(
                Light.ambient(0.1),
                Light.point(new Point(-1, -1, 0), 0, 1, 0.6).withColor("red"),
                Light.spot(new Point(1, -1, 0), ahead, 0.3, 0.4, 0.5).withColor("lime"),
                Light.rect(new Point(0, -1, 1), new Point(1, 0, 0), new Point(0, 0, 0.5), ahead, 0.7)
                        .withColor("blue"));
        Tab tab = open();

        Picture picture = tab.picture();
        assertThat(picture.at(front(-1, 0)).red()).isCloseTo((int) (255 * (0.1 + 0.6 / 2)), within(2));
        assertThat(picture.at(front(-1, -1)).red()).isCloseTo((int) (255 * (0.1 + 0.6 / 3 / Math.sqrt(2))), within(2));
        assertThat(picture.at(front(1, 0)).green()).isCloseTo((int) (255 * 0.6), within(2));
        assertThat(picture.find(color -> color.green() > 30 && color.green() < 250)
                        .width())
                .isCloseTo(200 * Math.tan(0.39), within(4.0));
        Picture.Blob window = picture.find(color -> color.blue() > 115 && color.green() < 250);
        assertNear(window.center(), front(0, 1), 1);
        assertThat(of(window.width(), window.height())).containsExactly(of(100, 50), within(2.0));

        Signal.batch(() -> {
            wall.shading.set(Shading.FAST);
            scene.lights.set(
                    Light.point(new Point(0, -1, 0), 1),
                    Light.directional(new Point(0, 1, -1), 1),
                    Light.directional(ahead, 1));
        });
        tab.eventually(shown -> assertGray(shown, front(0, 0), 255 / Math.sqrt(2)));
        Signal.batch(() -> {
            wall.shading.reset();
            scene.lights.set(Collections.nCopies(64, Light.directional(ahead, 0.005)));
        });
        tab.eventually(shown -> assertGray(shown, front(0, 0), 255 * 0.32));
    }

    @Test
    void crossingTranslucentSurfacesLookTheSameInEitherOrder() {
        BiFunction<String, Double, Mesh> sheet = (color, turn) -> new Mesh(wall(0, 0, 0, 1.5))
                .rotate(Rotation.of(turn))
                .color
                .set(color)
                .alpha
                .set(0.5)
                .shading
                .set(Shading.NONE)
                .transparency
                .set(true);
        Mesh red = scene.add(sheet.apply("red", 0.7));
        Mesh blue = scene.add(sheet.apply("blue", -0.7));
        Mesh opaque = scene.add(new Mesh(wall(0, -1, 1, 0.3)))
                .color
                .set("lime")
                .shading
                .set(Shading.NONE);
        Tab tab = open();

        Picture first = tab.picture();
        Color left = first.at(front(-0.8, 0));
        assertThat(left.green()).as("what both let through").isCloseTo(64, within(1));
        assertThat(left.red()).as("the nearer weighs more").isGreaterThan(left.blue() + 50);
        assertColor(first, front(0.8, 0), Color.rgb(left.blue(), 64, left.red()), 3);
        assertColor(first, front(0, 1), "lime");

        Signal.batch(() -> scene.remove(red).add(red));
        opaque.color.set("black");
        tab.eventually(picture -> assertColor(picture, front(0, 1), "black"));
        opaque.color.set("lime");
        tab.eventuallySameAs(first);

        Signal.batch(() -> List.of(red, blue).forEach(mesh -> mesh.transparency.set(false)));
        tab.eventually(picture -> assertColor(picture, front(0.8, 0), "#8080ff"));
    }

    @Test
    void aCreaseIsDarkerWithSsaoAndUnusedEffectsCostNoPass() {
        Points folded = Points.grid(Column.of(-2, -1, 0, 1, 2), Column.of(-1, 1))
                .in3d()
                .map(at -> new Point(at.x(), at.x() == 0 ? 1.5 : 0, at.y()));
        Mesh groove = scene.add(new Mesh(MeshData.grid(folded, 5)))
                .color
                .set("#c8c8c8")
                .shading
                .set(Shading.NONE)
                .fxaa
                .set(false);
        Tab tab = openSpied();

        assertGray(tab.picture(), front(0, 0), 200);
        assertThat(tab.page.evaluate("spy.offscreen")).isEqualTo(0);

        groove.ssao.set(true);
        Picture shaded = tab.eventually(
                picture -> assertThat(picture.at(front(0.03, 0)).red()).isLessThan(150));
        assertGray(shaded, front(1.6, 0), 200);
        assertThat(shaded.at(front(0.6, 0)).red())
                .isGreaterThan(shaded.at(front(0.03, 0)).red() + 30);
        assertThat((Integer) tab.page.evaluate("spy.offscreen")).isPositive();
    }

    @Test
    void onlySurfacesWithFxaaHaveSmoothEdges() {
        DoubleFunction<Mesh> diamond = x -> scene.add(new Mesh(wall(0, 0, 0, 0.7)))
                .color
                .set("black")
                .shading
                .set(Shading.NONE)
                .rotate(Rotation.about(TO_CAMERA, 0.3))
                .translate(x, 0, 0);
        diamond.apply(-1.2).fxaa.set(true);
        diamond.apply(1.2).fxaa.set(false);
        Picture picture = open().picture();

        Predicate<Color> partly = color -> color.red() > 5 && color.red() < 250;
        assertThat(picture.find(partly, 0, WIDTH / 2.0, 0, HEIGHT).area()).isGreaterThan(300);
        assertThat(picture.find(partly, WIDTH / 2.0, WIDTH, 0, HEIGHT).area()).isZero();
        assertThat(picture.find("black").area()).isGreaterThan(38_000);
    }

    @Test
    void translucentSolidArrowsAreEvenAndAMatcapFollowsTheNormals() {
        Arrows arrow = scene.add(new Arrows(new Point(-2, 1, 1), new Point(3, -2, 0)))
                .arrowSize
                .set(0.8)
                .doubleHeaded
                .set(true)
                .color
                .set("blue")
                .alpha
                .set(0.5)
                .shading
                .set(Shading.NONE);
        var quarters =
                Pixels.generate(64, 64, (row, column) -> Color.rgb(row < 32 ? 255 : 0, column < 32 ? 0 : 255, 0));
        scene.add(new MeshScatter(of(0), of(0), of(-1)))
                .markerSize
                .set(0.8)
                .matcap
                .set(quarters)
                .shading
                .set(Shading.NONE);
        Tab tab = open();

        Picture picture = tab.picture();
        assertThat(picture.find("#8080ff").area()).isGreaterThan(8000);
        assertThat(picture.find(color -> color.blue() == 255 && color.red() < 120)
                        .area())
                .isLessThan(20);
        assertThat(picture.find("#8080ff").right()).isCloseTo(front(1, 1).x(), within(2.5));
        assertColor(picture, front(-0.3, -0.7), "red");
        assertColor(picture, front(0.3, -1.3), "lime");

        arrow.solid.set(false);
        tab.eventually(shown -> assertThat(shown.find("#8080ff").area()).isLessThan(500));
    }
}
