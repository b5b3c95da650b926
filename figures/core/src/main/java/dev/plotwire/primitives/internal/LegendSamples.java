package dev.plotwire.primitives.internal;

import dev.plotwire.colors.Color;
import dev.plotwire.colors.Coloring;
import dev.plotwire.colors.Colors;
import dev.plotwire.geometry.Column;
import dev.plotwire.plots.Arrows;
import dev.plotwire.plots.ColorMappedPlot;
import dev.plotwire.plots.LinePlot;
import dev.plotwire.plots.Mesh;
import dev.plotwire.plots.Plot;
import dev.plotwire.plots.Recipe;
import dev.plotwire.plots.Scatter;
import dev.plotwire.protocol.scene.Coordinates;
import dev.plotwire.protocol.scene.Paint;
import dev.plotwire.protocol.scene.Primitive;
import dev.plotwire.protocol.scene.Rect;
import dev.plotwire.protocol.scene.Stroke;
import dev.plotwire.protocol.scene.Vec2;
import java.util.List;
import java.util.function.Function;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;

/** Draws a plot in small, for its entry in a legend. */
public final class LegendSamples {
    private static final double MESH_INSET = 3;

    private LegendSamples() {}

    /** Reads the plot now, and returns what draws it into any patch. */
    public static Function<Rect, Stream<Primitive>> of(Plot<?> plot, double outerAlpha, double patchSize) {
        if (!plot.visible.get()) return patch -> Stream.empty();
        double alpha = outerAlpha * plot.alpha.get();
        if (plot instanceof Recipe<?> recipe) {
            var parts = recipe.parts().stream()
                    .map(part -> of(part, alpha, patchSize))
                    .toList();
            return patch -> parts.stream().flatMap(part -> part.apply(patch));
        }
        if (plot instanceof LinePlot<?> line) {
            Paint paint = typical(line, line.color.get(), alpha);
            double width = Math.min(patchSize / 2, line.lineWidth.get());
            return patch -> Stream.of(new Primitive.LinesNode(
                    across(patch, 0, 1), paint, width, false, Primitive.CapShape.BUTT, Primitive.JoinShape.MITER));
        }
        if (plot instanceof Scatter dots) return marker(dots, alpha, patchSize);
        if (plot instanceof Arrows arrows) {
            Paint shaft = typical(arrows, arrows.lineColor.get(), alpha);
            Paint head = typical(arrows, arrows.arrowColor.get(), alpha);
            return patch -> Stream.of(new Primitive.FlatArrowsNode(
                    new Primitive.Spans(across(patch, 0), Wire.pixels(List.of(new Vec2(patch.width(), 0))), 0, 1),
                    shaft,
                    head,
                    1.5,
                    8,
                    8));
        }
        if (!(plot instanceof Mesh mesh)) return patch -> Stream.empty();
        Paint fill = typical(mesh, mesh.color.get(), alpha);
        return patch -> Stream.of(new Primitive.LinesNode(
                across(patch, MESH_INSET / patchSize, 1 - MESH_INSET / patchSize),
                fill,
                patchSize - 2 * MESH_INSET,
                false,
                Primitive.CapShape.BUTT,
                Primitive.JoinShape.MITER));
    }

    private static Function<Rect, Stream<Primitive>> marker(Scatter dots, double alpha, double patchSize) {
        Paint paint = typical(dots, dots.color.get(), alpha);
        Primitive.MarkerShape shape = MarkerShapes.of(dots.marker.get());
        Column sizes = dots.markerSize.get();
        double size = Math.min(patchSize, sizes.size() == 1 ? sizes.get(0) : 0.6 * patchSize);
        var stroke = new Stroke(dots.strokeWidth.get(), Wire.rgba(dots.strokeColor.get()));
        return patch -> Stream.of(new Primitive.MarkersNode(across(patch, 0.5), paint, shape, size, null, stroke));
    }

    /** One color has to stand for many: the middle of the colormap, or the first. */
    private static Paint typical(ColorMappedPlot<?> plot, Coloring coloring, double alpha) {
        if (coloring instanceof Color color) return Paints.of(color, alpha);
        return Paints.of(
                coloring instanceof Colors many && many.size() > 0
                        ? many.get(0)
                        : plot.colormap.get().at(0.5),
                alpha);
    }

    private static Coordinates across(Rect patch, double... fractions) {
        double y = (patch.bottom() + patch.top()) / 2;
        return Wire.pixels(DoubleStream.of(fractions)
                .mapToObj(fraction -> new Vec2(patch.left() + fraction * patch.width(), y))
                .toList());
    }
}
