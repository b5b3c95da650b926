package dev.plotwire.graphs.layouts;

import dev.plotwire.geometry.Point;
import dev.plotwire.geometry.Points;
import dev.plotwire.graphs.structure.IndexedGraph;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;

/**
 * Places a graph's nodes. Any function from a graph to a point per vertex is one. The built-in layouts are immutable,
 * and the same graph and seed give the same points.
 */
@FunctionalInterface
public interface GraphLayout {
    /** Returns a point per vertex, in the graph's order. */
    Points place(IndexedGraph<?, ?> graph);

    /** Returns the points and any routes of edges. A layout that can keeps vertices near their earlier places. */
    default GraphPlacement arrange(IndexedGraph<?, ?> graph, Map<?, Point> earlier) {
        return new GraphPlacement(place(graph), List.of());
    }

    /** Returns this 2D layout with its centroid at the origin, and its main axis at an angle in radians. */
    default GraphLayout aligned(double angle) {
        return TransformedLayout.aligned(this, angle);
    }

    /** Returns this layout with its x and y multiplied. */
    default GraphLayout scaled(double x, double y) {
        return TransformedLayout.scaled(this, x, y);
    }

    /**
     * Returns the default: springs and charges, solved on coarser graphs first. It scales to 100,000 nodes and beyond.
     */
    static SfdpLayout sfdp() {
        return SfdpLayout.DEFAULT;
    }

    /** Returns the forces of Fruchterman and Reingold. */
    static SpringLayout spring() {
        return SpringLayout.DEFAULT;
    }

    /** Returns the layout whose distances best match those along the edges. */
    static StressLayout stress() {
        return StressLayout.DEFAULT;
    }

    /** Returns the layout by the eigenvectors of the graph's Laplacian, which is 3D by default. */
    static SpectralLayout spectral() {
        return SpectralLayout.DEFAULT;
    }

    /** Returns a square grid, filled row by row. */
    static GridLayout grid() {
        return GridLayout.DEFAULT;
    }

    /** Returns the tidy tree of Buchheim, Jünger and Leipert, with its root at the origin and on top. */
    static TreeLayout tree() {
        return TreeLayout.DEFAULT;
    }

    /** Returns columns, such that edges run to the right. */
    static LayeredLayout layered() {
        return LayeredLayout.DEFAULT;
    }

    /** Returns rings of vertices, the innermost first. The unlisted ones form one more. */
    static GraphLayout shell(List<?>... rings) {
        return new ShellLayout(Stream.of(rings).<List<?>>map(List::copyOf).toList());
    }

    /** Returns the given point per vertex. */
    static GraphLayout fixed(Points points) {
        return graph -> points;
    }

    /** Returns the given point for each vertex. */
    static GraphLayout fixed(Map<?, Point> points) {
        Map<?, Point> copy = Map.copyOf(points);
        return graph -> Points.of(graph.vertices().stream()
                .map(vertex -> Optional.ofNullable(copy.get(vertex))
                        .orElseThrow(() -> new IllegalArgumentException(
                                "There is no position for the vertex " + vertex + ". Pass one for each.")))
                .toArray(Point[]::new));
    }
}
