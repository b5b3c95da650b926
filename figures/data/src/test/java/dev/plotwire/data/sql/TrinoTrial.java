package dev.plotwire.data.sql;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.plotwire.sources.View;
import java.io.File;
import java.io.IOException;
import java.nio.file.FileSystem;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.Path;
import java.sql.Connection;
import java.sql.DriverManager;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.Test;

/** A coordinator and two workers, each a process of its own. docs/big-data.md has the command. */
class TrinoTrial extends EngineContract {
    private static final Path HOME = Path.of("target", "trino").toAbsolutePath();

    private Processes nodes;
    private String url;

    @Override
    String start() throws Exception {
        Path run = Files.createTempDirectory(HOME, "run");
        nodes = new Processes(run);
        // The server's archive has hard links, which tar keeps.
        List<String> untar =
                List.of("tar", "xzf", HOME.resolve("trino-server-core.tar.gz").toString(), "--strip-components=1");
        assertThat(nodes.start("tar", untar).waitFor()).isZero();

        try (FileSystem zip = FileSystems.newFileSystem(HOME.resolve("trino-memory.zip"));
                Stream<Path> entries = Files.walk(zip.getPath("/"))) {
            Path plugin = Files.createDirectories(run.resolve("connectors").resolve("memory"));
            for (Path jar : entries.filter(Files::isRegularFile).toList())
                Files.copy(jar, plugin.resolve(jar.getFileName().toString()));
        }
        int port = Processes.freePort();
        for (String name : List.of("coordinator", "worker-1", "worker-2")) startNode(run, name, port);
        url = "jdbc:trino://127.0.0.1:" + port + "/memory/default?user=trial&timezone=Europe/Berlin";
        nodes.await(url, "SELECT count(*) = 2 FROM system.runtime.nodes WHERE NOT coordinator AND state = 'active'");
        return url;
    }

    private void startNode(Path run, String name, int coordinatorPort) throws IOException {
        boolean leads = name.equals("coordinator");
        Path catalogs = Files.createDirectories(run.resolve("catalog"));
        Files.writeString(
                catalogs.resolve("memory.properties"), "connector.name=memory\nmemory.max-data-per-node=512MB\n");
        Path config = Files.write(
                run.resolve(name + ".properties"),
                Stream.concat(
                                Stream.of(
                                        "coordinator=" + leads,
                                        "node.id=" + name,
                                        "node.environment=trial",
                                        "node.bind-ip=127.0.0.1",
                                        "node.internal-address=127.0.0.1",
                                        "http-server.http.port=" + (leads ? coordinatorPort : Processes.freePort()),
                                        "http-server.log.enabled=false",
                                        "discovery.uri=http://127.0.0.1:" + coordinatorPort,
                                        "plugin.dir=" + run.resolve("connectors"),
                                        "catalog.config-dir=" + catalogs),
                                // Without scaled writers, both workers get rows.
                                leads
                                        ? Stream.of("node-scheduler.include-coordinator=false", "scale-writers=false")
                                        : Stream.empty())
                        .toList());
        String java = Path.of(
                        System.getenv().getOrDefault("TRINO_JAVA_HOME", System.getProperty("java.home")), "bin", "java")
                .toString();
        nodes.start(
                name,
                List.of(
                        java,
                        "-Xmx2g",
                        "-XX:+UseG1GC",
                        "-Djdk.attach.allowAttachSelf=true",
                        "-Dconfig=" + config,
                        "-cp",
                        run.resolve("lib") + File.separator + "*",
                        "io.trino.server.TrinoServer"));
    }

    @AfterAll
    void stop() {
        if (nodes != null) nodes.close();
    }

    @Override
    String series() {
        return "(SELECT 1000 * a + b AS i FROM UNNEST(sequence(0, 999)) AS p(a) CROSS JOIN UNNEST(sequence(1, 1000)) AS q(b))";
    }

    @Override
    String timeAfter(String start, String seconds) {
        return "date_add('second', " + seconds + ", " + start + ")";
    }

    @Override
    String zonedTimeAfter(String seconds) {
        return timeAfter("TIMESTAMP '2024-03-31 00:00:00 UTC'", seconds);
    }

    @Test
    void bothWorkersAggregateAndOnlyPixelsLeaveThem() throws Exception {
        var view = new View(side(0, 1, 41), side(-1, 1, 23));
        table.density("x", ODD_NAME).answer(view);
        String ours = "FROM system.runtime.queries WHERE query LIKE 'SELECT pixel%least(40,%'";
        nodes.await(url, "SELECT count(*) = 1 " + ours + " AND state = 'FINISHED'");

        String plan = rowsOf("EXPLAIN (TYPE DISTRIBUTED) "
                        + rowsOf("SELECT query " + ours).get(0).get(0))
                .get(0)
                .get(0);
        System.out.println(plan.replaceAll("(?m)^.*(Layout|Estimates|:=).*\\R", ""));
        assertThat(plan.substring(plan.indexOf("[SOURCE]"))).containsSubsequence("Aggregate[type = PARTIAL", "Scan");

        List<List<String>> scans = rowsOf(
                "SELECT node_id, raw_input_rows, output_rows FROM system.runtime.tasks WHERE stage_id = (SELECT max(stage_id)"
                        + " FROM system.runtime.tasks WHERE query_id = (SELECT query_id " + ours
                        + ")) ORDER BY node_id");
        System.out.println("Worker, rows read, rows sent: " + scans);
        assertThat(scans).extracting(scan -> scan.get(0)).containsExactly("worker-1", "worker-2");
        assertThat(scans.stream().mapToLong(scan -> Long.parseLong(scan.get(1))).sum())
                .isEqualTo(rows.rows());
        assertThat(scans)
                .allSatisfy(scan -> assertThat(Long.parseLong(scan.get(2)))
                        .isPositive()
                        .isLessThan(Long.parseLong(scan.get(1)) / 20));
    }

    @Test
    void aQueryPastItsLimitIsCancelledInTheCluster() throws Exception {
        try (Database hasty = Database.at(url)) {
            SqlTable endless =
                    hasty.query("SELECT a.x, b.v AS endless FROM \"odd \"\"points\" a CROSS JOIN \"odd \"\"points\" b");
            hasty.timeLimit(Duration.ofSeconds(3));
            assertThatThrownBy(() -> endless.density("x", "endless")).hasMessageContaining("limit of 3 s");
        }
        nodes.await(
                url,
                "SELECT count(*) = 1 FROM system.runtime.queries WHERE query LIKE 'SELECT min(x)%endless%' AND error_code = 'USER_CANCELED'");
    }

    private List<List<String>> rowsOf(String sql) throws SQLException {
        List<List<String>> all = new ArrayList<>();
        try (Connection connection = DriverManager.getConnection(url);
                ResultSet row = connection.createStatement().executeQuery(sql)) {
            while (row.next()) {
                all.add(new ArrayList<>());
                for (int i = 1; i <= row.getMetaData().getColumnCount(); i++)
                    all.get(all.size() - 1).add(row.getString(i));
            }
        }
        return all;
    }
}
