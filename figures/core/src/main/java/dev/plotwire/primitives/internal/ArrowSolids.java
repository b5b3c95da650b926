package dev.plotwire.primitives.internal;

import dev.plotwire.protocol.arrays.ChunkedArray;
import dev.plotwire.protocol.arrays.ElementType;
import dev.plotwire.protocol.scene.Coordinates;
import dev.plotwire.protocol.scene.Primitive;
import java.util.ArrayList;
import java.util.List;
import java.util.function.IntFunction;

/** The head and the shaft of a 3D arrow: a cone and a cylinder of diameter 1, from z = 0 to 1, closed at the base. */
final class ArrowSolids {
    private static final int SEGMENTS = 24;

    static final Primitive.Triangles CONE = tapered(0);
    static final Primitive.Triangles CYLINDER = tapered(0.5);

    private ArrowSolids() {}

    private static Primitive.Triangles tapered(double topRadius) {
        // Rows of x, y, z and the normal. Per segment: the wall's bottom and top, and the base's rim.
        List<double[]> vertices = new ArrayList<>();
        List<Integer> corners = new ArrayList<>();
        for (int s = 0; s < SEGMENTS; s++) {
            double cos = Math.cos(2 * Math.PI * s / SEGMENTS);
            double sin = Math.sin(2 * Math.PI * s / SEGMENTS);
            double slope = 0.5 - topRadius;
            vertices.add(new double[] {cos / 2, sin / 2, 0, cos, sin, slope});
            vertices.add(new double[] {cos * topRadius, sin * topRadius, 1, cos, sin, slope});
            vertices.add(new double[] {cos / 2, sin / 2, 0, 0, 0, -1});
            int own = 3 * s;
            int next = 3 * ((s + 1) % SEGMENTS);
            corners.addAll(List.of(own, next, own + 1));
            if (topRadius > 0) corners.addAll(List.of(next, next + 1, own + 1));
            if (own > 0 && next > 0) corners.addAll(List.of(2, next + 2, own + 2));
        }
        return new Primitive.Triangles(
                columns(vertices, 0),
                ChunkedArray.generate(ElementType.U32, corners.size(), corners::get),
                columns(vertices, 3));
    }

    private static Coordinates columns(List<double[]> rows, int first) {
        IntFunction<ChunkedArray> column =
                c -> ChunkedArray.generate(ElementType.F32, rows.size(), i -> rows.get(i)[first + c]);
        return new Coordinates(column.apply(0), column.apply(1), column.apply(2));
    }
}
