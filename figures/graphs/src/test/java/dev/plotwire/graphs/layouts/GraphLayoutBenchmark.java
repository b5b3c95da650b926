package dev.plotwire.graphs.layouts;

import static org.assertj.core.api.Assertions.assertThat;

import dev.plotwire.geometry.Point;
import dev.plotwire.geometry.Points;
import dev.plotwire.graphs.files.FileEdge;
import dev.plotwire.graphs.files.FileNode;
import dev.plotwire.graphs.files.GraphFiles;
import dev.plotwire.graphs.structure.IndexedGraph;
import java.io.IOException;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.List;
import java.util.Random;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.jgrapht.Graph;
import org.jgrapht.alg.drawing.IndexedFRLayoutAlgorithm2D;
import org.jgrapht.alg.drawing.model.Box2D;
import org.jgrapht.alg.drawing.model.MapLayoutModel2D;
import org.junit.jupiter.api.Test;

/** Times the default layout beside JGraphT's, and on growing graphs. docs/graphs.md has the command. */
class GraphLayoutBenchmark {
    private record Timed(double seconds, Points points) {}

    private static Timed median(Supplier<Points> layout) {
        assertThat(layout.get().size()).as("a run to warm up").isPositive();
        return Stream.generate(() -> {
                    long start = System.nanoTime();
                    Points points = layout.get();
                    return new Timed((System.nanoTime() - start) / 1e9, points);
                })
                .limit(3)
                .sorted(Comparator.comparingDouble(Timed::seconds))
                .toList()
                .get(1);
    }

    @Test
    void besideJGraphT() throws IOException {
        Graph<FileNode, FileEdge> grid =
                GraphFiles.read(Path.of(System.getenv("PLOTWIRE_SHARED"), "data/graphs/power_grid.gml"));
        Timed theirs = median(() -> {
            var model = new MapLayoutModel2D<FileNode>(Box2D.of(1000, 1000));
            new IndexedFRLayoutAlgorithm2D<FileNode, FileEdge>(100, 0.5, 0.5, new Random(1)).layout(grid, model);
            return Points.of(grid.vertexSet().stream()
                    .map(model::get)
                    .map(at -> new Point(at.getX(), at.getY()))
                    .toArray(Point[]::new));
        });
        System.out.printf(
                "JGraphT: %.2f s, stress %.3f%n", theirs.seconds, Graphs.stress(IndexedGraph.of(grid), theirs.points));
        for (GraphLayout layout : List.of(GraphLayout.sfdp(), GraphLayout.stress(), GraphLayout.spectral())) {
            Timed ours = median(() -> layout.place(IndexedGraph.of(grid)));
            System.out.printf(
                    "%s: %.2f s, %.1f times faster, stress %.3f%n",
                    layout.getClass().getSimpleName(),
                    ours.seconds,
                    theirs.seconds / ours.seconds,
                    Graphs.stress(IndexedGraph.of(grid), ours.points));
            assertThat(ours.points.size()).isEqualTo(theirs.points.size());
        }
    }

    @Test
    void tenTimesTheNodes() {
        GraphLayout.sfdp().place(Graphs.grid(100, 100));
        for (var graph : List.of(Graphs.grid(40, 25), Graphs.grid(100, 100), Graphs.grid(400, 250))) {
            Timed timed = median(() -> GraphLayout.sfdp().place(graph));
            System.out.printf("%s: %.3f s%n", graph, timed.seconds);
            assertThat(timed.points.size()).isEqualTo(graph.vertices().size());
        }
    }
}
