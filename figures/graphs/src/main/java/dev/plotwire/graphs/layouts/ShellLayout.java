package dev.plotwire.graphs.layouts;

import dev.plotwire.geometry.Point;
import dev.plotwire.geometry.Points;
import dev.plotwire.graphs.structure.IndexedGraph;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;

/** Rings, one unit apart. A first ring of one node is the center. */
record ShellLayout(List<List<?>> rings) implements GraphLayout {
    @Override
    public Points place(IndexedGraph<?, ?> graph) {
        Set<Object> unlisted = new LinkedHashSet<>(graph.vertices());
        for (List<?> ring : rings) {
            for (Object vertex : ring) {
                if (!unlisted.remove(graph.vertices().get(graph.indexOf(vertex))))
                    throw new IllegalArgumentException(
                            "The vertex " + vertex + " is listed twice. Put it in one ring.");
            }
        }
        List<List<?>> all = new ArrayList<>(rings);
        all.add(List.copyOf(unlisted));
        Point[] points = new Point[graph.vertices().size()];
        int radius = all.get(0).size() == 1 ? 0 : 1;
        for (List<?> ring : all) {
            for (int i = 0; i < ring.size(); i++) {
                double angle = 2 * Math.PI * i / ring.size();
                points[graph.indexOf(ring.get(i))] = new Point(Math.cos(angle), Math.sin(angle)).times(radius);
            }
            radius++;
        }
        return Points.of(points);
    }
}
