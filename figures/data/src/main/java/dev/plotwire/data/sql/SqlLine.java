package dev.plotwire.data.sql;

import dev.plotwire.geometry.Column;
import dev.plotwire.geometry.Extremes;
import dev.plotwire.geometry.Point;
import dev.plotwire.geometry.Points;
import dev.plotwire.sources.View;
import dev.plotwire.sources.ViewSource;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;

/** Asks for the first, the lowest, the highest and the last point in each column of pixels, and for its gaps. */
final class SqlLine implements ViewSource<Points> {
    /**
     * The line runs on to the next point beyond the view, if that is within this share of the view, or so many usual
     * steps.
     */
    private static final double MARGIN = 0.25;

    private static final int MARGIN_STEPS = 100;

    private final Relation relation;
    private final SqlColumn x;
    private final SqlColumn y;
    private final Relation.Reach reach;

    SqlLine(Relation relation, SqlColumn x, SqlColumn y) {
        this.relation = relation;
        this.x = x;
        this.y = y;
        reach = relation.reachOf(x, y);
    }

    @Override
    public Points extent() {
        return reach.points();
    }

    @Override
    public Points answer(View view) {
        Map<Long, List<Point>> columns = new TreeMap<>();
        relation.queries().forEachRow(sqlFor(view), row -> {
            long pixel = row.getLong(1);
            List<Point> points = pointsOf(row);
            columns.put(
                    pixel,
                    pixel < 0
                            ? points.subList(points.size() - 1, points.size())
                            : pixel == view.x().pixels() ? points.subList(0, 1) : points);
        });
        List<Point> all = columns.values().stream().flatMap(List::stream).toList();
        return Points.of(
                x.meaning(Column.generate(all.size(), i -> all.get(i).x())),
                y.meaning(Column.generate(all.size(), i -> all.get(i).y())));
    }

    /** As in memory, a column keeps its first gap, and one that ends it. */
    private static List<Point> pointsOf(ResultSet row) throws SQLException {
        List<Point> points = new ArrayList<>();
        for (int i = 2; i < 10; i += 2) points.add(new Point(Queries.number(row, i), Queries.number(row, i + 1)));
        points.add(new Point(Queries.number(row, 10), Double.NaN));
        // Nothing is greater than NaN, so this holds also where there are only gaps.
        if (!(Queries.number(row, 11) < points.get(3).x())) points.add(new Point(Queries.number(row, 11), Double.NaN));
        return points.stream()
                .filter(point -> !Double.isNaN(point.x()))
                .distinct()
                .sorted(Comparator.comparingDouble(Point::x))
                .toList();
    }

    private String sqlFor(View view) {
        Dialect dialect = relation.dialect();
        View.Side side = view.x();
        Extremes all = extent().x().extremes();
        double steps = reach.rows() < 2 ? 0 : MARGIN_STEPS * (all.max() / reach.rows() - all.min() / reach.rows());
        double from = Math.max(-Double.MAX_VALUE, Math.min(side.valueAt(-MARGIN * side.pixels()), side.from() - steps));
        double to = Math.min(Double.MAX_VALUE, Math.max(side.valueAt((1 + MARGIN) * side.pixels()), side.to() + steps));
        String shown = Pixelation.isShown(dialect, "y", view.y().scale());
        String rows = "SELECT CASE WHEN x < " + dialect.literal(Pixelation.least(side)) + " THEN -1 WHEN x > "
                + dialect.literal(side.to()) + " THEN " + side.pixels()
                + " ELSE " + Pixelation.pixelOf(dialect, "x", side) + " END AS pixel, CASE WHEN " + shown
                + " THEN x END AS px, CASE WHEN " + shown
                + " THEN y END AS py, CASE WHEN " + shown + " THEN NULL ELSE x END AS gap FROM "
                + relation.rowsWithin(
                        x,
                        y,
                        "",
                        x.roughlyWithin(from, to),
                        "x BETWEEN " + dialect.literal(from) + " AND " + dialect.literal(to));
        return "SELECT pixel, min(px), " + dialect.valueAt("min", "py", "px") + ", "
                + dialect.valueAt("min", "px", "py") + ", min(py), "
                + dialect.valueAt("max", "px", "py") + ", max(py), max(px), " + dialect.valueAt("max", "py", "px")
                + ", min(gap), max(gap) FROM (" + rows + ") AS pixels GROUP BY pixel";
    }

    @Override
    public String toString() {
        return "SqlLine[" + x.name() + ", " + y.name() + "]";
    }
}
