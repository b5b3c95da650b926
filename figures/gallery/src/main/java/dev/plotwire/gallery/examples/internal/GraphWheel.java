package dev.plotwire.gallery.examples.internal;

import dev.plotwire.figures.Figure;
import dev.plotwire.graphs.GraphPlot;

/** A graph whose nodes and edges grow under the pointer, and can be dragged. */
public final class GraphWheel implements Example {
    @Override
    public Figure figure() {
        var plot = new GraphPlot<>(Wheel.of(false)).edgeWidth.set(3).nodeSize.set(10);
        plot.nodeHoverGrowth.set(2).edgeHoverGrowth.set(2);
        plot.dragNodes();
        plot.dragEdges();
        return Figure.of(plot);
    }
}
