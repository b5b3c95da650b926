package dev.plotwire.primitives.internal;

import dev.plotwire.geometry.Column;
import dev.plotwire.hatches.internal.Hatch;
import dev.plotwire.plots.Arrows;
import dev.plotwire.plots.JoinStyle;
import dev.plotwire.plots.LinePlot;
import dev.plotwire.plots.LineSegments;
import dev.plotwire.plots.Lines;
import dev.plotwire.plots.Mesh;
import dev.plotwire.plots.Plot;
import dev.plotwire.plots.Scatter;
import dev.plotwire.plots.Text;
import dev.plotwire.protocol.scene.Primitive;
import dev.plotwire.protocol.scene.Stroke;
import dev.plotwire.protocol.scene.TextRun;
import dev.plotwire.text.TextAlign;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Reads a built-in plot's attributes and gives its primitives. */
public final class PlotPrimitives {
    private PlotPrimitives() {}

    /**
     * Translates any plot but a recipe.
     *
     * @param alpha the plot's own times that of the recipes around it
     */
    public static List<Primitive> of(Plot<?> plot, double alpha, Space space) {
        if (plot instanceof Scatter scatter) return List.of(markers(scatter, alpha, space));
        if (plot instanceof LinePlot<?> lines) return List.of(lines(lines, alpha, space));
        if (plot instanceof Mesh mesh) return List.of(mesh(mesh, alpha, space));
        if (plot instanceof Arrows arrows) return ArrowPrimitives.of(arrows, alpha, space);
        return List.of(text((Text) plot, alpha, space));
    }

    private static Primitive markers(Scatter scatter, double alpha, Space space) {
        Column sizes = scatter.markerSize.get();
        return new Primitive.MarkersNode(
                space.place(scatter.points.get()),
                Paints.of(scatter, scatter.color.get(), alpha),
                MarkerShapes.of(scatter.marker.get()),
                Math.max(0, Wire.array(sizes).extent().max()),
                sizes.size() == 1 ? null : Wire.array(sizes),
                new Stroke(scatter.strokeWidth.get(), Wire.rgba(scatter.strokeColor.get())));
    }

    private static Primitive lines(LinePlot<?> plot, double alpha, Space space) {
        JoinStyle join = plot instanceof Lines lines ? lines.joinStyle.get() : JoinStyle.MITER;
        return new Primitive.LinesNode(
                space.place(plot.points.get()),
                Paints.of(plot, plot.color.get(), alpha),
                plot.lineWidth.get(),
                plot instanceof LineSegments,
                Primitive.CapShape.valueOf(plot.lineCap.get().name()),
                Primitive.JoinShape.valueOf(join.name()));
    }

    private static Primitive mesh(Mesh mesh, double alpha, Space space) {
        Primitive.Triangles own = Hatch.MESH.open(mesh.data.get());
        var triangles = new Primitive.Triangles(space.place(mesh.data.get().vertices()), own.corners(), own.normals());
        return new Primitive.MeshNode(
                triangles, Paints.of(mesh, mesh.color.get(), alpha), Paints.material(mesh, space));
    }

    private static Primitive text(Text text, double alpha, Space space) {
        List<List<TextRun>> texts = text.text.get().stream().map(Wire::runs).toList();
        TextAlign align = text.align.get();
        var placement = new Primitive.TextPlacement(
                anchorX(align), anchorY(align), text.rotation.get(), text.xOffset.get(), text.yOffset.get());
        return new Primitive.TextNode(
                space.place(text.points.get()),
                texts,
                Paints.of(text, text.color.get(), alpha),
                text.fontSize.get(),
                placement);
    }

    private static double anchorX(TextAlign align) {
        return switch (align) {
            case TOP_LEFT, LEFT, BASELINE_LEFT, BOTTOM_LEFT -> 0;
            case TOP, CENTER, BASELINE, BOTTOM -> 0.5;
            case TOP_RIGHT, RIGHT, BASELINE_RIGHT, BOTTOM_RIGHT -> 1;
        };
    }

    private static @Nullable Double anchorY(TextAlign align) {
        return switch (align) {
            case TOP_LEFT, TOP, TOP_RIGHT -> 1.0;
            case LEFT, CENTER, RIGHT -> 0.5;
            case BASELINE_LEFT, BASELINE, BASELINE_RIGHT -> null;
            case BOTTOM_LEFT, BOTTOM, BOTTOM_RIGHT -> 0.0;
        };
    }
}
