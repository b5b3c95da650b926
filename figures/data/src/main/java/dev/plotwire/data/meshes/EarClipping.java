package dev.plotwire.data.meshes;

import dev.plotwire.data.internal.IntList;
import dev.plotwire.geometry.Point;
import java.util.ArrayList;
import java.util.List;
import org.joml.Vector3d;

/**
 * Triangulates a face by ear clipping, and keeps its winding. Unlike the triangulators of JTS, it accepts the outlines
 * that mesh files have: with repeated corners, and holes joined to the rim by a doubled edge.
 */
final class EarClipping {
    static final int MOST_CORNERS = 10_000;

    private final List<Point> corners = new ArrayList<>();
    private double[] x = new double[0];
    private double[] y = new double[0];
    private int[] next = new int[0];
    private int[] previous = new int[0];

    void clear() {
        corners.clear();
    }

    void add(Point corner) {
        corners.add(corner);
    }

    /** Returns whether the face is convex. It also prepares {@link #triangles}, so call it first. */
    boolean isConvex() {
        flatten();
        for (int i = 0; i < corners.size(); i++) {
            if (turnAt(i) < 0 || (corners.size() > 4 && coincide(i, next[i]))) return false;
        }
        return true;
    }

    /** Returns three indices of corners per triangle. */
    IntList triangles() {
        var triangles = new IntList();
        int at = 0;
        int misses = 0;
        boolean isTangled = false;
        for (int left = corners.size(); left > 2; ) {
            // After a round without an ear, corners that enclose nothing may go; after two, the outline crosses itself.
            isTangled |= misses > 2 * left;
            if (left == 3 || isTangled || coincide(at, next[at]) || (misses > left ? turnAt(at) == 0 : isEar(at))) {
                triangles.add(previous[at]);
                triangles.add(at);
                triangles.add(next[at]);
                next[previous[at]] = next[at];
                previous[next[at]] = previous[at];
                at = previous[at];
                left--;
                misses = 0;
            } else {
                at = next[at];
                misses++;
            }
        }
        return triangles;
    }

    /** Projects the face along the main axis of its normal, so that it runs counter-clockwise. */
    private void flatten() {
        int count = corners.size();
        if (x.length < count) {
            x = new double[count];
            y = new double[count];
            next = new int[count];
            previous = new int[count];
        }
        Vector3d normal = Normals.of(count, corners::get);
        int along = normal.maxComponent();
        for (int i = 0; i < count; i++) {
            Point corner = corners.get(i);
            x[i] = along == 0 ? corner.y() : along == 1 ? corner.z() : corner.x();
            y[i] = Math.signum(normal.get(along)) * (along == 0 ? corner.z() : along == 1 ? corner.x() : corner.y());
            next[i] = (i + 1) % count;
            previous[i] = (i + count - 1) % count;
        }
    }

    private boolean isEar(int b) {
        if (!(turnAt(b) > 0)) return false;
        int a = previous[b];
        int c = next[b];
        for (int p = next[c]; p != a; p = next[p]) {
            if (turn(c, a, p) < 0 || turn(a, b, p) < 0 || turn(b, c, p) < 0) continue;
            if (!coincide(p, a) && !coincide(p, b) && !coincide(p, c)) return false;
            // The outline touches the tip from within.
            if (coincide(p, b) && turn(a, b, next[p]) > 0 && turn(b, c, next[p]) > 0) return false;
        }
        return true;
    }

    private boolean coincide(int a, int b) {
        return x[a] == x[b] && y[a] == y[b];
    }

    private double turnAt(int corner) {
        return turn(previous[corner], corner, next[corner]);
    }

    private double turn(int a, int b, int c) {
        return (x[b] - x[a]) * (y[c] - y[a]) - (y[b] - y[a]) * (x[c] - x[a]);
    }
}
