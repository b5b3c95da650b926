package dev.plotwire.protocol.scene;

import org.jspecify.annotations.Nullable;

/**
 * One direction of an axis with its decorations. A part that is absent is hidden.
 *
 * @param limits what is shown until the viewer zooms or pans
 */
public record Ruler(
        Interval limits,
        boolean reversed,
        TickFinder ticks,
        @Nullable TickMarks marks,
        @Nullable TickLabels tickLabels,
        @Nullable Stroke grid,
        Caption label) {

    /** The short lines at the ticks. */
    public record TickMarks(double length, Stroke stroke) {}

    /** The texts at the ticks, {@code pad} beyond the marks. */
    public record TickLabels(TextStyle style, double pad) {}
}
