package dev.plotwire.data.sql;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import dev.plotwire.data.tables.Table;
import dev.plotwire.geometry.Point;
import dev.plotwire.geometry.Points;
import dev.plotwire.geometry.internal.GeometryAccess;
import dev.plotwire.internal.algorithms.downsampling.LineEnvelope;
import dev.plotwire.plots.DensityMap;
import dev.plotwire.scales.Scale;
import dev.plotwire.sources.Aggregate;
import dev.plotwire.sources.PixelGrid;
import dev.plotwire.sources.View;
import dev.plotwire.sources.ViewSource;
import java.sql.Connection;
import java.sql.DriverManager;
import java.sql.Statement;
import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestInstance;

/** What every engine has to give: for the same rows, what the same plots give in memory. */
@TestInstance(TestInstance.Lifecycle.PER_CLASS)
abstract class EngineContract {
    static final String ODD_NAME = "y\" FROM t; --";
    static final View WHOLE = new View(side(0, 1, 211), side(-1, 1, 97));

    Database database;
    SqlTable table;
    Table rows;

    /** Starts the engine, and returns its address. */
    abstract String start() throws Exception;

    /** Returns a table of the numbers i from 1 to a multiple of 1,000. */
    abstract String series();

    abstract String timeAfter(String start, String seconds);

    abstract String zonedTimeAfter(String seconds);

    static View.Side side(double from, double to, int pixels) {
        return new View.Side(from, to, pixels, Scale.IDENTITY);
    }

    @BeforeAll
    void fill() throws Exception {
        String url = start();
        String x = "CAST(i * 7919 % 1000003 AS DOUBLE PRECISION) / 1000003";
        String nan = "CAST('NaN' AS DOUBLE PRECISION)";
        try (Connection connection = DriverManager.getConnection(url);
                Statement statement = connection.createStatement()) {
            statement.execute("CREATE TABLE \"odd \"\"points\" AS SELECT i, CASE WHEN i % 1013 = 0 THEN NULL ELSE " + x
                    + " END AS x,"
                    + " CASE WHEN i % 5003 = 0 THEN NULL WHEN i % 7001 = 0 OR i BETWEEN 50000 AND 58000 THEN " + nan
                    + " ELSE sin(i) * " + x + " END AS \"y\"\" FROM t; --\","
                    + " CASE WHEN i % 11 = 0 THEN NULL WHEN i % 13 = 0 THEN " + nan + " ELSE cos(i) END AS v,"
                    + " CASE i % 5 WHEN 0 THEN 'a''b' WHEN 1 THEN NULL ELSE 'c' END AS kind, CAST(i AS DECIMAL(12, 2)) AS price, "
                    + timeAfter("TIMESTAMP '2024-03-31 00:00:00'", "i") + " AS seen, " + zonedTimeAfter("i")
                    + " AS zoned, CAST("
                    + timeAfter("TIMESTAMP '2024-03-31 00:00:00'", "i * 100") + " AS DATE) AS day FROM " + series());
        }
        database = Database.at(url).timeLimit(Duration.ofMinutes(3));
        table = database.table("odd \"points");
        rows = database.query("SELECT * FROM \"odd \"\"points\" -- all;").read(Integer.MAX_VALUE);
    }

    @AfterAll
    void closeDatabase() {
        if (database != null) database.close();
    }

    private DensityMap inMemory(String x) {
        return new DensityMap(Points.of(rows.column(x), rows.column(ODD_NAME)));
    }

    private static double[] numbers(PixelGrid grid, int layer) {
        return grid.layers().get(layer).values().toArray();
    }

    @Test
    void countsEqualThoseInMemoryOnEachScale() {
        ViewSource<PixelGrid> source = table.density("X", ODD_NAME);
        for (Scale scale :
                List.of(Scale.IDENTITY, Scale.LOG10, Scale.LOG2, Scale.SQRT, Scale.LOGIT, Scale.PSEUDOLOG10)) {
            var view = new View(new View.Side(0.013, 0.97, 211, scale), side(-0.4, 1, 97));
            double[] counts = numbers(source.answer(view), 0);
            assertThat(DoubleStream.of(counts).sum()).isGreaterThan(rows.rows() / 2.0);
            assertThat(counts)
                    .as("%s", scale)
                    .isEqualTo(numbers(inMemory("x").source.get().answer(view), 0));
        }
        assertThatThrownBy(() -> source.answer(new View(new View.Side(0, 1, 9, Scale.symlog10(1)), side(0, 1, 9))))
                .hasMessageContaining("symlog10");
    }

