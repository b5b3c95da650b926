package dev.plotwire.gallery.examples.internal;

import dev.plotwire.figures.Figure;
import dev.plotwire.graphs.GraphPlot;

/** An edge under the pointer grows along with its arrowhead, with no round trip to Java. */
public final class GraphArrowHover implements Example {
    @Override
    public Figure figure() {
        var plot = new GraphPlot<>(Wheel.of(true)).edgeWidth.set(3).arrowSize.set(10);
        return Figure.of(plot.edgeHoverGrowth.set(2));
    }
}
