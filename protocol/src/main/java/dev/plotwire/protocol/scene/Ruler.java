package dev.plotwire.protocol.scene;

import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * One direction of an axis with its decorations. A part that is absent is hidden.
 *
 * @param limits what is shown until the viewer zooms or pans
 * @param viewKey what a viewer's own limits are kept under. Linked rulers share it, and it changes when the program
 *     asks for limits, which ends the viewer's own.
 */
public record Ruler(
        Interval limits,
        String viewKey,
        boolean reversed,
        ScaleRule scale,
        TickRule ticks,
        @Nullable TickMarks marks,
        @Nullable TickLabels tickLabels,
        @Nullable Stroke grid,
        @Nullable MinorTicks minor,
        Caption label) {

    public Ruler over(Interval otherLimits, ScaleRule otherScale, @Nullable MinorTicks otherMinor) {
        return new Ruler(otherLimits, viewKey, reversed, otherScale, ticks, marks, tickLabels, grid, otherMinor, label);
    }

    public Ruler with(TickLabels otherLabels) {
        return new Ruler(limits, viewKey, reversed, scale, ticks, marks, otherLabels, grid, minor, label);
    }

    public Ruler with(Caption otherLabel) {
        return new Ruler(limits, viewKey, reversed, scale, ticks, marks, tickLabels, grid, minor, otherLabel);
    }

    public Ruler withViewKey(String otherKey) {
        return new Ruler(limits, otherKey, reversed, scale, ticks, marks, tickLabels, grid, minor, label);
    }

    public Ruler with(TickRule otherTicks) {
        return new Ruler(limits, viewKey, reversed, scale, otherTicks, marks, tickLabels, grid, minor, label);
    }

    /**
     * Where the ticks are and what they say.
     *
     * @param pattern takes the place of the finder's own labels
     * @param atRest what the program's own functions gave; the finder stands in at all other limits
     */
    public record TickRule(
            TickFinder finder,
            @Nullable LabelPattern pattern,
            @Nullable RestTicks atRest) {}

    /** A number between two texts. Without {@code decimals}, it has as many as the set of ticks needs. */
    public record LabelPattern(
            String prefix, Notation notation, @Nullable Integer decimals, String suffix) {}

    /** How a pattern writes its number. */
    public enum Notation {
        FIXED,
        SCIENTIFIC,
        PERCENT
    }

    /** The ticks for exactly these limits. */
    public record RestTicks(Interval limits, List<Tick> ticks) {}

    /** The short lines at the ticks, of which the fraction {@code inward} lies inside the axis. */
    public record TickMarks(double length, double inward, Stroke stroke) {}

    /** The texts at the ticks, {@code pad} beyond the marks. */
    public record TickLabels(TextStyle style, double pad, double rotation) {}

    /** Unlabeled ticks that split each major interval into equal parts. */
    public record MinorTicks(
            int intervals,
            @Nullable TickMarks marks,
            @Nullable Stroke grid) {}
}
