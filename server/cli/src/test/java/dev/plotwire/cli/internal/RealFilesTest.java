package dev.plotwire.cli.internal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import dev.plotwire.cli.inputs.internal.MeshMeasures;
import dev.plotwire.colors.Color;
import dev.plotwire.colors.Colors;
import dev.plotwire.data.images.ImageFiles;
import dev.plotwire.data.meshes.MeshFiles;
import dev.plotwire.meshes.MeshData;
import dev.plotwire.plots.Mesh;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.function.ToIntFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.TestFactory;
import org.junit.jupiter.api.condition.EnabledIfEnvironmentVariable;

@EnabledIfEnvironmentVariable(named = "PLOTWIRE_SHARED", matches = ".+")
class RealFilesTest {
    @TestFactory
    Stream<DynamicTest> everyFileGivesWhatOtherReadersFind() throws IOException {
        Path data = Path.of(System.getenv("PLOTWIRE_SHARED"), "data");
        var files = new ObjectMapper()
                .readTree(data.resolve("expected.json").toFile())
                .properties();
        assertThat(files).isNotEmpty();
        return files.stream()
                .map(file -> DynamicTest.dynamicTest(
                        file.getKey(),
                        () -> check(data.resolve(file.getKey()), file.getValue().get("expected"))));
    }

    private static void check(Path file, JsonNode expected) throws IOException {
        JsonNode found = Run.of("info", file, "--json").json();
        for (String name : List.of(
                "triangles",
                "points",
                "has_colors",
                "has_uv",
                "has_normals",
                "nodes",
                "edges",
                "directed",
                "rows",
                "width",
                "height")) {
            if (expected.hasNonNull(name)) assertThat(found.get(name)).as(name).isEqualTo(expected.get(name));
        }
        if (expected.has("triangles")) checkMesh(file, found, expected);
        if (expected.has("rows")) checkTable(found.get("columns"), expected);
        if (expected.has("mean_rgb")) checkImage(ImageFiles.read(file).colors(), expected.get("mean_rgb"));
        Path picture = Path.of("target", "real-files", file.getFileName() + ".png");
        Files.createDirectories(picture.getParent());
        Run saved = Run.of("save", file, "-o", picture, "--size", "700x500");
        assertThat(saved.exitCode()).as(saved.errors()).isZero();
        Colors pixels = ImageFiles.read(picture).colors();
        assertThat(IntStream.range(0, pixels.size())
                        .mapToObj(pixels::get)
                        .filter(color -> !color.equals(Color.WHITE))
                        .count())
                .isGreaterThan(1000);
    }

    private static void checkMesh(Path file, JsonNode found, JsonNode expected) throws IOException {
        double diagonal = Math.sqrt(IntStream.range(0, 3)
                .mapToDouble(d -> Math.pow(
                        expected.get("bbox_max").get(d).asDouble()
                                - expected.get("bbox_min").get(d).asDouble(),
                        2))
                .sum());
        for (String corner : List.of("bbox_min", "bbox_max")) {
            for (int d = 0; d < 3; d++)
                assertThat(found.get(corner).get(d).asDouble())
                        .as(corner)
                        .isCloseTo(expected.get(corner).get(d).asDouble(), within(1e-5 * diagonal));
        }
        double area = expected.get("area").asDouble();
        double tolerance = area * expected.get("area_rel_tol").asDouble();
        assertThat(found.get("area").asDouble()).isCloseTo(area, within(tolerance));
        MeshData whole = MeshFiles.read(file);
        assertThat(new MeshMeasures(List.of(whole)).area((corner, normal) -> true))
                .isCloseTo(area, within(tolerance));
        assertThat(new Mesh(whole).data.get().uv().isPresent())
                .isEqualTo(expected.get("has_uv").asBoolean());
        if (expected.has("materials_used"))
            assertThat(found.get("materials")).containsExactlyInAnyOrderElementsOf(expected.get("materials_used"));
    }

    private static void checkTable(JsonNode columns, JsonNode expected) {
        assertThat(columns).hasSize(expected.get("columns").asInt());
        for (int i = 0; i < expected.path("column_types").size(); i++) {
            for (var fact : expected.get("column_types").get(i).properties())
                assertThat(columns.get(i).get(fact.getKey()))
                        .as("%s", columns.get(i))
                        .isEqualTo(fact.getValue());
        }
        assertThat(columns)
                .filteredOn(
                        column -> column.get("name").equals(expected.get("sum").get("column")))
                .singleElement()
                .satisfies(column -> assertThat(column.get("sum").asDouble())
                        .isCloseTo(expected.get("sum").get("value").asDouble(), within(1e-6)));
        if (!expected.has("grid")) return;
        assertThat(columns.findValues("sum").stream()
                        .mapToDouble(JsonNode::asDouble)
                        .sum())
                .isEqualTo(expected.get("grid").get("sum").asDouble());
        assertThat(columns.findValues("min").stream()
                        .mapToDouble(JsonNode::asDouble)
                        .min())
                .hasValue(expected.get("grid").get("min").asDouble());
        assertThat(columns.findValues("max").stream()
                        .mapToDouble(JsonNode::asDouble)
                        .max())
                .hasValue(expected.get("grid").get("max").asDouble());
    }

    private static void checkImage(Colors pixels, JsonNode means) {
        List<ToIntFunction<Color>> channels = List.of(Color::red, Color::green, Color::blue);
        for (int c = 0; c < 3; c++) {
            assertThat(IntStream.range(0, pixels.size())
                            .mapToObj(pixels::get)
                            .mapToInt(channels.get(c))
                            .average()
                            .orElseThrow())
                    .isCloseTo(means.get(c).asDouble(), within(0.01));
        }
    }
}
