package dev.plotwire.internal.scene.primitives;

import dev.plotwire.geometry.Column;
import dev.plotwire.geometry.Points;
import dev.plotwire.geometry.internal.GeometryAccess;
import dev.plotwire.plots.Marker;
import dev.plotwire.plots.PointPlot;
import dev.plotwire.plots.Scatter;
import dev.plotwire.plots.Text;
import dev.plotwire.plots.internal.PlotAccess;
import dev.plotwire.protocol.arrays.ChunkedArray;
import dev.plotwire.protocol.arrays.ElementType;
import dev.plotwire.protocol.scene.Coordinates;
import dev.plotwire.protocol.scene.MarkerShape;
import dev.plotwire.protocol.scene.Paint;
import dev.plotwire.protocol.scene.Pose;
import dev.plotwire.protocol.scene.Primitive;
import dev.plotwire.protocol.scene.Rgba;
import dev.plotwire.protocol.scene.Stroke;
import dev.plotwire.protocol.scene.TextRun;
import dev.plotwire.protocol.scene.Units;
import dev.plotwire.text.RichText;
import dev.plotwire.text.internal.WordWrap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.stream.IntStream;

/** Turns plots with a shape at each point into markers or text. */
final class PointPrimitives {
    static final Stroke NO_STROKE = new Stroke(0, new Rgba(0));
    private static final ChunkedArray ZERO = ChunkedArray.of(0);

    private PointPrimitives() {}

    /** Returns upright markers of one shape, and one size in pixels. */
    static Primitive plainMarkers(Coordinates points, Paint paint, Marker marker, double size, Stroke stroke) {
        var pose = new Pose(Units.PIXEL, ZERO, ZERO, ZERO, null, null);
        List<MarkerShape> shapes = List.of(PlotAccess.SHAPE.of(marker));
        return new Primitive.MarkersNode(
                points, paint, shapes, ZERO, ChunkedArray.of(size), null, pose, stroke, NO_STROKE, 1);
    }

    static Primitive markers(Scatter scatter, double alpha, PlotContext context) {
        List<Marker> markers = scatter.marker.get();
        Map<Marker, Integer> distinct = new LinkedHashMap<>();
        ChunkedArray indices = ChunkedArray.generate(
                ElementType.F32,
                markers.size(),
                i -> distinct.computeIfAbsent(markers.get(i), fresh -> distinct.size()));
        Column heights = scatter.markerHeight.get();
        return new Primitive.MarkersNode(
                context.place(scatter.points.get()),
                Paints.of(scatter, scatter.color.get(), alpha, context),
                distinct.keySet().stream().map(PlotAccess.SHAPE::of).toList(),
                indices,
                Wire.array(scatter.markerSize.get()),
                heights.equals(scatter.markerSize.get()) ? null : Wire.array(heights),
                pose(scatter),
                stroke(scatter),
                glow(scatter),
                scatter.hoverGrowth.get());
    }

    static Primitive text(Text text, double alpha, PlotContext context) {
        OptionalDouble wrap = text.wordWrapWidth.get();
        List<RichText> given = text.text.get();
        Column sizes = text.fontSize.get();
        List<List<TextRun>> texts = IntStream.range(
                        0, wrap.isPresent() && given.size() == 1 ? sizes.size() : given.size())
                .mapToObj(i -> {
                    List<TextRun> runs = Wire.runs(given.get(i % given.size()));
                    return wrap.isPresent()
                            ? WordWrap.of(runs, wrap.getAsDouble() / sizes.get(i % sizes.size()))
                            : runs;
                })
                .toList();
        OptionalDouble justification = text.justification.get();
        List<Boolean> turns = text.turnsToDirection.get();
        var setting = new Primitive.TextSetting(
                text.align.get().stream()
                        .map(align -> new Primitive.TextAnchor(align.x(), Double.isNaN(align.y()) ? null : align.y()))
                        .toList(),
                text.lineHeight.get(),
                justification.isPresent() ? justification.getAsDouble() : null,
                text.upright.get(),
                ChunkedArray.generate(ElementType.F32, turns.size(), i -> turns.get(i) ? 0 : 1));
        Coordinates points = context.place(text.points.get());
        Paint paint = Paints.of(text, text.color.get(), alpha, context);
        return new Primitive.TextNode(
                points, texts, paint, Wire.array(sizes), setting, pose(text), stroke(text), glow(text));
    }

    static Stroke stroke(PointPlot<?> plot) {
        return new Stroke(plot.strokeWidth.get(), Wire.rgba(plot.strokeColor.get()));
    }

    private static Stroke glow(PointPlot<?> plot) {
        return new Stroke(plot.glowWidth.get(), Wire.rgba(plot.glowColor.get()));
    }

    private static Pose pose(PointPlot<?> plot) {
        Optional<Points> directions = plot.direction
                .get()
                .map(given -> given.size() == 1 ? given.pick(plot.points.get().size(), i -> 0) : given);
        Optional<Points> approaches = plot instanceof Scatter scatter ? scatter.approach.get() : Optional.empty();
        return new Pose(
                Wire.units(plot.markerSpace.get()),
                Wire.array(plot.rotation.get()),
                Wire.array(plot.xOffset.get()),
                Wire.array(plot.yOffset.get()),
                directions.map(GeometryAccess.COORDINATES::of).orElse(null),
                approaches.map(GeometryAccess.COORDINATES::of).orElse(null));
    }
}
