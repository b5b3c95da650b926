package dev.plotwire.data.sql;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.plotwire.data.tables.DateOrder;
import dev.plotwire.data.tables.Field;
import dev.plotwire.data.tables.Table;
import dev.plotwire.data.tables.TableFiles;
import dev.plotwire.data.tables.TableOptions;
import dev.plotwire.files.FileFormatException;
import dev.plotwire.geometry.Point;
import dev.plotwire.sources.PixelGrid;
import dev.plotwire.sources.View;
import dev.plotwire.sources.ViewSource;
import java.io.IOException;
import java.lang.reflect.InvocationTargetException;
import java.lang.reflect.Proxy;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.sql.Connection;
import java.sql.DriverManager;
import java.sql.SQLException;
import java.sql.Statement;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.Callable;
import java.util.concurrent.CancellationException;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.concurrent.Semaphore;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.Stream;
import javax.sql.DataSource;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;

@Timeout(60)
class DatabaseTest {
    private static final View VIEW = EngineContract.WHOLE;

    @TempDir
    Path folder;

    private final Database embedded = Database.embedded();
    private final AtomicInteger open = new AtomicInteger();
    private final AtomicInteger mostOpen = new AtomicInteger();
    private final Semaphore closed = new Semaphore(0);
    private final BlockingQueue<String> started = new LinkedBlockingQueue<>();
    private volatile CountDownLatch deadUntil = new CountDownLatch(0);

    @AfterEach
    void close() {
        embedded.close();
    }

    private String url() {
        return "jdbc:duckdb:" + folder.resolve("test.db");
    }

    private void execute(String sql) throws SQLException {
        try (Connection connection = DriverManager.getConnection(url())) {
            connection.createStatement().execute(sql);
        }
    }

    private interface Spy {
        Object around(String method, Object[] arguments, Callable<Object> call) throws Exception;
    }

    private static <T> T spied(Class<T> type, Object target, Spy spy) {
        return type.cast(Proxy.newProxyInstance(
                type.getClassLoader(), new Class<?>[] {type}, (self, method, arguments) -> {
                    try {
                        return spy.around(method.getName(), arguments, () -> method.invoke(target, arguments));
                    } catch (InvocationTargetException e) {
                        throw e.getCause();
                    }
                }));
    }

    /** Counts connections and queries. While the line is dead, a query hears nothing, not even a cancel. */
    private Database watched() {
        return Database.of(spied(DataSource.class, null, (getConnection, none, unused) -> {
            mostOpen.accumulateAndGet(open.incrementAndGet(), Math::max);
            return spied(Connection.class, DriverManager.getConnection(url()), (method, arguments, call) -> {
                if (method.equals("abort")) deadUntil.countDown();
                Object result = method.equals("abort") ? null : call.call();
                if (method.equals("close")) {
                    open.decrementAndGet();
                    closed.release();
                }
                return !method.equals("createStatement")
                        ? result
                        : spied(Statement.class, result, (step, sql, run) -> {
                            if (step.equals("executeQuery")) started.add((String) sql[0]);
                            if (!step.equals("close")) deadUntil.await();
                            return run.call();
                        });
            });
        }));
    }

    private ViewSource<PixelGrid> sourceThatTurnsEndless(Database database) throws SQLException {
        execute("CREATE VIEW points AS SELECT 0.5 AS x, 0.5 AS y");
        ViewSource<PixelGrid> source = database.table("points").density("x", "y");
        execute("CREATE OR REPLACE VIEW points AS SELECT sin(i) AS x, cos(i) AS y FROM range(1000000000000) r(i)");
        started.clear();
        closed.drainPermits();
        return source;
    }

