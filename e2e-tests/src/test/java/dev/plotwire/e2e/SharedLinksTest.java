package dev.plotwire.e2e;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.plotwire.LiveFigure;
import dev.plotwire.PlotServer;
import dev.plotwire.blocks.Axis;
import dev.plotwire.figures.Figure;
import dev.plotwire.plots.Lines;
import dev.plotwire.plots.Scatter;
import dev.plotwire.widgets.Button;
import dev.plotwire.widgets.Slider;
import java.io.IOException;
import org.junit.jupiter.api.Test;

class SharedLinksTest extends BrowserTest {
    private final Axis axis = plainAxis();
    private final Scatter dot =
            axis.add(new Scatter(of(5), of(5))).color.set("red").markerSize.set(30);

    @Test
    void aViewOnlyTabMovesItsViewAndReadsLabelsUntilItsLinkIsRevoked() {
        figure.at(1, 0).add(Slider.ints(0, 9));
        dot.inspectorLabel.set(event -> "The only one").onDrag(drag -> dot.color.set("black"));
        LiveFigure live = publish(figure);
        Tab tab = open(live.viewOnlyUrl()).awaitState("ready");

        assertThat(tab.page.locator("input").isDisabled()).isTrue();
        tab.drag(spot(5, 5), spot(3, 5));
        tab.eventually(picture -> assertThat(picture.find("red").center().x())
                .isCloseTo(spot(3, 5).x(), within(8.0)));
        tab.page.getByText("The only one").waitFor();

        live.revokeViewOnlyUrl();
        assertThat(tab.awaitState("failed").notice().textContent()).isEqualTo("This link is no longer valid.");
    }

    @Test
    void publishingUnderAUsedNameReplacesTheFigureInOpenTabs() {
        figure.at(1, 0).add(Slider.ints(0, 9));
        LiveFigure first = server.publish("run", figure);
        Tab tab = open(first.url()).awaitState("ready");
        var next = new Figure();
        next.at(0, 0).add(new Axis()).add(new Lines(of(0, 1), of(0, 1))).color.set("blue");
        Button button = next.at(1, 0).add(new Button("Again"));

        assertThat(server.publish("run", next).url()).isEqualTo(first.url());
        first.await();
        first.close();

        tab.page.getByText("Again").click();
        tab.awaitValue(button.value, 1);
        Picture fresh = open(first.url()).picture();
        assertThat(fresh.find("blue").width()).isGreaterThan(400);
        tab.eventually(picture -> assertThat(picture.pixelsDifferentFrom(fresh, 0, WIDTH, 0, HEIGHT - 60))
                .isZero());
    }

    @Test
    void aTabSaysItIsOfflineThenCatchesUpWithItsZoomOrSaysThatItsLinkIsGone() throws IOException {
        LiveFigure live = publish(figure);
        try (var tunnel = new Tunnel(live.url())) {
            Tab tab = open(tunnel.link()).losingRequests().awaitState("ready");
            tab.drag(spot(5, 5), spot(3, 5));
            tab.eventually(picture -> assertThat(picture.find("red").center().x())
                    .isLessThan(spot(4, 5).x()));

            tunnel.cut();
            assertThat(tab.awaitState("offline").notice().textContent()).startsWith("Offline");
            dot.color.set("blue");
            tunnel.restore();
            tab.eventually(picture -> assertThat(picture.find("blue").center().x())
                    .isCloseTo(spot(3, 5).x(), within(8.0)));

            tunnel.cut();
            tab.awaitState("offline");
            live.revokeUrl();
            tunnel.restore();
            assertThat(tab.awaitState("failed").notice().textContent()).isEqualTo("This link is no longer valid.");
        }
    }

    @Test
    void aPageOfAnAllowedOriginEmbedsTheFigureAndATabOfAnotherVersionReloads() throws IOException {
        try (var site = new Site();
                PlotServer open =
                        PlotServer.builder().allowOrigin(site.origin.toString()).start()) {
            LiveFigure live = open.publish("a", figure);

            axis.title.set("Not the tab's");
            Tab embedding =
                    open(site.page(live, "<plotwire-figure src='" + live.viewOnlyUrl() + "'></plotwire-figure>"));
            assertThat(embedding.picture().find("red").area()).isGreaterThan(300);
            assertThat(embedding.page.title()).isEqualTo("Wiki");

            Tab old = newTab(WIDTH, HEIGHT, 1);
            old.page.addInitScript("""
                    sessionStorage.loads = Number(sessionStorage.loads ?? 0) + 1;
                    if (sessionStorage.loads === "1") window.WebSocket = class extends WebSocket {
                      constructor(address) { super(String(address).replace("client=", "client=0")); }
                    };""");
            assertThat(old.visit(live.url()).awaitState("ready").page.evaluate("sessionStorage.loads"))
                    .isEqualTo("2");
        }
    }
}
