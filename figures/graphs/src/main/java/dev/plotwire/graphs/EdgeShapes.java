package dev.plotwire.graphs;

import dev.plotwire.geometry.Point;
import dev.plotwire.geometry.Points;
import dev.plotwire.graphs.structure.IndexedGraph;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** Computes the current path of each edge of a plot: straight, bent, through waypoints, or a loop. */
final class EdgeShapes {
    /** Each further loop at a node is larger by this share. */
    private static final double NESTING = 0.4;

    private final GraphStyle<?, ?, ?> style;
    private final IndexedGraph<?, ?> graph;
    private final Points nodes;

    private EdgeShapes(GraphStyle<?, ?, ?> style, Points nodes) {
        this.style = style;
        this.nodes = nodes;
        graph = style.graph.get();
    }

    /** @param lanes as from {@link #lanesOf} */
    static List<EdgePath> of(GraphStyle<?, ?, ?> style, NodePositions<?> positions, double[] lanes) {
        return new EdgeShapes(style, positions.get()).paths(positions.routes(), lanes);
    }

    /**
     * Returns per edge the multiple of the curve distance that parts it from those on the same nodes; for a loop, its
     * rank.
     */
    static double[] lanesOf(IndexedGraph<?, ?> graph) {
        double[] lanes = new double[graph.edges().size()];
        Map<Long, List<Integer>> byPair = IntStream.range(0, lanes.length)
                .boxed()
                .collect(Collectors.groupingBy(edge -> (long) Math.min(graph.source(edge), graph.target(edge))
                                * graph.vertices().size()
                        + Math.max(graph.source(edge), graph.target(edge))));
        for (List<Integer> group : byPair.values()) {
            int origin = graph.source(group.get(0));
            // Those one way come first, so that each keeps to its own left.
            group.sort(Comparator.comparing(edge -> graph.source(edge) != origin));
            for (int rank = 0; rank < group.size(); rank++) {
                int edge = group.get(rank);
                lanes[edge] = graph.source(edge) == graph.target(edge)
                        ? rank
                        : (graph.source(edge) == origin ? 1 : -1) * (group.size() - 1 - 2.0 * rank);
            }
        }
        return lanes;
    }

    private List<EdgePath> paths(List<Points> routes, double[] lanes) {
        boolean isStraight = style.forceStraightEdges.get();
        Optional<Boolean> curved = nodes.dimensions() == 3 ? Optional.of(false) : style.curved.get();
        Values<Points> waypoints = style.waypoints.values();
        Values<Tangents> tangents = style.tangents.values();
        Values<Double> radii = style.waypointRadius.numbers();
        Values<Double> distances = style.curveDistance.numbers();
        Map<Integer, List<Point>> aroundLoops = neighborsOfLoops();
        return IntStream.range(0, lanes.length)
                .mapToObj(edge -> {
                    Point from = nodes.get(graph.source(edge));
                    Point to = nodes.get(graph.target(edge));
                    if (isStraight) return EdgePath.straight(from, to);
                    Points own = waypoints.get(edge);
                    List<Point> stops = stops(from, own.size() > 0 || routes.isEmpty() ? own : routes.get(edge), to);
                    if (stops.size() > 2)
                        return radii.get(edge).isNaN()
                                ? EdgePath.spline(stops, tangents.get(edge))
                                : EdgePath.rounded(stops, radii.get(edge));
                    if (graph.source(edge) == graph.target(edge)) {
                        List<Point> toNeighbors = aroundLoops.getOrDefault(graph.source(edge), List.of());
                        return loop(edge, from, toNeighbors, 1 + NESTING * lanes[edge]);
                    }
                    if (tangents.get(edge).isGiven()) return EdgePath.along(from, to, tangents.get(edge));
                    double lane =
                            curved.isEmpty() ? lanes[edge] : !curved.get() ? 0 : lanes[edge] == 0 ? 1 : lanes[edge];
                    return lane * distances.get(edge) == 0
                            ? EdgePath.straight(from, to)
                            : EdgePath.bent(from, to, lane * distances.get(edge));
                })
                .toList();
    }

    private static List<Point> stops(Point from, Points between, Point to) {
        if (between.size() == 0) return List.of();
        List<Point> stops = new ArrayList<>(List.of(from));
        for (int i = 0; i < between.size(); i++) {
            Point stop = between.get(i);
            if (!(i == 0 && stop.minus(from).length() == 0)
                    && !(i == between.size() - 1 && stop.minus(to).length() == 0)) stops.add(stop);
        }
        stops.add(to);
        return stops;
    }

    private Map<Integer, List<Point>> neighborsOfLoops() {
        Map<Integer, List<Point>> around = new HashMap<>();
        for (int edge = 0; edge < graph.edges().size(); edge++)
            if (graph.source(edge) == graph.target(edge)) around.put(graph.source(edge), new ArrayList<>());
        for (int edge = 0; edge < graph.edges().size() && !around.isEmpty(); edge++) {
            Point stride = nodes.get(graph.target(edge)).minus(nodes.get(graph.source(edge)));
            if (!(stride.length() > 0)) continue;
            Optional.ofNullable(around.get(graph.source(edge))).ifPresent(ways -> ways.add(stride));
            Optional.ofNullable(around.get(graph.target(edge))).ifPresent(ways -> ways.add(stride.times(-1)));
        }
        return around;
    }

    private EdgePath loop(int edge, Point at, List<Point> toNeighbors, double growth) {
        double direction = Math.PI / 2;
        double opening = Math.PI / 2;
        double[] angles = toNeighbors.stream()
                .mapToDouble(way -> Math.atan2(way.y(), way.x()))
                .sorted()
                .toArray();
        double widest = 0;
        for (int i = 0; i < angles.length; i++) {
            double gap = (i + 1 < angles.length ? angles[i + 1] : angles[0] + 2 * Math.PI) - angles[i];
            if (gap <= widest) continue;
            widest = gap;
            direction = angles[i] + gap / 2;
            opening = Math.min(0.7 * gap, Math.PI / 2);
        }
        Point given = style.selfEdgeDirection.values().get(edge);
        if (given.length() > 0) {
            direction = Math.atan2(given.y(), given.x());
            opening = Math.PI / 2;
        }
        double size = style.selfEdgeSize.values().get(edge).doubleValue();
        double width = style.selfEdgeWidth.values().get(edge).doubleValue();
        double nearest = toNeighbors.stream().mapToDouble(Point::length).min().orElse(1);
        if (Double.isNaN(size)) size = growth * nearest / 2;
        return EdgePath.loop(at, size, direction, Double.isNaN(width) ? opening : width);
    }
}
