package dev.plotwire.e2e;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonParser;
import java.awt.image.BufferedImage;
import java.io.IOException;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.net.URI;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import javax.imageio.ImageIO;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Runs programs that were compiled against the release, and its commands, on today's code. */
class ReleasedProgramsTest extends BrowserTest {
    @TempDir
    Path folder;

    /** Compiles the programs against the release, and returns that. */
    static Release compileInto(Path folder) throws IOException {
        Release release = Release.first();
        try (Stream<Path> programs = Files.list(Path.of("src/test/resources/released"))) {
            release.compile(folder, programs.toList());
        }
        return release;
    }

    private static int freePort() throws IOException {
        try (var socket = new ServerSocket(0, 1, InetAddress.getLoopbackAddress())) {
            return socket.getLocalPort();
        }
    }

    @Test
    void showFollowsItsVariablesAndIsEmbedded() throws Exception {
        compileInto(folder);
        int port = freePort();
        try (var site = new Site();
                Command program = Release.TODAY.run(
                        folder,
                        Map.of(
                                "PLOTWIRE_HOST", "127.0.0.2",
                                "PLOTWIRE_PORT", "" + port,
                                "PLOTWIRE_TOKEN", "abc",
                                "PLOTWIRE_ALLOWED_ORIGINS", "https://example.org," + site.origin,
                                "BROWSER", "none"),
                        "Shown")) {
            URI link = program.link();
            assertThat(link).hasToString("http://127.0.0.2:" + port + "/figure-1?token=abc");
            Tab tab = open(site.page(Site.script(link) + Site.element(link)));
            assertThat(tab.picture().find("red").area()).isGreaterThan(400);
            tab.page.getByText("Blue").click();
            tab.eventually(picture -> assertThat(picture.find("blue").area()).isGreaterThan(400));
            tab.close();
            assertThat(program.exitCode()).isZero();
        }
    }

    @Test
    void showGivesItsPublicLinkToTheBrowserAndEndsAfterItsLinger() throws Exception {
        compileInto(folder);
        Path browser = Files.writeString(folder.resolve("browser"), "#!/bin/sh\necho \"$1\" > opened\n");
        assertThat(browser.toFile().setExecutable(true)).isTrue();
        try (Command program = Release.TODAY.run(
                folder,
                Map.of(
                        "PLOTWIRE_PUBLIC_URL",
                        "http://localhost/p",
                        "PLOTWIRE_LINGER",
                        "1s",
                        "BROWSER",
                        browser.toString()),
                "Shown")) {
            URI link = program.link();
            assertThat(link.toString()).startsWith("http://localhost/p/figure-1?token=");
            assertThat(program.exitCode()).isZero();
            assertThat(folder.resolve("opened")).hasContent(link.toString());
        }
    }

    @Test
    void aServersIndexLeadsToItsFigure() throws IOException {
        compileInto(folder);
        try (Command program = Release.TODAY.run(folder, Map.of(), "Served", "https://example.org")) {
            assertThat(program.link().toString()).matches(".*/plots/training\\?token=\\w+");
            URI index = program.link();
            assertThat(index.toString()).matches(".*/plots/\\?token=\\w+");
            Tab tab = open(index);
            tab.page.getByText("training").click();
            assertThat(tab.picture().find("lime").width()).isGreaterThan(400);
            tab.close();
        }
    }

    @Test
    void savingWritesEveryFormat() throws Exception {
        compileInto(folder);
        try (Command program = Release.TODAY.run(folder, Map.of(), "Saved")) {
            assertThat(program.exitCode()).as(program.errors()).isZero();
        }
        assertThat(new Picture(Files.readAllBytes(folder.resolve("dot.png")), 1)
                        .find("magenta")
                        .area())
                .isGreaterThan(400);
        assertThat(folder.resolve("dot.svg")).content().contains("<svg");
        assertThat(folder.resolve("dot.pdf")).binaryContent().startsWith("%PDF".getBytes(StandardCharsets.US_ASCII));
        assertThat(newTab(900, 640, 1)
                        .visit(folder.resolve("dot.html").toUri())
                        .picture()
                        .find("magenta")
                        .area())
                .isGreaterThan(400);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            0 | info table.csv --json
            0 | info mesh.obj --json
            0 | info graph.dot --json
            0 | info image.png --json
            0 | save table.csv --x step --y loss --kind scatter --log y --title Loss --size 300x200 -o out.png
            1 | info absent.csv
            2 | show --no-such-flag
            """)
    void aCommandKeepsItsExitCodeAndItsJsonKeys(int exitCode, String line) throws Exception {
        Files.writeString(
                folder.resolve("table.csv"),
                "step,loss,run,day\n1,0.5,a,2024-01-01\n2,0.4,b,2024-01-02\n3,,a,2024-01-03\n");
        Files.writeString(folder.resolve("mesh.obj"), "v 0 0 0\nv 1 0 0\nv 0 1 0\nf 1 2 3\n");
        Files.writeString(folder.resolve("graph.dot"), "digraph { a -> b; b -> c }");
        ImageIO.write(
                new BufferedImage(3, 2, BufferedImage.TYPE_INT_RGB),
                "png",
                folder.resolve("image.png").toFile());
        try (Command then = Release.first().command(folder, line.split(" "));
                Command now = Release.TODAY.command(folder, line.split(" "))) {
            if (line.endsWith("--json")) {
                Map<String, String> promised = valuesIn(then.rest());
                assertThat(promised).containsKey("/kind");
                assertThat(valuesIn(now.rest())).containsAllEntriesOf(promised);
            }
            assertThat(List.of(then.exitCode(), now.exitCode()))
                    .as(now.errors())
                    .containsOnly(exitCode);
        }
    }

    private static Map<String, String> valuesIn(String json) throws IOException {
        Map<String, String> byPointer = new HashMap<>();
        try (JsonParser parser = new JsonFactory().createParser(json)) {
            while (parser.nextToken() != null) {
                if (parser.currentToken().isScalarValue())
                    byPointer.put(parser.getParsingContext().pathAsPointer().toString(), parser.getText());
            }
        }
        return byPointer;
    }
}
