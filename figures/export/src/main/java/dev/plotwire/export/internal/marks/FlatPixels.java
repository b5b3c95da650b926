package dev.plotwire.export.internal.marks;

import dev.plotwire.export.internal.axes.PlotProjection;
import dev.plotwire.protocol.scene.Coordinates;
import dev.plotwire.protocol.scene.Vec3;
import org.joml.Matrix4dc;

/** Projects the points of a flat axis a block at a time, with no object per point. Twin: {@code FlatPixels.ts}. */
final class FlatPixels {
    static final int BLOCK = 4096;
    /** The points that one thread takes at a time. */
    static final int RUN = 16 * BLOCK;

    /** NaN for a gap. */
    final double[] x = new double[BLOCK];

    final double[] y = new double[BLOCK];

    private final Coordinates points;
    private final PlotProjection projected;

    FlatPixels(Coordinates points, PlotProjection projected) {
        this.points = points;
        this.projected = projected;
    }

    int size() {
        return points.size();
    }

    /** Projects a block of points from an index on into x and y, and returns their number. */
    int load(int first) {
        int count = Math.min(BLOCK, points.size() - first);
        if (points.z() == null && projected.isUntransformed()) loadPlain(first, count);
        else
            for (int i = 0; i < count; i++) {
                Vec3 pixel = projected.pixel(projected.unit(points.get(first + i)));
                x[i] = pixel.x();
                y[i] = pixel.y();
            }
        return count;
    }

    private void loadPlain(int first, int count) {
        points.x().copyTo(x, first, count);
        points.y().copyTo(y, first, count);
        Matrix4dc m = projected.unitToPixel;
        Vec3 center = projected.projection.center();
        double perX = 1 / projected.projection.radius().x();
        double perY = 1 / projected.projection.radius().y();
        for (int i = 0; i < count; i++) {
            double u = (x[i] - center.x()) * perX;
            double v = (y[i] - center.y()) * perY;
            y[i] = m.m01() * u + m.m11() * v + m.m31();
            x[i] = m.m00() * u + m.m10() * v + m.m30() + 0 * y[i];
        }
    }
}