    @Test
    void meansMaximaAndCategoriesEqualThoseInMemory() {
        for (Aggregate aggregate : List.of(Aggregate.MEAN, Aggregate.MAXIMUM)) {
            PixelGrid expected = inMemory("x")
                    .values
                    .set(rows.column("v"))
                    .aggregate
                    .set(aggregate)
                    .source
                    .get()
                    .answer(WHOLE);
            assertThat(numbers(table.density("x", ODD_NAME, aggregate, "v").answer(WHOLE), 0))
                    .containsExactly(numbers(expected, 0), within(1e-12));
        }
        ViewSource<PixelGrid> mix = table.density("x", ODD_NAME, Aggregate.CATEGORIES, "kind");
        ViewSource<PixelGrid> expected =
                inMemory("x").values.set(rows.column("kind")).source.get();
        assertThat(mix.categoryNames()).containsExactly("a'b", "c");
        PixelGrid found = mix.answer(WHOLE);
        for (int layer = 0; layer < 2; layer++)
            assertThat(numbers(found, layer))
                    .isEqualTo(numbers(
                            expected.answer(WHOLE),
                            expected.categoryNames().indexOf(mix.categoryNames().get(layer))));
    }

    @Test
    void integersDecimalsDatesAndTimesAreCutAtTheSamePlaces() {
        double start = (double) Instant.parse("2024-03-31T00:00:01Z").getEpochSecond();
        assertThat(rows.column("seen").extremes().min()).isEqualTo(start);
        assertThat(rows.column("zoned").extremes().min()).isEqualTo(start);
        assertThat(rows.column("day").extremes().min()).isEqualTo(start - 1);
        for (String x : List.of("i", "price", "seen", "zoned", "day")) {
            double least = rows.column(x).extremes().min();
            var view = new View(
                    side(
                            least + (x.equals("day") ? 86_400 : 7000),
                            least + (x.equals("day") ? 9 * 86_400 : 40_000),
                            53),
                    side(-1, 1, 7));
            ViewSource<PixelGrid> source = table.density(x, ODD_NAME);
            assertThat(numbers(source.answer(view), 0))
                    .as(x)
                    .isEqualTo(numbers(inMemory(x).source.get().answer(view), 0));
            assertThat(source.extent().x().extremes().min()).isEqualTo(least);
            assertThat(source.extent().x().timeZone()).isEqualTo(rows.column(x).timeZone());
        }
    }

    @Test
    void fewRowsInViewComeWithTheirExactValues() {
        var view = new View(side(0.5, 0.5002, 900), side(-1, 1, 600));
        Points expected = inMemory("x")
                .values
                .set(rows.column("v"))
                .source
                .get()
                .answer(view)
                .samples();
        Points found =
                table.density("x", ODD_NAME, Aggregate.MEAN, "v").answer(view).samples();
        assertThat(expected.size()).isGreaterThan(10);
        assertThat(listOf(found)).containsExactlyInAnyOrderElementsOf(listOf(expected));
    }

    @Test
    void aLineHasThePointsAndTheGapsOfOneInMemory() {
        int[] order = IntStream.range(0, rows.rows())
                .boxed()
                .sorted(Comparator.comparingDouble(rows.column("i")::get))
                .mapToInt(i -> i)
                .toArray();
        Points all = Points.of(rows.column("seen"), rows.column(ODD_NAME)).pick(order.length, i -> order[i]);
        ViewSource<Points> source = table.line("seen", ODD_NAME);
        double start = all.get(0).x();
        for (View view : List.of(
                new View(side(start + 100.5, start + 90_000.7, 37), side(-1, 1, 9)),
                new View(side(start + 100.5, start + 90_000.7, 37), new View.Side(0.1, 1, 9, Scale.LOG10)),
                new View(side(start + 4990.5, start + 5010.5, 500), side(-1, 1, 9)),
                new View(side(start + 7.2, start + 7.4, 500), side(-1, 1, 9)))) {
            int[] kept = LineEnvelope.of(GeometryAccess.VALUES.of(all.x()), GeometryAccess.VALUES.of(all.y()), view, 0);
            List<Point> expected = IntStream.of(kept)
                    .mapToObj(all::get)
                    .filter(at ->
                            at.x() > view.x().from() - 1 && at.x() < view.x().to() + 1)
                    .map(at -> Double.isFinite(view.y().scale().apply(at.y())) ? at : new Point(at.x(), Double.NaN))
                    .toList();
            assertThat(listOf(source.answer(view))).hasSizeGreaterThan(1).isEqualTo(expected);
        }
    }

