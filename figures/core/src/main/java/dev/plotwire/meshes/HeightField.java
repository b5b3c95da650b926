package dev.plotwire.meshes;

import dev.plotwire.geometry.Column;
import dev.plotwire.geometry.Matrix;
import dev.plotwire.geometry.Points;
import java.util.List;
import java.util.stream.Stream;

/** An immutable grid of 3D points, listed row by row. */
public record HeightField(Points points, int columns) {
    /** Checks that the points are 3D, and make whole rows. */
    public HeightField {
        points = points.in3d();
        if (columns < 1 || points.size() % columns != 0)
            throw new IllegalArgumentException(points.size() + " points do not make whole rows of " + columns + ".");
    }

    /** Puts heights at x = 0, 1, ... along the columns and y = 0, 1, ... along the rows. */
    public static HeightField of(Matrix z) {
        return of(Column.generate(z.columns(), i -> i), Column.generate(z.rows(), i -> i), z);
    }

    /** Puts heights at an x per column and a y per row. */
    public static HeightField of(Column x, Column y, Matrix z) {
        if (x.size() != z.columns() || y.size() != z.rows()) {
            throw new IllegalArgumentException("A " + z + " does not suit " + x.size() + " x values and " + y.size()
                    + " y values. Pass a row per y and a column per x.");
        }
        Points plane = Points.grid(x, y);
        return new HeightField(Points.of(plane.x(), plane.y(), z.values()), Math.max(1, z.columns()));
    }

    /** Takes each point's coordinates from three matrices of one shape, so the grid may bend in any way. */
    public static HeightField of(Matrix x, Matrix y, Matrix z) {
        if (!Stream.of(x, y).allMatch(other -> other.rows() == z.rows() && other.columns() == z.columns())) {
            throw new IllegalArgumentException("x, y and z are " + List.of(x, y, z) + ". Pass matrices of one shape.");
        }
        return new HeightField(Points.of(x.values(), y.values(), z.values()), Math.max(1, z.columns()));
    }

    /** Returns the number of rows. */
    public int rows() {
        return points.size() / columns;
    }

    /** Returns the heights. */
    public Matrix z() {
        return Matrix.of(points.z(), columns);
    }

    /** Returns the same grid with other heights. */
    public HeightField withZ(Matrix z) {
        return of(Matrix.of(points.x(), columns), Matrix.of(points.y(), columns), z);
    }

    /** Returns the quads between the points. */
    public MeshData mesh() {
        return MeshData.grid(points, columns);
    }
}
