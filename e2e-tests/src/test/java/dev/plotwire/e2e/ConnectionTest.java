package dev.plotwire.e2e;

import static org.assertj.core.api.Assertions.assertThat;

import com.microsoft.playwright.Locator;
import dev.plotwire.LiveFigure;
import dev.plotwire.PlotServer;
import dev.plotwire.blocks.Axis;
import dev.plotwire.figures.Figure;
import dev.plotwire.plots.Scatter;
import dev.plotwire.widgets.Button;
import dev.plotwire.widgets.Slider;
import dev.plotwire.widgets.Textbox;
import dev.plotwire.widgets.Toggle;
import java.io.IOException;
import java.net.URI;
import java.nio.file.Path;
import java.util.Map;
import java.util.Random;
import java.util.concurrent.CopyOnWriteArrayList;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** A tab says when it is not live, and comes back by itself. */
class ConnectionTest extends BrowserTest {
    private static final String MARKERS =
            Path.of("src/test/resources/Markers.java").toAbsolutePath().toString();

    private final Axis axis = plainAxis();
    private final Scatter dot =
            axis.add(new Scatter(of(5), of(5))).color.set("red").markerSize.set(30);

    @TempDir
    Path folder;

    @Test
    void aTabComesBackAfterSigtermAndANewRun() throws Exception {
        Tab tab;
        int port;
        try (var program = new Command(folder, Map.of("PLOTWIRE_TOKEN", "abc"), "run", MARKERS)) {
            URI link = program.link();
            port = link.getPort();
            tab = open(link).losingRequests().awaitState("ready");
            program.process.destroy();
            assertThat(tab.awaitState("closed").page.locator("input").isDisabled())
                    .isTrue();
            program.exitCode();
        }
        try (var again =
                new Command(folder, Map.of("PLOTWIRE_TOKEN", "abc", "PLOTWIRE_PORT", "" + port), "run", MARKERS)) {
            again.link();
            assertThat(tab.awaitState("ready").page.locator("input").isEnabled())
                    .isTrue();
            assertThat(tab.notice().isVisible()).isFalse();
        }
    }

    @Test
    void aTabComesBackWhenItsClosedFigureIsPublishedAgain() {
        LiveFigure live = server.publish("run", figure);
        Tab tab = open(live.url()).losingRequests().awaitState("ready");
        tab.page.waitForResponse(answer -> answer.status() == 404, live::close);
        assertThat(tab.awaitState("closed").notice().textContent()).isEqualTo("The program has closed this figure.");

        dot.color.set("blue");
        server.publish("run", figure);

        assertColor(tab.picture(), spot(5, 5), "blue");
    }

    @Test
    void aRestartWithoutAFixedTokenSaysHowToKeepLinks() {
        Tab tab = open().losingRequests().awaitState("ready");
        server.close();
        try (PlotServer again = PlotServer.builder().port(server.port()).start()) {
            again.publish("figure-1", figure);
            assertThat(tab.awaitState("failed").notice().textContent()).contains("no longer valid", "PLOTWIRE_TOKEN");
            tab.screenshot().save("link-of-an-earlier-run");
        }
    }

    @Test
    void aStalledLinkIsNoticedAndAQuietOrSlowOneIsLeftAlone() throws IOException {
        var large = new Figure();
        Axis noisy = large.at(0, 0).add(new Axis());
        URI link = publish(figure).url();
        try (var stalling = new Tunnel(link);
                var slow = new Tunnel(publish(large).url())) {
            Tab quiet = open(link).awaitState("ready");
            Tab crawling = open(slow.link()).awaitState("ready");
            Tab stalled = open(stalling.link()).losingRequests().awaitState("ready");
            quiet.recordStates();
            crawling.recordStates();

            // At this speed, the frame takes half as long again as a stall.
            slow.slowTo(50_000);
            var random = new Random(1);
            noisy.add(new Scatter(
                            random.doubles(50_000).toArray(),
                            random.doubles(50_000).toArray()))
                    .color
                    .set("lime");
            stalling.stall();

            assertThat(stalled.awaitState("offline").notice().textContent()).contains("stalled");
            crawling.eventually(
                    picture -> assertThat(picture.find("lime").area()).isGreaterThan(100_000));
            assertThat(crawling.states() + quiet.states()).contains("ready").doesNotContain("offline");
            dot.color.set("blue");
            stalling.restore();
            assertColor(stalled.picture(), spot(5, 5), "blue");
            // Before its tunnel closes, or it would try to reconnect and complain of that.
            crawling.close();
        }
    }

    @Test
    void widgetsAreDisabledWhileOfflineAndTypedTextIsKeptAndNotSubmitted() throws IOException {
        Textbox box = figure.at(1, 0).add(new Textbox());
        figure.at(2, 0).add(Slider.ints(0, 9));
        figure.at(3, 0).add(new Toggle("Grid"));
        Button button = figure.at(4, 0).add(new Button("Go"));
        try (var tunnel = new Tunnel(publish(figure).url())) {
            Tab tab = open(tunnel.link()).losingRequests().awaitState("ready");
            Locator field = tab.page.locator("input[type=text]");
            field.pressSequentially("drop tab");
            var submitted = new CopyOnWriteArrayList<String>();
            var unused = box.value.subscribe(submitted::add);

            tunnel.cut();
            tab.awaitState("offline").screenshot().save("offline-widgets");
            assertThat(tab.page.locator(".widget :is(input, button)").all())
                    .hasSize(4)
                    .allMatch(Locator::isDisabled);
            assertThat(field.inputValue()).isEqualTo("drop tab");
            tunnel.restore();

            tab.awaitState("ready").page.keyboard().type("le");
            assertThat(field.inputValue()).isEqualTo("drop table");
            tab.page.getByText("Go").click();
            tab.awaitValue(button.value, 1);
            assertThat(submitted).containsExactly("drop table");
        }
    }

    @Test
    void aTextThatWasSubmittedIntoAStallIsMarkedAsNotReceived() throws IOException {
        Textbox box = figure.at(1, 0).add(new Textbox());
        try (var tunnel = new Tunnel(publish(figure).url())) {
            Tab tab = open(tunnel.link()).losingRequests().awaitState("ready");
            tunnel.stall();
            tab.page.locator("input[type=text]").pressSequentially("late");
            tab.page.keyboard().press("Enter");
            tunnel.cut();
            tab.awaitState("offline");
            tunnel.restore();

            tab.awaitState("ready")
                    .page
                    .getByText("The program does not have this text")
                    .waitFor();
            assertThat(box.value.get()).isEmpty();
            tab.page.keyboard().press("Enter");
            tab.awaitValue(box.value, "late");
        }
    }

    @Test
    void whileTheFigureFailsANewTabShowsTheWidgetsAsTheProgramHasThem() {
        Slider<Integer> mode = figure.at(1, 0).add(Slider.ints(0, 9));
        Textbox box = figure.at(2, 0).add(new Textbox());
        figure.at(0, 0).add(new Axis()).title.bind(mode.value.map(value -> "ratio " + 6 / (value - 3)));
        URI link = publish(figure).url();
        Tab first = open(link);
        mode.value.set(3);
        first.page.getByText("stands still").waitFor();
        box.value.set("meanwhile");

        Tab second = open(link);
        second.awaitValue(second.page.locator("input[type=text]")::inputValue, "meanwhile");
        assertThat(second.page.locator("input[type=range]").inputValue()).isEqualTo("3");
    }
}
