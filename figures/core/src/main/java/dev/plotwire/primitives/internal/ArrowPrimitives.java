package dev.plotwire.primitives.internal;

import dev.plotwire.attributes.AutoNumberAttr;
import dev.plotwire.colors.Coloring;
import dev.plotwire.geometry.Point;
import dev.plotwire.geometry.Points;
import dev.plotwire.geometry.Vectors;
import dev.plotwire.plots.Arrows;
import dev.plotwire.protocol.arrays.ChunkedArray;
import dev.plotwire.protocol.arrays.ElementType;
import dev.plotwire.protocol.scene.Coordinates;
import dev.plotwire.protocol.scene.Paint;
import dev.plotwire.protocol.scene.Primitive;
import dev.plotwire.protocol.scene.Vec3;
import java.util.List;
import java.util.OptionalDouble;
import java.util.function.IntFunction;
import java.util.function.Supplier;
import java.util.stream.IntStream;

/** Turns {@link Arrows} into flat arrows, or into copies of a cone and a cylinder. */
final class ArrowPrimitives {
    private static final double FLAT_SIZE = 9;
    private static final double FLAT_HEAD_PER_SIZE = 0.75;
    private static final double SOLID_SIZE_PER_LENGTH = 0.25;
    private static final double SOLID_HEAD_LENGTH_PER_WIDTH = 1.5;
    private static final double SOLID_SHAFT_PER_HEAD = 0.4;

    private ArrowPrimitives() {}

    static Drawn of(Arrows arrows, double alpha, boolean inThreeDimensions) {
        Primitive.Spans spans = spans(arrows);
        List<Coloring> colorings = List.of(arrows.lineColor.get(), arrows.arrowColor.get());
        Paint shaft = Paints.of(arrows, colorings.get(0), colorings, alpha);
        Paint head = Paints.of(arrows, colorings.get(1), colorings, alpha);
        boolean solid = inThreeDimensions && arrows.dimensions() == 3;
        return new Drawn(
                solid ? solid(arrows, spans, shaft, head) : List.of(flat(arrows, spans, shaft, head)),
                Bounds.of(along(spans, spans.from())).union(Bounds.of(along(spans, spans.to()))));
    }

    private static Primitive.Spans spans(Arrows arrows) {
        Vectors vectors = arrows.vectors.get();
        Points directions =
                arrows.normalize.get() ? vectors.directions().map(ArrowPrimitives::unit) : vectors.directions();
        double behind = switch (arrows.align.get()) {
            case ORIGIN -> 0;
            case CENTER -> 0.5;
            case HEAD -> 1;
        };
        double scale = arrows.lengthScale.get();
        return new Primitive.Spans(
                Wire.coordinates(vectors.points()),
                Wire.coordinates(directions),
                -behind * scale,
                (1 - behind) * scale);
    }

    private static Primitive flat(Arrows arrows, Primitive.Spans spans, Paint shaft, Paint head) {
        double headWidth = FLAT_HEAD_PER_SIZE * arrows.arrowSize.get().orElse(FLAT_SIZE);
        return new Primitive.FlatArrowsNode(
                spans,
                shaft,
                head,
                arrows.lineWidth.get().orElse(1),
                headWidth,
                arrows.arrowLength.get().orElse(headWidth));
    }

    private static List<Primitive> solid(Arrows arrows, Primitive.Spans spans, Paint shaft, Paint head) {
        Vec3 headWidth = length(arrows.arrowSize, () -> typicalSpan(spans).times(SOLID_SIZE_PER_LENGTH));
        Vec3 headLength = length(arrows.arrowLength, () -> headWidth.times(SOLID_HEAD_LENGTH_PER_WIDTH));
        Vec3 shaftWidth = length(arrows.lineWidth, () -> headWidth.times(SOLID_SHAFT_PER_HEAD));
        Primitive.Material material = Paints.material(arrows, true);
        var tail = new Primitive.Station(0, 0);
        var neck = new Primitive.Station(1, -1);
        var tip = new Primitive.Station(1, 0);
        return List.of(
                new Primitive.MeshCopiesNode(
                        ArrowSolids.CYLINDER, spans, tail, neck, shaftWidth, headLength, shaft, material),
                new Primitive.MeshCopiesNode(
                        ArrowSolids.CONE, spans, neck, tip, headWidth, headLength, head, material));
    }

    /** A length that was given in data units goes along the diagonal, which favors no axis's scale. */
    private static Vec3 length(AutoNumberAttr<Arrows> attribute, Supplier<Vec3> automatic) {
        OptionalDouble given = attribute.get();
        return given.isPresent() ? new Vec3(1, 1, 1).times(given.getAsDouble() / Math.sqrt(3)) : automatic.get();
    }

    /** Under any scales, this vector is as long as the root mean square of the arrows as they are drawn. */
    private static Vec3 typicalSpan(Primitive.Spans spans) {
        double[] typical = spans.directions().arrays().stream()
                .mapToDouble(ArrowPrimitives::rootMeanSquare)
                .toArray();
        return new Vec3(typical[0], typical[1], typical[2]).times(spans.to() - spans.from());
    }

    private static double rootMeanSquare(ChunkedArray values) {
        double largest = Math.max(-values.extent().min(), values.extent().max());
        if (!(largest > 0)) return 0;
        return largest
                * Math.sqrt(IntStream.range(0, values.length())
                        .mapToDouble(i -> values.get(i) / largest)
                        .filter(Double::isFinite)
                        .map(value -> value * value)
                        .average()
                        .orElse(0));
    }

    private static Coordinates along(Primitive.Spans spans, double factor) {
        IntFunction<ChunkedArray> dimension = d -> {
            ChunkedArray points = spans.points().arrays().get(d);
            ChunkedArray directions = spans.directions().arrays().get(d);
            return ChunkedArray.generate(
                    ElementType.F64, points.length(), i -> points.get(i) + factor * directions.get(i));
        };
        return new Coordinates(
                dimension.apply(0), dimension.apply(1), spans.points().z() == null ? null : dimension.apply(2));
    }

    private static Point unit(Point direction) {
        double length = direction.length();
        return length == 0
                ? direction
                : new Point(direction.x() / length, direction.y() / length, direction.z() / length);
    }
}
