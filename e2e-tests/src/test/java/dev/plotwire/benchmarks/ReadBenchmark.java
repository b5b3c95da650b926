package dev.plotwire.benchmarks;

import static org.assertj.core.api.Assertions.assertThat;

import de.siegmar.fastcsv.reader.CsvReader;
import de.siegmar.fastcsv.reader.CsvRecord;
import dev.plotwire.data.meshes.MeshFiles;
import dev.plotwire.data.tables.TableFiles;
import java.io.BufferedInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.SplittableRandom;
import java.util.concurrent.Callable;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/**
 * Times the readers beside bare passes over the same files. It is no part of bin/test; docs/files.md has the command.
 */
class ReadBenchmark {
    private static final int MILLION = 1_000_000;
    private static final int WARM_UP = 5;
    private static final int RUNS = 11;

    @TempDir
    Path folder;

    @Test
    void binaryStl() throws Exception {
        Path file = stl(MILLION);
        Path tenth = stl(MILLION / 10);
        assertThat(MeshFiles.read(file).faceCount()).isEqualTo(MILLION);
        compare(
                "STL of 1M triangles",
                List.of(
                        Map.entry("MeshFiles.read", () -> MeshFiles.read(file)),
                        Map.entry("buffered reads of each triangle, into an array", () -> bareStl(file)),
                        Map.entry("buffered reads that keep nothing", () -> {
                            try (InputStream in = new BufferedInputStream(Files.newInputStream(file))) {
                                return in.transferTo(OutputStream.nullOutputStream());
                            }
                        }),
                        Map.entry("MeshFiles.read of a tenth", () -> MeshFiles.read(tenth))));
    }

    @Test
    void csv() throws Exception {
        Path file = csv(MILLION);
        Path tenth = csv(MILLION / 10);
        assertThat(TableFiles.read(file).rows()).isEqualTo(MILLION);
        compare(
                "CSV of 1M rows",
                List.of(
                        Map.entry("TableFiles.read", () -> TableFiles.read(file)),
                        Map.entry("FastCSV with parseDouble", () -> {
                            try (CsvReader<CsvRecord> rows = CsvReader.builder().ofCsvRecord(file)) {
                                double sum = 0;
                                for (CsvRecord row : rows)
                                    for (int i = 0; row.getStartingLineNumber() > 1 && i < row.getFieldCount(); i++)
                                        sum += Double.parseDouble(row.getField(i));
                                return sum;
                            }
                        }),
                        Map.entry("TableFiles.read of a tenth", () -> TableFiles.read(tenth))));
    }

    private static float[] bareStl(Path file) throws IOException {
        try (InputStream in = new BufferedInputStream(Files.newInputStream(file), 1 << 16)) {
            in.skipNBytes(84);
            float[] values = new float[9 * MILLION];
            ByteBuffer triangle = ByteBuffer.allocate(50).order(ByteOrder.LITTLE_ENDIAN);
            for (int at = 0; in.readNBytes(triangle.array(), 0, 50) == 50; )
                for (int i = 0; i < 9; i++) values[at++] = triangle.getFloat(12 + 4 * i);
            return values;
        }
    }

    private Path stl(int triangles) throws IOException {
        var random = new SplittableRandom(1);
        ByteBuffer bytes = ByteBuffer.allocate(84 + 50 * triangles)
                .order(ByteOrder.LITTLE_ENDIAN)
                .putInt(80, triangles);
        for (int t = 0; t < triangles; t++)
            for (int i = 0; i < 12; i++) bytes.putFloat(84 + 50 * t + 4 * i, random.nextFloat());
        return Files.write(folder.resolve(triangles + ".stl"), bytes.array());
    }

    private Path csv(int rows) throws IOException {
        var random = new SplittableRandom(1);
        Stream<String> lines = IntStream.range(0, rows)
                .mapToObj(i -> i + "," + random.nextInt(100_000) / 100.0 + "," + random.nextFloat() + ","
                        + random.nextGaussian());
        return Files.write(
                folder.resolve(rows + ".csv"),
                Stream.concat(Stream.of("step,a,b,c"), lines).toList());
    }

    /** Takes turns, so that all meet the same noise. */
    private static void compare(String work, List<Map.Entry<String, Callable<Object>>> contenders) throws Exception {
        double[][] millis = new double[contenders.size()][RUNS];
        for (int run = -WARM_UP; run < RUNS; run++) {
            for (int c = 0; c < millis.length; c++) {
                long start = System.nanoTime();
                Objects.requireNonNull(contenders.get(c).getValue().call());
                if (run >= 0) millis[c][run] = (System.nanoTime() - start) / 1e6;
            }
        }
        for (int c = 0; c < millis.length; c++) {
            Arrays.sort(millis[c]);
            System.out.printf(
                    "%s, %s: %.0f ms; ours takes %.2f times as long%n",
                    work, contenders.get(c).getKey(), millis[c][RUNS / 2], millis[0][RUNS / 2] / millis[c][RUNS / 2]);
        }
    }
}