    @Test
    void aSlowQueryEndsAtItsLimitAndALaterOneWorks() throws Exception {
        try (Database database = watched().maxQueries(1)) {
            ViewSource<PixelGrid> source = sourceThatTurnsEndless(database);
            database.timeLimit(Duration.ofMillis(250));
            assertThatThrownBy(() -> source.answer(VIEW))
                    .isInstanceOf(QueryException.class)
                    .hasMessage("The query took more than its limit of 0.25 s.");
            database.timeLimit(Duration.ofMinutes(1));

            execute("DROP VIEW points");
            assertThatThrownBy(() -> source.answer(VIEW))
                    .isInstanceOf(QueryException.class)
                    .hasMessageContaining("points does not exist");

            execute("CREATE VIEW points AS SELECT 0.25 AS x, 0.5 AS y");
            started.clear();
            assertThat(source.answer(VIEW).samples().get(0)).isEqualTo(new Point(0.25, 0.5));
            assertThat(started).singleElement().asString().endsWith("GROUP BY pixel");
        }
    }

    @Test
    void fewQueriesRunAtOnceAndAnInterruptCancelsThem() throws Exception {
        try (Database database = watched().maxQueries(2)) {
            ViewSource<PixelGrid> source = sourceThatTurnsEndless(database);
            ExecutorService viewers = Executors.newCachedThreadPool();
            var answers = Stream.generate(() -> viewers.submit(() -> source.answer(VIEW)))
                    .limit(20)
                    .toList();
            started.take();
            started.take();
            viewers.shutdownNow();
            for (var answer : answers) assertThatThrownBy(answer::get).hasCauseInstanceOf(CancellationException.class);
            while (open.get() > 0) closed.acquire();
            assertThat(mostOpen).hasValue(2);
        }
    }

    @Test
    void aDeadConnectionIsAbortedSoThatItsTurnComesFree() throws Exception {
        try (Database database = watched().maxQueries(1)) {
            SqlTable table = database.query("SELECT 1 AS x");
            deadUntil = new CountDownLatch(1);
            database.timeLimit(Duration.ofMillis(500));
            assertThatThrownBy(table::rows).hasMessageContaining("limit");
            database.timeLimit(Duration.ofMinutes(1));
            assertThat(table.rows()).isEqualTo(1);
        }
    }

    @Test
    void aParquetFileIsOpenedUnderAnyName() throws Exception {
        execute("COPY (SELECT 1::UBIGINT AS n, TIMESTAMP_NS '2020-01-01' AS t, true AS b, [1] AS l) TO '"
                + folder.resolve("a1.parquet") + "'");
        Path odd = Files.createDirectory(folder.resolve("key=1")).resolve("it's a[1]*.bin");
        Files.copy(folder.resolve("a1.parquet"), odd);
        SqlTable table = embedded.file(odd);
        assertThat(table.columns())
                .containsExactly(
                        Map.entry("n", Field.Type.NUMBER),
                        Map.entry("t", Field.Type.DATE),
                        Map.entry("b", Field.Type.TEXT),
                        Map.entry("l", Field.Type.TEXT));
        assertThat(table.read(9).fields())
                .extracting(field -> field.text(0))
                .containsExactly("1", "2020-01-01", "true", "[1]");

        byte[] whole = Files.readAllBytes(odd);
        Path cut = Files.write(folder.resolve("cut.parquet"), Arrays.copyOf(whole, whole.length - 9));
        assertThatThrownBy(() -> embedded.file(cut))
                .isInstanceOf(FileFormatException.class)
                .hasMessageContaining("cut.parquet");
        assertThatThrownBy(() -> embedded.file(folder.resolve("none.csv"))).isInstanceOf(NoSuchFileException.class);
        embedded.close();
        assertThatThrownBy(table::rows).hasMessage("The database is closed.");
    }

