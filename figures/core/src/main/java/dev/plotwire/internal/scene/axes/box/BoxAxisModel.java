package dev.plotwire.internal.scene.axes.box;

import dev.plotwire.attributes.Attribute;
import dev.plotwire.blocks.Aspect3;
import dev.plotwire.blocks.Axis3;
import dev.plotwire.internal.algorithms.coordinates.SolidCoordinates;
import dev.plotwire.internal.scene.axes.AxisData;
import dev.plotwire.internal.scene.axes.AxisModel;
import dev.plotwire.internal.scene.axes.AxisParts;
import dev.plotwire.internal.scene.axes.AxisReader;
import dev.plotwire.internal.scene.axes.CartesianRuler;
import dev.plotwire.internal.scene.blocks.BlockModel;
import dev.plotwire.internal.scene.blocks.Captions;
import dev.plotwire.internal.scene.blocks.NamedTicks;
import dev.plotwire.internal.scene.blocks.RulerModel;
import dev.plotwire.internal.scene.blocks.Viewport;
import dev.plotwire.protocol.scene.BlockNode;
import dev.plotwire.protocol.scene.Interval;
import dev.plotwire.protocol.scene.Rect;
import dev.plotwire.protocol.scene.Ruler;
import dev.plotwire.protocol.scene.Vec3;
import dev.plotwire.scales.Scale;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The model of an {@link Axis3}. Its labels move as it turns, so the client fits them inside the box. */
public record BoxAxisModel(
        AxisParts parts,
        List<RulerModel> directions,
        BlockNode.BoxLens lens,
        @Nullable Vec3 aspect,
        boolean frontSpines)
        implements AxisModel {
    /** How long a ruler's label may be, as a share of the cell's shorter side. */
    private static final double CAPTION_SHARE = 0.7;

    public static AxisModel read(Axis3 axis, AxisReader reader) {
        List<AxisData> data = AxisData.of(axis, SolidCoordinates::new);
        var z = new CartesianRuler(
                axis,
                2,
                axis.zLabel,
                axis.zLabelVisible,
                axis.zLimits,
                axis.zReversed,
                axis.zAutoLimitMargin,
                axis.zTicks,
                axis.zTickFormat,
                axis.zTicksVisible,
                axis.zTickLabelsVisible,
                axis.zGridVisible);
        List<Attribute<?, ?>> camera = List.of(axis.azimuth, axis.elevation, axis.viewMode);
        var features = AxisReader.Features.solid(axis.orbitGesture.get(), camera, axis.lights.get(), axis.ssao.get());
        BlockNode.BoxFit fit = BlockNode.BoxFit.valueOf(axis.viewMode.get().name());
        return new BoxAxisModel(
                reader.read(new SolidCoordinates(), data, features),
                Stream.of(CartesianRuler.of(axis, 0), CartesianRuler.of(axis, 1), z)
                        .map(own -> own.read(
                                own.decorated(0, 5, 0, 5),
                                () -> Scale.IDENTITY,
                                new CartesianRuler.Group(List.of(axis), data.get(own.dimension()), own.limits()),
                                new Interval(0, 1),
                                reader))
                        .toList(),
                new BlockNode.BoxLens(axis.azimuth.get(), axis.elevation.get(), axis.perspectiveness.get(), fit),
                axis.aspect.get() instanceof Aspect3.Ratios sides ? new Vec3(sides.x(), sides.y(), sides.z()) : null,
                axis.frontSpinesVisible.get());
    }

    @Override
    public List<Ruler> rulers() {
        return directions.stream().map(direction -> direction.ruler).toList();
    }

    @Override
    @SuppressWarnings("ReferenceEquality") // What fits is returned itself.
    public Optional<BlockModel> fittedTo(Room room) {
        Rect box = room.drawn();
        double side = Math.min(box.width(), box.height());
        List<RulerModel> rulers = IntStream.range(0, 3)
                .mapToObj(d -> NamedTicks.onBox(
                        directions.get(d), room.viewport().limitsOf(directions.get(d).ruler), d < 2, box))
                .map(direction -> direction.captioned(
                        label -> Captions.fitted(label, CAPTION_SHARE * side, CAPTION_SHARE * side, side)))
                .toList();
        AxisParts headed = parts.fittedTo(room);
        return headed == parts && rulers.equals(directions)
                ? Optional.empty()
                : Optional.of(new BoxAxisModel(headed, rulers, lens, aspect, frontSpines));
    }

    @Override
    public BlockNode at(Rect box, Viewport viewport) {
        List<Ruler> own = directions.stream()
                .map(direction -> direction.at(viewport.limitsOf(direction.ruler)))
                .toList();
        return new BlockNode.BoxAxisNode(
                box, parts.body(), own.get(0), own.get(1), own.get(2), lens, aspect, frontSpines);
    }
}
