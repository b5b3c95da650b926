package dev.plotwire.graphs.layouts;

import dev.plotwire.geometry.Point;
import dev.plotwire.geometry.Points;
import dev.plotwire.graphs.layouts.IterativeLayout.Start;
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

/** One run of an iterative layout, which advances step by step. */
final class LayoutRun {
    /** How far a node that had a place may leave it, in mean edge lengths. */
    private static final double MOST_DRIFT = 0.2;

    private final int dimensions;
    private final List<int[]> parts;
    private final List<Embedding> embeddings;
    private final List<BooleanSupplier> moving = new ArrayList<>();
    private final Map<Integer, Point> anchors = new HashMap<>();
    private final boolean keepsLengths;
    private double slack;
    private int framesLeft;

    LayoutRun(IterativeLayout<?> layout, IndexedGraph<?, ?> graph, Map<?, Point> earlier) {
        IterationSettings settings = layout.settings;
        Adjacency whole = layout.adjacencyOf(graph);
        var random = new Random(settings.seed());
        dimensions = settings.dimensionsUsed();
        keepsLengths = layout instanceof StressLayout;
        framesLeft = settings.frames() - 1;
        earlier.forEach((vertex, place) -> {
            if (graph.contains(vertex)) anchors.put(graph.indexOf(vertex), place);
        });
        boolean isFree = settings.starts().isEmpty() && settings.pins().isEmpty() && anchors.isEmpty();
        boolean splits = isFree && layout.splits(whole);
        parts = splits || whole.size == 0
                ? whole.components()
                : List.of(IntStream.range(0, whole.size).toArray());
        embeddings = isFree
                ? whole.split(parts).stream()
                        .map(part -> layout.start(part, dimensions, random))
                        .toList()
                : List.of(given(whole, graph, settings, random));
        Start start = isFree ? Start.OWN : anchors.isEmpty() ? Start.GIVEN : Start.SETTLED;
        for (Embedding embedding : embeddings)
            if (embedding.graph.size > 1) moving.add(layout.stepper(embedding, start, whole.size));
    }

    /** Moves on by a frame, unless the layout has ended. */
    boolean step() {
        if (framesLeft-- <= 0 || moving.isEmpty()) return false;
        moving.removeIf(stepper -> !stepper.getAsBoolean());
        anchors.forEach((node, place) -> {
            Point away = embeddings.get(0).get(node).minus(place);
            if (away.length() > slack)
                embeddings.get(0).put(node, place.plus(away.normalized().times(slack)));
        });
        return true;
    }

    Points points() {
        return Packing.pack(parts, embeddings, dimensions, keepsLengths);
    }

    private Embedding given(Adjacency whole, IndexedGraph<?, ?> graph, IterationSettings settings, Random random) {
        Embedding embedding = Embedding.scattered(whole, dimensions, random);
        // A vertex may have left the graph since the layout was set.
        Predicate<Object> counts = vertex -> anchors.isEmpty() || graph.contains(vertex);
        if (!anchors.isEmpty()) growFromAnchors(embedding, random);
        settings.starts().forEach((vertex, start) -> {
            if (counts.test(vertex) && !anchors.containsKey(graph.indexOf(vertex)))
                embedding.put(graph.indexOf(vertex), start);
        });
        settings.pins().forEach((vertex, flags) -> {
            if (counts.test(vertex))
                for (int d = 0; d < 3; d++) embedding.pinned[d][graph.indexOf(vertex)] = flags.get(d);
        });
        // Nodes in one place would feel no force that parts them.
        if (IntStream.range(0, whole.size).mapToObj(embedding::get).distinct().count() < whole.size)
            embedding.jitter(1e-6, random);
        return embedding;
    }

    /** Starts each new node beside a neighbor that has a place. */
    private void growFromAnchors(Embedding embedding, Random random) {
        Adjacency graph = embedding.graph;
        anchors.forEach(embedding::put);
        double edge = anchors.keySet().stream()
                .sorted()
                .flatMapToDouble(node -> IntStream.range(graph.start[node], graph.start[node + 1])
                        .map(i -> graph.neighbors[i])
                        .filter(anchors::containsKey)
                        .mapToDouble(other -> embedding.distance(node, other)))
                .average()
                .orElse(1);
        slack = MOST_DRIFT * edge;
        Set<Integer> placed = new HashSet<>(anchors.keySet());
        Queue<Integer> queue = new ArrayDeque<>(new TreeSet<>(placed));
        for (Integer node = queue.poll(); node != null; node = queue.poll()) {
            for (int i = graph.start[node]; i < graph.start[node + 1]; i++) {
                if (!placed.add(graph.neighbors[i])) continue;
                var jitter = new Point(random.nextGaussian(), random.nextGaussian(), random.nextGaussian());
                embedding.put(graph.neighbors[i], embedding.get(node).plus(jitter.times(edge / 3)));
                queue.add(graph.neighbors[i]);
            }
        }
    }
}
