package dev.plotwire.gallery.examples.internal;

import dev.plotwire.figures.Figure;
import dev.plotwire.graphs.GraphPlot;
import dev.plotwire.graphs.layouts.GraphLayout;
import org.jgrapht.generate.GeneralizedPetersenGraphGenerator;
import org.jgrapht.graph.DefaultEdge;
import org.jgrapht.graph.SimpleGraph;
import org.jgrapht.util.SupplierUtil;

/** The edges of a dodecahedron, which a stress layout in 3D folds back into its shape. */
public final class Graph3d implements Example {
    @Override
    public Figure figure() {
        var graph = new SimpleGraph<>(SupplierUtil.createIntegerSupplier(), SupplierUtil.DEFAULT_EDGE_SUPPLIER, false);
        new GeneralizedPetersenGraphGenerator<Integer, DefaultEdge>(10, 2).generateGraph(graph);

        var plot = new GraphPlot<>(graph).layout.set(GraphLayout.stress().dimensions(3));
        plot.nodeColor
                .setValuesBy(vertex -> plot.positions.of(vertex).z())
                .nodeSize
                .set(26)
                .nodeStrokeWidth
                .set(1);
        plot.edgeWidth
                .set(3)
                .edgeColor
                .set("gray")
                .nodeLabel
                .setBy(String::valueOf)
                .nodeLabelDistance
                .set(10);
        plot.dragNodes();
        return Figure.of(plot);
    }
}
