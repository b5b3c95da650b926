package dev.plotwire.data.sql;

import dev.plotwire.data.internal.Source;
import dev.plotwire.geometry.Column;
import dev.plotwire.geometry.Matrix;
import dev.plotwire.geometry.Point;
import dev.plotwire.geometry.Points;
import dev.plotwire.sources.Aggregate;
import dev.plotwire.sources.PixelGrid;
import dev.plotwire.sources.View;
import dev.plotwire.sources.ViewSource;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Stream;

/**
 * The SQL source of a density map. It queries an aggregate per pixel, and a sample point to show where few are in view.
 */
final class SqlGrid implements ViewSource<PixelGrid> {
    private final Relation relation;
    private final SqlColumn x;
    private final SqlColumn y;
    private final Aggregate aggregate;
    private final SqlColumn values;
    private final List<String> categories;
    private final Points extent;

    SqlGrid(Relation relation, SqlColumn x, SqlColumn y, Aggregate aggregate, SqlColumn values) {
        this.relation = relation;
        this.x = x;
        this.y = y;
        this.aggregate = aggregate;
        this.values = values;
        categories = aggregate == Aggregate.CATEGORIES ? findCategories() : List.of();
        extent = relation.extentOf(x, y).points();
    }

    @Override
    public Points extent() {
        return extent;
    }

    @Override
    public List<String> categoryNames() {
        return categories;
    }

    @Override
    public PixelGrid answer(View view) {
        double[][] layers = new double[Math.max(1, categories.size())]
                [Math.multiplyExact(view.x().pixels(), view.y().pixels())];
        if (isOfNumbers()) Arrays.fill(layers[0], Double.NaN);
        List<Point> samples = new ArrayList<>();
        long[] total = {0};
        relation.queries().stream(sqlFor(view), Integer.MAX_VALUE, row -> {
            int layer = aggregate == Aggregate.CATEGORIES ? categories.indexOf(row.getString(5)) : 0;
            // The table has gained a category since this source was made.
            if (layer < 0) return;
            long count = row.getLong(2);
            layers[layer][(int) row.getLong(1)] = isOfNumbers() ? values.asDecimal(row.getDouble(6)) : (double) count;
            total[0] += count;
            if (total[0] <= PixelGrid.FEW_POINTS)
                samples.add(new Point(
                        x.asDecimal(row.getDouble(3)),
                        y.asDecimal(row.getDouble(4)),
                        isOfNumbers() ? values.asDecimal(row.getDouble(5)) : layer));
        });
        PixelGrid grid = PixelGrid.of(
                aggregate,
                Stream.of(layers)
                        .map(layer -> Matrix.of(Column.wrap(layer), view.x().pixels()))
                        .toList());
        if (total[0] > PixelGrid.FEW_POINTS) return grid;
        samples.sort(Comparator.comparingDouble(Point::x).thenComparingDouble(Point::y));
        return grid.withSamples(Points.generate(samples.size(), aggregate == Aggregate.COUNT ? 2 : 3, samples::get));
    }

    private boolean isOfNumbers() {
        return aggregate == Aggregate.MEAN || aggregate == Aggregate.MAXIMUM;
    }

    private String sqlFor(View view) {
        Dialect dialect = relation.dialect();
        String seen = PixelSql.isWithin(dialect, "x", view.x()) + " AND " + PixelSql.isWithin(dialect, "y", view.y());
        String value = "";
        if (aggregate != Aggregate.COUNT) {
            value = ", " + (isOfNumbers() ? values.number() : values.text()) + " AS v";
            seen += " AND " + (isOfNumbers() ? dialect.isFinite("v") : "v IS NOT NULL");
        }
        String roughly = x.roughlyWithin(view.x().from(), view.x().to()) + " AND "
                + y.roughlyWithin(view.y().from(), view.y().to());
        String rows = relation.rowsWithin(x, y, value, roughly, seen);
        String further = switch (aggregate) {
            case COUNT -> "";
            case MEAN -> ", " + dialect.valueAt("min", "v", "x") + ", avg(v)";
            case MAXIMUM -> ", " + dialect.valueAt("min", "v", "x") + ", max(v)";
            case CATEGORIES -> ", v";
        };
        return "SELECT pixel, count(*), min(x), " + dialect.valueAt("min", "y", "x") + further + " FROM (SELECT "
                + PixelSql.pixelOf(dialect, "y", view.y()) + " * " + view.x().pixels() + " + "
                + PixelSql.pixelOf(dialect, "x", view.x())
                + " AS pixel, seen.* FROM " + rows + ") AS pixels GROUP BY pixel"
                + (aggregate == Aggregate.CATEGORIES ? ", v" : "");
    }

    private List<String> findCategories() {
        Set<String> names = new TreeSet<>();
        relation.queries()
                .forEachRow(
                        "SELECT DISTINCT " + values.text() + " FROM " + relation.from() + " WHERE " + values.sql()
                                + " IS NOT NULL LIMIT " + (PixelGrid.MOST_CATEGORIES + 1),
                        row -> names.add(row.getString(1)));
        if (!names.isEmpty() && names.size() <= PixelGrid.MOST_CATEGORIES) return List.copyOf(names);
        throw new IllegalArgumentException("The column " + Source.quoted(values.name()) + " has "
                + (names.isEmpty() ? "no" : "over " + PixelGrid.MOST_CATEGORIES)
                + " distinct values. Pass one with 1 to " + PixelGrid.MOST_CATEGORIES + " categories.");
    }

    @Override
    public String toString() {
        return "SqlGrid[" + x.name() + ", " + y.name() + ", " + aggregate + "]";
    }
}
