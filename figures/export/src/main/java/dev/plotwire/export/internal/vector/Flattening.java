package dev.plotwire.export.internal.vector;

import dev.plotwire.export.internal.axes.PlotProjection;
import dev.plotwire.export.internal.axes.Projection;
import dev.plotwire.export.internal.marks.ElementColor;
import dev.plotwire.export.internal.marks.ElementColors;
import dev.plotwire.export.internal.marks.Marks;
import dev.plotwire.export.internal.marks.WorldTriangles;
import dev.plotwire.protocol.arrays.ChunkedArray;
import dev.plotwire.protocol.scene.BlockNode.Fill;
import dev.plotwire.protocol.scene.Primitive.ImageNode;
import dev.plotwire.protocol.scene.Rect;
import dev.plotwire.protocol.scene.Rgba;
import dev.plotwire.protocol.scene.Vec2;
import dev.plotwire.protocol.scene.Vec3;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.IntPredicate;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;

/** Turns flat meshes and cells into plain shapes, where each has one color. */
final class Flattening {
    private static final int MOST_CELLS = 10_000;
    /** The pixels by which an opaque cell runs on under those after it, so that no seam shows between them. */
    private static final double OVERLAP = 1;

    private Flattening() {}

    /** Returns nothing if only a bitmap can show the mesh. */
    static Optional<Marks.Areas> triangles(WorldTriangles mesh) {
        if (mesh.colors.paint.texture() != null
                || mesh.isShell
                || !mesh.projected.renderSettings.planes().isEmpty()) return Optional.empty();
        var camera = mesh.projected.projection.camera();
        List<Fill> fills = new ArrayList<>();
        for (int index = 0; index < mesh.instances(); index++) {
            WorldTriangles.Instance instance = mesh.instance(index).orElse(null);
            for (int corner = 0; instance != null && corner < 3 * mesh.triangles.count(); corner += 3) {
                List<Vec2> corners = new ArrayList<>();
                ElementColor raw = mesh.colors.rawAt(mesh.painted(index, corner));
                for (int i = corner; i < corner + 3; i++) {
                    if (!mesh.colors.rawAt(mesh.painted(index, i)).equals(raw)) return Optional.empty();
                    corners.add(Projection.project(camera, instance.vertexAt().apply(mesh.triangles.vertexAt(i)))
                            .xy());
                }
                if (corners.stream().anyMatch(at -> Math.abs(at.x()) + Math.abs(at.y()) > 1e6)) return Optional.empty();
                if (corners.stream().noneMatch(at -> Double.isNaN(at.x())))
                    fills.add(new Fill(corners, new Rgba(mesh.colors.color(raw).packed())));
            }
        }
        return Optional.of(Marks.Areas.of(fills));
    }

    /** Returns nothing if only a bitmap can show the image. */
    static Optional<Marks.Areas> cells(ImageNode node, PlotProjection projected) {
        if (node.elementCount() > MOST_CELLS
                || Objects.requireNonNull(node.paint().texture()).blendsEnlarged()
                || projected.scale.warp() != null
                || projected.model.m01() != 0
                || projected.model.m10() != 0
                || !projected.renderSettings.planes().isEmpty()) return Optional.empty();
        Rect scissor = projected.projection.scissor();
        double[] x = edges(node, projected, 0, scissor.left(), scissor.right());
        double[] y = edges(node, projected, 1, scissor.bottom(), scissor.top());
        if (DoubleStream.concat(DoubleStream.of(x), DoubleStream.of(y)).anyMatch(Double::isNaN))
            return Optional.empty();
        var colors = new ElementColors(node.paint());
        int columns = x.length - 1;
        IntPredicate isOpaque =
                cell -> cell < node.elementCount() && colors.colorAt(cell).alpha() == 1;
        List<Marks.Area> areas = new ArrayList<>();
        for (int cell = 0; cell < node.elementCount(); cell++) {
            int column = cell % columns;
            int row = cell / columns;
            double right = column + 1 < columns && isOpaque.test(cell + 1) ? onward(x, column + 1) : x[column + 1];
            double top = isOpaque.test(cell + columns) ? onward(y, row + 1) : y[row + 1];
            areas.add(Marks.Area.flat(Marks.path(new Rect(x[column], right, y[row], top)), colors.colorAt(cell)));
        }
        return Optional.of(new Marks.Areas(areas));
    }

    private static double onward(double[] edges, int edge) {
        return edges[edge] + Math.max(-OVERLAP, Math.min(OVERLAP, edges[edge + 1] - edges[edge]));
    }

    private static double[] edges(ImageNode node, PlotProjection projected, int dimension, double least, double most) {
        ChunkedArray edges = (dimension == 0 ? node.x() : node.y()).edges();
        if (node.elementCount() == 0) return new double[] {0};
        var inside = new Vec3(node.x().centers().get(0), node.y().centers().get(0), 0);
        return IntStream.range(0, edges.length())
                .mapToObj(i -> projected.pixel(projected.unit(inside.with(dimension, edges.get(i)))))
                .mapToDouble(pixel -> Math.max(least, Math.min(most, pixel.get(dimension))))
                .toArray();
    }
}
