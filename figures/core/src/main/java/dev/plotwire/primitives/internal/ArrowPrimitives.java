package dev.plotwire.primitives.internal;

import dev.plotwire.attributes.AutoNumberAttr;
import dev.plotwire.geometry.Vectors;
import dev.plotwire.plots.Arrows;
import dev.plotwire.protocol.arrays.ChunkedArray;
import dev.plotwire.protocol.scene.Paint;
import dev.plotwire.protocol.scene.Primitive;
import dev.plotwire.protocol.scene.Vec3;
import java.util.List;
import java.util.OptionalDouble;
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

    static List<Primitive> of(Arrows arrows, double alpha, Space space) {
        Vectors vectors = arrows.normalize.get() ? arrows.vectors.get().normalized() : arrows.vectors.get();
        double behind = arrows.align.get().fraction();
        double scale = arrows.lengthScale.get();
        var spans = new Primitive.Spans(
                space.place(vectors.points()),
                Wire.coordinates(vectors.directions()),
                -behind * scale,
                (1 - behind) * scale);
        Paint shaft = Paints.of(arrows, arrows.lineColor.get(), alpha);
        Paint head = Paints.of(arrows, arrows.arrowColor.get(), alpha);
        return space.isSolid() && arrows.dimensions() == 3
                ? solid(arrows, spans, shaft, head, space)
                : List.of(flat(arrows, spans, shaft, head));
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

    private static List<Primitive> solid(Arrows arrows, Primitive.Spans spans, Paint shaft, Paint head, Space space) {
        Vec3 headWidth = length(arrows.arrowSize, () -> typicalSpan(spans).times(SOLID_SIZE_PER_LENGTH));
        Vec3 headLength = length(arrows.arrowLength, () -> headWidth.times(SOLID_HEAD_LENGTH_PER_WIDTH));
        Vec3 shaftWidth = length(arrows.lineWidth, () -> headWidth.times(SOLID_SHAFT_PER_HEAD));
        Primitive.Material material = Paints.material(arrows, space);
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
}
