package dev.plotwire.e2e;

import static org.assertj.core.api.Assertions.assertThat;

import dev.plotwire.PlotServer;
import dev.plotwire.Plotwire;
import dev.plotwire.export.SaveOptions;
import dev.plotwire.figures.Figure;
import dev.plotwire.plots.Scatter;
import dev.plotwire.server.internal.pages.Assets;
import java.io.IOException;
import java.net.URI;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Saved and live figures of the release, of today and of a later version, on one page. */
class MixedVersionsTest extends BrowserTest {
    private static final SaveOptions SMALL = SaveOptions.defaults().size(300, 200);

    @TempDir
    static Path folder;

    private static Release release;

    @BeforeAll
    static void saveWithTheRelease() throws Exception {
        release = ReleasedProgramsTest.compileInto(folder);
        try (Command program = release.run(folder, Map.of(), "Saved")) {
            assertThat(program.exitCode()).isZero();
        }
    }

    private static Figure dot(String color) {
        return Figure.of(new Scatter(of(1), of(1)).color.set(color).markerSize.set(40));
    }

    /** Each figure has a color of its own. The first one's client defines the element. */
    @ParameterizedTest
    @ValueSource(
            strings = {
                "red blue",
                "red blue magenta lime cyan",
                "blue magenta lime cyan red",
                "magenta blue red lime cyan",
                "lime red magenta blue cyan",
                "cyan blue red magenta lime"
            })
    void everyFigureIsDrawnInAnyOrder(String order) throws IOException {
        try (var site = new Site();
                PlotServer today =
                        PlotServer.builder().allowOrigin(site.origin.toString()).start();
                Command released = release.run(folder, Map.of(), "Served", site.origin.toString())) {
            URI oldLink = released.link();
            URI newLink = today.publish("run", dot("blue")).url();
            Map<String, String> markup = Map.of(
                    "red", Plotwire.htmlFragment(dot("red"), SMALL),
                    "cyan", Plotwire.htmlFragment(dot("cyan"), SMALL).replace(Assets.version(), "0123456789abcdef"),
                    "magenta", Files.readString(folder.resolve("fragment.txt")),
                    "blue", Site.script(newLink) + Site.element(newLink),
                    "lime", Site.script(oldLink) + Site.element(oldLink));
            List<String> colors = List.of(order.split(" "));
            Tab tab = newTab(900, 400, 1)
                    .visit(site.page(colors.stream()
                            .map(color -> "<div style='float: left'>" + markup.get(color) + "</div>")
                            .collect(Collectors.joining())));

            tab.awaitValue(tab.page.locator("plotwire-figure[state=ready]")::count, colors.size());
            Picture picture = tab.screenshot();
            picture.save("versions-" + colors.get(0));
            assertThat(colors)
                    .allSatisfy(color ->
                            assertThat(picture.find(color).area()).as(color).isGreaterThan(400));
            // Left to itself, the release's inlined client looks for fonts beside the page, and marks its copy of
            // three.js.
            if (order.startsWith("magenta"))
                tab.complaints.removeIf(line ->
                        line.matches("Failed to decode downloaded font.*|OTS parsing.*|THREE.WARNING: Multiple.*"));
            tab.close();
        }
    }

    @Test
    void aScriptThatIsNotTheReleasesOwnIsNeverRun() throws IOException {
        String forged = Files.readString(folder.resolve("fragment.txt"))
                .replace("</plotwire-figure><script type=\"module\">", "</plotwire-figure><script type=\"text/plain\">")
                .replace("}</script>", "document.title = 'Forged'}</script>");
        try (var site = new Site()) {
            Tab tab = open(site.page(Plotwire.htmlFragment(dot("red"), SMALL) + forged))
                    .awaitState("failed");

            assertThat(tab.notice().last().innerText()).contains("saved by another version");
            assertThat(tab.page.title()).isEqualTo("Wiki");
            tab.complaints.removeIf(line -> line.contains("integrity"));
        }
    }
}
