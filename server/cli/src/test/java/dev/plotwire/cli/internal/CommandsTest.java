package dev.plotwire.cli.internal;

import static org.assertj.core.api.Assertions.assertThat;

import dev.plotwire.attributes.Theme;
import dev.plotwire.colors.Colors;
import dev.plotwire.data.images.ImageFiles;
import java.awt.image.BufferedImage;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import javax.imageio.ImageIO;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class CommandsTest {
    @TempDir
    Path folder;

    private Path write(String name, String text) throws IOException {
        return Files.writeString(folder.resolve(name), text);
    }

    @Test
    void infoDescribesATableAsJson() throws IOException {
        assertThat(Run.of(
                                "info",
                                write("a.csv", "día;n;s\n03/04/2020;1,5;x\n05/04/2020 10:00;NA;y\n"),
                                "--json",
                                "--date-order",
                                "dmy")
                        .json())
                .hasToString("""
                    {'kind':'table','rows':2,'columns':[{'name':'día','type':'date','missing':0,'min':'2020-04-03','max':'2020-04-05T10:00:00'},\
                    {'name':'n','type':'number','missing':1,'min':1.5,'max':1.5,'sum':1.5},\
                    {'name':'s','type':'text','missing':0,'min':null,'max':null,'distinct':2}]}""".replace('\'', '"'));
    }

    @Test
    void theFlagsForATablesFormReachTheReader() throws IOException {
        Path file = Files.write(folder.resolve("a.dat"), "skipped\nŁ:1.234\nb:-9\n".getBytes("windows-1250"));
        assertThat(Run.of(
                        "info",
                        file,
                        "--skip-lines=1",
                        "--delimiter=:",
                        "--decimal-mark=,",
                        "--missing=-9",
                        "--no-header",
                        "--encoding=windows-1250"))
                .satisfies(run ->
                        assertThat(run.output()).contains("rows: 2", "column 2: number, 1234 to 1234, 1 missing"))
                .extracting(Run::errors)
                .isEqualTo("");
        assertThat(Run.of("info", file, "--skip-lines=1", "--delimiter=:", "--header", "--encoding=windows-1250")
                        .output())
                .contains("Ł: text");
    }

    @Test
    void aListOfEdgesIsAGraphUnlessTakenAsATable() throws IOException {
        Path edges = write("a.csv", "Source,Target\n1,2\n2,3\n");
        assertThat(Run.of("info", edges, "--json").json().get("nodes").asInt()).isEqualTo(3);
        assertThat(Run.of("info", edges, "--json", "--as", "table")
                        .json()
                        .get("rows")
                        .asInt())
                .isEqualTo(2);
        assertThat(Run.of("info", write("b.txt", "ann bob\nbob cy\ncy ann\n"), "--json")
                        .json()
                        .get("edges")
                        .asInt())
                .isEqualTo(3);
    }

    @Test
    void severalFilesMakeAGridWithATitleAndATheme() throws IOException {
        Path out = folder.resolve("out.svg");
        Path mesh = write("m.obj", "v 0 0 0\nv 1 0 0\nv 0 1 1\nf 1 2 3\n");
        Run run = Run.of(
                "save",
                "--log",
                write("t.csv", "step,loss\n1,100\n2,1\n"),
                mesh,
                write("g.dot", "graph { a -- b }"),
                "-o",
                out,
                "--title",
                "<All>",
                "--theme",
                "dark",
                "--up",
                "z");
        assertThat(run.exitCode()).as(run.errors()).isZero();
        assertThat(out)
                .content()
                .contains(
                        "t.csv",
                        "m.obj",
                        "g.dot",
                        "&lt;All&gt;",
                        "loss",
                        Theme.dark().get(Theme.BACKGROUND).toString().substring(0, 7));
    }

    @Test
    void aColorBarOfDatesShowsDates() throws IOException {
        Path out = folder.resolve("out.svg");
        Run.of(
                "save",
                write("t.csv", "a,b,day\n1,2,2010-06-01\n2,1,2020-06-01\n"),
                "--x=a",
                "--y=b",
                "--color=day",
                "-o",
                out);
        assertThat(out).content().containsPattern(">201\\d<");
    }

    @Test
    void aMeshTakesATextureOrAColor() throws IOException {
        Path mesh = write("m.obj", "v 0 0 0\nv 1 0 0\nv 0 1 0\nvt 0 0\nf 1/1 2/1 3/1\n");
        var green = new BufferedImage(1, 1, BufferedImage.TYPE_INT_RGB);
        green.setRGB(0, 0, 0x00ff00);
        ImageIO.write(green, "png", folder.resolve("green.png").toFile());
        for (String flag : List.of("--texture=" + folder.resolve("green.png"), "--color=lime")) {
            assertThat(Run.of("save", mesh, flag, "-o", folder.resolve("out.png"))
                            .exitCode())
                    .isZero();
            Colors pixels = ImageFiles.read(folder.resolve("out.png")).colors();
            assertThat(IntStream.range(0, pixels.size())
                            .mapToObj(pixels::get)
                            .filter(color -> color.green() > color.blue() + 80)
                            .count())
                    .isGreaterThan(5000);
        }
    }

    @Test
    void theFlagsForATablesFormAreNeverDroppedInSilence() throws IOException {
        Path edges = write("e.csv", "source,target\na,b\n");
        assertThat(Run.of("info", edges).errors()).isEmpty();
        assertThat(Run.of("info", edges, "--missing=b2").errors()).contains("warning: e.csv is read as a graph");
        Path mesh = write("m.obj", "v 0 0 0\n");
        assertThat(Stream.of(
                        Run.of("info", mesh, "--no-header"),
                        Run.of("save", mesh, "--delimiter=;", "-o", folder.resolve("m.png"))))
                .allSatisfy(run -> {
                    assertThat(run.exitCode()).isEqualTo(1);
                    assertThat(run.errors()).contains("need delimited text");
                });
    }

    @Test
    void wrongArgumentsExitWithTwoAndFailedWorkWithOne() throws IOException {
        Path mesh = write("m.obj", "v 0 0 0\n");
        assertThat(Stream.of(
                        Run.of("info"),
                        Run.of("show", mesh, "--kind", "cake"),
                        Run.of("show", mesh, "--keep-last", "5"),
                        Run.of("show", mesh, "--follow", "--keep-last", "0"),
                        Run.of("show", mesh, "--follow", "--watch")))
                .allMatch(run -> run.exitCode() == 2);
        assertThat(Stream.of(
                        Run.of("show", mesh, "--x", "a"),
                        Run.of("show", mesh, "--follow"),
                        Run.of("info", write("e.csv", "")),
                        Run.of("info", write("p.csv", "%PDF-1.4"))))
                .allSatisfy(run -> {
                    assertThat(run.exitCode()).isEqualTo(1);
                    assertThat(run.errors()).startsWith("plotwire: ").hasLineCount(1);
                });
    }

    @Test
    void completionKnowsTheCommandsAndTheirFlags() {
        assertThat(Run.of("completion").output()).contains("complete -F", "_picocli_plotwire_show", "--date-order");
    }

    @Test
    void saveRefusesToOverwriteAnInputUnderAnyName() throws IOException {
        Path image = folder.resolve("skin.png");
        ImageIO.write(new BufferedImage(2, 2, BufferedImage.TYPE_INT_RGB), "png", image.toFile());
        byte[] before = Files.readAllBytes(image);
        Path table = write("rows.csv", "a,b\n1,2\n");
        write("skin.mtl", "newmtl m\nmap_Kd skin.png\n");
        String face = "v 0 0 0\nv 1 0 0\nv 0 1 0\nvt 0 0\nf 1/1 2/1 3/1\n";
        List<List<Object>> inputs = List.of(
                List.of(image),
                List.of(table, image),
                List.of(write("bare.obj", face), "--texture", image),
                List.of(write("dressed.obj", "mtllib skin.mtl\nusemtl m\n" + face)));
        List<Path> names = List.of(
                image,
                folder.resolve("none/../skin.png"),
                Files.createSymbolicLink(folder.resolve("soft.svg"), image),
                Files.createLink(folder.resolve("hard.png"), image),
                Files.createSymbolicLink(folder.resolve("here"), folder).resolve("skin.png"));
        for (List<Object> input : inputs) {
            for (Path name : names) {
                Run run = Run.of(Stream.concat(Stream.of("save", "-o", name), input.stream())
                        .toArray());
                assertThat(run.exitCode()).as("%s to %s", input, name).isEqualTo(1);
                assertThat(run.errors()).contains("would overwrite the input").hasLineCount(1);
            }
        }
        assertThat(image).hasBinaryContent(before);
        assertThat(Run.of("save", table, "-o", image).exitCode()).isZero();
    }

    @Test
    void aZeroOnALogXIsNotBlamedOnTheColumnOfY() throws IOException {
        Path table = write("doses.csv", "dose,response\n0,5\n1,6\n10,8\n");
        assertThat(Run.of("save", table, "--log", "x", "-o", folder.resolve("doses.svg"))
                        .errors())
                .contains("\"response\" has 1 of its points at an x of 0 or below");
    }

    @Test
    void whatALogScaleCannotShowIsSaidInTheTermsOfTheCommand() throws IOException {
        Path table = write("signs.csv", "step,gain,debt\n1,5,-1\n2,-3,-2\n3,4,-4\n");
        Path out = folder.resolve("signs.svg");
        Run run = Run.of("save", table, "--log", "-o", out);
        assertThat(run.exitCode()).isZero();
        assertThat(run.errors().lines())
                .containsExactly(
                        "plotwire: warning: signs.csv: --log does not apply to \"debt\", where no value is above 0",
                        "plotwire: warning: \"gain\" has 1 of its values at 0 or below, where a log scale has no place; leave out --log to see them");
        assertThat(Run.of("save", table, "--x", "debt", "--y", "gain", "--log", "x", "-o", out)
                        .errors())
                .contains("Leave out --log")
                .doesNotContain("Scale");
    }

    @Test
    void theFloatsOfAMeshReadAsDecimals() throws IOException {
        var stl = ByteBuffer.allocate(134).order(ByteOrder.LITTLE_ENDIAN).putInt(80, 1);
        stl.putFloat(96, 46.3f).putFloat(112, 0.1f);
        assertThat(Run.of("info", Files.write(folder.resolve("a.stl"), stl.array()))
                        .output())
                .contains("bbox_max: [46.3, 0.1, 0]");
    }
}
