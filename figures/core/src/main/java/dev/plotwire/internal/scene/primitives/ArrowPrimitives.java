package dev.plotwire.internal.scene.primitives;

import dev.plotwire.geometry.Column;
import dev.plotwire.geometry.Points;
import dev.plotwire.geometry.Vectors;
import dev.plotwire.geometry.internal.GeometryAccess;
import dev.plotwire.meshes.MeshData;
import dev.plotwire.meshes.Solids;
import dev.plotwire.plots.Arrows;
import dev.plotwire.plots.Marker;
import dev.plotwire.plots.Space;
import dev.plotwire.plots.internal.PlotAccess;
import dev.plotwire.protocol.arrays.ChunkedArray;
import dev.plotwire.protocol.arrays.Extent;
import dev.plotwire.protocol.scene.ArrowSizes;
import dev.plotwire.protocol.scene.Coordinates;
import dev.plotwire.protocol.scene.Copies;
import dev.plotwire.protocol.scene.MarkerShape;
import dev.plotwire.protocol.scene.Paint;
import dev.plotwire.protocol.scene.Primitive;
import dev.plotwire.protocol.scene.Spans;
import dev.plotwire.protocol.scene.SurfaceStyle;
import dev.plotwire.protocol.scene.Triangles;
import dev.plotwire.protocol.scene.Vec3;
import dev.plotwire.transforms.Transformation;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Turns {@link Arrows} into flat arrows, or into copies of a head and a shaft. */
final class ArrowPrimitives {
    private static final double SIZE_IN_PIXELS = 9;
    /** About as many pixels as an axis has across. */
    private static final double USUAL_AXIS = 500;

    private static final double SIZE_PER_LENGTH = 0.25;
    private static final double FLAT_HEAD_PER_SIZE = 0.75;
    private static final double FLAT_SHAFT_PER_HEAD = 0.15;
    private static final double SOLID_HEAD_LENGTH_PER_WIDTH = 1.5;
    private static final double SOLID_SHAFT_PER_HEAD = 0.4;

    /** No more arrows than this are always drawn in full. */
    private static final int FEW = 200;
    /** How far an outline may stray: one sample of a smoothed pixel. */
    private static final double UNSEEN_PIXELS = 0.25;

    // Profiles of (radius, z). A shaft's top is covered by its head, and a lid there would show in a translucent arrow.
    private static final Points CONE = Points.of(Column.of(0, 0.5, 0.5, 0), Column.of(0, 0, 0, 1));
    private static final Points CYLINDER = Points.of(Column.of(0, 0.5, 0.5, 0.5), Column.of(0, 0, 0, 1));

    private final Arrows arrows;
    private final boolean solid;
    private final Spans spans;
    private final Space space;

    private ArrowPrimitives(Arrows arrows, PlotContext context) {
        this.arrows = arrows;
        solid = context.isSolid() && arrows.solid.get();
        space = arrows.markerSpace.get().orElse(solid ? Space.DATA : Space.PIXEL);
        Vectors vectors = PlotAccess.VECTORS.of(arrows);
        double behind = arrows.align.get().fraction();
        double scale = arrows.lengthScale.get();
        Coordinates directions = GeometryAccess.COORDINATES.of(vectors.directions());
        spans = new Spans(context.place(vectors.points()), directions, -behind * scale, (1 - behind) * scale);
    }

    static List<Primitive> of(Arrows arrows, double alpha, PlotContext context) {
        var reading = new ArrowPrimitives(arrows, context);
        Paint shaft = Paints.of(arrows, arrows.lineColor.get(), alpha, context);
        Paint head = Paints.of(arrows, arrows.arrowColor.get(), alpha, context);
        if (reading.solid) return reading.solids(shaft, head, Paints.finish(arrows, context, true));
        List<Double> dashes = arrows.lineStyle.get().runs();
        return List.of(
                new Primitive.FlatArrowsNode(reading.spans, shaft, head, reading.sizes(), headOf(arrows), dashes));
    }

    static @Nullable MarkerShape headOf(Arrows arrows) {
        Marker marker = arrows.headMarker.get();
        return marker.equals(Marker.UP_TRIANGLE) ? null : PlotAccess.SHAPE.of(marker);
    }

