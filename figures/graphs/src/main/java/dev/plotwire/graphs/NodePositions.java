package dev.plotwire.graphs;

import dev.plotwire.geometry.Point;
import dev.plotwire.geometry.Points;
import dev.plotwire.graphs.layouts.GraphLayout;
import dev.plotwire.graphs.layouts.GraphPlacement;
import dev.plotwire.graphs.structure.Edge;
import dev.plotwire.graphs.structure.IndexedGraph;
import dev.plotwire.signals.Signal;
import dev.plotwire.signals.State;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.BiFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * Where a plot's nodes are: as the layout put them, unless they were moved since. A new graph or layout works them out
 * again.
 */
public final class NodePositions<V> implements Signal<Points> {
    private final Signal<? extends IndexedGraph<V, ?>> graph;
    private final Signal<Placed> laidOut;
    private final State<Optional<Moved>> moved = State.of(Optional.empty());
    private final Signal<Points> current;
    /** So that a layout runs once per graph, and can start from the picture before. */
    private @Nullable Placed last;

    /** One run of the layout. Runs are told apart by identity. */
    private static final class Placed {
        final IndexedGraph<?, ?> graph;
        final GraphLayout layout;
        final GraphPlacement placement;
        volatile Points shown;

        Placed(IndexedGraph<?, ?> graph, GraphLayout layout, GraphPlacement placement) {
            this.graph = graph;
            this.layout = layout;
            this.placement = placement;
            shown = placement.nodes();
        }
    }

    private record Moved(Placed from, Points points) {}

    NodePositions(Signal<? extends IndexedGraph<V, ?>> graph, Signal<GraphLayout> layout) {
        this.graph = graph;
        laidOut = Signal.computed(() -> place(graph.get(), layout.get(), layout));
        current = Signal.computed(() -> pointsIn(moved.get(), laidOut.get()));
    }

    /** Returns a point per vertex, in the graph's order. */
    @Override
    public Points get() {
        return current.get();
    }

    /** Returns one vertex's point. */
    public Point of(V vertex) {
        return Signal.computed(() -> get().get(graph.get().indexOf(vertex))).get();
    }

    /** Moves all nodes. The layout does not run again. */
    public void set(Points points) {
        change((placed, old) -> checked("GraphPlot.positions", points, placed.graph));
    }

    /** Moves one node. Only what moves with it is sent to viewers. */
    public void put(V vertex, Point point) {
        change((placed, old) ->
                old.with(placed.graph.indexOf(vertex), Points.generate(1, old.dimensions(), i -> point)));
    }

    List<Points> routes() {
        return laidOut.get().placement.routes();
    }

    private void change(BiFunction<Placed, Points, Points> change) {
        Placed placed = laidOut.get();
        moved.update(old -> Optional.of(new Moved(placed, change.apply(placed, pointsIn(old, placed)))));
        placed.shown = pointsIn(moved.get(), placed);
    }

    private static Points pointsIn(Optional<Moved> moves, Placed placed) {
        return moves.filter(each -> each.from.equals(placed)).map(Moved::points).orElse(placed.placement.nodes());
    }

    private synchronized Placed place(IndexedGraph<?, ?> now, GraphLayout layout, Object attribute) {
        Placed before = last != null && last.layout.equals(layout) ? last : null;
        if (before != null && before.graph.equals(now)) return before;
        Map<Object, Point> earlier = new HashMap<>();
        if (before != null && isMuchTheSame(before.graph, now))
            for (int i = 0; i < before.shown.size(); i++)
                earlier.put(before.graph.vertices().get(i), before.shown.get(i));
        GraphPlacement placement;
        try {
            placement = layout.arrange(now, earlier);
        } catch (IllegalArgumentException e) {
            throw new IllegalArgumentException(attribute + ": " + e.getMessage(), e);
        }
        checked(attribute, placement.nodes(), now);
        last = new Placed(now, layout, placement);
        return last;
    }

    /** Another graph on the same vertices, or one that has grown manyfold, is better off with a fresh start. */
    private static boolean isMuchTheSame(IndexedGraph<?, ?> before, IndexedGraph<?, ?> now) {
        Set<Edge<?>> old =
                IntStream.range(0, before.edges().size()).mapToObj(before::ends).collect(Collectors.toSet());
        long kept = IntStream.range(0, now.edges().size())
                .mapToObj(now::ends)
                .filter(ends -> old.contains(ends) || old.contains(ends.reversed()))
                .count();
        return 2 * kept >= Math.min(old.size(), now.edges().size())
                && now.vertices().size() <= 20 + 3L * before.vertices().size();
    }

    private static Points checked(Object attribute, Points points, IndexedGraph<?, ?> graph) {
        if (points.size() == graph.vertices().size()) return points;
        throw new IllegalArgumentException(attribute + " has " + points.size() + " positions for "
                + graph.vertices().size() + " vertices. Pass one for each.");
    }
}
