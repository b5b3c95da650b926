package dev.plotwire.protocol.scene;

import java.util.Collection;
import java.util.DoubleSummaryStatistics;
import java.util.List;

/** An axis-aligned rectangle on the figure. */
public record Rect(double left, double right, double bottom, double top) {
    /** Returns the rectangle of a size that starts at the origin. */
    public static Rect of(Dimensions size) {
        return new Rect(0, size.width(), 0, size.height());
    }

    public static Rect around(Collection<Vec2> points) {
        DoubleSummaryStatistics x = points.stream().mapToDouble(Vec2::x).summaryStatistics();
        DoubleSummaryStatistics y = points.stream().mapToDouble(Vec2::y).summaryStatistics();
        return new Rect(x.getMin(), x.getMax(), y.getMin(), y.getMax());
    }

    public Vec2 center() {
        return new Vec2((left + right) / 2, (bottom + top) / 2);
    }

    public Rect grown(double by) {
        return new Rect(left - by, right + by, bottom - by, top + by);
    }

    public Rect union(Rect other) {
        return new Rect(
                Math.min(left, other.left),
                Math.max(right, other.right),
                Math.min(bottom, other.bottom),
                Math.max(top, other.top));
    }

    public boolean contains(Vec2 point) {
        return point.x() >= left && point.x() <= right && point.y() >= bottom && point.y() <= top;
    }

    public boolean overlaps(Rect other) {
        return left < other.right && other.left < right && bottom < other.top && other.bottom < top;
    }

    public double width() {
        return right - left;
    }

    /** Returns the corners counter-clockwise from the bottom left. */
    public List<Vec2> corners() {
        return List.of(new Vec2(left, bottom), new Vec2(right, bottom), new Vec2(right, top), new Vec2(left, top));
    }

    public double height() {
        return top - bottom;
    }
}
