package dev.plotwire.internal.scene.axes.free;

import static dev.plotwire.internal.scene.primitives.Wire.vec;

import dev.plotwire.attributes.Attribute;
import dev.plotwire.blocks.Scene3;
import dev.plotwire.geometry.Point;
import dev.plotwire.internal.algorithms.coordinates.SolidCoordinates;
import dev.plotwire.internal.scene.axes.AxisData;
import dev.plotwire.internal.scene.axes.AxisModel;
import dev.plotwire.internal.scene.axes.AxisParts;
import dev.plotwire.internal.scene.axes.AxisReader;
import dev.plotwire.internal.scene.blocks.BlockModel;
import dev.plotwire.internal.scene.blocks.Viewport;
import dev.plotwire.internal.scene.primitives.Wire;
import dev.plotwire.protocol.arrays.Extent;
import dev.plotwire.protocol.scene.BlockNode;
import dev.plotwire.protocol.scene.Rect;
import dev.plotwire.protocol.scene.Ruler;
import dev.plotwire.protocol.scene.Vec3;
import java.util.List;
import java.util.Optional;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** The model of a {@link Scene3}. */
public record FreeSceneModel(
        AxisParts parts,
        Vec3 center,
        double radius,
        @Nullable Vec3 eye,
        Vec3 lookAt,
        Vec3 up,
        double fieldOfView) implements AxisModel {
    public static AxisModel read(Scene3 scene, AxisReader reader) {
        List<AxisData> own = AxisData.of(scene, SolidCoordinates::new);
        List<Attribute<?, ?>> camera = List.of(scene.eyePosition, scene.lookAt, scene.upVector);
        var features =
                AxisReader.Features.solid(scene.orbitGesture.get(), camera, scene.lights.get(), scene.ssao.get());
        AxisParts parts = reader.read(new SolidCoordinates(), own, features);
        List<Extent> data = IntStream.range(0, 3)
                .mapToObj(d -> reader.bakeExtents.cover(own.get(d).extent(), scene, d))
                .toList();
        Point middle = each(data, extent -> extent.min() / 2 + extent.max() / 2);
        double radius =
                each(data, extent -> extent.max() / 2 - extent.min() / 2).length();
        return new FreeSceneModel(
                parts,
                vec(middle),
                radius > 0 ? Math.min(radius, 1e300) : 1,
                scene.eyePosition.get().map(Wire::vec).orElse(null),
                vec(scene.lookAt.get().orElse(middle)),
                vec(scene.upVector.get().orElse(new Point(0, 0, 1))),
                scene.fieldOfView.get());
    }

    @Override
    public double leastSide() {
        return 0;
    }

    @Override
    public List<Ruler> rulers() {
        return List.of();
    }

    @Override
    @SuppressWarnings("ReferenceEquality") // What fits is returned itself.
    public Optional<BlockModel> fittedTo(Room room) {
        AxisParts fitted = parts.fittedTo(room);
        return fitted == parts
                ? Optional.empty()
                : Optional.of(new FreeSceneModel(fitted, center, radius, eye, lookAt, up, fieldOfView));
    }

    @Override
    public BlockNode at(Rect box, Viewport viewport) {
        return new BlockNode.FreeSceneNode(box, parts.body(), center, radius, eye, lookAt, up, fieldOfView);
    }

    private static Point each(List<Extent> data, ToDoubleFunction<Extent> measure) {
        double[] values = data.stream()
                .mapToDouble(extent -> extent.isEmpty() ? 0 : measure.applyAsDouble(extent))
                .toArray();
        return new Point(values[0], values[1], values[2]);
    }
}
