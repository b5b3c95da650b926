package dev.plotwire.gallery.examples.internal;

import dev.plotwire.figures.Figure;
import dev.plotwire.graphs.GraphPlot;

/** Callbacks hear when the pointer reaches and leaves a node or an edge, so all viewers see it grow. */
public final class GraphHoverCallback implements Example {
    @Override
    public Figure figure() {
        var plot = new GraphPlot<>(Wheel.of(true))
                .nodeSize
                .set(20)
                .edgeWidth
                .set(3)
                .arrowSize
                .set(20);
        plot.onNodeHover((vertex, isOver) -> plot.nodeSize.put(vertex, isOver ? 40 : 20));
        plot.onEdgeHover((edge, isOver) -> plot.edgeWidth.put(edge, isOver ? 6 : 3));
        return Figure.of(plot);
    }
}