    @Test
    void aValueBetweenTwoNullsComesThroughAloneAtAnyZoom() {
        // Strokes between 0 and 10 alternate with stretches that have only a few values, all between those.
        ViewSource<Points> source = database.query(
                        "SELECT i, CASE WHEN i % 1000 < 500 THEN i % 2 * 10 WHEN i % 100 = 50 THEN (i % 1000 - 50) / 100 END AS y FROM "
                                + "\"odd \"\"points\" WHERE i <= 20000")
                .line("i", "y");
        for (View.Side across :
                List.of(side(0, 20_000, 3), side(0, 20_000, 20), side(0, 20_000, 977), side(530, 970, 9))) {
            List<Point> points = listOf(source.answer(new View(across, side(0, 10, 90))));
            List<String> dots = new ArrayList<>();
            for (int i = 1; i + 1 < points.size(); i++)
                if (Double.isNaN(points.get(i - 1).y())
                        && Double.isNaN(points.get(i + 1).y()))
                    dots.add(across.pixelOf(points.get(i).x()) + " "
                            + points.get(i).y());
            for (int i = 550; i < across.to(); i += i % 1000 == 950 ? 600 : 100)
                assertThat(dots).as("%s", across).contains(across.pixelOf(i) + " " + (i % 1000 - 50) / 100.0);
        }
    }

    @Test
    void floatsReadAsTheDecimalsThatTheyStandFor() {
        SqlTable floats =
                database.query("SELECT CAST(0.7 AS REAL) AS x, CAST(0.1 AS REAL) AS y, CAST(46.3 AS REAL) AS v");
        assertThat(floats.read(1).field("v").text(0)).isEqualTo("46.3");
        assertThat(floats.summary("v").getMax()).isEqualTo(46.3);
        assertThat(floats.line("x", "v").answer(WHOLE).get(0)).isEqualTo(new Point(0.7, 46.3));
        assertThat(floats.density("x", "y", Aggregate.MAXIMUM, "v")
                        .answer(WHOLE)
                        .samples()
                        .get(0))
                .isEqualTo(new Point(0.7, 0.1, 46.3));
    }

    @Test
    void aFailureGivesItsCauseInOneLineWithoutTheStatement() {
        assertThatThrownBy(() -> database.query("SELECT i, CAST(kind AS INTEGER) AS y FROM \"odd \"\"points\"")
                        .line("i", "y"))
                .isInstanceOf(QueryException.class)
                .message()
                .containsPattern("a'b|['\"]c['\"]")
                .doesNotContain("SELECT", "CAST(", "^")
                .hasLineCount(1);
        assertThatThrownBy(() -> database.query("SELECT nothing_here FROM \"odd \"\"points\""))
                .message()
                .contains("nothing_here")
                .doesNotContain("SELECT", "Position")
                .hasLineCount(1);
    }

    @Test
    void aWrongColumnListsTheRightOnes() {
        assertThatIllegalArgumentException()
                .isThrownBy(() -> table.line("x", "v) --"))
                .withMessageContaining("The columns are: i, x, y\"")
                .withMessageContaining("zoned");
        assertThatIllegalArgumentException()
                .isThrownBy(() -> table.density("x", "kind"))
                .withMessageContaining("of numbers or times are: i, x");
        assertThatIllegalArgumentException()
                .isThrownBy(() -> table.density("x", "v", Aggregate.CATEGORIES, "i"))
                .withMessageContaining("over 16");
        assertThatThrownBy(() -> database.table("nowhere"))
                .isInstanceOf(QueryException.class)
                .hasMessageContaining("nowhere");
    }

    @Test
    void summariesAndExtentsSkipWhatIsNotFinite() {
        assertThat(table.rows()).isEqualTo(rows.rows());
        assertThat(table.summary("v").getCount())
                .isEqualTo(rows.field("v").summary().getCount());
        assertThat(table.summary("kind").getCount()).isEqualTo(rows.rows() * 4L / 5);
        assertThat(table.line("i", ODD_NAME).extent().y().extremes())
                .isEqualTo(rows.column(ODD_NAME).extremes());
        ViewSource<PixelGrid> none =
                database.query("SELECT * FROM \"odd \"\"points\" WHERE i < 0;").density("x", "v");
        assertThat(none.extent().x().extremes().min()).isNaN();
        assertThat(numbers(none.answer(WHOLE), 0)).containsOnly(0);
    }

    private static List<Point> listOf(Points points) {
        return IntStream.range(0, points.size()).mapToObj(points::get).toList();
    }
}
