package dev.plotwire.data.meshes;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import dev.plotwire.data.Damage;
import dev.plotwire.files.FileFormatException;
import dev.plotwire.meshes.MeshData;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.zip.GZIPOutputStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.FieldSource;

class MeshPropertiesTest extends MeshReading {
    static final List<String> FORMATS = MeshWriters.FORMATS;

    @ParameterizedTest
    @FieldSource("FORMATS")
    void whatIsWrittenIsReadExactlyPackedOrNot(String format) throws IOException {
        for (int seed = 0; seed < 30; seed++) {
            var mesh = MeshWriters.random(seed);
            Path file = folder.resolve(format + (seed % 3 == 0 ? ".gz" : ""));
            try (OutputStream out =
                    seed % 3 == 0 ? new GZIPOutputStream(Files.newOutputStream(file)) : Files.newOutputStream(file)) {
                out.write(mesh.as(format));
            }
            assertThat(corners(MeshFiles.read(file))).as("seed %d", seed).isEqualTo(mesh.corners());
        }
    }

    @ParameterizedTest
    @FieldSource("FORMATS")
    void damageEndsInOurOwnError(String format) throws IOException {
        Damage.endsInOurOwnError(folder.resolve(format), MeshWriters.random(1).as(format), 500, file -> {
            Model model = MeshFiles.readModel(file, warnings::add);
            assertThat(model.plots()).isNotEmpty();
            assertThat(model.mesh().vertices().size()).isPositive();
        });
    }

    @ParameterizedTest
    @FieldSource("FORMATS")
    void aFileUnderAnotherFormatsNameIsRefused(String format) throws IOException {
        for (String extension : MeshFiles.EXTENSIONS) {
            if (format.contains("." + extension.substring(0, 2))) continue;
            Path file = Files.write(
                    folder.resolve("wrong." + extension), MeshWriters.random(2).as(format));
            assertThatThrownBy(() -> MeshFiles.read(file)).as(extension).isInstanceOf(FileFormatException.class);
        }
    }

    @Test
    void aStarIsCutIntoTrianglesThatCoverItAndKeepItsWinding() throws IOException {
        for (int seed = 0; seed < 200; seed++) {
            var random = new SplittableRandom(seed);
            int count = 4 + random.nextInt(40);
            int way = seed % 2 == 0 ? 1 : -1;
            double[] radii = random.doubles(count, 0.1, 1).toArray();
            double step = 2 * Math.PI / count;
            MeshData mesh = polygon(IntStream.range(0, count)
                    .mapToObj(i -> radii[i] * Math.cos(i * step) + " " + way * radii[i] * Math.sin(i * step))
                    .toList());
            double area = IntStream.range(0, count)
                    .mapToDouble(i -> radii[i] * radii[(i + 1) % count] * Math.sin(step) / 2)
                    .sum();
            assertThat(areas(mesh)).as("seed %d", seed).hasSize(count - 2).allMatch(part -> way * part >= 0);
            assertThat(way * areas(mesh).sum()).isCloseTo(area, within(1e-12));
        }
    }

    @Test
    void aHoleOnADoubledEdgeStaysOpenWhereverTheOutlineStarts() throws IOException {
        var outline = new ArrayList<>(
                List.of("0 0", "2 0", "4 0", "4 4", "4 4", "0 4", "0 0", "1 1", "1 3", "3 3", "3 1", "1 1"));
        for (int turn = 0; turn < outline.size(); turn++) {
            Collections.rotate(outline, 1);
            assertThat(areas(polygon(outline))).hasSize(10);
            assertThat(areas(polygon(outline)).map(Math::abs).sum())
                    .as("%s", outline)
                    .isEqualTo(12);
        }
    }

    private MeshData polygon(List<String> corners) throws IOException {
        return read(
                        "a.obj",
                        corners.stream().map(corner -> "v " + corner + " 0\n").collect(Collectors.joining())
                                + IntStream.rangeClosed(1, corners.size())
                                        .mapToObj(i -> " " + i)
                                        .collect(Collectors.joining("", "f", "\n")))
                .mesh();
    }
}