    private List<Primitive> solids(Paint shaft, Paint head, SurfaceStyle finish) {
        ArrowSizes sizes = sizes();
        boolean shell = Paints.isTranslucent(shaft) || Paints.isTranslucent(head);
        return Stream.of(Copies.ArrowPart.values())
                .filter(part -> part != Copies.ArrowPart.BACK_HEAD || sizes.doubleHeaded())
                .<Primitive>map(part -> {
                    boolean isShaft = part == Copies.ArrowPart.SHAFT;
                    Paint paint = isShaft ? shaft : head;
                    Optional<MeshData> own = (isShaft ? arrows.shaftMesh : arrows.headMesh).get();
                    Points profile = isShaft ? CYLINDER : CONE;
                    MeshData mesh = own.map(ArrowPrimitives::fromZeroToOne)
                            .orElseGet(() -> Solids.revolved(profile, arrows.quality.get()));
                    var copies = new Copies.AlongSpans(
                            spans, sizes, part, own.isPresent() ? List.of() : standIns(profile, finish, paint));
                    return new Primitive.MeshCopiesNode(triangles(mesh, finish, paint), copies, paint, finish, shell);
                })
                .toList();
    }

    /** Each has the girth of the round part, and so covers as many pixels on average. */
    private List<Copies.StandIn> standIns(Points profile, SurfaceStyle finish, Paint paint) {
        if (spans.points().size() <= FEW) return List.of();
        return IntStream.of(3, 4, 6, 8, 12)
                .filter(sides -> sides < arrows.quality.get())
                .mapToObj(sides -> {
                    double half = Math.PI / sides;
                    double growth = half / Math.sin(half);
                    Points grown = Points.of(profile.x().map(radius -> radius * growth), profile.y());
                    return new Copies.StandIn(
                            2 * UNSEEN_PIXELS / (1 - growth * Math.cos(half)),
                            triangles(Solids.revolved(grown, sides), finish, paint));
                })
                .toList();
    }

    private static Triangles triangles(MeshData mesh, SurfaceStyle finish, Paint paint) {
        return MeshPrimitives.triangles(
                mesh, GeometryAccess.COORDINATES.of(mesh.vertices()), finish.needsNormals(), paint);
    }

    private ArrowSizes sizes() {
        Vec3 size = length(arrows.arrowSize.get(), () -> switch (space) {
            case DATA -> typicalSpan().times(SIZE_PER_LENGTH);
            case PIXEL -> diagonal(SIZE_IN_PIXELS);
            case RELATIVE -> diagonal(SIZE_IN_PIXELS / USUAL_AXIS);
            case CLIP -> diagonal(2 * SIZE_IN_PIXELS / USUAL_AXIS);
        });
        Vec3 headWidth = solid ? size : size.times(FLAT_HEAD_PER_SIZE);
        Vec3 byHead = headWidth.times(solid ? SOLID_SHAFT_PER_HEAD : FLAT_SHAFT_PER_HEAD);
        Vec3 shaftWidth = length(arrows.lineWidth.get(), () -> !solid && space == Space.PIXEL ? diagonal(1) : byHead);
        Vec3 headLength =
                length(arrows.arrowLength.get(), () -> headWidth.times(solid ? SOLID_HEAD_LENGTH_PER_WIDTH : 1));
        Vec3 leastShaft = diagonal(arrows.minShaftLength.get());
        return new ArrowSizes(
                Wire.units(space), shaftWidth, headWidth, headLength, leastShaft, arrows.doubleHeaded.get());
    }

    private Vec3 length(OptionalDouble given, Supplier<Vec3> automatic) {
        return given.isPresent() ? diagonal(given.getAsDouble()) : automatic.get();
    }

    /** A given length goes along the diagonal, which favors no axis's scale. */
    private Vec3 diagonal(double length) {
        return space == Space.DATA && solid
                ? new Vec3(1, 1, 1).times(length / Math.sqrt(3))
                : new Vec3(1, 1, 0).times(length / Math.sqrt(2));
    }

    /** Under any scales, this vector is as long as the root mean square of the arrows as they are drawn. */
    private Vec3 typicalSpan() {
        double[] typical = Arrays.copyOf(
                spans.directions().arrays().stream()
                        .mapToDouble(ArrowPrimitives::rootMeanSquare)
                        .toArray(),
                3);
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

    private static MeshData fromZeroToOne(MeshData mesh) {
        Extent z = Wire.array(mesh.vertices().z()).extent();
        double height = z.max() > z.min() ? z.max() - z.min() : 1;
        return mesh.transformed(Transformation.NONE
                .withScale(1, 1, 1 / height)
                .withTranslation(0, 0, z.isEmpty() ? 0 : -z.min() / height));
    }
}
