package dev.plotwire.scenes.internal;

import dev.plotwire.limits.internal.AutoLimits;
import dev.plotwire.protocol.events.ClientMessage;
import dev.plotwire.protocol.scene.Dimensions;
import dev.plotwire.protocol.scene.Interval;
import java.util.Map;

/**
 * What is one viewer's own.
 *
 * @param limits by the id of the axis, where the viewer has zoomed or panned
 */
public record Viewpoint(Dimensions window, Map<String, ClientMessage.LimitsChanged> limits) {
    /** Returns the view of someone who has not touched anything. */
    public static Viewpoint of(double width, double height) {
        return new Viewpoint(new Dimensions(width, height), Map.of());
    }

    /** Returns the limits that this viewer sees in one direction of an axis. */
    Interval limitsOf(String axis, String viewKey, int direction, Interval shared) {
        ClientMessage.LimitsChanged own = limits.get(axis);
        if (own == null
                || !own.viewKey().equals(viewKey)
                || direction >= own.limits().size()) return shared;
        Interval interval = own.limits().get(direction);
        return AutoLimits.drawable(interval.low(), interval.high());
    }
}
