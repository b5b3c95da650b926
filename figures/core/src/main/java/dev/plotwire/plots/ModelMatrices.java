package dev.plotwire.plots;

import dev.plotwire.geometry.Column;
import dev.plotwire.geometry.Matrix;
import dev.plotwire.geometry.Point;
import dev.plotwire.geometry.Points;
import dev.plotwire.geometry.internal.GeometryAccess;
import dev.plotwire.internal.algorithms.coordinates.CoordinateSystem;
import dev.plotwire.internal.algorithms.limits.ScaledLimits;
import dev.plotwire.protocol.arrays.Bounds;
import dev.plotwire.protocol.scene.Interval;
import dev.plotwire.scales.internal.Scales;
import dev.plotwire.transforms.Transformation;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.joml.Matrix4d;
import org.joml.Matrix4dc;
import org.joml.Vector3d;

/** The model matrices of plots, and what they do to bounds. */
final class ModelMatrices {
    private static final Matrix AFFINE_ROW = Matrix.of(new double[][] {{0, 0, 0, 1}});

    private ModelMatrices() {}

    static void check(Matrix model) {
        boolean fits = model.rows() == 4
                && model.columns() == 4
                && GeometryAccess.VALUES.of(model.values()).extent().gapless()
                && IntStream.range(0, 4).allMatch(column -> model.get(3, column) == AFFINE_ROW.get(0, column));
        if (!fits)
            throw new IllegalArgumentException(
                    "This " + model + " is no model. Pass 4 rows of 4 finite numbers, the last being 0, 0, 0, 1.");
    }

    static Optional<Matrix4dc> of(Optional<Matrix> given, Transformation transformation) {
        if (given.isEmpty() && transformation.equals(Transformation.NONE)) return Optional.empty();
        return Optional.of(new Matrix4d()
                .set(given.orElseGet(transformation::matrix).values().toArray())
                .transpose());
    }

    static Points moved(Points points, Matrix4dc model) {
        var vector = new Vector3d();
        return points.in3d().map(point -> {
            model.transformPosition(point.x(), point.y(), point.z(), vector);
            return new Point(vector.x, vector.y, vector.z);
        });
    }

    /** Returns, in data units, where the corners of some bounds are drawn. */
    static Points movedCorners(Bounds bounds, Matrix4dc model, CoordinateSystem before, CoordinateSystem after) {
        List<Column> ends = IntStream.range(0, 3)
                .mapToObj(d -> {
                    Interval scaled =
                            Scales.forward(before.scale(d), ScaledLimits.shown(before.scale(d), bounds.along(d)));
                    return Column.of(scaled.low(), scaled.high());
                })
                .toList();
        return moved(Points.grid(ends.get(0), ends.get(1), ends.get(2)), model)
                .map(corner -> new Point(
                        Scales.inverse(after.scale(0), corner.x()),
                        Scales.inverse(after.scale(1), corner.y()),
                        corner.z()));
    }
}
