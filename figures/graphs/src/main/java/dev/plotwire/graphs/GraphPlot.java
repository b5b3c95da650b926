package dev.plotwire.graphs;

import dev.plotwire.attributes.Attribute;
import dev.plotwire.events.DragEvent;
import dev.plotwire.events.PointerEvent;
import dev.plotwire.geometry.Points;
import dev.plotwire.graphs.structure.IndexedGraph;
import dev.plotwire.plots.Backdrop;
import dev.plotwire.plots.Lines;
import dev.plotwire.plots.Plot;
import dev.plotwire.plots.Scatter;
import dev.plotwire.plots.Text;
import dev.plotwire.signals.Signal;
import dev.plotwire.signals.Subscription;
import java.util.List;
import java.util.Optional;
import java.util.function.BiConsumer;
import java.util.stream.IntStream;
import org.jgrapht.Graph;

/**
 * Draws a graph, in 2D or 3D as its layout has it. The index of an event on the plot as a whole is a node's.
 *
 * @param <V> the type of the vertices
 * @param <E> the type of the edges
 */
public final class GraphPlot<V, E> extends GraphStyle<GraphPlot<V, E>, V, E> {
    /** Where the nodes are. It can be read, followed and written. */
    public final NodePositions<V> positions = new NodePositions<>(graph, layout);

    private final Scatter nodes = new Scatter(Points.NONE);
    private final EdgeParts edges = new EdgeParts(this, positions);
    private final LabelParts labels = new LabelParts();

    /** Draws a copy of a graph. */
    public GraphPlot(Graph<V, E> graph) {
        this.graph.set(graph);
    }

    /** Draws a graph, such as a plain edge list from {@link IndexedGraph#of(List, boolean)}. */
    public GraphPlot(IndexedGraph<V, E> graph) {
        this.graph.set(graph);
    }

    /** Draws a graph that changes. Each value is copied on another thread, so give a new graph each time. */
    public GraphPlot(Signal<? extends Graph<V, E>> graph) {
        this.graph.bind(graph.map(IndexedGraph::of));
    }

    /** Returns the part that draws the nodes, for further styling. */
    public Scatter nodePlot() {
        return built(nodes);
    }

    /** Returns the part that draws all edges, with a gap after each. */
    public Lines edgePlot() {
        return built(edges.lines);
    }

    /** Returns the part that draws the arrowheads. */
    public Scatter arrowPlot() {
        return built(edges.heads);
    }

    /** Returns the part that draws the labels beside nodes. */
    public Text nodeLabelPlot() {
        return built(labels.beside);
    }

    /** Returns the part that draws the labels inside nodes. */
    public Text innerLabelPlot() {
        return built(labels.inside);
    }

    /** Returns the part that draws the labels of edges. */
    public Text edgeLabelPlot() {
        return built(labels.along);
    }

    /** Listens for left clicks on nodes. Closing the result stops that, as with all these listeners. */
    public Subscription onNodeClick(BiConsumer<? super V, ? super PointerEvent> listener) {
        return GraphEvents.clicks(nodeTargets(), listener);
    }

    /** Listens for left clicks on edges and their heads. */
    public Subscription onEdgeClick(BiConsumer<? super E, ? super PointerEvent> listener) {
        return GraphEvents.clicks(edgeTargets(), listener);
    }

    /** Listens for the pointer reaching a node, with true, and leaving it. */
    public Subscription onNodeHover(BiConsumer<? super V, Boolean> listener) {
        return GraphEvents.hovers(nodeTargets(), listener);
    }

    /** Listens for the pointer reaching an edge, with true, and leaving it. */
    public Subscription onEdgeHover(BiConsumer<? super E, Boolean> listener) {
        return GraphEvents.hovers(edgeTargets(), listener);
    }

    /** Listens for drags of nodes. It moves nothing by itself. */
    public Subscription onNodeDrag(BiConsumer<? super V, ? super DragEvent> listener) {
        return GraphEvents.drags(nodeTargets(), listener);
    }

    /** Listens for drags of edges. It moves nothing by itself. */
    public Subscription onEdgeDrag(BiConsumer<? super E, ? super DragEvent> listener) {
        return GraphEvents.drags(edgeTargets(), listener);
    }

    /** Lets viewers drag nodes, until the result is closed. */
    public Subscription dragNodes() {
        return onNodeDrag(GraphEvents.moving(this, List::of));
    }

    /** Lets viewers drag edges, with both their nodes, until the result is closed. */
    public Subscription dragEdges() {
        return onEdgeDrag(GraphEvents.moving(this, edge -> {
            IndexedGraph<V, E> now = graph.get();
            int index = now.edges().indexOf(edge);
            return index < 0
                    ? List.of()
                    : List.of(now.ends(index).source(), now.ends(index).target());
        }));
    }

    @Override
    public Backdrop backdrop() {
        return isLayered() ? Backdrop.BARE_STRETCHED : Backdrop.BARE;
    }

    @Override
    protected void build() {
        edges.bind();
        labels.bind(this, positions, edges.paths);
        Signal<Selection> all =
                graph.map(now -> new Selection(IntStream.range(0, now.vertices().size())));
        nodes.points.bind(positions).color.bind(all.map(each -> nodeColor.pick(each.indices)));
        nodes.marker.bindEach(Signal.computed(() -> nodeMarker.values().list()));
        nodes.markerSize.bindEach(all.map(each -> each.numbers(nodeSize.numbers())));
        nodes.strokeWidth.bind(nodeStrokeWidth).hoverGrowth.bind(nodeHoverGrowth);
        // In 3D a node then covers the ends of its edges.
        for (Plot<?> part : List.of(nodes, labels.inside, labels.beside))
            part.depthShift.bind(() -> depthShift.get() - (positions.get().dimensions() == 3 ? 0.06 : 0));
        nodes.inspectorLabel.set(event -> GraphEvents.at(graph.get().vertices(), event.index())
                .map(String::valueOf)
                .orElse(""));
        for (var target : edgeTargets())
            target.part()
                    .inspectorLabel
                    .set(event ->
                            target.find(event.index()).map(String::valueOf).orElse(""));

        for (Plot<?> part : List.of(edges.lines, edges.heads)) add(part, any -> -1);
        add(nodes);
        for (Text part : List.of(labels.inside, labels.beside, labels.along)) add(part, any -> -1);
    }

    @Override
    protected void checkAfterChange(Attribute<?, ?> changed) {
        super.checkAfterChange(changed);
        if (changed instanceof PerElement<?, ?, ?> values) values.checkLength();
        if (changed.equals(graph)) perElement.forEach(PerElement::checkLength);
        // A layout that cannot place the graph is refused at the call. The default always can.
        if ((changed.equals(layout) || changed.equals(graph)) && layout.isSet()) positions.get();
    }

    private <P> P built(P part) {
        parts();
        return part;
    }

    private List<GraphEvents.Target<V>> nodeTargets() {
        return List.of(new GraphEvents.Target<>(
                nodes, index -> GraphEvents.at(graph.get().vertices(), index)));
    }

    private List<GraphEvents.Target<E>> edgeTargets() {
        return List.of(edgeTarget(edges.lines, edges.ofPoints), edgeTarget(edges.heads, edges.headed));
    }

    private GraphEvents.Target<E> edgeTarget(Plot<?> part, Signal<Selection> drawn) {
        return new GraphEvents.Target<>(part, index -> {
            int[] indices = drawn.get().indices;
            return index < indices.length ? GraphEvents.at(graph.get().edges(), indices[index]) : Optional.empty();
        });
    }
}
