package dev.plotwire.e2e;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.microsoft.playwright.Mouse;
import com.microsoft.playwright.options.MouseButton;
import dev.plotwire.blocks.Axis;
import dev.plotwire.blocks.Scene3;
import dev.plotwire.events.CameraEvent;
import dev.plotwire.events.DragEvent;
import dev.plotwire.events.PointerEvent;
import dev.plotwire.geometry.Point;
import dev.plotwire.geometry.Points;
import dev.plotwire.geometry.Polygon;
import dev.plotwire.plots.MeshScatter;
import dev.plotwire.plots.Poly;
import dev.plotwire.plots.Scatter;
import dev.plotwire.signals.Signal;
import dev.plotwire.signals.Subscription;
import java.util.Arrays;
import java.util.List;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.concurrent.Semaphore;
import java.util.function.Consumer;
import org.junit.jupiter.api.Test;

class EventsTest extends BrowserTest {
    private final BlockingQueue<String> heard = new LinkedBlockingQueue<>();

    private static String text(Point point) {
        return "(%s, %s)".formatted(Math.round(point.x() * 4) / 4.0, Math.round(point.y() * 4) / 4.0);
    }

    private Consumer<PointerEvent> note(String what) {
        return event -> heard.add(what + " " + event.source() + " " + event.index() + " " + text(event.position()));
    }

    private void expect(String... events) throws InterruptedException {
        for (String event : events) assertThat(next(heard)).isEqualTo(event);
    }

    private static Scatter dots(Axis axis) {
        return axis.add(new Scatter(of(2, 5, 8), of(2, 5, 8)))
                .markerSize
                .set(30)
                .color
                .set("red");
    }

    @Test
    void clicksCarryTheirViewerButtonAndModifiersAndOnlyHeardEventsAreSent() throws InterruptedException {
        Axis axis = plainAxis();
        Scatter dots = dots(axis);
        Tab tab = openSpied();
        tab.click(spot(5, 5));
        tab.page.keyboard().press("a");
        tab.tooltip().waitFor();
        assertThat(tab.page.evaluate("spy.sent.filter(text => !/Resized|Acknowledged/.test(text))"))
                .isEqualTo(List.of());

        Subscription first = dots.onClick(click -> heard.add(click.button() + " " + click.modifiers() + " "
                + figure.viewers().get().equals(List.of(click.viewer()))));
        Signal.batch(() -> {
            axis.onClick(note("click"));
            dots.color.set("blue").onDoubleClick(note("double"));
        });
        tab.eventually(picture -> assertColor(picture, spot(5, 5), "blue"));
        tab.page.keyboard().down("Shift");
        tab.page.mouse().click(spot(5, 5).x(), spot(5, 5).y(), new Mouse.ClickOptions().setButton(MouseButton.RIGHT));
        tab.page.keyboard().up("Shift");
        expect("RIGHT [SHIFT] true", "click Axis 1 (5.0, 5.0)");

        Signal.batch(() -> {
            first.close();
            dots.color.set("lime");
        });
        tab.eventually(picture -> assertColor(picture, spot(5, 5), "lime"));
        tab.click(spot(1, 7));
        tab.doubleClick(spot(8, 8));
        expect(
                "click Axis -1 (1.0, 7.0)",
                "click Axis -1 (8.0, 8.0)",
                "click Axis -1 (8.0, 8.0)",
                "double Scatter 2 (8.0, 8.0)");
        new Fingers(tab).doubleTap(spot(2, 2));
        expect("click Axis -1 (2.0, 2.0)", "click Axis -1 (2.0, 2.0)", "double Scatter 0 (2.0, 2.0)");
    }

    @Test
    void aRecipeIsEnteredAndLeftByItsOwnElementsAndKeysGoToWhatIsUnderThePointer() throws InterruptedException {
        Axis axis = plainAxis();
        Poly poly = axis.add(new Poly(List.of(Polygon.rect(1, 5, 1, 5), Polygon.rect(6, 9, 6, 9))));
        poly.onHoverIn(event -> heard.add("in " + event.index()));
        poly.onHoverOut(event -> heard.add("out " + event.index()));
        poly.onKey(key -> heard.add(key.key() + " " + key.isPress() + " " + key.index()));
        axis.onHoverIn(note("in"));
        axis.onHoverOut(event -> heard.add("out Axis"));
        figure.onKey(key -> heard.add("figure " + key.key() + key.modifiers()));
        Tab tab = open().awaitState("ready");

        tab.point(spot(8, 2));
        expect("in Axis -1 (8.0, 2.0)");
        tab.point(spot(4, 2));
        expect("in 0");
        tab.point(spot(2, 4));
        tab.page.getByText("y: 4").or(tab.page.getByText("y: 3.9")).waitFor();
        tab.page.keyboard().press("Delete");
        expect("Delete true 0", "figure Delete[]", "Delete false 0", "figure Delete[]");
        tab.point(spot(7, 7));
        expect("out 0", "in 1");
        tab.point(new Picture.Spot(3, 200));
        expect("out 1", "out Axis");

        axis.backgroundColor.set("yellow").onMove(note("move"));
        tab.page.keyboard().down("Control");
        expect("figure Control[CONTROL]");
        tab.eventually(picture -> assertColor(picture, spot(9, 1), "yellow"));
        tab.point(spot(9, 1));
        expect("in Axis -1 (9.0, 1.0)", "move Axis -1 (9.0, 1.0)");
        tab.point(spot(9, 2));
        expect("move Axis -1 (9.0, 2.0)");
        tab.close();
        expect("out Axis");
    }

