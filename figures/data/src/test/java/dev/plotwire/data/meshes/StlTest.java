package dev.plotwire.data.meshes;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.plotwire.colors.Colors;
import dev.plotwire.files.FileFormatException;
import dev.plotwire.geometry.Point;
import dev.plotwire.meshes.MeshData;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class StlTest {
    private static final String ASCII = """
            solid one part
              facet normal 0 0 1
                outer loop
                  vertex 0 0 0
                  vertex 1.5 0 0
                  vertex 0 -2e0 0.25
                endloop
              endfacet
            endsolid one part
            """;
    private static final double[][] VERTICES = {{0, 0, 0}, {1.5, 0, 0}, {0, -2, 0.25}};

    @TempDir
    Path folder;

    private MeshData read(byte[] bytes) throws IOException {
        return MeshFiles.read(Files.write(folder.resolve("part.STL"), bytes));
    }

    private static byte[] binary(String header, int announced) {
        ByteBuffer bytes =
                ByteBuffer.allocate(134).order(ByteOrder.LITTLE_ENDIAN).put(header.getBytes(StandardCharsets.US_ASCII));
        bytes.position(80).putInt(announced).position(96);
        Stream.of(VERTICES).flatMapToDouble(DoubleStream::of).forEach(value -> bytes.putFloat((float) value));
        return bytes.array();
    }

    private static void assertIsTheTriangle(MeshData mesh) {
        assertThat(IntStream.range(0, mesh.vertices().size()).mapToObj(mesh.vertices()::get))
                .containsExactly(new Point(0, 0, 0), new Point(1.5, 0, 0), new Point(0, -2, 0.25));
    }

    @Test
    void readsBinaryEvenIfItStartsWithSolid() throws IOException {
        assertIsTheTriangle(read(binary("solid part", 1)));
    }

    @ParameterizedTest
    @ValueSource(strings = {"UTF-8", "UTF-16", "UTF-16LE", "UTF-16BE"})
    void readsTextInAnyUnicodeEncoding(String charset) throws IOException {
        assertIsTheTriangle(read(ASCII.getBytes(charset)));
    }

    @Test
    void readsTextAsPeopleSaveIt() throws IOException {
        for (String text : List.of(
                "\ufeff" + ASCII,
                ASCII.replace("\n", "\r"),
                ASCII.replace("\n", "\r\n\r\n"),
                ASCII.toUpperCase(Locale.ROOT),
                ASCII.replace('.', ','),
                ASCII.replace(" 0 0 1", " -nan(ind) 0 1.#QNAN"),
                ASCII.strip())) {
            assertIsTheTriangle(read(text.getBytes(StandardCharsets.UTF_8)));
        }
    }

    @Test
    void facetColorsAreReadInBothConventions() throws IOException {
        byte[] materialise = binary("COLOR=abcd", 1);
        materialise[132] = 31;
        assertThat(read(materialise).color()).contains(Colors.of("red"));
        byte[] visCam = binary("", 1);
        visCam[132] = 31;
        visCam[133] = (byte) 0x80;
        assertThat(read(visCam).color()).contains(Colors.of("blue"));
    }

    @Test
    void textKeepsDigitsThatAFloatWouldLose() throws IOException {
        assertThat(read(ASCII.replace("1.5", "5400000.123").getBytes(StandardCharsets.UTF_8))
                        .vertices()
                        .get(1)
                        .x())
                .isEqualTo(5400000.123);
    }

    @Test
    void everyTruncationIsRefused() {
        byte[] text = ASCII.substring(0, ASCII.indexOf("endsolid") + 7).getBytes(StandardCharsets.UTF_8);
        for (byte[] whole : List.of(Arrays.copyOf(binary("solid", 1), 133), text)) {
            for (int length = 0; length <= whole.length; length++) {
                byte[] cut = Arrays.copyOf(whole, length);
                assertThatThrownBy(() -> read(cut))
                        .as("%d bytes", length)
                        .isInstanceOf(FileFormatException.class)
                        .hasMessageContaining("part.STL: ");
            }
        }
    }

    @Test
    void errorsNameThePlaceAndTheCause() {
        assertThatThrownBy(() -> read(ASCII.replace("1.5", "1.5f").getBytes(StandardCharsets.UTF_8)))
                .hasMessageEndingWith("part.STL: line 5: expected a number, but found \"1.5f\"");
        assertThatThrownBy(() -> read(binary("", -1))).hasMessageContaining("announces 4294967295 triangles");
        assertThatThrownBy(() -> read(binary("", 0))).hasMessageContaining("announces 0 triangles");
        assertThatThrownBy(() -> MeshFiles.read(folder.resolve("absent.stl")))
                .hasMessageEndingWith("absent.stl: no such file");
        assertThatThrownBy(() -> MeshFiles.read(Files.createFile(folder.resolve("a.xyz"))))
                .hasMessageContaining(".stl");
    }
}
