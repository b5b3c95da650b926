package dev.plotwire.e2e;

import static org.assertj.core.api.Assertions.assertThat;

import dev.plotwire.Plotwire;
import dev.plotwire.attributes.Theme;
import dev.plotwire.colors.Color;
import dev.plotwire.export.SaveOptions;
import dev.plotwire.export.VideoOptions;
import dev.plotwire.figures.Figure;
import dev.plotwire.programs.Programs;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Records with ffmpeg and in Java, and has ffmpeg say what the files hold. */
class VideoTest {
    private static final int SIDE = 64;

    private final Figure figure = new Figure();

    @TempDir
    Path folder;

    private static VideoOptions options(boolean ffmpeg) {
        Programs.require("ffmpeg");
        return VideoOptions.defaults()
                .picture(SaveOptions.defaults().size(SIDE, SIDE).pixelScale(1))
                .ffmpeg(ffmpeg);
    }

    private static List<String> probe(Path file, String entries) throws IOException {
        return Programs.run(
                        "ffprobe", "-v", "error", "-show_entries", entries, "-of", "default=nw=1:nk=1", file.toString())
                .lines()
                .toList();
    }

    /** Decodes a video as its tags say, and compares the middle of each frame. */
    private void assertPlays(Path file, List<Color> expected) throws IOException {
        Path raw = folder.resolve("frames.rgb");
        Programs.run(
                "ffmpeg",
                Stream.of(
                                Stream.of("-v", "error", "-y", "-i", file.toString()),
                                Stream.of("-sws_flags accurate_rnd+full_chroma_int -f rawvideo -pix_fmt rgb24"
                                        .split(" ", -1)),
                                Stream.of(raw.toString()))
                        .flatMap(some -> some)
                        .toArray(String[]::new));
        byte[] bytes = Files.readAllBytes(raw);
        assertThat(bytes.length).isEqualTo(3 * SIDE * SIDE * expected.size());
        for (int frame = 0; frame < expected.size(); frame++) {
            int at = 3 * (SIDE * SIDE * frame + SIDE * SIDE / 2 + SIDE / 2);
            Color played = Color.rgb(bytes[at] & 255, bytes[at + 1] & 255, bytes[at + 2] & 255);
            assertThat(Picture.difference(played, expected.get(frame)))
                    .as("%s plays as %s", expected.get(frame), played)
                    .isLessThanOrEqualTo(3);
        }
    }

    @ParameterizedTest
    @ValueSource(booleans = {true, false})
    void anMp4IsTaggedAndPlaysInItsOwnColors(boolean ffmpeg) throws IOException {
        Path file = folder.resolve("a.mp4");
        List<Color> colors = List.of(Color.rgb(0, 158, 115), Color.rgb(213, 94, 0), Color.WHITE, Color.BLACK);
        Plotwire.record(figure, file, colors, figure.backgroundColor::set, options(ffmpeg));

        String tags = "stream=color_range,color_space,color_transfer,color_primaries";
        assertThat(probe(file, tags)).containsExactly("tv", "bt709", "iec61966-2-1", "bt709");
        assertPlays(file, colors);
        // Some players read the tags of the stream, and others those of the container.
        Path stream = folder.resolve("a.h264");
        Programs.run("ffmpeg", "-v", "error", "-i", file.toString(), "-c", "copy", stream.toString());
        assertThat(probe(stream, tags)).containsExactly("tv", "bt709", "iec61966-2-1", "bt709");
        assertThat(Files.readAllBytes(file))
                .containsSequence("colrnclx\0\1\0\15\0\1\0".chars().toArray());
    }

    @ParameterizedTest
    @CsvSource({"a.mp4, true", "a.mp4, false", "a.gif, true", "a.gif, false"})
    void aTransparentBackgroundShowsThatOfTheTheme(String name, boolean ffmpeg) throws IOException {
        Path file = folder.resolve(name);
        List<Runnable> steps = List.of(
                () -> figure.backgroundColor.set(Color.TRANSPARENT),
                () -> figure.backgroundColor.set(Color.rgb(255, 0, 0).withAlpha(0.5)),
                () -> figure.backgroundColor.set(Color.TRANSPARENT).theme.set(Theme.dark()),
                () -> figure.theme.set(Theme.dark().with(Theme.BACKGROUND, Color.TRANSPARENT)));
        Plotwire.record(figure, file, steps, Runnable::run, options(ffmpeg));

        assertPlays(
                file,
                List.of(Color.WHITE, Color.rgb(255, 127, 127), Theme.dark().get(Theme.BACKGROUND), Color.BLACK));
    }

    @ParameterizedTest
    @CsvSource({"60, true", "60, false", "100, true", "100, false"})
    void aFastGifKeepsItsLengthWithDelaysThatBrowsersHonor(int frameRate, boolean ffmpeg) throws IOException {
        Path file = folder.resolve("a.gif");
        List<Integer> values = IntStream.range(0, frameRate).boxed().toList();
        List<Integer> stepped = new ArrayList<>();
        Plotwire.record(
                figure,
                file,
                values,
                value -> {
                    stepped.add(value);
                    figure.backgroundColor.set(Color.rgb(value, 0, 0));
                },
                options(ffmpeg).frameRate(frameRate));

        assertThat(stepped).isEqualTo(values);
        // In hundredths of a second. The last value is always shown, which may take one frame more.
        assertThat(probe(file, "packet=duration")).containsOnly("2").hasSizeBetween(50, 51);
    }

    @ParameterizedTest
    @CsvSource({"a.mp4, true", "a.gif, false"})
    void aRecordingThatIsEndedByASignalLeavesNoFile(String name, boolean ffmpeg) throws Exception {
        Programs.require("ffmpeg");
        Path out = Files.createDirectory(folder.resolve("out"));
        Files.writeString(folder.resolve("Endless.java"), """
                import dev.plotwire.Plotwire;
                import dev.plotwire.export.*;
                import dev.plotwire.figures.Figure;
                import java.nio.file.Path;
                import java.util.stream.Stream;

                public class Endless {
                    public static void main(String[] arguments) throws Exception {
                        var figure = new Figure();
                        Runtime.getRuntime().addShutdownHook(new Thread(() -> {
                            try {
                                Plotwire.save(figure, Path.of("out", "last.png"));
                            } catch (Exception e) {
                                e.printStackTrace();
                            }
                        }));
                        Iterable<Integer> frames = () -> Stream.iterate(0, i -> i + 1).iterator();
                        Plotwire.record(figure, Path.of("out", "%s"), frames, i -> {
                            if (i == 3) System.out.println(ProcessHandle.current().pid());
                        }, VideoOptions.defaults().ffmpeg(%s));
                    }
                }
                """.formatted(name, ffmpeg));
        try (var run = new Command(folder, Map.of(), "run", "Endless.java")) {
            String recorder = run.line();
            assertThat(out.toFile().list())
                    .as(run.errors())
                    .singleElement()
                    .asString()
                    .startsWith(".");
            List<ProcessHandle> started = run.process.descendants().toList();
            ProcessHandle.of(Long.parseLong(recorder)).orElseThrow().destroy();
            run.exitCode();
            started.forEach(process -> process.onExit().join());
        }
        assertThat(out.toFile().list()).containsExactly("last.png");
    }
}