    @Test
    void aDragKeepsItsGripMergesItsMovesAndEndsWhenItsViewerVanishes() throws InterruptedException {
        Axis axis = figure.at(0, 0).add(new Axis()).autoLimitMargin.set(1 / 3.0);
        Scatter dots = dots(axis);
        var gate = new Semaphore(0);
        dots.onDrag(drag -> {
            heard.add(drag.phase() + " " + drag.index() + " " + text(drag.start()) + text(drag.position()));
            gate.acquireUninterruptibly();
            dots.points.write(drag.index(), Points.of(drag.position()));
        });
        figure.onViewerJoin(viewer -> heard.add("join"));
        figure.onViewerLeave(
                viewer -> heard.add("leave " + figure.viewers().get().size()));
        Tab tab = open().awaitState("ready");
        expect("join");

        // The callback is stuck, and yet the view follows the next gesture.
        tab.drag(spot(5, 5).plus(6, 6), spot(3, 7).plus(6, 6));
        Picture.Spot before = tab.picture().find("red").center();
        tab.drag(spot(8, 1), spot(8, 1).plus(-30, 0));
        tab.eventually(picture -> assertNear(picture.find("red").center(), before.plus(-30, 0), 1));
        gate.release(1000);
        expect("START 1 (5.0, 5.0)(5.0, 5.0)", "MOVE 1 (5.0, 5.0)(3.0, 7.0)", "END 1 (5.0, 5.0)(3.0, 7.0)");

        var fingers = new Fingers(tab);
        fingers.doubleTap(spot(8, 1));
        tab.eventually(picture -> assertColor(picture, spot(3, 7).plus(8, 0), "red"));
        fingers.drag(spot(3, 7), spot(4, 4));
        while (!next(heard).equals("END 1 (3.0, 7.0)(4.0, 4.0)"))
            assertThat(dots.points.get().size()).isEqualTo(3);

        Picture.Spot target = spot(9.5, 9);
        tab.point(spot(8, 8));
        tab.page.mouse().down();
        tab.point(target);
        expect("START 2 (8.0, 8.0)(8.0, 8.0)", "MOVE 2 (8.0, 8.0)(9.5, 9.0)");
        tab.eventually(picture -> assertThat(picture.find("red").right())
                .as("the limits hold still")
                .isCloseTo(target.x() + 10.5, within(8.0)));
        tab.close();
        expect("END 2 (8.0, 8.0)(9.5, 9.0)", "leave 0");
    }

    @Test
    void aBoxSelectsByAltByTheToolAndByTouch() throws InterruptedException {
        Axis axis = plainAxis();
        dots(axis)
                .onSelect(box -> heard.add(Arrays.toString(box.indices()) + text(box.start()) + text(box.position())));
        axis.add(new Poly(List.of(Polygon.rect(0, 1, 9, 10), Polygon.rect(6, 7, 4, 5))))
                .strokeWidth
                .set(1)
                .onSelect(box -> heard.add("Poly " + Arrays.toString(box.indices())));
        axis.onLimitsChange(change ->
                heard.add("x from " + Math.round(change.limits().get(0).from())));
        axis.onDrag(
                drag -> heard.add(drag.phase() == DragEvent.Phase.END ? "drag to " + text(drag.position()) : "drag"));
        Tab tab = open().awaitState("ready");
        expect("x from 0");

        tab.page.keyboard().down("Alt");
        tab.drag(spot(4, 3), spot(9, 9));
        tab.page.keyboard().up("Alt");
        expect("[1, 2](4.0, 3.0)(9.0, 9.0)", "Poly [1]");
        tab.drag(spot(1, 5), spot(3, 6));
        String event = next(heard);
        while (event.equals("drag")) event = next(heard);
        assertThat(event).isEqualTo("drag to (3.0, 6.0)");

        tab.tool("Select").click();
        tab.click(spot(1, 5));
        expect("[](1.0, 5.0)(1.0, 5.0)", "Poly []");
        new Fingers(tab).drag(spot(3, 4), spot(1, 1));
        expect("[0](3.0, 4.0)(1.0, 1.0)", "Poly []");
        tab.tool("Box zoom").click();
        tab.drag(spot(4, 3), spot(9, 9));
        expect("x from 4");
        tab.tool("Reset view").click();
        expect("x from 0");
    }

    @Test
    void inThreeDimensionsADragKeepsItsDistanceAndTheCameraIsReported() throws InterruptedException {
        Scene3 scene = frontScene();
        BlockingQueue<Point> ends = new LinkedBlockingQueue<>();
        BlockingQueue<CameraEvent> cameras = new LinkedBlockingQueue<>();
        scene.add(new MeshScatter(of(-1, 1), of(0.5, -1), of(0, 0)))
                .markerSize
                .set(0.3)
                .onDrag(drag -> {
                    if (drag.phase() == DragEvent.Phase.END) ends.add(drag.position());
                });
        scene.onCameraChange(cameras::add);
        Tab tab = open().awaitState("ready");

        tab.drag(front(-1, 0), front(0, 1));
        Point end = next(ends);
        assertThat(of(end.x(), end.y(), end.z())).containsExactly(of(0, 0.5, 1), within(0.02));

        tab.drag(front(0, -1.5), front(0.5, -1.7));
        CameraEvent camera = next(cameras);
        double distance = scene.eyePosition.get().orElseThrow().length();
        assertThat(of(
                        camera.azimuth(),
                        camera.elevation(),
                        camera.eyePosition().z() / distance,
                        camera.lookAt().length()))
                .containsExactly(of(1.5 * Math.PI - 0.5, 0.2, Math.sin(0.2), 0), within(1e-6));
    }
}
