package dev.plotwire.e2e;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import com.microsoft.playwright.Locator;
import com.microsoft.playwright.Page;
import dev.plotwire.PlotServer;
import dev.plotwire.Plotwire;
import dev.plotwire.blocks.Axis;
import dev.plotwire.export.SaveOptions;
import dev.plotwire.figures.Figure;
import dev.plotwire.plots.Scatter;
import dev.plotwire.plots.bars.BarPlot;
import dev.plotwire.widgets.Button;
import java.io.IOException;
import java.net.URI;
import java.util.Base64;
import java.util.List;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.IntStream;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** What {@code <plotwire-figure>} offers to the page around it. */
class ElementTest extends BrowserTest {
    /** It runs before the client has loaded, and listens on the document. */
    private static final String LISTENER = """
            <script>
              window.heard = { click: [], hover: [], select: [], view: [], state: [] };
              for (const type in heard) document.addEventListener("plotwire-" + type, event => heard[type].push(event.detail));
            </script>""";

    private final Site site = new Site();
    private final PlotServer embeddable =
            PlotServer.builder().allowOrigin(site.origin.toString()).start();
    private final Axis axis = plainAxis().title.set("Sales");

    ElementTest() throws IOException {}

    @AfterEach
    void closeSite() {
        site.close();
        embeddable.close();
    }

    private Tab embed(String how, SaveOptions options) {
        URI link = embeddable.publish("sales", figure).viewOnlyUrl();
        String element = how.equals("saved")
                ? Plotwire.htmlFragment(figure, options.size(WIDTH, HEIGHT))
                : Site.script(link) + "<plotwire-figure src='" + link + "'></plotwire-figure>";
        return open(site.page(LISTENER + element)).losingRequests().awaitState("ready");
    }

    /** Waits for an event, and returns a part of its detail. */
    private static String next(Tab tab, String type, String part) {
        tab.page.waitForFunction("heard." + type + ".length > 0");
        return (String)
                tab.page.evaluate("() => { const d = heard." + type + ".shift(); return String(" + part + "); }");
    }

    private static void altDrag(Tab tab, Picture.Spot from, Picture.Spot to) {
        tab.page.keyboard().down("Alt");
        tab.drag(from, to);
        tab.page.keyboard().up("Alt");
    }

    @ParameterizedTest
    @ValueSource(strings = {"live", "saved"})
    void eventsNameThePlotsOwnElements(String how) {
        axis.add(new BarPlot(of(1, 3, 5), of(4, 6, 5))).label.set("Bars");
        axis.add(new Scatter(of(2, 7, 9), of(9, 8, 2))).label.set("Dots");
        figure.inspectable.set(false);
        Tab tab = embed(how, SaveOptions.defaults());
        String pointer = "d && [d.axis, d.label, d.index, Math.round(d.position.x), Math.round(d.position.y)]";

        tab.click(spot(7, 8));
        assertThat(next(tab, "click", pointer)).isEqualTo("0,Dots,1,7,8");
        assertThat(next(tab, "hover", pointer)).isEqualTo("0,Dots,1,7,8");
        tab.click(spot(5.3, 1));
        assertThat(next(tab, "click", pointer)).isEqualTo("0,Bars,2,5,1");
        assertThat(next(tab, "hover", pointer)).startsWith("0,Bars,2,");
        tab.click(spot(8, 5));
        assertThat(next(tab, "click", pointer)).isEqualTo("0,,-1,8,5");
        assertThat(next(tab, "hover", pointer)).isEqualTo("null");

        altDrag(tab, spot(8, 9.8), spot(1.9, 0.2));
        assertThat(next(tab, "select", "JSON.stringify(d.plots)"))
                .isEqualTo("[{'label':'Bars','indices':[1,2]},{'label':'Dots','indices':[0,1]}]".replace('\'', '"'));
        assertThat((String) tab.page.evaluate("heard.state.map(d => d.state).join()"))
                .contains("drawing,ready");
        assertThat(tab.tooltip().isVisible()).isFalse();
    }

    @Test
    void aThinnedPageStillGivesTheOriginalIndex() {
        double[] x = IntStream.range(0, 20_000).mapToDouble(i -> i / 2000.0).toArray();
        axis.add(new Scatter(x, x));
        Tab tab = embed("saved", SaveOptions.defaults().maxHtmlBytes(40_000));

        tab.click(spot(3, 3));

        String[] found = next(tab, "click", "[d.index, d.position.x]").split(",", -1);
        assertThat(x[Integer.parseInt(found[0])])
                .isEqualTo(Double.parseDouble(found[1]))
                .isCloseTo(3, within(0.1));
    }

