package dev.plotwire.e2e;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.microsoft.playwright.Locator;
import com.microsoft.playwright.Page;
import dev.plotwire.colors.Color;
import dev.plotwire.gallery.internal.Gallery;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.net.URI;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import javax.imageio.ImageIO;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledIfEnvironmentVariable;
import org.junit.jupiter.api.io.TempDir;

/** Runs whole programs and the command in JVMs of their own. */
class ProgramTest extends BrowserTest {
    private static final String MARKERS =
            Path.of("src/test/resources/Markers.java").toAbsolutePath().toString();

    @TempDir
    Path folder;

    @Test
    void aClickAndASliderChangeWhatEveryTabSeesAndTheProgramEndsWithItsLastTab() throws Exception {
        try (var program = new Command(folder, Map.of(), "run", MARKERS, "--help", "two words")) {
            URI link = program.link();
            assertThat(program.line())
                    .containsPattern("ssh -L %1$d:127.0.0.1:%1$d \\S+@192.0.2.2$".formatted(link.getPort()));
            assertThat(program.line()).isEqualTo("main ends with --help|two words");
            Tab first = open(link);
            Picture.Blob blue = first.picture().find("blue");

            first.click(blue.center());
            assertThat(program.line()).isEqualTo("PointerEvent[Scatter, index 1, Point[x=2.0, y=4.5, z=0.0]]");
            first.eventually(picture -> assertColor(picture, blue.center(), "red"));

            Locator slider = first.page.locator("input[type=range]");
            var track = slider.boundingBox();
            first.drag(new Picture.Spot(track.x + 8, track.y + track.height / 2), new Picture.Spot(WIDTH - 1, track.y));
            first.eventually(picture -> assertThat(picture.find("red").width()).isCloseTo(0.705 * 60, within(1.5)));

            first.page.mouse().move(0, 0);
            first.page.reload();
            Picture reloaded = first.picture();
            assertThat(reloaded.find("red").width()).isCloseTo(0.705 * 60, within(1.5));
            assertThat(reloaded.find("blue").area()).isZero();
            Tab second = open(link);
            second.eventuallySameAs(reloaded);

            second.click(reloaded.find("lime").center());
            first.eventuallySameAs(second.eventually(
                    picture -> assertThat(picture.find("lime").area()).isZero()));

            first.close();
            second.close();
            assertThat(program.exitCode()).isZero();
            assertThat(program.errors()).isEmpty();
        }
    }

    @Test
    void aProgramThatNobodyVisitsEndsAfterItsLingerAndFollowsItsEnvironment() throws Exception {
        var environment = Map.of(
                "PLOTWIRE_LINGER", "0.2s", "PLOTWIRE_TOKEN", "abc", "PLOTWIRE_PUBLIC_URL", "http://example.org/p");
        try (var program = new Command(folder, environment, "run", MARKERS)) {
            assertThat(program.line()).isEqualTo("http://example.org/p/figure-1?token=abc");
            assertThat(program.exitCode()).isZero();
        }
    }

    @Test
    void aSignalReachesTheProgramAndItsViewers() throws Exception {
        try (var program = new Command(folder, Map.of(), "run", MARKERS)) {
            Tab tab = open(program.link()).awaitState("ready");
            List<ProcessHandle> children = program.process.descendants().toList();

            program.process.destroy();

            tab.losingRequests().awaitState("closed");
            assertThat(program.exitCode()).isEqualTo(143);
            assertThat(children).isNotEmpty().noneMatch(ProcessHandle::isAlive);
        }
    }

    @Test
    void theGalleryIndexLeadsToEachFigureBesideItsSource() throws Exception {
        try (var gallery = new Command(folder, Map.of())) {
            Tab tab = newTab(1200, 700, 1).visit(gallery.link());
            assertThat(tab.page.locator(".cards b").allTextContents())
                    .hasSameSizeAs(Gallery.exhibits())
                    .contains("mesh-square", "arrows-field", "arrows-3d", "polar-antenna");
            assertThat(tab.page.locator("h2").allTextContents()).hasSameSizeAs(Gallery.groups());
            tab.awaitValue(
                    () -> tab.page.evaluate(
                            "[...document.images].every(img => (img.loading = 'eager') && img.naturalWidth > 300)"),
                    true);
            tab.screenshot().save("gallery-index");

            tab.page
                    .getByText("polar-antenna", new Page.GetByTextOptions().setExact(true))
                    .click();

            Picture page = tab.picture();
            page.save("gallery-source");
            assertThat(page.find("tomato").area()).isGreaterThan(500);
            assertThat(tab.page.locator("pre").textContent()).contains("elements.value.map(n -> ");
        }
    }

