package dev.plotwire.protocol.scene;

import java.util.List;
import org.jspecify.annotations.Nullable;

/** A block in its place. */
public sealed interface BlockNode {
    Rect box();

    /**
     * What all axes have.
     *
     * @param plots the ids of the primitives inside, back to front
     * @param viewKey changes when the program asks for another view, which ends a viewer's own
     */
    record AxisBody(List<String> plots, Caption title, Rgba background, Stroke spine, String viewKey) {}

    /** A flat axis whose data fill the box. */
    record FlatAxisNode(Rect box, AxisBody body, Ruler x, Ruler y) implements BlockNode {}

    /**
     * A 3D box axis.
     *
     * @param aspect the lengths of the box's sides relative to each other; absent, they follow the limits
     */
    record BoxAxisNode(
            Rect box,
            AxisBody body,
            Ruler x,
            Ruler y,
            Ruler z,
            double azimuth,
            double elevation,
            double perspectiveness,
            @Nullable Vec3 aspect)
            implements BlockNode {}

    /** A polar axis. Its labels lie inside the box. */
    record PolarAxisNode(Rect box, AxisBody body, Ruler theta, Ruler r, PolarMapping mapping) implements BlockNode {}

    /**
     * Takes (theta, r) to the radius {@code r - radiusAtOrigin} at the angle {@code direction * (theta + theta0)}.
     *
     * @param clipR whether a negative radius is a gap instead of a point on the opposite side
     */
    record PolarMapping(double radiusAtOrigin, double theta0, int direction, boolean clipR) {}

    /**
     * A slider at {@code step} out of {@code 0..lastStep}.
     *
     * @param readoutWidth the room to keep for the readout, so that the track holds still as it changes
     */
    record SliderNode(Rect box, String label, int step, int lastStep, String readout, double readoutWidth)
            implements BlockNode {}
}
