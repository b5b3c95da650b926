package dev.plotwire.graphs.layouts;

import dev.plotwire.geometry.Point;
import dev.plotwire.geometry.Points;
import java.util.List;
import java.util.function.UnaryOperator;

/**
 * What a layout makes of a graph.
 *
 * @param nodes a point per vertex
 * @param routes the waypoints of each edge, or none at all
 */
public record GraphPlacement(Points nodes, List<Points> routes) {
    /** Copies the list. */
    public GraphPlacement {
        routes = List.copyOf(routes);
    }

    GraphPlacement map(UnaryOperator<Point> move) {
        return new GraphPlacement(
                nodes.map(move), routes.stream().map(route -> route.map(move)).toList());
    }
}