    @ParameterizedTest
    @ValueSource(strings = {"live", "saved"})
    void theViewIsReadSetAndReportedAndThePictureIsTaken(String how) throws IOException {
        axis.add(new Scatter(of(3), of(3))).color.set("red").markerSize.set(20);
        Tab tab = embed(how, SaveOptions.defaults());
        Locator element = tab.page.locator("plotwire-figure");
        String limits = "[d.axes[0].title, d.axes[0].x.map(Math.round), d.axes[0].y.map(Math.round)]";
        String view = "figure => { const d = figure.getView(); return String(" + limits + "); }";

        tab.drag(spot(5, 5), spot(3, 4));
        assertThat(next(tab, "view", limits)).isEqualTo("Sales,2,12,1,11");

        element.evaluate("figure => figure.setView({ axes: [{ x: [2, 4] }] })");
        assertThatThrownBy(() -> element.evaluate("figure => figure.setView({ axes: [{ x: [0, 1], y: [5, 5] }] })"))
                .hasMessageContaining("cannot show y from 5 to 5");
        assertThatThrownBy(() -> element.evaluate("figure => figure.setView({ axes: [{}, {}] })"))
                .hasMessageContaining("has no axis 1");
        for (String wrong : List.of("{ axes: [{ x: ['0', '9'] }] }", "{ axes: [{ xlim: [0, 1] }] }", "{ x: [0, 1] }"))
            assertThatThrownBy(() -> element.evaluate("figure => figure.setView(" + wrong + ")"))
                    .hasMessageMatching("(?s).*TypeError: (x needs|A view has).*");
        assertThat(element.evaluate(view)).isEqualTo("Sales,2,4,1,11");
        Picture shown = tab.eventually(picture -> assertNear(picture.find("red").center(), spot(5, 2), 6));
        var png = new Picture(Base64.getDecoder().decode((String) element.evaluate("""
                async figure => btoa(Array.from(new Uint8Array(await (await figure.toPng()).arrayBuffer()), byte => String.fromCharCode(byte)).join(""))""")), 1);
        assertNear(png.find("red").center(), shown.find("red").center(), 0.5);

        element.evaluate("figure => figure.resetView()");
        assertThat(element.evaluate(view)).isEqualTo("Sales,0,10,0,10");
        assertThat(tab.page.evaluate("heard.view.length")).isEqualTo(0);
    }

    @Test
    void srcIsAPropertyAlsoBeforeTheClientHasLoaded() {
        URI first = embeddable.publish("first", figure).url();
        URI second =
                embeddable.publish("second", new Figure().title.set("Second")).url();
        Tab tab = open(site.page(Site.script(first) + """
                <plotwire-figure selectable></plotwire-figure>
                <script>document.querySelector("plotwire-figure").src = "%s";</script>""".formatted(first))).losingRequests();
        Locator element = tab.awaitState("ready").page.locator("plotwire-figure");

        assertThat(element.getAttribute("src")).isEqualTo(first.toString());
        assertThat(tab.tool("Select").isVisible()).isTrue();
        element.evaluate("(figure, link) => { figure.src = link; }", second.toString());
        tab.page.locator("[state=ready] .figure[aria-label=Second]").waitFor();
        assertThat(element.evaluate("figure => [figure.src, figure.state].join()"))
                .isEqualTo(second + ",ready");

        String untidy = first.toString().replace("?", "/?off=50%&");
        element.evaluate("(figure, link) => { figure.src = link; figure.setView({ axes: [{ x: [2, 4] }] }); }", untidy);
        tab.page.locator("[state=ready] .figure[aria-label=Sales]").waitFor();
        assertThat(element.evaluate("figure => figure.getView().axes[0].x.join()"))
                .isEqualTo("2,4");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {"width: 1000px; height: 500px", "width: 500px; height: 500px", "width: 700px; height: 150px"})
    void anElementOfAnySizeShowsTheWholeFigure(String style) {
        figure.width.set(900).height.set(640);
        figure.at(1, 0).add(new Button("At the bottom"));
        URI link = embeddable.publish("fixed", figure).url();
        Tab tab = newTab(1000, 600, 1)
                .visit(site.page(Site.script(link) + "<plotwire-figure src='" + link + "' style='" + style + "'>"))
                .losingRequests();

        tab.picture().save("element-" + style.replaceAll("\\D+", "-"));

        var room = tab.page.locator("plotwire-figure").boundingBox();
        var canvas = tab.page.locator("plotwire-figure canvas").boundingBox();
        assertThat(canvas.x + canvas.width).isLessThanOrEqualTo(room.width + 1);
        assertThat(canvas.y + canvas.height).isLessThanOrEqualTo(room.height + 1);
        assertThat(Math.max(canvas.width / room.width, canvas.height / room.height))
                .isGreaterThan(0.99);
        assertThat(tab.page.locator(".window").evaluate("room => room.offsetWidth - room.clientWidth"))
                .isEqualTo(0);
    }

    @Test
    void aTabKeepsItsOwnFigureThroughAReloadAndACutAndItsCopyGetsAnother() throws IOException {
        var built = new AtomicInteger();
        URI link = server.publishPerViewer("own", viewer -> {
                    var own = new Figure();
                    Button button = own.at(0, 0).add(new Button("Count"));
                    String name = viewer.parameter("client").orElseThrow() + " " + built.incrementAndGet();
                    own.title.bind(button.value.map(count -> name + " " + count));
                    return own;
                })
                .url();
        try (var tunnel = new Tunnel(URI.create(link + "&client=acme"))) {
            Tab tab = open(tunnel.link()).losingRequests().awaitState("ready");
            tab.page.getByText("Count").click();
            tab.awaitValue(tab.page::title, "acme 1 1");

            tab.page.reload();
            assertThat(tab.awaitState("ready").page.title()).isEqualTo("acme 1 1");
            tunnel.cut();
            tab.awaitState("offline");
            tunnel.restore();
            assertThat(tab.awaitState("ready").page.title()).isEqualTo("acme 1 1");

            // A window that a page opens starts with a copy of its session storage.
            try (Page copy = tab.page.waitForPopup(() -> tab.page.evaluate("void open(location.href)"))) {
                tab.awaitValue(copy::title, "acme 2 0");
            }
            assertThat(tab.tool("Share").isVisible()).isFalse();
            tab.close();
        }
    }
}
