package dev.plotwire.internal.algorithms.contours;

import dev.plotwire.geometry.Column;
import dev.plotwire.geometry.Extremes;
import dev.plotwire.geometry.Point;
import dev.plotwire.geometry.Points;
import dev.plotwire.internal.algorithms.shapes.Shapes;
import dev.plotwire.internal.algorithms.statistics.Samples;
import dev.plotwire.scales.Scale;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.GeometryFactory;
import org.locationtech.jts.operation.overlayng.RingClipper;
import org.locationtech.jts.shape.fractal.HilbertCode;
import org.locationtech.jts.triangulate.IncrementalDelaunayTriangulator;
import org.locationtech.jts.triangulate.quadedge.QuadEdgeSubdivision;
import org.locationtech.jts.triangulate.quadedge.Vertex;

/**
 * The Delaunay triangles and the Voronoi cells of points, as they lie on an axis's scales. Of equal points the first
 * counts. Where x and y differ in range by over 100 times, they are taken for different units, and stretched alike.
 */
public final class Delaunay {
    private static final double MOST_ASPECT = 100;
    private static final double MARGIN = 0.05;
    private static final int CURVE_LEVEL = 14;
    /**
     * JTS loses its way among points on one line or circle, as in a grid. So each is moved by up to this share of the
     * range.
     */
    private static final double NUDGE = 1e-10;

    /** From data to a box from 0 to at most 1. */
    private record Ruler(Scale scale, double start, double unit) {
        double place(double value) {
            return (scale.apply(value) - start) / unit;
        }

        double value(double place) {
            return scale.invert(start + place * unit);
        }
    }

    private final Points points;
    private final Ruler across;
    private final Ruler up;
    private final Envelope box = new Envelope();
    /** A site's z is its index among the points. */
    private final List<Coordinate> sites;

    public Delaunay(Points points, Scale xScale, Scale yScale) {
        this.points = points;
        Extremes x = Samples.scaled(points.x(), xScale).extremes();
        Extremes y = Samples.scaled(points.y(), yScale).extremes();
        double width = x.max() - x.min();
        double height = y.max() - y.min();
        double longer = Math.max(width, height) > 0 ? Math.max(width, height) : 1;
        boolean stretches = Math.min(width, height) > 0 && longer > MOST_ASPECT * Math.min(width, height);
        across = new Ruler(xScale, x.min(), stretches ? width : longer);
        up = new Ruler(yScale, y.min(), stretches ? height : longer);
        sites = IntStream.range(0, points.size())
                .mapToObj(i -> new Coordinate(
                        across.place(points.x().get(i)) + 0.0,
                        up.place(points.y().get(i)) + 0.0,
                        i))
                .filter(site -> Double.isFinite(site.x + site.y))
                .distinct()
                .toList();
        sites.forEach(box::expandToInclude);
        box.expandBy(sites.size() == 1 ? 0.5 : MARGIN);
    }

    /** Returns three indices of points per triangle. */
    public List<int[]> triangles() {
        List<int[]> triangles = new ArrayList<>();
        if (sites.size() >= 3)
            subdivision(true)
                    .visitTriangles(
                            sides -> triangles.add(Stream.of(sides)
                                    .mapToInt(side -> (int) side.orig().getZ())
                                    .toArray()),
                            false);
        return triangles.stream().filter(this::hasArea).toList();
    }

    /** Along a straight rim, the nudges make slivers that the points themselves do not have. */
    private boolean hasArea(int[] triangle) {
        List<Point> at = IntStream.of(triangle)
                .mapToObj(i -> new Point(
                        across.place(points.x().get(i)), up.place(points.y().get(i))))
                .toList();
        Point one = at.get(1).minus(at.get(0));
        Point other = at.get(2).minus(at.get(0));
        return one.cross(other).length() > NUDGE * one.length() * other.length();
    }

    /** Returns each point's cell, cut off a little beyond the outermost points. */
    public Shapes cells() {
        var shapes = new Shapes.Builder(points);
        if (sites.isEmpty()) return shapes.build();
        var clipper = new RingClipper(box);
        for (Object each : subdivision(false).getVoronoiCellPolygons(new GeometryFactory())) {
            Geometry cell = (Geometry) each;
            Coordinate[] ring = clipper.clip(cell.getCoordinates());
            shapes.polygon(
                    (int) ((Coordinate) cell.getUserData()).getZ(),
                    Stream.of(ring)
                            .skip(1)
                            .flatMapToDouble(corner -> DoubleStream.of(across.value(corner.x), up.value(corner.y)))
                            .toArray());
        }
        return shapes.build();
    }

    /** Goes through the triangles, with the points' z as their values. */
    public void visit(double[] levels, Cell.Visitor visitor) {
        var cell = new Cell();
        cell.corners = 3;
        Column z = points.z();
        for (int[] triangle : triangles()) {
            for (int i = 0; i < 3; i++)
                cell.set(i, points.x().get(triangle[i]), points.y().get(triangle[i]), z.get(triangle[i]), 0);
            cell.show(visitor, levels);
        }
    }

    /** In rounds of doubling size, each along a Hilbert curve, both the search and the flips stay short. */
    private QuadEdgeSubdivision subdivision(boolean isConvex) {
        var subdivision = new QuadEdgeSubdivision(box, 0);
        var triangulator = new IncrementalDelaunayTriangulator(subdivision);
        triangulator.forceConvex(isConvex);
        var random = new SplittableRandom(1);
        int side = HilbertCode.maxOrdinate(CURVE_LEVEL);
        long[] order = new long[sites.size()];
        Arrays.setAll(order, i -> {
            long round = 7L - Math.min(7, Integer.numberOfTrailingZeros(random.nextInt()) / 2);
            return round << 60
                    | (long) HilbertCode.encode(
                                    CURVE_LEVEL, (int) (sites.get(i).x * side), (int) (sites.get(i).y * side))
                            << 32
                    | i;
        });
        Arrays.sort(order);
        for (long key : order) {
            Coordinate site = sites.get((int) key);
            triangulator.insertSite(
                    new Vertex(site.x + NUDGE * random.nextDouble(), site.y + NUDGE * random.nextDouble(), site.z));
        }
        return subdivision;
    }
}
