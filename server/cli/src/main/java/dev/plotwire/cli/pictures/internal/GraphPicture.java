package dev.plotwire.cli.pictures.internal;

import dev.plotwire.attributes.Theme;
import dev.plotwire.blocks.Axis;
import dev.plotwire.colors.Color;
import dev.plotwire.geometry.Column;
import dev.plotwire.geometry.Point;
import dev.plotwire.graphs.GraphPlot;
import dev.plotwire.graphs.files.FileEdge;
import dev.plotwire.graphs.files.FileNode;
import dev.plotwire.graphs.layouts.GraphLayout;
import dev.plotwire.plots.Text;
import dev.plotwire.text.RichText;
import java.util.Comparator;
import java.util.DoubleSummaryStatistics;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.DoubleStream;
import org.jgrapht.Graph;

/** Styles a graph from a file so that it can be read, whatever its size. */
final class GraphPicture {
    private static final int MOST_LAYERED = 60;
    private static final int MOST_LABELS = 40;

    private GraphPicture() {}

    static Axis of(Graph<FileNode, FileEdge> graph, PlotFlags flags, Consumer<String> notes) {
        var plot = new GraphPlot<>(graph);
        Axis axis = new Axis().hideDecorations().hideSpines();
        int nodes = graph.vertexSet().size();
        int edges = graph.edgeSet().size();
        double size = Math.max(2.5, Math.min(16, 130 / Math.sqrt(nodes)));
        plot.nodeColor.set(Objects.requireNonNullElse(flags.color, "#0072b2"));
        plot.nodeLabelDistance.setBy(node -> size / 2).nodeLabelFontSize.set(nodes > 20 ? 12 : 14);
        Color gray = Color.of(flags.theme().get(Theme.BACKGROUND).equals(Color.WHITE) ? "#56606e" : "#aab4c2");
        plot.edgeColor.set(gray.withAlpha(edges > 4 * nodes ? 0.2 : 0.5));
        plot.arrowVisible.setBy(FileEdge::isDirected);
        plot.arrowShift.set(GraphPlot.AT_END).arrowSize.set(Math.max(7, size));
        plot.edgeHoverGrowth.set(2.5).nodeHoverGrowth.set(1.6);
        showWeightsAndLabels(graph, plot, notes);

        if (graph.getType().isDirected() && nodes <= MOST_LAYERED && edges <= 2 * nodes) {

            plot.layout.set(GraphLayout.layered()).curveDistance.set(0.2);
            plot.nodeSize.set(0.7 * size).nodeLabel.setBy(FileNode::label);
        } else {
            double usualDegree = Math.max(1, 2.0 * edges / nodes);
            plot.nodeSize.setBy(node -> size * Math.min(2, 0.4 + 0.5 * Math.sqrt(graph.degreeOf(node) / usualDegree)));
            plot.layout.set(GraphLayout.sfdp().aligned(0));
            axis.autoLimitAspect.set(1);
            Set<FileNode> named = worthNaming(graph, plot);
            plot.nodeLabel.setBy(node -> named.contains(node) ? node.label() : "");
        }
        for (Text labels : List.of(plot.nodeLabelPlot(), plot.edgeLabelPlot()))
            labels.glowWidth.set(3).glowColor.set(flags.theme().get(Theme.BACKGROUND));
        plot.dragNodes();
        axis.add(plot);
        return axis;
    }

    /** A heavier edge is wider. Few edges that have no labels of their own show their weights as well. */
    private static void showWeightsAndLabels(
            Graph<FileNode, FileEdge> graph, GraphPlot<FileNode, FileEdge> plot, Consumer<String> notes) {
        Set<FileEdge> edges = graph.edgeSet();
        double usual = edges.size() > 100 ? 0.8 : 1.5;
        DoubleSummaryStatistics weights =
                edges.stream().mapToDouble(graph::getEdgeWeight).summaryStatistics();
        double span = weights.getMax() - weights.getMin();
        if (span > 0 && Double.isFinite(span))
            plot.edgeWidth.setBy(edge -> usual * (0.7 + 2.8 * (graph.getEdgeWeight(edge) - weights.getMin()) / span));
        else plot.edgeWidth.set(usual);
        boolean hasLabels = edges.stream().anyMatch(edge -> !edge.label().isEmpty());
        if (edges.size() > MOST_LABELS) {
            if (hasLabels)
                notes.accept("not drawn: the labels of the edges, since there are over " + MOST_LABELS + " edges");
        } else if (hasLabels) {
            plot.edgeLabel.setBy(FileEdge::label);
        } else if (weights.getMin() != 1 || weights.getMax() != 1) {
            plot.edgeLabel.setBy(edge -> Column.of().textOf(graph.getEdgeWeight(edge)));
        }
    }

    /** Returns the best connected nodes whose labels do not overlap in a usual window. Tooltips name the others. */
    private static Set<FileNode> worthNaming(Graph<FileNode, FileEdge> graph, GraphPlot<FileNode, FileEdge> plot) {
        if (graph.vertexSet().size() <= MOST_LABELS) return graph.vertexSet();
        if (graph.vertexSet().stream().allMatch(node -> node.label().matches("\\d+"))) return Set.of();
        DoubleSummaryStatistics heights =
                DoubleStream.of(plot.positions.get().y().toArray()).summaryStatistics();
        double perPixel = (heights.getMax() - heights.getMin()) / 550;
        Map<FileNode, Point> named = new HashMap<>();
        graph.vertexSet().stream()
                .sorted(Comparator.comparing(node -> -graph.degreeOf(node)))
                .limit(4 * MOST_LABELS)
                .forEachOrdered(node -> {
                    Point at = plot.positions.of(node).times(1 / perPixel);
                    boolean isClear = named.entrySet().stream().noneMatch(other -> {
                        Point offset = other.getValue().minus(at);
                        String leftLabel = (offset.x() < 0 ? other.getKey() : node).label();
                        return Math.abs(offset.y()) < 14
                                && Math.abs(offset.x())
                                        < 4 + RichText.of(leftLabel).extent(12).x();
                    });
                    if (isClear) named.put(node, at);
                });
        return named.keySet();
    }
}
