package dev.plotwire.e2e;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.plotwire.colors.Color;
import java.awt.image.BufferedImage;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.net.URI;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;
import javax.imageio.ImageIO;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class FilesTest extends BrowserTest {
    private static final Map<String, String> SMALL_HEAP = Map.of("JAVA_TOOL_OPTIONS", "-Xmx256m");

    @TempDir
    Path folder;

    private static void send(Command command, String text) throws IOException {
        command.process.getOutputStream().write(text.getBytes(StandardCharsets.UTF_8));
        command.process.getOutputStream().flush();
    }

    @Test
    void followPlotsAPipeAsItsRowsCome() throws Exception {
        try (var show = new Command(
                folder,
                Map.of(),
                "show",
                "-",
                "--follow",
                "--kind",
                "scatter",
                "--x",
                "t",
                "--y",
                "v",
                "--color",
                "red")) {
            Tab tab = newTab(600, 400, 1).visit(show.link());
            send(show, "t,v\n1,1\n2,4\n");
            double two = tab.eventually(
                            picture -> assertThat(picture.find("red").area()).isGreaterThan(20))
                    .find("red")
                    .area();
            send(show, "3,2\n4,3\n");
            show.process.getOutputStream().close();
            tab.eventually(picture -> assertThat(picture.find("red").area()).isCloseTo(2 * two, within(0.3 * two)))
                    .save("follow");
            assertThat(show.process.isAlive()).isTrue();
        }
    }

    @Test
    void followSaysInThePageThatItsPipeHasEnded() throws Exception {
        Predicate<Color> orange = color -> color.red() > color.blue() + 80;
        try (var show = new Command(folder, Map.of(), "show", "-", "--follow", "--color", "blue")) {
            Tab tab = newTab(600, 400, 1).visit(show.link());
            send(show, "step,loss\n1,9\n2,8\n");
            show.process.getOutputStream().close();
            tab.eventually(picture -> {
                assertThat(show.errors()).contains("standard input: the pipe has ended");
                assertThat(picture.find(orange).top()).isGreaterThan(350);
            });
        }
    }

    @Test
    void followWarnsInThePageAndDrawsNoStrokeBackToACheckpoint() throws Exception {
        Path log = Files.writeString(folder.resolve("run.csv"), "step,loss\n0,9\n1,9\n2,9\n");
        Predicate<Color> blue = color -> color.blue() > color.red() + 100;
        Predicate<Color> orange = color -> color.red() > color.blue() + 80;
        try (var show =
                new Command(folder, Map.of(), "show", "run.csv", "--follow", "--keep-last", "100", "--color", "blue")) {
            Tab tab = newTab(600, 400, 1).visit(show.link());
            tab.eventually(picture -> assertThat(picture.find(blue).width()).isGreaterThan(400));
            Files.writeString(log, "0,1\n1,1\n2,1\n3,oops\n");
            tab.eventually(picture -> {
                        Picture.Blob lines = picture.find(blue);
                        assertThat(lines.height()).isGreaterThan(150);
                        assertThat(picture.find(blue, 0, 600, lines.top() + 10, lines.bottom() - 10)
                                        .area())
                                .isZero();
                        assertThat(picture.find(orange).top()).isGreaterThan(lines.bottom());
                        assertThat(show.errors()).contains("was cut or replaced", "\"oops\"", "step goes back to 0");
                    })
                    .save("follow-warnings");
        }
    }

    @Test
    void watchReloadsAFileAndKeepsThePictureWhileItIsBroken() throws Exception {
        String triangle = "v 0 0 0 %s\nv 1 0 0 %1$s\nv 0 1 0 %1$s\nf 1 2 3\n";
        Path file = Files.writeString(folder.resolve("a.obj"), triangle.formatted("1 0 0"));
        Predicate<Color> red = color -> color.red() > color.blue() + 80;
        try (var show = new Command(folder, Map.of(), "show", "a.obj", "--watch", "--host", "localhost")) {
            URI link = show.link();
            assertThat(link.getHost()).isEqualTo("localhost");
            Tab tab = newTab(600, 400, 1).visit(link);
            Files.writeString(file, "v 0 0");

            tab.eventually(picture -> {
                assertThat(show.errors()).contains("line 1", "the last picture stays");
                assertThat(picture.find(red).area()).isGreaterThan(5000);
            });
            Files.writeString(file, triangle.formatted("0 0 1"));
            tab.eventually(picture -> assertThat(picture.find(color -> color.blue() > color.red() + 80)
                            .area())
                    .isGreaterThan(5000));
        }
    }

    @Test
    void aTableReadsAlikeInAnyLocaleAndZone() throws Exception {
        Set<String> outputs = new HashSet<>();
        for (String flags : List.of(
                "-Duser.language=en -Duser.timezone=UTC",
                "-Duser.language=tr -Duser.country=TR -Duser.timezone=Asia/Tokyo -Dfile.encoding=US-ASCII")) {
            try (var info = new Command(folder, Map.of("JAVA_TOOL_OPTIONS", flags), "info", "-", "--json")) {
                send(info, "TIME;größe\n5 APRIL 2020;1.234,5\n6 APRIL 2020;INF\n");
                info.process.getOutputStream().close();
                outputs.add(new String(info.process.getInputStream().readAllBytes(), StandardCharsets.US_ASCII));
            }
        }
        assertThat(outputs).singleElement().asString().contains("\"2020-04-05\"", "1234.5", "gr\\u00F6\\u00DFe");
    }

    @Test
    void countsThatAFileCannotHoldAreRefusedInASmallHeap() throws Exception {
        var png = new ByteArrayOutputStream();
        ImageIO.write(new BufferedImage(1, 1, BufferedImage.TYPE_INT_RGB), "png", png);
        Map<String, byte[]> files = Map.of(
                "a.stl",
                        ByteBuffer.allocate(134)
                                .order(ByteOrder.LITTLE_ENDIAN)
                                .putInt(80, 90_000_000)
                                .array(),
                "a.png",
                        ByteBuffer.wrap(png.toByteArray())
                                .putInt(16, 9000)
                                .putInt(20, 9000)
                                .array(),
                "a.off", "OFF\n900000000 1 0\n0 0 0\n".getBytes(StandardCharsets.UTF_8),
                "a.ply",
                        "ply\nformat binary_little_endian 1.0\nelement vertex 900000000\nproperty float x\nproperty float y\nend_header\n"
                                .getBytes(StandardCharsets.UTF_8),
                "a.gltf",
                        "{'asset':{'version':'2.0'},'meshes':[{'primitives':[{'attributes':{'POSITION':0}}]}],'accessors':[{'count':90000000,'type':'VEC3','componentType':5126}]}"
                                .replace('\'', '"')
                                .getBytes(StandardCharsets.UTF_8));
        for (var file : files.entrySet()) {
            Files.write(folder.resolve(file.getKey()), file.getValue());
            assertRefused(SMALL_HEAP, file.getKey(), "plotwire: " + file.getKey() + ": ", "announces");
        }
    }

    @Test
    void dataBeyondTheHeapGiveOneLine() throws Exception {
        Files.writeString(folder.resolve("a.obj"), "v 1 2 3\n".repeat(3_000_000));
        assertRefused(Map.of("JAVA_TOOL_OPTIONS", "-Xmx32m"), "a.obj", "too large for the heap of 32 MB", "-Xmx");
    }

    private void assertRefused(Map<String, String> environment, String file, String... words) throws Exception {
        try (var info = new Command(folder, environment, "info", file)) {
            assertThat(info.exitCode()).isEqualTo(1);
            assertThat(info.errors().replaceAll("Picked up .*\n", ""))
                    .hasLineCount(1)
                    .contains(words);
        }
    }
}
