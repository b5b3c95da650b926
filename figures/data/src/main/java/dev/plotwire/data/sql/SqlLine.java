package dev.plotwire.data.sql;

import dev.plotwire.geometry.Column;
import dev.plotwire.geometry.Extremes;
import dev.plotwire.geometry.Point;
import dev.plotwire.geometry.Points;
import dev.plotwire.scales.Scale;
import dev.plotwire.sources.View;
import dev.plotwire.sources.ViewSource;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableSet;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * The SQL source of a line. It queries the first, lowest, highest and last point and the gaps of each pixel column.
 * Where values lie between a column's gaps, a second query finds the isolated ones, which takes a sort of its rows.
 */
final class SqlLine implements ViewSource<Points> {
    /**
     * The line runs on to the next point beyond the view, if that is within this share of the view, or so many usual
     * steps.
     */
    private static final double MARGIN = 0.25;

    private static final int MARGIN_STEPS = 100;

    /** A dot is larger than this many pixels, so it covers the other lone values within them. */
    private static final int DOT_PIXELS = 2;

    /** The cell of all rows but the lone values in view. */
    private static final int STROKE = -1;

    private final Relation relation;
    private final SqlColumn x;
    private final SqlColumn y;
    private final Relation.DataExtent dataExtent;

    SqlLine(Relation relation, SqlColumn x, SqlColumn y) {
        this.relation = relation;
        this.x = x;
        this.y = y;
        dataExtent = relation.extentOf(x, y);
    }

    @Override
    public Points extent() {
        return dataExtent.points();
    }

    @Override
    public Points answer(View view) {
        Map<Long, List<Point>> columns = new TreeMap<>();
        NavigableSet<Long> broken = new TreeSet<>();
        View.Side side = view.x();
        relation.queries().forEachRow(minMaxQuery(rowsAround(view), ""), row -> {
            long pixel = row.getLong(1);
            List<Point> points = pointsOf(row);
            if (pixel < 0) points = points.subList(points.size() - 1, points.size());
            else if (pixel == side.pixels()) points = points.subList(0, 1);
            else if (mayHideLoneValues(row)) broken.add(pixel);
            columns.put(pixel, points);
        });
        if (!broken.isEmpty()) columns.putAll(withLoneValues(view, broken));
        List<Point> all = columns.values().stream().flatMap(List::stream).toList();
        return Points.of(
                x.typed(Column.generate(all.size(), i -> x.asDecimal(all.get(i).x()))),
                y.typed(Column.generate(all.size(), i -> y.asDecimal(all.get(i).y()))));
    }

    private static boolean mayHideLoneValues(ResultSet row) throws SQLException {
        double firstGap = QueryRunner.number(row, 10);
        double lastGap = QueryRunner.number(row, 11);
        return firstGap < lastGap && firstGap < QueryRunner.number(row, 8) && QueryRunner.number(row, 2) < lastGap;
    }

    /** Adds isolated values inside their column's first gap, so that they break no stroke and are joined to nothing. */
    private Map<Long, List<Point>> withLoneValues(View view, NavigableSet<Long> pixels) {
        Map<Long, List<Point>> columns = new HashMap<>();
        Map<Long, List<Point>> lone = new HashMap<>();
        relation.queries().stream(minMaxQuery(cellsOf(view, pixels), ", cell"), Integer.MAX_VALUE, row -> {
            long pixel = row.getLong(1);
            List<Point> points = pointsOf(row);
            if (row.getLong(12) == STROKE) columns.put(pixel, points);
            else lone.computeIfAbsent(pixel, none -> new ArrayList<>()).add(points.get(0));
        });
        columns.replaceAll((pixel, stroke) -> {
            List<Point> dots = lone.getOrDefault(pixel, List.of()).stream()
                    .sorted(Comparator.comparingDouble(Point::x))
                    .flatMap(dot -> Stream.of(dot, new Point(dot.x(), Double.NaN)))
                    .toList();
            List<Point> points = new ArrayList<>(stroke);
            int beforeGap = (int)
                    stroke.stream().takeWhile(point -> !Double.isNaN(point.y())).count();
            points.addAll(Math.min(beforeGap + 1, points.size()), dots);
            return points;
        });
        return columns;
    }

