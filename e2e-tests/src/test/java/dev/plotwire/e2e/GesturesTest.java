package dev.plotwire.e2e;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.google.gson.Gson;
import com.google.gson.JsonObject;
import com.microsoft.playwright.Browser;
import com.microsoft.playwright.CDPSession;
import dev.plotwire.LiveFigure;
import dev.plotwire.blocks.Axis;
import dev.plotwire.blocks.PolarAxis;
import dev.plotwire.colors.Color;
import dev.plotwire.colors.Colors;
import dev.plotwire.events.PointerEvent;
import dev.plotwire.plots.Scatter;
import dev.plotwire.signals.Signal;
import dev.plotwire.signals.State;
import java.net.URI;
import java.util.List;
import java.util.Map;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.function.Predicate;
import org.junit.jupiter.api.Test;

class GesturesTest extends BrowserTest {
    private Scatter twoMarkers() {
        return plainAxis()
                .add(new Scatter(of(4, 6), of(4, 6)))
                .color
                .set(Colors.of("red", "blue"))
                .markerSize
                .set(20);
    }

    private static void send(CDPSession session, String method, Map<String, ?> parameters) {
        session.send(method, (JsonObject) new Gson().toJsonTree(parameters));
    }

    @Test
    void panZoomAndResetWorkWithNoProgramBehindThem() {
        twoMarkers();
        LiveFigure live = publish(figure);
        Tab tab = open(live.url()).awaitState("ready");
        live.close();
        tab.losingRequests().awaitState("closed");
        Picture.Spot red = new Picture.Spot(
                Math.round(spot(4, 4).x()), Math.round(spot(4, 4).y()));
        double apart = spot(4, 4).distanceTo(spot(6, 6));

        tab.drag(red, red.plus(-50, 30));
        tab.page.waitForCondition(() ->
                tab.screenshot().find("red").center().distanceTo(spot(4, 4).plus(-50, 30)) < 0.5);
        tab.zoomIn(red.plus(-50, 30), 5);
        tab.page.waitForCondition(() -> {
            Picture picture = tab.screenshot();
            return Math.abs(picture.find("red")
                                    .center()
                                    .distanceTo(picture.find("blue").center())
                            - apart / Math.pow(0.9, 5))
                    < 1;
        });
        assertNear(tab.screenshot().find("red").center(), red.plus(-50, 30), 1);
        tab.doubleClick(red);
        tab.page.waitForCondition(() -> tab.screenshot().find("red").center().distanceTo(spot(4, 4)) < 0.5);
    }

    @Test
    void twoFingersZoom() {
        twoMarkers();
        Tab tab = open().awaitState("ready");
        CDPSession session = tab.page.context().newCDPSession(tab.page);
        Picture.Spot middle = spot(5, 5);
        IntFunction<List<?>> fingers = reach -> List.of(
                Map.of("id", 1, "x", middle.x() - reach, "y", middle.y()),
                Map.of("id", 2, "x", middle.x() + reach, "y", middle.y()));

        send(session, "Input.dispatchTouchEvent", Map.of("type", "touchStart", "touchPoints", fingers.apply(40)));
        send(session, "Input.dispatchTouchEvent", Map.of("type", "touchMove", "touchPoints", fingers.apply(80)));
        send(session, "Input.dispatchTouchEvent", Map.of("type", "touchEnd", "touchPoints", List.of()));

        tab.eventually(picture -> assertNear(picture.find("blue").center(), spot(7, 7), 4));
    }

    @Test
    void limitsFollowTheDataExceptForAViewerWhoHasPanned() {
        Scatter dots = figure.at(0, 0)
                .add(new Axis())
                .add(new Scatter(of(0, 1), of(0, 1)))
                .color
                .set("red")
                .markerSize
                .set(14);
        URI link = publish(figure).url();
        Tab panned = open(link).awaitState("ready");
        Tab following = open(link);
        panned.drag(spot(0.5, 0.5), spot(0.5, 0.5).plus(10, 0));

        Signal.batch(() -> dots.points.append(5, 5).color.set(Colors.of("lime", "lime", "blue")));

        Picture whole =
                following.eventually(picture -> assertNear(picture.find("blue").center(), spot(5, 5), 0.5));
        assertThat(panned.eventually(picture ->
                                assertThat(picture.find("lime").area()).isPositive())
                        .find("blue")
                        .area())
                .isZero();
        panned.doubleClick(spot(2, 2));
        panned.eventuallySameAs(whole);
    }