    @Test
    void delimitedTextTakesTheUsualOptionsAndMarks() throws IOException {
        Path file = Files.writeString(
                folder.resolve("t.csv"),
                "Title\nday;größe\n03/04/2020;1,5\n04/04/2020;NA\n05/04/2020;?\n",
                StandardCharsets.ISO_8859_1);
        TableOptions options = TableOptions.defaults()
                .skipLines(1)
                .delimiter(';')
                .decimalMark(',')
                .dateOrder(DateOrder.DMY)
                .missing("?")
                .encoding(StandardCharsets.ISO_8859_1);
        Table rows = embedded.file(file, options).read(9);
        assertThat(rows.field("day").text(0)).isEqualTo("2020-04-03");
        assertThat(rows.column("größe").toArray()).containsExactly(1.5, Double.NaN, Double.NaN);
    }

    @Test
    void aLateFractionIsKeptAndALateWordIsMissing() throws IOException {
        String start = "n\n" + "1\n".repeat(500_000);
        assertThat(embedded.file(Files.writeString(folder.resolve("a.csv"), start + "2.5\n"))
                        .summary("n")
                        .getMax())
                .isEqualTo(2.5);
        var warnings = new ArrayList<String>();
        SqlTable dirty = embedded.file(
                Files.writeString(folder.resolve("b.csv"), start + "oops\n2\n"),
                TableOptions.defaults(),
                warnings::add);
        assertThat(dirty.summary("n").getSum()).isEqualTo(500_002);
        assertThat(warnings).singleElement().asString().contains("500002", "oops");
    }

    @Test
    void textInManyPartsReadsAsItDoesInMemory() throws IOException {
        Path file = Files.writeString(
                folder.resolve("parts.csv"),
                "A title\n\nday;n;Code;code;late;\n13/01/2020;1,5;x;1;;\n"
                        + "01/02/2020;1.234;007;2;;\n".repeat(150_000) + "02/01/2020;;8;3;2021-03-04;\nTotal;9;;;;\n");
        Table expected = TableFiles.read(file, TableOptions.defaults(), warning -> {});
        var warnings = new ArrayList<String>();
        Table found =
                embedded.file(file, TableOptions.defaults(), warnings::add).read(200_000);

        assertThat(found.fields()).extracting(Field::name).containsExactly("day", "n", "Code", "code (4)", "late");
        assertThat(found.rows()).isEqualTo(150_002);
        for (int column = 0; column < 5; column++)
            for (int row : new int[] {0, 1, 150_000, 150_001})
                assertThat(found.fields().get(column).text(row))
                        .isEqualTo(expected.fields().get(column).text(row));
        assertThat(found.field("n").text(150_000)).isEqualTo("1234");
        assertThat(warnings).anyMatch(warning -> warning.contains("a row of totals"));
    }

    @Test
    void aGuessThatALaterPartDisprovesIsRefused() throws IOException {
        Path file =
                Files.writeString(folder.resolve("a.tsv"), "a\tb\n" + "1\t1.234\n".repeat(250_000) + "1\t1.234,5\n");
        assertThatThrownBy(() -> embedded.file(file)).hasMessageContainingAll("250002", "1.234,5", "--decimal-mark");
    }

    @Test
    void zonedNanosecondsAreTimesInAnyView() throws Exception {
        Path file = folder.resolve("nanos.parquet");
        execute(
                "COPY (SELECT CAST('2021-06-01 14:00:00.000000005+02' AS TIMESTAMPTZ_NS) AS zoned, TIMESTAMP_NS '2021-06-01 12:00' AS plain, 0.5 AS y) TO '"
                        + file + "'");
        SqlTable table = embedded.file(file);
        for (String time : List.of("zoned", "plain")) {
            assertThat(table.read(1).field(time).text(0)).isEqualTo("2021-06-01T12:00:00");
            double noon = table.summary(time).getMin();
            for (double dataExtent : new double[] {1, 3e10})
                assertThat(table.line(time, "y")
                                .answer(new View(
                                        EngineContract.side(noon - dataExtent, noon + dataExtent, 9), VIEW.y()))
                                .get(0))
                        .isEqualTo(new Point(noon, 0.5));
        }
    }
}
