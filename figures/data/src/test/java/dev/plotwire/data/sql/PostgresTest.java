package dev.plotwire.data.sql;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.plotwire.geometry.Point;
import dev.plotwire.programs.Programs;
import dev.plotwire.sources.View;
import java.io.File;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermissions;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Starts a server of its own on loopback. */
class PostgresTest extends EngineContract {
    @TempDir
    static Path run;

    private Processes server;
    private String url;

    @Override
    String start() throws Exception {
        // Debian keeps the server's programs off the path, in a folder per version.
        String[] folders = Stream.of(
                        Objects.requireNonNullElse(new File("/usr/lib/postgresql").listFiles(), new File[0]))
                .map(version -> version + "/bin")
                .toArray(String[]::new);
        Path initdb = Path.of(Programs.require("initdb", folders)).toRealPath();
        Files.setPosixFilePermissions(run, PosixFilePermissions.fromString("rwxrwxrwx"));
        server = new Processes(run);
        int port = Processes.freePort();
        assertThat(server.start(
                                "initdb",
                                command(
                                        initdb.toString(),
                                        "-D",
                                        "data",
                                        "-U",
                                        "trial",
                                        "-A",
                                        "trust",
                                        "--no-sync",
                                        "--no-locale",
                                        "-E",
                                        "UTF8"))
                        .waitFor())
                .as("initdb, whose log is in %s", run)
                .isZero();
        server.start(
                "postgres",
                command(
                        initdb.resolveSibling("postgres").toString(),
                        "-D",
                        "data",
                        "-p",
                        "" + port,
                        "-h",
                        "127.0.0.1",
                        "-k",
                        "",
                        "-F"));
        url = "jdbc:postgresql://127.0.0.1:" + port + "/postgres?user=trial";
        server.await(url, "SELECT true");
        return url;
    }

    /** PostgreSQL refuses to run as root. */
    private static List<String> command(String... words) {
        return Stream.concat(
                        System.getProperty("user.name").equals("root")
                                ? Stream.of(Programs.require("runuser"), "-u", "nobody", "--")
                                : Stream.empty(),
                        Stream.of(words))
                .toList();
    }

    @AfterAll
    void stop() {
        if (server != null) server.close();
    }

    @Override
    String series() {
        return "generate_series(1::bigint, 200000) AS r(i)";
    }

    @Override
    String timeAfter(String start, String seconds) {
        return start + " + make_interval(secs => " + seconds + ")";
    }

    @Override
    String zonedTimeAfter(String seconds) {
        return timeAfter("TIMESTAMPTZ '2024-03-31 00:00:00+00'", seconds);
    }

    @Test
    void aConnectionThatIsCutNamesTheCauseAndTheNextQueryWorks() {
        SqlTable cutting = database.query("SELECT 1 AS x, pg_terminate_backend(pg_backend_pid())::int AS y");
        assertThatThrownBy(() -> cutting.line("x", "y"))
                .isInstanceOf(QueryException.class)
                .hasMessageContaining("terminating connection");
        assertThat(table.rows()).isEqualTo(200_000);
    }

    @Test
    void moneyIsANumber() {
        SqlTable prices = database.query("SELECT 1 AS x, CAST(-1234567.25 AS money) AS price");
        assertThat(prices.read(1).column("price").get(0)).isEqualTo(-1234567.25);
        assertThat(prices.summary("price").getSum()).isEqualTo(-1234567.25);
        assertThat(prices.line("x", "price").answer(WHOLE).get(0)).isEqualTo(new Point(1, -1234567.25));
    }

    @Test
    void aDensityMapOfManyPixelsFitsASmallHeap() throws Exception {
        assertThat(Programs.run(
                        Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                        "-Xmx64m",
                        "-cp",
                        System.getProperty("java.class.path"),
                        LargeView.class.getName(),
                        url))
                .isEqualToIgnoringNewLines("1.0");
    }

    static final class LargeView {
        private LargeView() {}

        public static void main(String[] url) {
            var view = new View(side(0, 1000, 1000), side(0, 600, 600));
            try (Database database = Database.at(url[0])) {
                System.out.println(database.query(
                                "SELECT i % 1000 + 0.5 AS x, i / 1000 + 0.5 AS y FROM generate_series(0, 599999) r(i)")
                        .density("x", "y")
                        .answer(view)
                        .layers()
                        .get(0)
                        .values()
                        .extremes()
                        .min());
            }
        }
    }
}