    @Test
    void aPolarAxisPlacesNegativeRadiiTurnsAndZooms() {
        PolarAxis polar = figure.at(0, 0)
                .add(new PolarAxis())
                .rLimits
                .set(-40, 0)
                .backgroundColor
                .set("yellow");
        polar.add(new Scatter(of(0, Math.PI / 2, Math.PI, 1), of(-40, -20, -45, 3)))
                .color
                .set(Colors.of("red", "blue", "lime", "lime"))
                .markerSize
                .set(12);
        Tab tab = open();
        Picture picture = tab.picture();
        Picture.Blob disc = picture.find("yellow");
        var center = new Picture.Spot((disc.left() + disc.right()) / 2, (disc.top() + disc.bottom()) / 2);
        double radius = disc.width() / 2 + 1;

        assertNear(picture.find("red").center(), center, 1.5);
        assertNear(picture.find("blue").center(), center.plus(0, -radius / 2), 1.5);
        assertThat(picture.find("lime").area())
                .as("below the origin, and beyond the rim")
                .isZero();
        tab.drag(center.plus(0, -100), center.plus(-100, 0));
        tab.eventually(shown -> assertNear(shown.find("blue").center(), center.plus(-radius / 2, 0), 2));
        tab.zoomIn(center, 3);
        tab.eventually(shown -> assertNear(shown.find("blue").center(), center.plus(-radius / 2 / 0.729, 0), 2));
    }

    @Test
    void theLayoutIsTheSameSharpAndClickableAtEveryPixelRatio() throws InterruptedException {
        BlockingQueue<PointerEvent> clicks = new LinkedBlockingQueue<>();
        twoMarkers().onClick(clicks::add);
        URI link = publish(figure).url();
        for (double ratio : of(1, 1.5, 2)) {
            Tab tab = newTab(WIDTH, HEIGHT, ratio).visit(link);
            Picture picture = tab.picture();
            assertSharp(picture);
            assertThat(picture.find("blue").width()).isCloseTo(14.1, within(1.2));
            tab.click(spot(6, 6).plus(0, 14));
            tab.click(spot(4, 4).plus(5, 0));
            assertThat(next(clicks).index()).as("at ratio %s", ratio).isZero();
        }
    }

    @Test
    void theCanvasFollowsAChangeOfPixelRatio() {
        twoMarkers();
        Tab tab = open().awaitState("ready");
        send(
                tab.page.context().newCDPSession(tab.page),
                "Emulation.setDeviceMetricsOverride",
                Map.of("width", WIDTH, "height", HEIGHT, "deviceScaleFactor", 2, "mobile", false));

        tab.page.waitForFunction(
                "() => document.querySelector('plotwire-figure').shadowRoot.querySelector('canvas').width === "
                        + 2 * WIDTH);
        assertThat(tab.page.locator("canvas").boundingBox().width).isEqualTo(WIDTH);
    }

    @Test
    void aBrowserWithoutWebGlGetsAMessage() {
        try (Browser browser = Chromium.launch(List.of("--disable-webgl2"));
                var tab = new Tab(browser.newPage(), WIDTH, HEIGHT)) {
            tab.visit(publish(figure).url()).awaitState("failed");
            assertThat(tab.notice().innerText()).contains("needs WebGL 2");
        }
    }

    @Test
    void anErrorIsShownAsTextOverTheLastGoodPicture() {
        State<Integer> size = State.of(20);
        twoMarkers().markerSize.bind(size.map(value -> value > 0 ? value : Integer.parseInt("<img src=x>")));
        Tab tab = open().awaitState("ready");

        size.set(0);
        tab.page
                .getByText("NumberFormatException: For input string: \"<img src=x>\"")
                .waitFor();
        assertThat(tab.picture().find("blue").width()).isCloseTo(14.1, within(1.2));
        size.set(40);
        tab.eventually(picture -> assertThat(picture.find("blue").width()).isCloseTo(28.2, within(1.2)));
        assertThat(tab.notice().isVisible()).isFalse();
    }

    /** The left spine is solid black with no blurred pixel beside it, and the marker is where the layout says. */
    private void assertSharp(Picture picture) {
        Picture.Spot onSpine = spot(0, 7);
        Function<Predicate<Color>, Double> area =
                wanted -> picture.find(wanted, onSpine.x() - 3, onSpine.x() + 3, onSpine.y(), onSpine.y() + 10)
                        .area();
        assertThat(area.apply(Color.BLACK::equals)).isBetween(9.0, 15.0);
        assertThat(area.apply(color -> !color.equals(Color.BLACK) && !color.equals(Color.WHITE)))
                .isZero();
        assertNear(picture.find("blue").center(), spot(6, 6), 0.4);
    }
}
