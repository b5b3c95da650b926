package dev.plotwire.internal.scene.blocks;

import dev.plotwire.internal.algorithms.limits.AutoLimits;
import dev.plotwire.protocol.scene.Dimensions;
import dev.plotwire.protocol.scene.Interval;
import dev.plotwire.protocol.scene.Ruler;
import dev.plotwire.protocol.scene.ViewState;
import dev.plotwire.scales.internal.Scales;
import java.util.HashMap;
import java.util.Map;

/**
 * One viewer's window and zoom.
 *
 * @param pixelRatio the dots of the screen or the picture to a pixel of the layout
 * @param limits by a ruler's view key, where the viewer has zoomed or panned
 */
public record Viewport(Dimensions window, double pixelRatio, Map<String, Interval> limits) {
    /** Returns the view of someone who has not touched anything. */
    public static Viewport of(double width, double height) {
        return new Viewport(new Dimensions(width, height), 1, Map.of());
    }

    /** Of two limits under one key, the first count. */
    public static Viewport of(Dimensions window, double pixelRatio, ViewState view) {
        Map<String, Interval> limits = new HashMap<>();
        view.limits().forEach(chosen -> limits.putIfAbsent(chosen.viewKey(), chosen.limits()));
        return new Viewport(window, pixelRatio, limits);
    }

    /** Returns the limits that this viewer sees. Those of a linked axis may not suit this ruler's scale. */
    public Interval limitsOf(Ruler ruler) {
        Interval own = limits.get(ruler.viewKey());
        if (own == null || !Double.isFinite(Scales.forward(ruler.scale(), own).span())) return ruler.limits();
        return AutoLimits.drawable(own.low(), own.high());
    }
}
