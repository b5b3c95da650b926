package dev.plotwire.geometry;

import java.util.List;
import java.util.stream.Stream;

/** A flat area: an outline less its holes. Each ring closes by itself, and may run either way. */
public record Polygon(Points outline, List<Points> holes) {
    /** Checks that all rings are 2D. */
    public Polygon {
        holes = List.copyOf(holes);
        if (outline.dimensions() == 3 || holes.stream().anyMatch(hole -> hole.dimensions() == 3)) {
            throw new IllegalArgumentException(
                    "A polygon needs 2D points. To stand one in 3D, transform its plot or use a Mesh.");
        }
    }

    /** Creates a polygon. */
    public static Polygon of(Points outline, Points... holes) {
        return new Polygon(outline, List.of(holes));
    }

    /** Creates a rectangle between two x and two y values. */
    public static Polygon rect(double left, double right, double bottom, double top) {
        return of(Points.of(Column.of(left, right, right, left), Column.of(bottom, bottom, top, top)));
    }

    /** Creates a circle of 128 sides. */
    public static Polygon circle(Point center, double radius) {
        Column angle = Column.generate(128, i -> i * Math.PI / 64);
        return of(Points.of(
                angle.map(a -> center.x() + radius * Math.cos(a)), angle.map(a -> center.y() + radius * Math.sin(a))));
    }

    /** Returns the outline and then the holes. */
    public List<Points> rings() {
        return Stream.concat(Stream.of(outline), holes.stream()).toList();
    }
}
