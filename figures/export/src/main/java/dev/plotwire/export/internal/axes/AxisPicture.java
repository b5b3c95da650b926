package dev.plotwire.export.internal.axes;

import dev.plotwire.protocol.scene.Interval;
import dev.plotwire.protocol.scene.ScaleRule;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * How an axis is drawn for one viewer: where its data go, and what it draws around them. Twin: {@code AxisPicture.ts}.
 *
 * @param directions x and y, on an axis that has plots at fractions of its limits
 * @param clip the shape that its plots are cut to, if that is not its box
 */
public record AxisPicture(
        Projection projection,
        Decoration decoration,
        List<Direction> directions,
        @Nullable ClipShape clip) {
    /** A direction's scale, and the scaled values at the fractions 0 and 1. */
    public record Direction(ScaleRule scale, Interval ends) {}

    public AxisPicture(Projection projection, Decoration decoration) {
        this(projection, decoration, List.of(), null);
    }
}
