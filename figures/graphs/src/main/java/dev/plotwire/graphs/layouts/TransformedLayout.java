package dev.plotwire.graphs.layouts;

import dev.plotwire.geometry.Point;
import dev.plotwire.geometry.Points;
import dev.plotwire.graphs.structure.IndexedGraph;
import dev.plotwire.transforms.Rotation;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;

/** A layout that transforms the points of another, by a function that may depend on its nodes. */
record TransformedLayout(GraphLayout inner, Function<Points, UnaryOperator<Point>> moveFor, UnaryOperator<Point> back)
        implements GraphLayout {
    static GraphLayout scaled(GraphLayout inner, double x, double y) {
        if (!Double.isFinite(x * y) || x * y == 0)
            throw new IllegalArgumentException(
                    "A layout cannot be scaled by " + x + " and " + y + ". Pass finite factors other than 0.");
        UnaryOperator<Point> scale = at -> new Point(x * at.x(), y * at.y(), at.z());
        return new TransformedLayout(inner, nodes -> scale, at -> new Point(at.x() / x, at.y() / y, at.z()));
    }

    static GraphLayout aligned(GraphLayout inner, double angle) {
        return new TransformedLayout(inner, nodes -> alignment(nodes, angle), at -> at);
    }

    @Override
    public Points place(IndexedGraph<?, ?> graph) {
        return arrange(graph, Map.of()).nodes();
    }

    @Override
    public GraphPlacement arrange(IndexedGraph<?, ?> graph, Map<?, Point> earlier) {
        Map<Object, Point> starts = new LinkedHashMap<>(earlier);
        starts.replaceAll((vertex, at) -> back.apply(at));
        GraphPlacement placed = inner.arrange(graph, starts);
        return placed.map(moveFor.apply(placed.nodes()));
    }

    private static UnaryOperator<Point> alignment(Points nodes, double angle) {
        if (nodes.dimensions() == 3)
            throw new IllegalArgumentException("Only a 2D layout can be aligned. Call dimensions(2) on it.");
        Point center = IntStream.range(0, nodes.size())
                .mapToObj(nodes::get)
                .reduce(new Point(0, 0), Point::plus)
                .times(1.0 / nodes.size());
        double across = 0;
        double skew = 0;
        for (int i = 0; i < nodes.size(); i++) {
            Point offset = nodes.get(i).minus(center);
            across += offset.x() * offset.x() - offset.y() * offset.y();
            skew += 2 * offset.x() * offset.y();
        }
        Rotation turn = Rotation.of(angle - Math.atan2(skew, across) / 2);
        return at -> turn.apply(at.minus(center));
    }
}
