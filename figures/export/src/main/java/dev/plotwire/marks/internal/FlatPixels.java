package dev.plotwire.marks.internal;

import dev.plotwire.axes.internal.Staged;
import dev.plotwire.protocol.scene.Coordinates;
import dev.plotwire.protocol.scene.Vec3;
import org.joml.Matrix4dc;

/** Projects the points of a flat axis a block at a time, with no object per point. Twin: {@code flatPixels.ts}. */
final class FlatPixels {
    static final int BLOCK = 4096;
    /** The points that one thread takes at a time. */
    static final int RUN = 16 * BLOCK;

    /** NaN for a gap. */
    final double[] x = new double[BLOCK];

    final double[] y = new double[BLOCK];

    private final Coordinates points;
    private final Staged staged;

    FlatPixels(Coordinates points, Staged staged) {
        this.points = points;
        this.staged = staged;
    }

    int size() {
        return points.size();
    }

    /** Fills x and y from a point on, and returns with how many. */
    int load(int first) {
        int count = Math.min(BLOCK, points.size() - first);
        if (points.z() == null && staged.isUntransformed()) loadPlain(first, count);
        else
            for (int i = 0; i < count; i++) {
                Vec3 pixel = staged.pixel(staged.unit(points.get(first + i)));
                x[i] = pixel.x();
                y[i] = pixel.y();
            }
        return count;
    }

    private void loadPlain(int first, int count) {
        points.x().copyTo(x, first, count);
        points.y().copyTo(y, first, count);
        Matrix4dc m = staged.unitToPixel;
        Vec3 center = staged.projection.center();
        double perX = 1 / staged.projection.radius().x();
        double perY = 1 / staged.projection.radius().y();
        for (int i = 0; i < count; i++) {
            double u = (x[i] - center.x()) * perX;
            double v = (y[i] - center.y()) * perY;
            y[i] = m.m01() * u + m.m11() * v + m.m31();
            x[i] = m.m00() * u + m.m10() * v + m.m30() + 0 * y[i];
        }
    }
}
