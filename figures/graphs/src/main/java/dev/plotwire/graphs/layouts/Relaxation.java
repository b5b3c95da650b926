package dev.plotwire.graphs.layouts;

import dev.plotwire.geometry.Point;
import dev.plotwire.geometry.Points;
import dev.plotwire.graphs.structure.IndexedGraph;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Queue;
import java.util.Random;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.BooleanSupplier;
import java.util.function.Predicate;
import java.util.stream.IntStream;

/** One run of a layout that iterates. */
final class Relaxation {
    /** How far a node that had a place may leave it, in mean edge lengths. */
    private static final double TETHER = 0.2;

    private final int dimensions;
    private final List<int[]> parts;
    private final List<NodePositions> bodies;
    private final List<BooleanSupplier> moving = new ArrayList<>();
    private final Map<Integer, Point> tethers = new HashMap<>();
    private final boolean keepsLengths;
    private double slack;
    private int framesLeft;

    Relaxation(IterativeLayout<?> layout, IndexedGraph<?, ?> graph, Map<?, Point> earlier) {
        Iteration settings = layout.settings;
        Adjacency whole = layout.adjacencyOf(graph);
        var random = new Random(settings.seed());
        dimensions = settings.dimensionsUsed();
        keepsLengths = layout instanceof StressLayout;
        framesLeft = settings.frames() - 1;
        earlier.forEach((vertex, place) -> {
            if (graph.contains(vertex)) tethers.put(graph.indexOf(vertex), place);
        });
        boolean isFree = settings.starts().isEmpty() && settings.pins().isEmpty() && tethers.isEmpty();
        boolean splits = isFree && layout.splits(whole);
        parts = splits || whole.size == 0
                ? whole.components()
                : List.of(IntStream.range(0, whole.size).toArray());
        bodies = isFree
                ? whole.split(parts).stream()
                        .map(part -> layout.start(part, dimensions, random))
                        .toList()
                : List.of(given(whole, graph, settings, random));
        for (NodePositions body : bodies)
            if (body.graph.size > 1)
                moving.add(layout.stepper(
                        body,
                        isFree
                                ? IterativeLayout.Start.OWN
                                : tethers.isEmpty() ? IterativeLayout.Start.GIVEN : IterativeLayout.Start.SETTLED,
                        whole.size));
    }

    /** Moves on by a frame, unless the layout has ended. */
    boolean step() {
        if (framesLeft-- <= 0 || moving.isEmpty()) return false;
        moving.removeIf(stepper -> !stepper.getAsBoolean());
        tethers.forEach((node, place) -> {
            Point away = bodies.get(0).get(node).minus(place);
            if (away.length() > slack)
                bodies.get(0).put(node, place.plus(away.normalized().times(slack)));
        });
        return true;
    }

    Points points() {
        return Packing.pack(parts, bodies, dimensions, keepsLengths);
    }

    private NodePositions given(Adjacency whole, IndexedGraph<?, ?> graph, Iteration settings, Random random) {
        NodePositions body = NodePositions.scattered(whole, dimensions, random);
        // A vertex may have left the graph since the layout was set.
        Predicate<Object> counts = vertex -> tethers.isEmpty() || graph.contains(vertex);
        if (!tethers.isEmpty()) growFromTethers(body, random);
        settings.starts().forEach((vertex, start) -> {
            if (counts.test(vertex) && !tethers.containsKey(graph.indexOf(vertex)))
                body.put(graph.indexOf(vertex), start);
        });
        settings.pins().forEach((vertex, flags) -> {
            if (counts.test(vertex)) for (int d = 0; d < 3; d++) body.pinned[d][graph.indexOf(vertex)] = flags.get(d);
        });
        // Nodes in one place would feel no force that parts them.
        if (IntStream.range(0, whole.size).mapToObj(body::get).distinct().count() < whole.size)
            body.shake(1e-6, random);
        return body;
    }

    /** Starts each new node beside a neighbor that has a place. */
    private void growFromTethers(NodePositions body, Random random) {
        Adjacency graph = body.graph;
        tethers.forEach(body::put);
        double edge = tethers.keySet().stream()
                .sorted()
                .flatMapToDouble(node -> IntStream.range(graph.start[node], graph.start[node + 1])
                        .map(i -> graph.neighbors[i])
                        .filter(tethers::containsKey)
                        .mapToDouble(other -> body.distance(node, other)))
                .average()
                .orElse(1);
        slack = TETHER * edge;
        Set<Integer> placed = new HashSet<>(tethers.keySet());
        Queue<Integer> queue = new ArrayDeque<>(new TreeSet<>(placed));
        for (Integer node = queue.poll(); node != null; node = queue.poll()) {
            for (int i = graph.start[node]; i < graph.start[node + 1]; i++) {
                if (!placed.add(graph.neighbors[i])) continue;
                body.put(
                        graph.neighbors[i],
                        body.get(node)
                                .plus(new Point(random.nextGaussian(), random.nextGaussian(), random.nextGaussian())
                                        .times(edge / 3)));
                queue.add(graph.neighbors[i]);
            }
        }
    }
}