    /** As in memory, a column keeps its first gap, and one that ends it. */
    private static List<Point> pointsOf(ResultSet row) throws SQLException {
        List<Point> points = new ArrayList<>();
        for (int i = 2; i < 10; i += 2)
            points.add(new Point(QueryRunner.number(row, i), QueryRunner.number(row, i + 1)));
        points.add(new Point(QueryRunner.number(row, 10), Double.NaN));
        // Nothing is greater than NaN, so this holds also where there are only gaps.
        if (!(QueryRunner.number(row, 11) < points.get(3).x()))
            points.add(new Point(QueryRunner.number(row, 11), Double.NaN));
        return points.stream()
                .filter(point -> !Double.isNaN(point.x()))
                .distinct()
                .sorted(Comparator.comparingDouble(Point::x))
                .toList();
    }

    private String rowsAround(View view) {
        View.Side side = view.x();
        Extremes all = extent().x().extremes();
        double steps = dataExtent.rows() < 2
                ? 0
                : MARGIN_STEPS * (all.max() / dataExtent.rows() - all.min() / dataExtent.rows());
        double from = Math.max(-Double.MAX_VALUE, Math.min(side.valueAt(-MARGIN * side.pixels()), side.from() - steps));
        double to = Math.min(Double.MAX_VALUE, Math.max(side.valueAt((1 + MARGIN) * side.pixels()), side.to() + steps));
        return rowsWithin(view, from, to);
    }

    /** Selects each row's pixel, with its px and py if it is shown, and else with its x as a gap. */
    private String rowsWithin(View view, double from, double to) {
        Dialect dialect = relation.dialect();
        View.Side side = view.x();
        String shown = PixelSql.isShown(dialect, "y", view.y().scale());
        return "SELECT CASE WHEN x < " + dialect.literal(PixelSql.least(side)) + " THEN -1 WHEN x > "
                + dialect.literal(side.to()) + " THEN " + side.pixels()
                + " ELSE " + PixelSql.pixelOf(dialect, "x", side) + " END AS pixel, CASE WHEN " + shown
                + " THEN x END AS px, CASE WHEN " + shown
                + " THEN y END AS py, CASE WHEN " + shown + " THEN NULL ELSE x END AS gap, x, CASE WHEN "
                + dialect.isFinite("y") + " THEN 1 ELSE 0 END AS known FROM "
                + relation.rowsWithin(
                        x,
                        y,
                        "",
                        x.roughlyWithin(from, to),
                        "x BETWEEN " + dialect.literal(from) + " AND " + dialect.literal(to));
    }

    /** Selects the rows of some columns, and gives each value between two gaps the cell that its dot lies in. */
    private String cellsOf(View view, NavigableSet<Long> pixels) {
        Dialect dialect = relation.dialect();
        // The cells of a scale that SQL cannot spell are those of an even one.
        View.Side cells = new View.Side(
                view.y().from(),
                view.y().to(),
                Math.max(1, view.y().pixels() / DOT_PIXELS),
                PixelSql.supports(view.y().scale()) ? view.y().scale() : Scale.IDENTITY);
        String rows = rowsWithin(
                view,
                view.x().valueAt(Math.max(0, pixels.first() - 1.0)),
                view.x().valueAt(Math.min(view.x().pixels(), pixels.last() + 2.0)));
        String inOrder = "(known) OVER (PARTITION BY pixel ORDER BY x, known)";
        return "SELECT pixel, px, py, gap, CASE WHEN lag" + inOrder + " = 0 AND lead" + inOrder + " = 0 AND "
                + PixelSql.isWithin(dialect, "py", cells) + " THEN " + PixelSql.pixelOf(dialect, "py", cells)
                + " ELSE " + STROKE + " END AS cell FROM (" + rows + ") AS placed WHERE pixel IN ("
                + pixels.stream().map(String::valueOf).collect(Collectors.joining(", ")) + ")";
    }

    /**
     * Returns the query for each pixel column's extremes and gaps. {@code more} adds grouping columns, after a comma.
     */
    private String minMaxQuery(String rows, String more) {
        Dialect dialect = relation.dialect();
        return "SELECT pixel, min(px), " + dialect.valueAt("min", "py", "px") + ", "
                + dialect.valueAt("min", "px", "py") + ", min(py), "
                + dialect.valueAt("max", "px", "py") + ", max(py), max(px), " + dialect.valueAt("max", "py", "px")
                + ", min(gap), max(gap)" + more + " FROM (" + rows + ") AS pixels GROUP BY pixel" + more;
    }

    @Override
    public String toString() {
        return "SqlLine[" + x.name() + ", " + y.name() + "]";
    }
}
