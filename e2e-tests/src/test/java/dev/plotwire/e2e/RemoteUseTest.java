package dev.plotwire.e2e;

import static org.assertj.core.api.Assertions.assertThat;

import com.google.zxing.ReaderException;
import com.microsoft.playwright.Locator;
import com.microsoft.playwright.Page;
import com.microsoft.playwright.Route;
import dev.plotwire.LiveFigure;
import dev.plotwire.PlotServer;
import dev.plotwire.blocks.Axis;
import dev.plotwire.blocks.Axis3;
import dev.plotwire.colors.Color;
import dev.plotwire.colors.Colormap;
import dev.plotwire.colors.Colors;
import dev.plotwire.geometry.Column;
import dev.plotwire.geometry.Matrix;
import dev.plotwire.geometry.Points;
import dev.plotwire.plots.Heatmap;
import dev.plotwire.plots.Scatter;
import dev.plotwire.signals.State;
import dev.plotwire.widgets.Button;
import java.io.IOException;
import java.net.URI;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class RemoteUseTest extends BrowserTest {
    private final Axis axis = plainAxis();
    private final Scatter dot =
            axis.add(new Scatter(of(5), of(5))).color.set("red").markerSize.set(30);

    @Test
    void theManualsNginxSetUpWorksUnderASubPathAndAMissingUpgradeIsNamed(@TempDir Path folder) throws IOException {
        int port = Nginx.freePort();
        String base = "http://127.0.0.1:" + port + "/proxy/38633/";
        try (PlotServer behind =
                PlotServer.builder().publicUrl(base).token("abc").start()) {
            String manual = Files.readString(Path.of(System.getProperty("plotwire.root"), "docs/remote.md"));
            String location = manual.split("```nginx", -1)[1].split("```", -1)[0].replace("8700", "" + behind.port());
            String noUpgrade = location.replaceAll(".*Upgrade.*", "").replace("/plots/", "/broken/");
            try (var nginx = new Nginx(folder, port, location.replace("/plots/", "/proxy/38633/") + noUpgrade)) {
                LiveFigure live = behind.publish("run", figure);
                assertThat(live.url()).hasToString(base + "run?token=abc");

                Tab tab = open(live.url());
                assertColor(tab.picture(), spot(5, 5), "red");
                dot.color.set("blue");
                tab.eventually(picture -> assertColor(picture, spot(5, 5), "blue"));

                tab.visit(URI.create("http://127.0.0.1:" + nginx.port + "/broken/run?token=abc"));
                assertThat(tab.awaitState("offline").notice().textContent())
                        .contains("live connection failed", "WebSocket upgrades");
                tab.visit(URI.create("about:blank"))
                        .complaints
                        .removeIf(line -> line.startsWith("WebSocket connection to"));
            }
        }
    }

    @Test
    void framesAreDeflatedForAFarViewerAndNotOnLoopback(@TempDir Path folder) throws IOException {
        axis.add(new Heatmap(Matrix.generate(600, 600, (row, column) -> column < 300 ? 0 : 1)))
                .colormap
                .set(Colormap.of(Colors.of("lime", "blue")));
        URI link = publish(figure).url();
        try (var nginx = new Nginx(folder, Nginx.freePort(), """
                location / { proxy_pass http://%s; proxy_http_version 1.1; proxy_set_header Host $http_host;
                  proxy_set_header Upgrade $http_upgrade; proxy_set_header Connection upgrade; proxy_set_header X-Forwarded-For 192.0.2.1; }""".formatted(link.getAuthority()))) {
            Tab near = openSpied(link);
            Tab far = openSpied(URI.create(link.toString().replace(":" + link.getPort(), ":" + nginx.port)));

            far.eventuallySameAs(near.picture());
            assertThat((int) near.page.evaluate("spy.bytes")).isGreaterThan(600 * 600 * 4);
            assertThat((int) far.page.evaluate("spy.bytes"))
                    .isLessThan((int) near.page.evaluate("spy.bytes") - 900_000);
            far.visit(URI.create("about:blank"));
        }
    }

    @Test
    void twoTabsAndAFrameUnderBothLoopbackNamesAllSeeAndUseWhatWasAddedLater() {
        URI link = publish(figure).url();
        Tab first = open(link).awaitState("ready");
        Button button = figure.at(1, 0).add(new Button("More"));
        first.page.reload();
        Tab second = open(URI.create(link.toString().replace("127.0.0.1", "localhost")));
        Tab framing = open(server.indexUrl());
        framing.page.route(
                "**/framing",
                route -> route.fulfill(new Route.FulfillOptions()
                        .setContentType("text/html")
                        .setBody("<link rel=icon href=data:,><iframe width=560 height=400 src='" + link
                                + "'></iframe>")));
        framing.visit(link.resolve("framing"));

        first.page.getByText("More").click();
        second.page.getByText("More").click();
        framing.page.frameLocator("iframe").getByText("More").click();
        first.awaitValue(button.value, 3);
        dot.color.set("blue");

        for (Tab tab : List.of(first, second, framing))
            tab.page.waitForCondition(() -> tab.screenshot().find("blue").area() > 300);
    }

    @Test
    void fiftyMegabytesArriveAndStayLive() {
        // Most lie outside the limits, where they are quick to draw.
        Column x = Column.generate(3_200_000, i -> i + 8);
        axis.add(new Scatter(Points.of(x, x.map(any -> 2))))
                .color
                .set("lime")
                .markerSize
                .set(20);
        var clicks = State.of(0);
        dot.onClick(click -> clicks.update(count -> count + 1));
        Tab tab = openSpied();

        assertThat((int) tab.page.evaluate("spy.bytes")).isGreaterThan(50_000_000);
        assertColor(tab.picture(), spot(9, 2), "lime");
        tab.click(spot(5, 5));
        tab.awaitValue(clicks, 1);
    }

    @Test
    void aLostContextIsFilledAgainAndAHiddenTabIsSentOneFrame() {
        axis.title.set("Glyphs too");
        Tab tab = openSpied();
        Picture before = tab.picture();

        tab.page.evaluate(
                "(window.loser = document.querySelector('plotwire-figure').shadowRoot.querySelector('canvas').getContext('webgl2').getExtension('WEBGL_lose_context')).loseContext()");
        tab.awaitState("drawing").page.evaluate("loser.restoreContext()");
        tab.eventuallySameAs(before);
        tab.complaints.removeIf(line -> line.contains("CONTEXT_LOST_WEBGL"));

        // All that hiding does to a page is to hold back its animation frames.
        tab.page.evaluate(
                "() => { window.show = requestAnimationFrame.bind(window); window.held = []; spy.received = 0; requestAnimationFrame = task => held.push(task); }");
        Tab shown = open(URI.create(tab.page.url()));
        for (String color : List.of("lime", "black", "blue")) {
            dot.color.set(color);
            shown.eventually(picture -> assertColor(picture, spot(5, 5), color));
        }
        assertThat(tab.page.evaluate("spy.received")).isEqualTo(1);
        tab.page.evaluate("() => { requestAnimationFrame = show; held.forEach(show); }");
        tab.eventually(picture -> assertColor(picture, spot(5, 5), "blue"));
    }

    @Test
    void twentyFiguresOnAPageDrawAndFollowWhenScrolledIntoView() throws IOException {
        try (var site = new Site();
                PlotServer open =
                        PlotServer.builder().allowOrigin(site.origin.toString()).start()) {
            LiveFigure live = open.publish("a", figure);
            URI link = live.url();
            String figures = IntStream.range(0, 20)
                    .mapToObj(i -> "<plotwire-figure style='height:%dpx' src='%s'></plotwire-figure>"
                            .formatted(i % 2 == 0 ? 200 : 250, link))
                    .collect(Collectors.joining());
            Tab tab = open(site.page(live, figures));
            tab.awaitValue(() -> figure.viewers().get().size(), 20);
            dot.color.set("blue").onClick(click -> dot.color.set("lime"));

            for (int screen = 0; screen < 10; screen++) {
                tab.page.evaluate("y => scrollTo(0, y)", screen * HEIGHT);
                tab.page.waitForCondition(() -> tab.screenshot().find("blue").area() > 600);
            }
            tab.click(tab.screenshot()
                    .find(color -> color.equals(Color.of("blue")), 0, WIDTH, 0, 200)
                    .center());
            tab.page.waitForCondition(() -> tab.screenshot().find("lime").area() > 600);
        }
    }

    @Test
    void theShareMenuGivesAViewOnlyLinkWithTheViewWhichCanThenFollow() throws ReaderException {
        figure.at(0, 1)
                .add(new Axis3())
                .add(new Scatter(of(0, 1), of(0, 1), of(0, 1)))
                .color
                .set("blue");
        LiveFigure live = publish(figure);
        Tab host = open(live.url());
        Picture untouched = host.picture();
        host.drag(spot(5, 5), spot(3, 5));
        host.drag(new Picture.Spot(450, 220), new Picture.Spot(490, 240));

        host.tool("Share").click();
        Locator field = host.page.getByLabel("View-only link", new Page.GetByLabelOptions().setExact(true));
        assertThat(field.inputValue()).isEqualTo(live.viewOnlyUrl().toString());
        assertThat(host.screenshot().qrCode()).isEqualTo(field.inputValue());
        host.screenshot().save("share-menu");
        assertThat(host.page.locator("[readonly]").last().inputValue())
                .startsWith("<iframe src=\"" + live.viewOnlyUrl());
        host.page.getByText("Include my zoom").click();
        Tab guest = open(URI.create(field.inputValue()));
        host.page.getByText("2 viewers").waitFor();
        host.page.getByText("Close").click();
        assertThat(host.picture().pixelsDifferentFrom(untouched)).isGreaterThan(1000);
        assertSameView(guest, host);

        guest.tool("Share").click();
        guest.page.getByText("Follow the controlling viewer").click();
        guest.page.getByText("Close").click();
        host.tool("Reset view").click();
        guest.eventuallySameAs(untouched);
        host.drag(new Picture.Spot(450, 220), new Picture.Spot(400, 200));
        assertThat(host.picture().pixelsDifferentFrom(untouched)).isGreaterThan(1000);
        assertSameView(guest, host);

        guest.drag(spot(5, 5), spot(7, 5));
        host.drag(spot(5, 5), spot(2, 5));
        host.awaitValue(
                () -> axis.viewerLimits().get().values().stream()
                        .anyMatch(limits -> limits.get(0).from() > 2),
                true);
        dot.color.set("lime");
        guest.eventually(picture -> assertThat(picture.find("lime").center().x())
                .isGreaterThan(spot(6, 5).x()));
    }

    private static void assertSameView(Tab guest, Tab host) {
        guest.eventually(picture ->
                assertThat(picture.pixelsDifferentFrom(host.picture())).isZero());
    }
}
