package dev.plotwire.meshes.internal;

import dev.plotwire.geometry.Point;
import dev.plotwire.geometry.Points;
import dev.plotwire.geometry.Polygon;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.GeometryFactory;
import org.locationtech.jts.geom.LinearRing;
import org.locationtech.jts.geom.util.GeometryFixer;
import org.locationtech.jts.triangulate.polygon.PolygonTriangulator;

/** Cuts polygons into triangles. */
public final class Triangulation {
    private static final GeometryFactory SHAPES = new GeometryFactory();

    private Triangulation() {}

    /** Returns three corners per triangle. Points that are not finite are skipped, and a ring may cross itself. */
    public static List<Point> of(Polygon polygon) {
        List<Point> outline = corners(polygon.outline());
        if (outline.size() < 3) return List.of();
        List<Point> triangles = new ArrayList<>();
        if (polygon.holes().isEmpty() && isConvex(outline)) {
            for (int i = 2; i < outline.size(); i++)
                triangles.addAll(List.of(outline.get(0), outline.get(i - 1), outline.get(i)));
            return triangles;
        }
        LinearRing[] holes = polygon.holes().stream()
                .map(Triangulation::corners)
                .filter(hole -> hole.size() >= 3)
                .map(Triangulation::ring)
                .toArray(LinearRing[]::new);
        Geometry area = SHAPES.createPolygon(ring(outline), holes);
        Geometry cut = PolygonTriangulator.triangulate(area.isValid() ? area : GeometryFixer.fix(area));
        for (int i = 0; i < cut.getNumGeometries(); i++) {
            Stream.of(cut.getGeometryN(i).getCoordinates())
                    .limit(3)
                    .forEachOrdered(corner -> triangles.add(new Point(corner.x, corner.y)));
        }
        return triangles;
    }

    /** Returns the indices of a ring's finite points, without a last one that repeats the first. */
    public static int[] cornerIndices(Points ring) {
        int[] finite = IntStream.range(0, ring.size())
                .filter(i -> Double.isFinite(ring.get(i).length()))
                .toArray();
        boolean closed = finite.length > 1 && ring.get(finite[0]).equals(ring.get(finite[finite.length - 1]));
        return closed ? Arrays.copyOf(finite, finite.length - 1) : finite;
    }

    private static List<Point> corners(Points ring) {
        return IntStream.of(cornerIndices(ring)).mapToObj(ring::get).toList();
    }

    /** A ring is convex if it always turns the same way, and once around. */
    private static boolean isConvex(List<Point> ring) {
        double turned = 0;
        for (int i = 0; i < ring.size(); i++) {
            Point a = ring.get(i);
            Point b = ring.get((i + 1) % ring.size());
            Point c = ring.get((i + 2) % ring.size());
            double cross = (b.x() - a.x()) * (c.y() - b.y()) - (b.y() - a.y()) * (c.x() - b.x());
            if (cross * turned < 0) return false;
            turned += Math.atan2(cross, (b.x() - a.x()) * (c.x() - b.x()) + (b.y() - a.y()) * (c.y() - b.y()));
        }
        return Math.abs(Math.abs(turned) - 2 * Math.PI) < 1e-6;
    }

    private static LinearRing ring(List<Point> corners) {
        return SHAPES.createLinearRing(Stream.concat(corners.stream(), Stream.of(corners.get(0)))
                .map(at -> new Coordinate(at.x(), at.y()))
                .toArray(Coordinate[]::new));
    }
}
