package dev.plotwire.data.sql;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermissions;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.Test;

/** A server of its own, from the initdb and postgres on the path. docs/big-data.md has the command. */
class PostgresTrial extends EngineContract {
    private Processes server;
    private String url;

    @Override
    String start() throws Exception {
        Path run = Files.createTempDirectory("plotwire-postgres");
        Files.setPosixFilePermissions(run, PosixFilePermissions.fromString("rwxrwxrwx"));
        server = new Processes(run);
        int port = Processes.freePort();
        assertThat(server.start("initdb", command("initdb", "-D", "data", "-U", "trial", "-A", "trust"))
                        .waitFor())
                .as("initdb, whose log is in %s", run)
                .isZero();
        server.start(
                "postgres",
                command("postgres", "-D", "data", "-p", "" + port, "-h", "127.0.0.1", "-k", run.toString()));
        url = "jdbc:postgresql://127.0.0.1:" + port + "/postgres?user=trial";
        server.await(url, "SELECT true");
        return url;
    }

    /** PostgreSQL refuses to run as root. */
    private static List<String> command(String... words) {
        return Stream.concat(
                        System.getProperty("user.name").equals("root")
                                ? Stream.of("runuser", "-u", "nobody", "--")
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
}
