package dev.plotwire.plots;

import dev.plotwire.colors.ColorValues;
import dev.plotwire.colors.Coloring;
import dev.plotwire.colors.Colors;
import dev.plotwire.geometry.Column;
import dev.plotwire.geometry.Point;
import dev.plotwire.geometry.Points;
import dev.plotwire.geometry.Polygon;
import dev.plotwire.meshes.internal.Triangulation;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import java.util.stream.IntStream;

/** The points that draw some polygons, with the index of the polygon that each is part of. */
record PolygonPoints(Points points, Column owners) {
    private static final Point GAP = new Point(Double.NaN, Double.NaN);

    /** Returns three points per triangle. */
    static PolygonPoints triangles(List<Polygon> polygons) {
        return of(polygons, Triangulation::of);
    }

    /** Returns closed rings, each followed by a gap. */
    static PolygonPoints rings(List<Polygon> polygons) {
        return of(polygons, polygon -> {
            List<Point> path = new ArrayList<>();
            for (Points ring : polygon.rings()) {
                int[] corners = Triangulation.cornerIndices(ring);
                for (int i = 0; i <= corners.length && corners.length > 0; i++)
                    path.add(ring.get(corners[i % corners.length]));
                path.add(GAP);
            }
            return path;
        });
    }

    int ownerOf(int point) {
        return (int) owners.get(point);
    }

    /** Takes a color or number per polygon to one per point. */
    Coloring spread(Coloring coloring) {
        if (coloring instanceof Colors colors) return Colors.generate(points.size(), i -> colors.get(ownerOf(i)));
        return coloring instanceof ColorValues numbers
                ? ColorValues.of(numbers.values().pick(points.size(), this::ownerOf))
                : coloring;
    }

    private static PolygonPoints of(List<Polygon> polygons, Function<Polygon, List<Point>> pointsOf) {
        List<Points> parts = new ArrayList<>();
        IntStream.Builder owners = IntStream.builder();
        for (int p = 0; p < polygons.size(); p++) {
            List<Point> own = pointsOf.apply(polygons.get(p));
            Points outline = polygons.get(p).outline();
            // Appended to none of the outline's points, they stand for the same times or categories.
            Column x = Column.generate(own.size(), i -> own.get(i).x());
            Column y = Column.generate(own.size(), i -> own.get(i).y());
            parts.add(Points.of(
                    outline.x().pick(0, i -> i).append(x),
                    outline.y().pick(0, i -> i).append(y)));
            for (int i = 0; i < own.size(); i++) owners.add(p);
        }
        return new PolygonPoints(Points.join(parts), Column.of(owners.build().toArray()));
    }
}
