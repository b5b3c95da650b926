package dev.plotwire.gallery.examples.internal;

import dev.plotwire.figures.Figure;
import dev.plotwire.graphs.GraphPlot;

/** A drag callback writes a node's position, and its edges follow. */
public final class GraphDragCallback implements Example {
    @Override
    public Figure figure() {
        var plot = new GraphPlot<>(Wheel.of(true)).nodeSize.set(20).arrowSize.set(16);
        plot.onNodeDrag((vertex, drag) -> plot.positions.put(vertex, drag.position()));
        return Figure.of(plot);
    }
}
