package dev.plotwire.internal.scene;

import dev.plotwire.internal.algorithms.limits.AutoLimits;
import dev.plotwire.protocol.scene.BlockNode;
import dev.plotwire.protocol.scene.Dimensions;
import dev.plotwire.protocol.scene.Interval;
import dev.plotwire.protocol.scene.Ruler;
import dev.plotwire.protocol.scene.Scene;
import dev.plotwire.protocol.scene.ViewState;
import dev.plotwire.scales.internal.Scales;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;

/**
 * What is one viewer's own.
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
        return new Viewport(
                window,
                pixelRatio,
                view.limits().stream()
                        .collect(Collectors.toMap(
                                ViewState.ChosenLimits::viewKey,
                                ViewState.ChosenLimits::limits,
                                (first, second) -> first)));
    }

    /** Fills in the automatic limits of a scene, which were widened for its sizes. */
    Viewport orAsIn(Scene scene) {
        Map<String, Interval> all = new HashMap<>(limits);
        for (BlockNode node : scene.blocks().values()) {
            if (!(node instanceof BlockNode.FlatAxisNode flat)) continue;
            for (Ruler ruler : List.of(flat.x(), flat.y())) all.putIfAbsent(ruler.viewKey(), ruler.limits());
        }
        return new Viewport(window, pixelRatio, all);
    }

    /** Returns the limits that this viewer sees. Those of a linked axis may not suit this ruler's scale. */
    public Interval limitsOf(Ruler ruler) {
        Interval own = limits.get(ruler.viewKey());
        if (own == null || !Double.isFinite(Scales.forward(ruler.scale(), own).span())) return ruler.limits();
        return AutoLimits.drawable(own.low(), own.high());
    }
}
