package dev.plotwire.export.internal.marks;

import java.awt.Shape;
import java.awt.geom.PathIterator;
import java.util.stream.DoubleStream;

/** A shape flattened into straight edges, four numbers each: x and y of the start, and of the end. */
public final class ShapeEdges {
    public final double[] ends;
    private final boolean isEvenOdd;

    /** Curves are approximated by edges that deviate by at most the flatness. */
    public ShapeEdges(Shape shape, double flatness) {
        DoubleStream.Builder all = DoubleStream.builder();
        double[] first = new double[2];
        double[] last = new double[2];
        double[] next = new double[6];
        PathIterator steps = shape.getPathIterator(null, flatness);
        isEvenOdd = steps.getWindingRule() == PathIterator.WIND_EVEN_ODD;
        for (; !steps.isDone(); steps.next()) {
            int kind = steps.currentSegment(next);
            if (kind == PathIterator.SEG_MOVETO) System.arraycopy(next, 0, first, 0, 2);
            else if (kind == PathIterator.SEG_CLOSE) System.arraycopy(first, 0, next, 0, 2);
            if (kind != PathIterator.SEG_MOVETO)
                all.add(last[0]).add(last[1]).add(next[0]).add(next[1]);
            System.arraycopy(next, 0, last, 0, 2);
        }
        ends = all.build().toArray();
    }

    /** Returns the signed distance to the nearest edge, negative inside, and stores the vector from it to the point. */
    public double distance(double x, double y, double[] way) {
        double least = ends.length == 0 ? x * x + y * y : Double.MAX_VALUE;
        way[0] = x;
        way[1] = y;
        int winding = 0;
        for (int i = 0; i < ends.length; i += 4) {
            double sideX = ends[i + 2] - ends[i];
            double sideY = ends[i + 3] - ends[i + 1];
            double offsetX = x - ends[i];
            double offsetY = y - ends[i + 1];
            double along = (offsetX * sideX + offsetY * sideY) / (sideX * sideX + sideY * sideY + 1e-30);
            along = along < 0 ? 0 : along > 1 ? 1 : along;
            double awayX = offsetX - along * sideX;
            double awayY = offsetY - along * sideY;
            if (awayX * awayX + awayY * awayY < least) {
                least = awayX * awayX + awayY * awayY;
                way[0] = awayX;
                way[1] = awayY;
            }
            if ((ends[i + 1] > y) != (ends[i + 3] > y) && (sideX * offsetY - sideY * offsetX) * sideY > 0)
                winding += sideY > 0 ? 1 : -1;
        }
        return ((isEvenOdd ? winding % 2 : winding) != 0 ? -1 : 1) * Math.sqrt(least);
    }
}