    @Test
    @EnabledIfEnvironmentVariable(named = "PLOTWIRE_SHARED", matches = ".+")
    void showDrawsTheLitBrainAndDraggingTurnsIt() throws Exception {
        try (var show =
                new Command(folder, Map.of(), "show", System.getenv("PLOTWIRE_SHARED") + "/data/meshes/brain.stl")) {
            Tab tab = newTab(800, 600, 1).visit(show.link());
            Picture before = tab.picture();
            before.save("brain");
            Predicate<Color> tissue = color -> color.blue() > color.red() + 25;
            assertThat(before.find(tissue.and(color -> color.blue() > 180)).area())
                    .as("in the light")
                    .isGreaterThan(5000);
            assertThat(before.find(tissue.and(color -> color.blue() < 140)).area())
                    .as("in the shade")
                    .isGreaterThan(5000);

            tab.drag(new Picture.Spot(400, 300), new Picture.Spot(480, 330));

            tab.eventually(picture ->
                            assertThat(picture.pixelsDifferentFrom(before)).isGreaterThan(40_000))
                    .save("brain-turned");
            tab.doubleClick(new Picture.Spot(400, 300));
            tab.eventuallySameAs(before);
        }
    }

    @Test
    void saveAndGallerySaveWritePictures() throws Exception {
        Files.writeString(folder.resolve("a.dot"), "digraph { first -> second }");
        try (var save = new Command(folder, Map.of(), "save", "a.dot", "-o", "a.svg", "--size", "300x200");
                var gallery =
                        new Command(folder, Map.of(), "gallery", "mesh-square", "--save", "all", "--scale", "0.5")) {
            assertThat(List.of(save.exitCode(), gallery.exitCode())).containsOnly(0);
            assertThat(save.errors() + gallery.errors()).isEmpty();
        }
        assertThat(folder.resolve("a.svg")).content().contains("width=\"300\"", ">second</text>");
        assertThat(ImageIO.read(folder.resolve("all/mesh-square.png").toFile()).getWidth())
                .isEqualTo(620 / 2);
    }

    @Test
    void mistakesGiveOneLineAndAFailingExit() throws Exception {
        Files.write(folder.resolve("cut.stl"), new byte[50]);
        assertFails(Map.of(), "plotwire: absent.stl: no such file", "show", "absent.stl");
        assertFails(Map.of(), "plotwire: cut.stl: truncated", "show", "cut.stl");
        assertFails(Map.of(), "Did you mean \"mesh-square\"?", "gallery", "mesh-sqare");
        try (var busy = new ServerSocket(0, 1, InetAddress.getLoopbackAddress())) {
            assertFails(Map.of("PLOTWIRE_PORT", "" + busy.getLocalPort()), "the port is in use", "gallery");
        }
    }

    private void assertFails(Map<String, String> environment, String message, String... arguments) throws Exception {
        try (var command = new Command(folder, environment, arguments)) {
            assertThat(command.exitCode()).isEqualTo(1);
            assertThat(command.errors()).contains(message).hasLineCount(1);
        }
    }

    @Test
    void aLoggingProviderThatCannotBeLoadedStopsNoSave() throws Exception {
        Path services = Files.createDirectories(folder.resolve("META-INF/services"));
        Files.writeString(services.resolve("org.slf4j.spi.SLF4JServiceProvider"), "com.example.Gone");
        Release.TODAY.compile(folder, List.of(Path.of("src/test/resources/released/Saved.java")));
        try (Command program = Release.TODAY.run(folder, Map.of(), "Saved")) {
            assertThat(program.exitCode()).as(program.errors()).isZero();
        }
        assertThat(folder.resolve("dot.pdf")).isNotEmptyFile();
    }
}
