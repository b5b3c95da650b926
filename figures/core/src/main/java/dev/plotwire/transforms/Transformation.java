package dev.plotwire.transforms;

import dev.plotwire.geometry.Matrix;
import dev.plotwire.geometry.Point;
import java.util.List;
import org.joml.Matrix4d;

/**
 * An immutable move: rotate, then scale, both about {@code origin}, and then translate. Plots can share one by a
 * signal.
 */
public record Transformation(Point translation, Rotation rotation, Point scale, Point origin) {
    /** Changes nothing. */
    public static final Transformation NONE =
            new Transformation(new Point(0, 0), Rotation.NONE, new Point(1, 1, 1), new Point(0, 0));

    /** Checks that all numbers are finite. */
    public Transformation {
        for (Point part : List.of(translation, scale, origin)) {
            if (!Double.isFinite(part.length()))
                throw new IllegalArgumentException("A transformation cannot hold " + part + ". Pass finite numbers.");
        }
    }

    /** Lays a flat plot on the plane at some z. */
    public static Transformation onXy(double z) {
        return NONE.withTranslation(0, 0, z);
    }

    /** Stands a flat plot on the plane at some y: its y becomes z. */
    public static Transformation onXz(double y) {
        return NONE.withRotation(new Rotation(1, 0, 0, 1)).withTranslation(0, y, 0);
    }

    /** Stands a flat plot on the plane at some x: its x becomes y, and its y becomes z. */
    public static Transformation onYz(double x) {
        return NONE.withRotation(new Rotation(1, 1, 1, 1)).withTranslation(x, 0, 0);
    }

    /** Returns a copy with another translation. */
    public Transformation withTranslation(double x, double y, double z) {
        return new Transformation(new Point(x, y, z), rotation, scale, origin);
    }

    /** Returns a copy with another rotation. */
    public Transformation withRotation(Rotation rotation) {
        return new Transformation(translation, rotation, scale, origin);
    }

    /** Returns a copy with other scale factors. */
    public Transformation withScale(double x, double y, double z) {
        return new Transformation(translation, rotation, new Point(x, y, z), origin);
    }

    /** Returns a copy that rotates and scales about another point. */
    public Transformation withOrigin(double x, double y, double z) {
        return new Transformation(translation, rotation, scale, new Point(x, y, z));
    }

    /** Returns a copy that translates further. */
    public Transformation translatedBy(double x, double y, double z) {
        return withTranslation(translation.x() + x, translation.y() + y, translation.z() + z);
    }

    /** Returns a copy that rotates further. */
    public Transformation rotatedBy(Rotation more) {
        return withRotation(rotation.then(more));
    }

    /** Returns a copy that scales further. */
    public Transformation scaledBy(double x, double y, double z) {
        return withScale(scale.x() * x, scale.y() * y, scale.z() * z);
    }

    /** Returns where a point goes. */
    public Point apply(Point point) {
        Point turned =
                rotation.apply(new Point(point.x() - origin.x(), point.y() - origin.y(), point.z() - origin.z()));
        return new Point(
                turned.x() * scale.x() + origin.x() + translation.x(),
                turned.y() * scale.y() + origin.y() + translation.y(),
                turned.z() * scale.z() + origin.z() + translation.z());
    }

    /** Returns the 4 x 4 matrix that does the same to the column (x, y, z, 1). */
    public Matrix matrix() {
        Matrix4d matrix = new Matrix4d()
                .translate(translation.x() + origin.x(), translation.y() + origin.y(), translation.z() + origin.z())
                .scale(scale.x(), scale.y(), scale.z())
                .rotate(rotation.quaternion())
                .translate(-origin.x(), -origin.y(), -origin.z());
        return Matrix.generate(4, 4, matrix::getRowColumn);
    }
}
