package dev.plotwire.internal.scene.axes.polar;

import dev.plotwire.attributes.Attribute;
import dev.plotwire.blocks.Gesture;
import dev.plotwire.blocks.PolarAxis;
import dev.plotwire.blocks.PolarDirection;
import dev.plotwire.blocks.RadialLabelStyle;
import dev.plotwire.geometry.Range;
import dev.plotwire.internal.algorithms.coordinates.CoordinateSystem;
import dev.plotwire.internal.algorithms.limits.Overhangs;
import dev.plotwire.internal.algorithms.limits.PolarLimits;
import dev.plotwire.internal.scene.axes.AxisData;
import dev.plotwire.internal.scene.axes.AxisModel;
import dev.plotwire.internal.scene.axes.AxisParts;
import dev.plotwire.internal.scene.axes.AxisReader;
import dev.plotwire.internal.scene.blocks.BlockModel;
import dev.plotwire.internal.scene.blocks.NamedTicks;
import dev.plotwire.internal.scene.blocks.RulerBuilder;
import dev.plotwire.internal.scene.blocks.RulerModel;
import dev.plotwire.internal.scene.blocks.Viewport;
import dev.plotwire.internal.scene.layers.Layer;
import dev.plotwire.internal.scene.primitives.PixelExtents;
import dev.plotwire.protocol.arrays.Extent;
import dev.plotwire.protocol.scene.BlockNode;
import dev.plotwire.protocol.scene.Interval;
import dev.plotwire.protocol.scene.Rect;
import dev.plotwire.protocol.scene.RenderSettings;
import dev.plotwire.protocol.scene.Ruler;
import dev.plotwire.protocol.scene.TickFinder;
import dev.plotwire.protocol.scene.Vec2;
import dev.plotwire.signals.Signal;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.Supplier;

/**
 * The model of a {@link PolarAxis}.
 *
 * @param overhangs what may move the rim outward
 * @param sides the angles that were asked for, of which the automatic ones may move apart
 */
