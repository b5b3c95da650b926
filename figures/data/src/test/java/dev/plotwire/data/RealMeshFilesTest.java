package dev.plotwire.data;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import dev.plotwire.geometry.Column;
import dev.plotwire.geometry.Point;
import dev.plotwire.geometry.Points;
import dev.plotwire.meshes.MeshData;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.TestFactory;
import org.junit.jupiter.api.condition.EnabledIfEnvironmentVariable;

@EnabledIfEnvironmentVariable(named = "PLOTWIRE_SHARED", matches = ".+")
class RealMeshFilesTest {
    @TestFactory
    Stream<DynamicTest> everyStlFileGivesWhatOtherReadersFind() throws IOException {
        Path data = Path.of(System.getenv("PLOTWIRE_SHARED"), "data");
        var files = new ObjectMapper()
                .readTree(data.resolve("expected.json").toFile()).properties().stream()
                        .filter(file -> file.getKey().toLowerCase(Locale.ROOT).endsWith(".stl"))
                        .toList();
        assertThat(files).isNotEmpty();
        return files.stream()
                .map(file -> DynamicTest.dynamicTest(
                        file.getKey(),
                        () -> check(
                                MeshFiles.read(data.resolve(file.getKey())),
                                file.getValue().get("expected"))));
    }

    private static void check(MeshData mesh, JsonNode expected) {
        assertThat(mesh.faceCount()).isEqualTo(expected.get("triangles").asInt());
        List<Column> columns = List.of(
                mesh.vertices().x(), mesh.vertices().y(), mesh.vertices().z());
        for (int d = 0; d < 3; d++) {
            var range = DoubleStream.of(columns.get(d).toArray()).summaryStatistics();
            assertThat(range.getMin()).isCloseTo(expected.get("bbox_min").get(d).asDouble(), within(1e-5));
            assertThat(range.getMax()).isCloseTo(expected.get("bbox_max").get(d).asDouble(), within(1e-5));
        }
        double area = IntStream.range(0, mesh.faceCount())
                .mapToDouble(face -> area(mesh.vertices(), mesh.face(face)))
                .sum();
        assertThat(area / expected.get("area").asDouble())
                .isCloseTo(1, within(expected.get("area_rel_tol").asDouble()));
    }

    private static double area(Points vertices, int[] face) {
        Point a = vertices.get(face[0]);
        Point u = minus(vertices.get(face[1]), a);
        Point v = minus(vertices.get(face[2]), a);
        return new Point(u.y() * v.z() - u.z() * v.y(), u.z() * v.x() - u.x() * v.z(), u.x() * v.y() - u.y() * v.x())
                        .length()
                / 2;
    }

    private static Point minus(Point a, Point b) {
        return new Point(a.x() - b.x(), a.y() - b.y(), a.z() - b.z());
    }
}
