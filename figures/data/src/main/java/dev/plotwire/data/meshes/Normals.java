package dev.plotwire.data.meshes;

import dev.plotwire.geometry.Point;
import dev.plotwire.geometry.Points;
import java.util.function.IntFunction;
import java.util.function.ObjIntConsumer;
import org.joml.Vector3d;

/** Computes a smooth normal for each position of a raw model, from the faces around it, across uv seams. */
final class Normals {
    private static final double COSINE_OF_A_CREASE = Math.cos(Math.toRadians(25));
    private static final double MOST_CREASED_AREA = 0.2;

    private final RawModel raw;
    private final Points points;
    private final double[] sums;

    Normals(RawModel raw) {
        this.raw = raw;
        points = raw.positions.points();
        sums = new double[3 * points.size()];
        eachCorner((normal, position) -> {
            for (int d = 0; d < 3; d++) sums[3 * position + d] += normal.get(d) / normal.length();
        });
    }

    /** Returns a polygon's normal, twice as long as its area. */
    static Vector3d of(int corners, IntFunction<Point> cornerAt) {
        var sum = new Vector3d();
        Point first = cornerAt.apply(0);
        Point a = cornerAt.apply(1).minus(first);
        for (int i = 2; i < corners; i++) {
            Point b = cornerAt.apply(i).minus(first);
            Point cross = a.cross(b);
            sum.add(cross.x(), cross.y(), cross.z());
            a = b;
        }
        return sum;
    }

    Point at(int position) {
        var sum = new Point(sums[3 * position], sums[3 * position + 1], sums[3 * position + 2]);
        return sum.length() > 0 ? sum.normalized() : new Point(0, 0, 1);
    }

    /** Returns whether the shape is rounded, as opposed to one whose edges are meant to be sharp. */
    boolean suitTheShape() {
        double[] creasedAndAll = new double[2];
        eachCorner((normal, position) -> {
            if (at(position).dot(new Point(normal.x, normal.y, normal.z)) < COSINE_OF_A_CREASE * normal.length())
                creasedAndAll[0] += normal.length();
            creasedAndAll[1] += normal.length();
        });
        return creasedAndAll[0] < MOST_CREASED_AREA * creasedAndAll[1];
    }

    private void eachCorner(ObjIntConsumer<Vector3d> action) {
        for (int face = 0; face < raw.faceEnds.size(); face++) {
            int start = raw.startOf(face);
            int end = raw.faceEnds.get(face);
            Vector3d normal = of(end - start, i -> points.get(raw.cornerPositions.get(start + i)));
            if (normal.length() > 0)
                for (int corner = start; corner < end; corner++) action.accept(normal, raw.cornerPositions.get(corner));
        }
    }
}
