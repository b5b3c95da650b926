package dev.plotwire.cli.internal;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.nio.file.Files;
import java.nio.file.Path;
import java.sql.Connection;
import java.sql.DriverManager;
import java.sql.SQLException;
import java.util.Arrays;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class ParquetTest {
    @TempDir
    Path folder;

    private Path parquet(int rows) throws SQLException {
        Path file = folder.resolve("it's [" + rows + "].parquet");
        try (Connection duck = DriverManager.getConnection("jdbc:duckdb:")) {
            duck.createStatement()
                    .execute(
                            "COPY (SELECT i AS step, CASE WHEN i <> 2 THEN i % 4 / 2 END AS loss, 'run ' || i % 2 AS run FROM range("
                                    + rows + ") r(i)) TO '" + file.toString().replace("'", "''") + "'");
        }
        return file;
    }

    @Test
    void infoSaysTheSameOfAFileInMemoryAndOneThatStaysOnDisk() throws Exception {
        for (int rows : new int[] {8, 1_000_004}) {
            JsonNode info = Run.of("info", parquet(rows), "--json").json();
            assertThat(info.get("rows").asInt()).isEqualTo(rows);
            JsonNode loss = info.get("columns").get(1);
            assertThat(Stream.of("name", "type", "missing", "max")
                            .map(key -> loss.get(key).asText()))
                    .containsExactly("loss", "number", "1", "1.5");
            assertThat(loss.get("sum").asDouble()).isEqualTo(rows * 0.75 - 1);
        }
    }

    @Test
    void aSmallFileGetsEveryKindOfFigure() throws Exception {
        Path out = folder.resolve("out.svg");
        assertThat(Run.of(
                                "save",
                                parquet(8),
                                "--x",
                                "step",
                                "--y",
                                "loss",
                                "--color",
                                "run",
                                "--kind",
                                "polar",
                                "-o",
                                out)
                        .errors())
                .isEmpty();
        assertThat(Files.readString(out)).contains("run 1");
    }

    @Test
    void aLargeFileRefusesWhatItCannotDraw() throws Exception {
        Path file = parquet(1_000_004);
        Path out = folder.resolve("out.png");
        assertThat(Run.of("save", file, "--kind", "surface", "-o", out).errors())
                .contains("--kind lines or scatter")
                .hasLineCount(1);
        assertThat(Run.of("save", file, "--y", "los", "-o", out).errors())
                .contains("step", "loss", "run")
                .hasLineCount(1);
        assertThat(out).doesNotExist();
    }

    @Test
    void aColumnThatStartsLateInALargeFileIsNamed() throws Exception {
        Path file = folder.resolve("late.parquet");
        try (Connection duck = DriverManager.getConnection("jdbc:duckdb:")) {
            duck.createStatement()
                    .execute(
                            "COPY (SELECT sin(i) AS loss, CASE WHEN i > 500000 THEN cos(i) END AS score, i // 2 AS step"
                                    + " FROM range(1000004) r(i)) TO '" + file + "'");
        }
        Path out = folder.resolve("out.svg");
        assertThat(Run.of("save", file, "-o", out).errors())
                .contains("not drawn: \"score\";")
                .hasLineCount(1);
        assertThat(Files.readString(out)).contains("step", "loss");
    }

    @Test
    void aFileThatIsCutShortIsNamed() throws Exception {
        Path cut = Files.write(folder.resolve("cut.parquet"), Arrays.copyOf(Files.readAllBytes(parquet(1000)), 300));
        Run run = Run.of("info", cut);
        assertThat(run.exitCode()).isEqualTo(1);
        assertThat(run.errors()).contains("cut.parquet").hasLineCount(1);
    }
}
