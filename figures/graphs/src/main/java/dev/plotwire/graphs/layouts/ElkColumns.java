package dev.plotwire.graphs.layouts;

import dev.plotwire.geometry.Point;
import dev.plotwire.geometry.Points;
import dev.plotwire.graphs.structure.IndexedGraph;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.eclipse.elk.alg.layered.LayeredLayoutProvider;
import org.eclipse.elk.alg.layered.options.FixedAlignment;
import org.eclipse.elk.alg.layered.options.LayeredOptions;
import org.eclipse.elk.alg.layered.options.LayeringStrategy;
import org.eclipse.elk.core.data.LayoutMetaDataService;
import org.eclipse.elk.core.math.KVector;
import org.eclipse.elk.core.options.Direction;
import org.eclipse.elk.core.options.EdgeRouting;
import org.eclipse.elk.core.util.BasicProgressMonitor;
import org.eclipse.elk.graph.ElkNode;
import org.eclipse.elk.graph.util.ElkGraphUtil;

/**
 * Runs ELK to order and space the nodes of given columns. A long edge gets a dummy node in each column that it crosses,
 * and these become its route.
 */
final class ElkColumns {
    /** ELK rounds to whole units here and there. */
    private static final double UNIT = 20;
    /** ELK's searches recurse as deep as the graph is long. */
    private static final long STACK_BYTES = 256L << 20;

    private final ElkNode root;

    private ElkColumns() {
        // This registers the options' types.
        LayoutMetaDataService.getInstance();
        root = ElkGraphUtil.createGraph();
        root.setProperty(LayeredOptions.DIRECTION, Direction.RIGHT)
                .setProperty(LayeredOptions.EDGE_ROUTING, EdgeRouting.POLYLINE)
                .setProperty(LayeredOptions.LAYERING_STRATEGY, LayeringStrategy.INTERACTIVE)
                .setProperty(LayeredOptions.SEPARATE_CONNECTED_COMPONENTS, false)
                .setProperty(LayeredOptions.NODE_PLACEMENT_BK_FIXED_ALIGNMENT, FixedAlignment.BALANCED)
                .setProperty(LayeredOptions.MERGE_EDGES, true)
                .setProperty(LayeredOptions.SPACING_NODE_NODE, UNIT - 1);
    }

    static GraphPlacement arrange(IndexedGraph<?, ?> graph, int[] layers, int[] ordered) {
        var columns = new ElkColumns();
        List<Stop> nodes = IntStream.of(layers).mapToObj(columns::add).toList();
        List<List<Stop>> routes = IntStream.range(0, graph.edges().size())
                .mapToObj(edge -> columns.join(nodes.get(graph.source(edge)), nodes.get(graph.target(edge))))
                .toList();
        for (int i = 0; i < ordered.length; i++)
            nodes.get(ordered[i]).node.setProperty(LayeredOptions.POSITION, new KVector(0, i));
        columns.root.setProperty(LayeredOptions.CROSSING_MINIMIZATION_SEMI_INTERACTIVE, ordered.length > 0);
        CompletableFuture.runAsync(
                        () -> new LayeredLayoutProvider().layout(columns.root, new BasicProgressMonitor()),
                        task -> new Thread(null, task, "plotwire-layers", STACK_BYTES).start())
                .join();
        double middle =
                nodes.stream().mapToDouble(stop -> stop.node.getY()).average().orElse(0);
        Function<List<Stop>, Points> points = stops -> Points.generate(
                stops.size(),
                2,
                i -> new Point(stops.get(i).layer, (middle - stops.get(i).node.getY()) / UNIT));
        return new GraphPlacement(
                points.apply(nodes), routes.stream().map(points).toList());
    }

    private record Stop(ElkNode node, int layer) {}

    private Stop add(int layer) {
        ElkNode node = ElkGraphUtil.createNode(root);
        node.setDimensions(1, 1);
        node.setX(UNIT * layer);
        return new Stop(node, layer);
    }

    private List<Stop> join(Stop source, Stop target) {
        int step = Integer.signum(target.layer - source.layer);
        List<Stop> between = new ArrayList<>();
        for (Stop from = source; from.layer != target.layer; ) {
            Stop to = from.layer + step == target.layer ? target : add(from.layer + step);
            ElkGraphUtil.createSimpleEdge(step > 0 ? from.node : to.node, step > 0 ? to.node : from.node);
            if (to.layer != target.layer) between.add(to);
            from = to;
        }
        return between;
    }
}
