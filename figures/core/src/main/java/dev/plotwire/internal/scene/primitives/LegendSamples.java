package dev.plotwire.internal.scene.primitives;

import dev.plotwire.colors.Color;
import dev.plotwire.colors.ColorValues;
import dev.plotwire.colors.Coloring;
import dev.plotwire.colors.Colors;
import dev.plotwire.colors.Sampler;
import dev.plotwire.geometry.Column;
import dev.plotwire.plots.Arrows;
import dev.plotwire.plots.ColorMappedPlot;
import dev.plotwire.plots.DensityMap;
import dev.plotwire.plots.LinePlot;
import dev.plotwire.plots.LineStyle;
import dev.plotwire.plots.Marker;
import dev.plotwire.plots.Mesh;
import dev.plotwire.plots.MeshScatter;
import dev.plotwire.plots.Plot;
import dev.plotwire.plots.Poly;
import dev.plotwire.plots.Recipe;
import dev.plotwire.plots.Scatter;
import dev.plotwire.plots.Space;
import dev.plotwire.plots.Surface;
import dev.plotwire.plots.Text;
import dev.plotwire.plots.internal.PlotAccess;
import dev.plotwire.protocol.arrays.ChunkedArray;
import dev.plotwire.protocol.scene.ArrowSizes;
import dev.plotwire.protocol.scene.Coordinates;
import dev.plotwire.protocol.scene.LineForm;
import dev.plotwire.protocol.scene.MarkerShape;
import dev.plotwire.protocol.scene.Paint;
import dev.plotwire.protocol.scene.Primitive;
import dev.plotwire.protocol.scene.Rect;
import dev.plotwire.protocol.scene.Rgba;
import dev.plotwire.protocol.scene.Spans;
import dev.plotwire.protocol.scene.Stroke;
import dev.plotwire.protocol.scene.Units;
import dev.plotwire.protocol.scene.Vec2;
import dev.plotwire.protocol.scene.Vec3;
import java.util.List;
import java.util.function.Function;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;

/** Draws a plot in small, for its entry in a legend. */
public final class LegendSamples {
    private static final double AREA_INSET = 3;

    private final String label;

    /** Takes the entry's label, which may name one of the categories that color a plot. */
    public LegendSamples(String label) {
        this.label = label;
    }

    /** Reads the plot now, and returns what draws it into any patch. */
    public Function<Rect, Stream<Primitive>> of(Plot<?> plot, double outerAlpha, double patchSize) {
        if (!plot.visible.get() || plot instanceof Text) return patch -> Stream.empty();
        double alpha = outerAlpha * plot.alpha.get();
        double side = patchSize - 2 * AREA_INSET;
        if (plot instanceof Poly poly) {
            var outline = new Stroke(Math.min(AREA_INSET, poly.strokeWidth.get()), Wire.rgba(poly.strokeColor.get()));
            return marker(typical(poly, poly.color.get(), alpha), Marker.FULL_RECT, side, outline);
        }
        if (plot instanceof Recipe<?> recipe) {
            var parts = recipe.parts().stream()
                    .filter(PlotAccess.INTERNALS.of(recipe)::showsInLegend)
                    .map(part -> of(part, alpha, patchSize))
                    .toList();
            return patch -> parts.stream().flatMap(part -> part.apply(patch));
        }
        if (plot instanceof LinePlot<?> line) {
            Paint paint = typical(line, line.color.get(), alpha);
            double width = Math.min(
                    patchSize / 2,
                    Math.max(0, Wire.array(line.lineWidth.get()).extent().max()));
            LineForm form = LineForm.plain(line.lineStyle.get().stream()
                    .findFirst()
                    .orElse(LineStyle.SOLID)
                    .runs());
            return patch -> Stream.of(
                    new Primitive.LinesNode(across(patch, 0, 1), paint, ChunkedArray.of(width), form, null, 1));
        }
        if (plot instanceof Scatter dots) {
            Column sizes = dots.markerSize.get();
            double size = sizes.size() == 1 && dots.markerSpace.get() == Space.PIXEL
                    ? Math.min(patchSize, sizes.get(0))
                    : 0.6 * patchSize;
            return marker(
                    typical(dots, dots.color.get(), alpha),
                    dots.marker.get().stream().findFirst().orElse(Marker.CIRCLE),
                    size,
                    PointPrimitives.stroke(dots));
        }
        if (plot instanceof Arrows arrows) return arrow(arrows, alpha);
        Coloring coloring = plot instanceof Mesh mesh
                ? mesh.color.get()
                : plot instanceof Surface surface
                        ? surface.color.get()
                        : plot instanceof MeshScatter copies
                                ? copies.color.get()
                                : plot instanceof DensityMap
                                        ? ColorValues.of(PlotAccess.INTERNALS
                                                .of(plot)
                                                .colorColumns()
                                                .get(0))
                                        : ColorValues.of();
        return marker(
                typical((ColorMappedPlot<?>) plot, coloring, alpha),
                plot instanceof MeshScatter ? Marker.FULL_CIRCLE : Marker.FULL_RECT,
                side,
                PointPrimitives.NO_STROKE);
    }

    /** Returns the color of one of a sample's shapes. */
    public static Stream<Rgba> colorOf(Primitive shape) {
        Paint paint = shape instanceof Primitive.MarkersNode marker
                ? marker.paint()
                : shape instanceof Primitive.LinesNode line ? line.paint() : null;
        return paint != null && paint.source() instanceof Paint.OneColor one ? Stream.of(one.color()) : Stream.empty();
    }

    private Function<Rect, Stream<Primitive>> arrow(Arrows arrows, double alpha) {
        Paint shaft = typical(arrows, arrows.lineColor.get(), alpha);
        Paint head = typical(arrows, arrows.arrowColor.get(), alpha);
        var sizes = new ArrowSizes(
                Units.PIXEL,
                new Vec3(1.5, 0, 0),
                new Vec3(8, 0, 0),
                new Vec3(8, 0, 0),
                new Vec3(0, 0, 0),
                arrows.doubleHeaded.get());
        MarkerShape shape = ArrowPrimitives.headOf(arrows);
        List<Double> dashes = arrows.lineStyle.get().runs();
        return patch -> Stream.of(new Primitive.FlatArrowsNode(
                new Spans(across(patch, 0), Wire.pixels(List.of(new Vec2(patch.width(), 0))), 0, 1),
                shaft,
                head,
                sizes,
                shape,
                dashes));
    }

    private static Function<Rect, Stream<Primitive>> marker(Paint paint, Marker marker, double size, Stroke stroke) {
        return patch -> Stream.of(PointPrimitives.plainMarkers(across(patch, 0.5), paint, marker, size, stroke));
    }

    /** One color has to stand for many: the middle of the colormap, or the first. */
    private Paint typical(ColorMappedPlot<?> plot, Coloring coloring, double alpha) {
        if (coloring instanceof Color color) return Paints.of(color, alpha);
        List<String> categories =
                coloring instanceof ColorValues numbers ? numbers.values().categoryNames() : List.of();
        if (categories.contains(label))
            return Paints.of(CategoryColors.of(plot, categories).get(categories.indexOf(label)), alpha);
        if (coloring instanceof Sampler sampler) return typical(plot, sampler.texels(), alpha);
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