public record PolarAxisModel(
        AxisParts parts,
        RulerModel theta,
        RulerModel r,
        BlockNode.PolarMapping mapping,
        BlockNode.RadialLabels rLabels,
        boolean clip,
        Overhangs overhangs,
        Range sides)
        implements AxisModel {
    private static final double TICK_LABEL_PAD = 4;
    /** Keeps ink off a sector's straight edges, in pixels. */
    private static final double CLEARANCE = 2;
    /** What is nearer to the center than this allows would widen a sector out of all proportion. */
    private static final double MOST_SIDE_ROOM = Math.PI / 4;

    public static AxisModel read(PolarAxis axis, AxisReader reader) {
        boolean thetaAsX = axis.thetaAsX.get();
        Supplier<CoordinateSystem> coordinates = () -> new PolarCoordinates(axis.thetaAsX.get() ? 1 : 0);
        List<AxisData> data = AxisData.of(axis, coordinates);
        List<Attribute<?, ?>> camera = List.of(axis.theta0, axis.direction, axis.thetaLimits);
        var features = new AxisReader.Features(reader.fontSize.get() / 2, Gesture.OFF, Gesture.OFF, camera, null);
        AxisParts parts = reader.read(coordinates.get(), data, features);
        Extent angles = reader.bakeExtents.cover(data.get(thetaAsX ? 0 : 1).extent(), axis, "theta");
        Extent radii = reader.bakeExtents.cover(data.get(thetaAsX ? 1 : 0).extent(), axis, "r");
        var request = new PolarLimits.Request(
                axis.thetaLimits.get(),
                axis.rLimits.get(),
                axis.rFromOrigin.get(),
                axis.radiusAtOrigin.get(),
                axis.clipR.get(),
                axis.autoLimitMargin.get());
        PolarLimits limits = PolarLimits.of(request, angles, radii);
        if (request.clipR() && radii.min() < limits.radiusAtOrigin()) {
            reader.warnOnce(
                    "A PolarAxis hides data with r down to " + radii.min() + ", below its radiusAtOrigin of "
                            + limits.radiusAtOrigin()
                            + ". Lower radiusAtOrigin (and rLimits) to show them, or set clipR to false to draw them on the opposite side.");
        }
        String thetaKey = parts.id() + ".0." + parts.body().cameraKey();
        String rKey = parts.id() + ".1." + AxisParts.keyOf(List.of(axis.rLimits, axis.radiusAtOrigin));
        RulerModel theta = ruler(
                        axis,
                        axis.thetaTicksVisible,
                        axis.thetaTickLabelsVisible,
                        axis.thetaGridVisible,
                        axis.thetaMinorGridVisible)
                .automatically(new TickFinder.AngularFinder())
                .build(limits.theta(), thetaKey, axis.thetaTicks.get(), axis.thetaTickFormat.get());
        RulerModel r = ruler(
                        axis, axis.rTicksVisible, axis.rTickLabelsVisible, axis.rGridVisible, axis.rMinorGridVisible)
                .automatically(new TickFinder.LinearFinder(4))
                .build(limits.r(), rKey, axis.rTicks.get(), axis.rTickFormat.get());
        int direction = axis.direction.get() == PolarDirection.CLOCKWISE ? -1 : 1;
        var mapping = new BlockNode.PolarMapping(
                limits.radiusAtOrigin(), axis.theta0.get(), direction, request.clipR(), thetaAsX);
        // Where the user has asked for a rim or for no margin, markers and texts get no room.
        boolean isTight = !Double.isNaN(axis.rLimits.get().to()) || axis.autoLimitMargin.get() == 0;
        Overhangs overhangs =
                isTight ? Overhangs.NONE : parts.layers().overhangs.get(thetaAsX ? 1 : 0);
        Range sides = axis.autoLimitMargin.get() == 0
                ? new Range(limits.theta().low(), limits.theta().high())
                : axis.thetaLimits.get();
        return new PolarAxisModel(parts, theta, r, mapping, rLabels(axis), axis.clip.get(), overhangs, sides);
    }

    @Override
    public List<Ruler> rulers() {
        return List.of(theta.ruler, r.ruler);
    }

    @Override
    @SuppressWarnings("ReferenceEquality") // What fits is returned itself.
    public Optional<BlockModel> fittedTo(Room room) {
        RulerModel named = NamedTicks.around(theta, room.viewport().limitsOf(theta.ruler), room.drawn());
        RulerModel radii = r.widened(withRoomAtRim(named, room.drawn()));
        Map<String, Interval> wider = withRoomAtSides(radii.ruler.limits(), radiusIn(room.drawn(), named));
        RulerModel wide = theta.widened(wider);
        RulerModel angles = wider.isEmpty()
                ? named
                : NamedTicks.around(wide, room.viewport().limitsOf(wide.ruler), room.drawn());
        var fitted = new PolarAxisModel(parts.fittedTo(room), angles, radii, mapping, rLabels, clip, overhangs, sides);
        return fitted.parts == parts && angles == theta && radii == r ? Optional.empty() : Optional.of(fitted);
    }

    /** Returns wider limits for r under its key, if the rim would cut a marker or a text. */
    private Map<String, Interval> withRoomAtRim(RulerModel angles, Rect box) {
        if (overhangs.all().isEmpty()) return Map.of();
        double radius = radiusIn(box, angles);
        Interval own = r.ruler.limits();
        var whole = new Interval(mapping.radiusAtOrigin(), own.high());
        double rim = overhangs
                .widen(whole, r.ruler.scale(), new Range(whole.low(), Range.AUTO), false, radius)
                .high();
        return rim > own.high() ? Map.of(r.ruler.viewKey(), new Interval(own.low(), rim)) : Map.of();
    }

    /** Returns wider limits for theta under its key, if a sector's automatic edge would cut a marker or a text. */
    private Map<String, Interval> withRoomAtSides(Interval radii, double radius) {
        Interval own = theta.ruler.limits();
        if (!Double.isNaN(sides.from() + sides.to()) || own.span() > 2 * Math.PI - 1e-6) return Map.of();
        double low = own.low();
        double high = own.high();
        for (Layer layer : parts.layers().all.values()) {
            RenderSettings settings = layer.node().renderSettings();
            if (!settings.keepsDirections() || settings.model() != null) continue;
            for (PixelExtents.Reach reach : PixelExtents.reachesOf(layer.node().primitive(), parts.coordinates())) {
                Vec2 at = reach.point();
                double angle = mapping.thetaAsX() ? at.x() : at.y();
                double out =
                        radius * PolarGeometry.radialFraction(mapping, radii, mapping.thetaAsX() ? at.y() : at.x());
                double room = Math.asin((reach.pixels() + CLEARANCE) / out);
                if (!(room <= MOST_SIDE_ROOM && angle >= own.low() && angle <= own.high())) continue;
                if (Double.isNaN(sides.from())) low = Math.min(low, angle - room);
                if (Double.isNaN(sides.to())) high = Math.max(high, angle + room);
            }
        }
        return high - low > own.span() && high - low <= 2 * Math.PI
                ? Map.of(theta.ruler.viewKey(), new Interval(low, high))
                : Map.of();
    }

    /** The renderers fit the sector. It is no smaller than a whole circle between its labels. */
    private static double radiusIn(Rect box, RulerModel angles) {
        Interval turn = angles.ruler.limits();
        return Math.min(box.width() / 2 - angles.room(turn, false), box.height() / 2 - angles.room(turn, true))
                - TICK_LABEL_PAD;
    }

    @Override
    public BlockNode at(Rect box, Viewport viewport) {
        Ruler angles = theta.at(viewport.limitsOf(theta.ruler));
        Ruler radii = r.at(viewport.limitsOf(r.ruler));
        return new BlockNode.PolarAxisNode(box, parts.body(), angles, radii, mapping, rLabels, clip);
    }

    private static RulerBuilder ruler(
            PolarAxis axis,
            Signal<Boolean> marks,
            Signal<Boolean> labels,
            Signal<Boolean> grid,
            Signal<Boolean> minorGrid) {
        return RulerBuilder.on(axis)
                .marks(marks.get(), 0)
                .tickLabels(labels.get(), axis.tickLabelSize.get(), TICK_LABEL_PAD, 0)
                .grid(grid.get(), axis.gridColor.get())
                .minor(2, false, minorGrid.get(), axis.gridColor.get());
    }

    private static BlockNode.RadialLabels rLabels(PolarAxis axis) {
        OptionalDouble ray = axis.rTickAngle.get();
        OptionalDouble rotation = axis.rTickLabelRotation.get();
        RadialLabelStyle style = axis.rTickLabelStyle.get();
        BlockNode.LabelTurn turn = rotation.isPresent() || style == RadialLabelStyle.HORIZONTAL
                ? BlockNode.LabelTurn.FIXED
                : BlockNode.LabelTurn.valueOf(style.name());
        return new BlockNode.RadialLabels(
                ray.isPresent() ? ray.getAsDouble() : null, axis.rTicksMirrored.get(), turn, rotation.orElse(0));
    }
}
