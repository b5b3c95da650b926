package dev.plotwire.internal.scene.primitives;

import dev.plotwire.internal.algorithms.coordinates.CoordinateSystem;
import dev.plotwire.plots.Plot;
import dev.plotwire.plots.Space;
import dev.plotwire.plots.internal.PlotAccess;
import dev.plotwire.protocol.arrays.ChunkedArray;
import dev.plotwire.protocol.scene.Coordinates;
import dev.plotwire.protocol.scene.Primitive;
import dev.plotwire.protocol.scene.ScaleRule;
import dev.plotwire.protocol.scene.Triangles;
import dev.plotwire.scales.internal.Scales;
import java.util.Objects;
import java.util.Optional;

/**
 * Moves what a log or a logit scale cannot show to a place beyond all limits. A bar from 0 then runs to the axis's edge
 * in every view, as do those of all other plots.
 */
final class AxisEdges {
    private AxisEdges() {}

    static Drawing reachedBy(Drawing drawing, Plot<?> plot, CoordinateSystem coordinates) {
        if (!PlotAccess.INTERNALS.of(plot).runsToEdge()) return drawing;
        if (drawing.primitive() instanceof Primitive.LinesNode lines) {
            Coordinates positions = Objects.requireNonNullElse(drawing.positions(), lines.points());
            return moved(lines.points(), plot, coordinates)
                    .map(points -> new Drawing(lines.through(points), drawing.elementOf(), positions))
                    .orElse(drawing);
        }
        if (!(drawing.primitive() instanceof Primitive.MeshNode mesh)) return drawing;
        Triangles own = mesh.triangles();
        return moved(own.vertices(), plot, coordinates)
                .map(vertices -> own.with(vertices, own.uv()))
                .map(triangles -> new Primitive.MeshNode(triangles, mesh.paint(), mesh.paintedPerFace(), mesh.finish()))
                .map(node -> new Drawing(node, drawing.elementOf(), drawing.positions()))
                .orElse(drawing);
    }

    private static Optional<Coordinates> moved(Coordinates points, Plot<?> plot, CoordinateSystem coordinates) {
        Optional<ChunkedArray> x = moved(points.x(), plot.xSpace.get(), coordinates.scale(0));
        Optional<ChunkedArray> y = moved(points.y(), plot.ySpace.get(), coordinates.scale(1));
        return x.isEmpty() && y.isEmpty()
                ? Optional.empty()
                : Optional.of(new Coordinates(x.orElse(points.x()), y.orElse(points.y()), points.z()));
    }

    private static Optional<ChunkedArray> moved(ChunkedArray values, Space space, ScaleRule scale) {
        if (space != Space.DATA || Scales.admits(scale, 0)) return Optional.empty();
        double most = Scales.admits(scale, 1) ? Double.MAX_VALUE : Math.nextDown(1.0);
        if (values.extent().min() > 0 && values.extent().max() <= most) return Optional.empty();
        return Optional.of(values.map(
                value -> Double.isFinite(value) ? Math.max(Double.MIN_NORMAL, Math.min(most, value)) : value));
    }
}
