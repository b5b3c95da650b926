package dev.plotwire.gallery.examples.internal;

import dev.plotwire.colors.Color;
import dev.plotwire.figures.Figure;
import dev.plotwire.graphs.GraphPlot;
import java.util.Random;

/** Click a node or an edge: a callback gets that vertex or edge, and recolors it. */
public final class GraphClick implements Example {
    private final Random random = new Random(1);

    @Override
    public Figure figure() {
        var plot = new GraphPlot<>(Wheel.of(true)).nodeColor.set("red").nodeSize.set(30);
        plot.edgeWidth.set(4).arrowSize.set(24);
        plot.onNodeClick((vertex, click) -> plot.nodeColor.put(vertex, randomColor()));
        plot.onEdgeClick((edge, click) -> plot.edgeColor.put(edge, randomColor()));
        return Figure.of(plot);
    }

    private Color randomColor() {
        return Color.rgb(random.nextInt(200), random.nextInt(256), random.nextInt(256));
    }
}
