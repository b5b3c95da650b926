package dev.plotwire.graphs.layouts;

import dev.plotwire.geometry.Point;
import dev.plotwire.geometry.Points;
import dev.plotwire.graphs.structure.IndexedGraph;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Fills a grid row by row, from the origin. */
public final class GridLayout implements GraphLayout {
    static final GridLayout DEFAULT = new GridLayout(0, new Point(1, -1), Set.of());

    private final int columns;
    private final Point spacing;
    private final Set<List<Integer>> skipped;

    private GridLayout(int columns, Point spacing, Set<List<Integer>> skipped) {
        this.columns = columns;
        this.spacing = spacing;
        this.skipped = skipped;
    }

    /** Returns a copy with so many columns. Default: as many as make a square. */
    public GridLayout columns(int count) {
        return new GridLayout((int) Checks.positive("columns", count), spacing, skipped);
    }

    /** Returns a copy with other steps between columns and between rows. Default: 1 and -1. */
    public GridLayout spacing(double dx, double dy) {
        return new GridLayout(columns, new Point(dx, dy), skipped);
    }

    /** Returns a copy that leaves one more cell empty, counted from 0. */
    public GridLayout skip(int row, int column) {
        return new GridLayout(
                columns,
                spacing,
                Stream.concat(skipped.stream(), Stream.of(List.of(row, column))).collect(Collectors.toSet()));
    }

    @Override
    public Points place(IndexedGraph<?, ?> graph) {
        int size = graph.vertices().size();
        int across = columns > 0 ? columns : (int) Math.ceil(Math.sqrt(size + skipped.size()));
        return Points.of(IntStream.iterate(0, cell -> cell + 1)
                .mapToObj(cell -> List.of(cell / across, cell % across))
                .filter(cell -> !skipped.contains(cell))
                .limit(size)
                .map(cell -> new Point(cell.get(1) * spacing.x(), cell.get(0) * spacing.y()))
                .toArray(Point[]::new));
    }
}
