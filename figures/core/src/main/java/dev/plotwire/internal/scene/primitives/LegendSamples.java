package dev.plotwire.internal.scene.primitives;

import dev.plotwire.colors.Color;
import dev.plotwire.colors.ColorValues;
import dev.plotwire.colors.Coloring;
import dev.plotwire.colors.Colors;
import dev.plotwire.colors.Sampler;
import dev.plotwire.geometry.Column;
import dev.plotwire.plots.Arrows;
import dev.plotwire.plots.CellPlot;
import dev.plotwire.plots.ColorMappedPlot;
import dev.plotwire.plots.DensityMap;
import dev.plotwire.plots.LinePlot;
import dev.plotwire.plots.LineSegments;
import dev.plotwire.plots.LineStyle;
import dev.plotwire.plots.Lines;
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
import dev.plotwire.plots.Volume;
import dev.plotwire.plots.Wireframe;
import dev.plotwire.plots.internal.PlotAccess;
import dev.plotwire.plots.internal.PlotVisitor;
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

/**
 * Reads a plot, and returns what draws it in small into any patch of a legend.
 *
 * @param label the entry's, which may name one of the categories that color the plot
 */
public record LegendSamples(String label, double alpha, double patchSize)
        implements PlotVisitor<Function<Rect, Stream<Primitive>>> {
    private static final double AREA_INSET = 3;

    public Function<Rect, Stream<Primitive>> of(Plot<?> plot) {
        if (!plot.visible.get()) return patch -> Stream.empty();
        return PlotAccess.INTERNALS.of(plot).accept(new LegendSamples(label, alpha * plot.alpha.get(), patchSize));
    }

    /** Returns the color of one of a sample's shapes. */
    public static Stream<Rgba> colorOf(Primitive shape) {
        return shape.paint().source() instanceof Paint.OneColor one ? Stream.of(one.color()) : Stream.empty();
    }

    @Override
    public Function<Rect, Stream<Primitive>> scatter(Scatter plot) {
        Column sizes = plot.markerSize.get();
        double size = sizes.size() == 1 && plot.markerSpace.get() == Space.PIXEL
                ? Math.min(patchSize, sizes.get(0))
                : 0.6 * patchSize;
        Marker shape = plot.marker.get().stream().findFirst().orElse(Marker.CIRCLE);
        return marker(typical(plot, plot.color.get()), shape, size, PointPrimitives.stroke(plot));
    }

    @Override
    public Function<Rect, Stream<Primitive>> text(Text plot) {
        return patch -> Stream.empty();
    }

    @Override
    public Function<Rect, Stream<Primitive>> lines(Lines plot) {
        return line(plot);
    }

    @Override
    public Function<Rect, Stream<Primitive>> segments(LineSegments plot) {
        return line(plot);
    }

    @Override
    public Function<Rect, Stream<Primitive>> wireframe(Wireframe plot) {
        return line(plot);
    }

    @Override
    public Function<Rect, Stream<Primitive>> mesh(Mesh plot) {
        return swatch(plot, plot.color.get(), Marker.FULL_RECT);
    }

    @Override
    public Function<Rect, Stream<Primitive>> surface(Surface plot) {
        return swatch(plot, plot.color.get(), Marker.FULL_RECT);
    }

    @Override
    public Function<Rect, Stream<Primitive>> copies(MeshScatter plot) {
        return swatch(plot, plot.color.get(), Marker.FULL_CIRCLE);
    }

    @Override
    public Function<Rect, Stream<Primitive>> cells(CellPlot<?> plot) {
        return swatch(plot, ColorValues.of(), Marker.FULL_RECT);
    }

    @Override
    public Function<Rect, Stream<Primitive>> density(DensityMap plot) {
        Column numbers = PlotAccess.INTERNALS.of(plot).colorColumns().get(0);
        return swatch(plot, ColorValues.of(numbers), Marker.FULL_RECT);
    }

    @Override
    public Function<Rect, Stream<Primitive>> volume(Volume plot) {
        return swatch(plot, ColorValues.of(), Marker.FULL_RECT);
    }

    @Override
    public Function<Rect, Stream<Primitive>> arrows(Arrows plot) {
        Paint shaft = typical(plot, plot.lineColor.get());
        Paint head = typical(plot, plot.arrowColor.get());
        var headSize = new Vec3(8, 0, 0);
        var sizes = new ArrowSizes(
                Units.PIXEL, new Vec3(1.5, 0, 0), headSize, headSize, Vec3.ZERO, plot.doubleHeaded.get());
        MarkerShape shape = ArrowPrimitives.headOf(plot);
        List<Double> dashes = plot.lineStyle.get().runs();
        return patch -> {
            var span = new Spans(across(patch, 0), Wire.pixels(List.of(new Vec2(patch.width(), 0))), 0, 1);
            return Stream.of(new Primitive.FlatArrowsNode(span, shaft, head, sizes, shape, dashes));
        };
    }

    @Override
    public Function<Rect, Stream<Primitive>> recipe(Recipe<?> plot) {
        if (plot instanceof Poly poly) {
            var outline = new Stroke(Math.min(AREA_INSET, poly.strokeWidth.get()), Wire.rgba(poly.strokeColor.get()));
            return marker(typical(poly, poly.color.get()), Marker.FULL_RECT, patchSize - 2 * AREA_INSET, outline);
        }
        var parts = plot.parts().stream()
                .filter(PlotAccess.INTERNALS.of(plot)::showsInLegend)
                .map(this::of)
                .toList();
        return patch -> parts.stream().flatMap(part -> part.apply(patch));
    }

    private Function<Rect, Stream<Primitive>> line(LinePlot<?> line) {
        Paint paint = typical(line, line.color.get());
        double width = Math.min(
                patchSize / 2,
                Math.max(0, Wire.array(line.lineWidth.get()).extent().max()));
        LineStyle style = line.lineStyle.get().stream().findFirst().orElse(LineStyle.SOLID);
        LineForm form = LineForm.plain(style.runs());
        return patch ->
                Stream.of(new Primitive.LinesNode(across(patch, 0, 1), paint, ChunkedArray.of(width), form, null, 1));
    }

    private Function<Rect, Stream<Primitive>> swatch(ColorMappedPlot<?> plot, Coloring coloring, Marker shape) {
        return marker(typical(plot, coloring), shape, patchSize - 2 * AREA_INSET, PointPrimitives.NO_STROKE);
    }

    private static Function<Rect, Stream<Primitive>> marker(Paint paint, Marker marker, double size, Stroke stroke) {
        return patch -> Stream.of(PointPrimitives.plainMarkers(across(patch, 0.5), paint, marker, size, stroke));
    }

    /** One color has to stand for many: the middle of the colormap, or the first. */
    private Paint typical(ColorMappedPlot<?> plot, Coloring coloring) {
        if (coloring instanceof Color color) return Paints.of(color, alpha);
        List<String> categories =
                coloring instanceof ColorValues numbers ? numbers.values().categoryNames() : List.of();
        if (categories.contains(label))
            return Paints.of(CategoryColors.of(plot, categories).get(categories.indexOf(label)), alpha);
        if (coloring instanceof Sampler sampler) return typical(plot, sampler.texels());
        if (coloring instanceof Colors many && many.size() > 0) return Paints.of(many.get(0), alpha);
        return Paints.of(plot.colormap.get().at(0.5), alpha);
    }

    private static Coordinates across(Rect patch, double... fractions) {
        double y = (patch.bottom() + patch.top()) / 2;
        return Wire.pixels(DoubleStream.of(fractions)
                .mapToObj(fraction -> new Vec2(patch.left() + fraction * patch.width(), y))
                .toList());
    }
}
