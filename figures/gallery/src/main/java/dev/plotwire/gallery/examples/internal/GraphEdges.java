package dev.plotwire.gallery.examples.internal;

import dev.plotwire.colors.Color;
import dev.plotwire.figures.Figure;
import dev.plotwire.geometry.Point;
import dev.plotwire.geometry.Points;
import dev.plotwire.graphs.EdgeSide;
import dev.plotwire.graphs.GraphPlot;
import dev.plotwire.graphs.Tangents;
import dev.plotwire.graphs.layouts.GraphLayout;
import dev.plotwire.graphs.structure.Edge;
import dev.plotwire.graphs.structure.IndexedGraph;
import dev.plotwire.plots.LineStyle;
import java.util.List;
import java.util.Map;

/** The shapes of edges, and labels inside nodes and along edges. */
public final class GraphEdges implements Example {
    @Override
    public Figure figure() {
        int[][] pairs = {{0, 1}, {1, 0}, {1, 2}, {2, 2}, {0, 3}, {3, 4}, {4, 5}, {2, 5}, {1, 4}, {1, 4}, {1, 4}};
        var plot = new GraphPlot<>(IndexedGraph.of(6, pairs, true));
        plot.layout
                .set(GraphLayout.grid().columns(3).spacing(2, -2))
                .curveDistance
                .set(0.15);
        plot.innerLabel.setEach(List.of("idle", "busy", "retry", "off", "saving", "done"));
        plot.nodeColor.set("#cfe6f7").arrowShift.set(GraphPlot.AT_END).arrowSize.set(18);

        var loop = new Edge<>(2, 2);
        var spline = new Edge<>(3, 4);
        var rounded = new Edge<>(4, 5);
        var swept = new Edge<>(2, 5);
        var tapered = new Edge<>(0, 3);
        plot.selfEdgeSize.put(loop, 0.7);
        plot.waypoints.put(spline, Points.of(new Point(0.6, -2.5), new Point(1.2, -2.2)));
        plot.waypoints
                .put(rounded, Points.of(new Point(2, -2.8), new Point(4, -2.8)))
                .waypointRadius
                .put(rounded, 0.3);
        plot.tangents.put(swept, new Tangents(new Point(-1, -1), new Point(-1, -1)));
        plot.edgeWidth.put(tapered, 9).edgeEndWidth.put(tapered, 1);
        plot.edgeLineStyle.put(swept, LineStyle.DASH).edgeLineStyle.put(spline, LineStyle.DOT);
        plot.edgeColor.set(Map.of(loop, Color.of("#d55e00"), tapered, Color.of("#0072b2")));

        plot.edgeLabel.setEach(List.of(
                "opposite",
                "edges",
                "straight",
                "loop",
                "tapered",
                "spline",
                "rounded",
                "tangents",
                "parallel",
                "",
                ""));
        plot.edgeLabelDistance
                .set(12)
                .edgeLabelRotation
                .put(loop, 0)
                .edgeLabelDistance
                .put(loop, 20);
        plot.edgeLabelSide.set(Map.of(loop, EdgeSide.RIGHT, spline, EdgeSide.RIGHT));
        plot.dragNodes();
        return Figure.of(plot);
    }
}
