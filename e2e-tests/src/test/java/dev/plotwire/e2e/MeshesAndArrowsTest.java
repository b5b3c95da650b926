package dev.plotwire.e2e;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.plotwire.blocks.Aspect3;
import dev.plotwire.blocks.Axis3;
import dev.plotwire.colors.Color;
import dev.plotwire.events.PointerEvent;
import dev.plotwire.geometry.Point;
import dev.plotwire.plots.ArrowAlign;
import dev.plotwire.plots.Arrows;
import dev.plotwire.plots.Mesh;
import dev.plotwire.plots.Scatter;
import dev.plotwire.plots.Shading;
import dev.plotwire.signals.Signal;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.LinkedBlockingQueue;
import org.junit.jupiter.api.Test;

class MeshesAndArrowsTest extends BrowserTest {
    private final BlockingQueue<PointerEvent> clicks = new LinkedBlockingQueue<>();

    /** Adds a cube of -2..2 seen along +y, so that x runs right and z up. */
    private Axis3 frontView() {
        Axis3 axis = figure.at(0, 0)
                .add(new Axis3())
                .azimuth
                .set(-Math.PI / 2)
                .elevation
                .set(0)
                .aspect
                .set(Aspect3.EQUAL);
        return axis.xLimits
                .set(-2, 2)
                .yLimits
                .set(-2, 2)
                .zLimits
                .set(-2, 2)
                .backgroundColor
                .set("yellow")
                .gridColor
                .set(Color.TRANSPARENT);
    }

    /** Returns the place of (x, z) in that view, found from the cube's back wall. */
    private static Picture.Spot inFront(Picture picture, double x, double z) {
        Picture.Blob wall = picture.find("yellow");
        return new Picture.Spot(
                (wall.left() + wall.right()) / 2 + x * (wall.width() + 2) / 4,
                (wall.top() + wall.bottom()) / 2 - z * (wall.height() + 2) / 4);
    }

    @Test
    void whiteTrianglesOfEitherWindingAreLitAlike() {
        double[][] vertices = {{-1.5, 0, -1}, {-0.1, 0, -1}, {-0.1, 0, 1}, {0.1, 0, -1}, {0.1, 0, 1}, {1.5, 0, -1}};
        Mesh mesh = frontView()
                .add(new Mesh(vertices, new int[][] {{0, 1, 2}, {3, 4, 5}}))
                .color
                .set("white");
        Tab tab = open();

        Picture picture = tab.picture();
        assertColor(picture, inFront(picture, -0.3, 0), "#c4c4c4");
        assertColor(picture, inFront(picture, 0.3, 0), "#c4c4c4");
        mesh.shading.set(Shading.NONE);
        tab.eventually(shown -> assertColor(shown, inFront(shown, 0.3, 0), "white"));
    }

    @Test
    void aClickFindsTheNearestFaceAndNothingBehindIt() throws InterruptedException {
        Axis3 axis = frontView();
        double[][] vertices = {{-1, 1, -1}, {1, 1, -1}, {0, 1, 1}, {-1, -1, -1}, {1, -1, -1}, {0, -1, 1}};
        axis.add(new Mesh(vertices, new int[][] {{0, 1, 2}, {3, 4, 5}, {2, 1, 0}}))
                .onClick(clicks::add);
        axis.add(new Scatter(of(0.25, 1.5), of(0, 0), of(-0.5, 1.5)))
                .color
                .set("red")
                .markerSize
                .set(20)
                .onClick(clicks::add);
        Tab tab = open();
        Picture picture = tab.picture();
        assertNear(picture.find("red").center(), inFront(picture, 1.5, 1.5), 2);

        tab.click(inFront(picture, 0.25, -0.5));
        tab.click(picture.find("red").center());

        PointerEvent face = next(clicks);
        assertThat(face.source() + " " + face.index()).isEqualTo("Mesh 1");
        assertThat(new Point(
                                face.position().x() - 0.25,
                                face.position().y() + 1,
                                face.position().z() + 0.5)
                        .length())
                .isLessThan(0.03);
        assertThat(next(clicks)).hasToString("PointerEvent[Scatter, index 1, Point[x=1.5, y=0.0, z=1.5]]");
    }

    @Test
    void aFlatArrowEndsAtItsVectorKeepsItsHeadUnderZoomAndDoesNotOverlapItself() throws InterruptedException {
        Arrows arrows = plainAxis()
                .add(new Arrows(of(2), of(5), of(3), of(0)))
                .arrowSize
                .set(40)
                .lineWidth
                .set(8)
                .arrowColor
                .set("red")
                .lineColor
                .set("blue");
        arrows.onClick(clicks::add);
        Tab tab = open();

        Picture.Blob head = tab.picture().find("red");
        assertThat(head.right()).isCloseTo(spot(5, 5).x(), within(2.0));
        assertThat(head.area()).isCloseTo(30 * 30 / 2.0, within(35.0));
        assertThat(tab.picture().find("blue").left()).isCloseTo(spot(2, 5).x(), within(1.0));
        tab.click(head.center());
        assertThat(next(clicks).position()).isEqualTo(new Point(2, 5));

        Signal.batch(() ->
                arrows.align.set(ArrowAlign.CENTER).arrowColor.set("blue").alpha.set(0.5));
        Picture centered =
                tab.eventually(picture -> assertThat(picture.find("#8080ff").right())
                        .isCloseTo(spot(3.5, 5).x(), within(2.0)));
        assertThat(centered.runsInRow(spot(0, 5).y(), "#8080ff")).hasSize(1);
        assertThat(centered.find(color -> color.blue() == 255 && color.red() < 125)
                        .area())
                .isZero();
        tab.zoomIn(spot(3.5, 5), 10);
        tab.eventually(picture -> {
            assertThat(picture.find("#8080ff").width())
                    .isGreaterThan(centered.find("#8080ff").width() + 10);
            assertThat(picture.find("#8080ff").height())
                    .isCloseTo(centered.find("#8080ff").height(), within(2.0));
        });
    }

    @Test
    void aSolidArrowEndsAtItsVectorAndStaysRoundInAnUnequalBox() {
        Axis3 axis = frontView();
        axis.add(new Arrows(of(0), of(0), of(0), of(1), of(0), of(0)))
                .arrowSize
                .set(0.5)
                .arrowLength
                .set(0.4)
                .color
                .set("red")
                .shading
                .set(Shading.NONE);
        Tab tab = open();

        Picture side = tab.picture();
        assertThat(side.find("red").left()).isCloseTo(inFront(side, 0, 0).x(), within(1.5));
        assertThat(side.find("red").right()).isCloseTo(inFront(side, 1, 0).x(), within(2.0));
        Signal.batch(() -> axis.azimuth.set(0).zLimits.set(-2000, 2000));
        tab.eventually(picture -> {
            Picture.Blob head = picture.find("red");
            assertThat(head.width()).isCloseTo(head.height(), within(1.5)).isGreaterThan(20);
        });
    }
}
