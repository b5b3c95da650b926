package dev.plotwire.graphs.layouts;

import dev.plotwire.geometry.Point;
import dev.plotwire.geometry.Points;
import dev.plotwire.graphs.structure.IndexedGraph;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.function.BooleanSupplier;
import java.util.stream.Stream;

/**
 * A layout that improves step by step. Without start positions or pins, it lays out each connected part alone and packs
 * them side by side.
 *
 * @param <S> the layout's own type, of which each setting returns a changed copy
 */
public abstract class IterativeLayout<S extends IterativeLayout<S>> implements GraphLayout {
    final IterationSettings settings;

    /** Where a run starts from: the layout's own start, the user's, or an earlier result. */
    enum Start {
        OWN,
        GIVEN,
        SETTLED
    }

    IterativeLayout(IterationSettings settings) {
        this.settings = settings;
    }

    /** Returns a copy in 2 or 3 dimensions. Default: 2, or 3 if a start position has a z. */
    public final S dimensions(int count) {
        return with(settings.withRun(Checks.dimensions(count), settings.seed(), settings.frames()));
    }

    /** Returns a copy with other random numbers. Default: 1. */
    public final S seed(long seed) {
        return with(settings.withRun(settings.dimensions(), seed, settings.frames()));
    }

    /** Returns a copy with at most so many frames, of which the start is the first. Default: 100; for stress 500. */
    public final S iterations(int most) {
        return with(
                settings.withRun(settings.dimensions(), settings.seed(), (int) Checks.positive("iterations", most)));
    }

    /** Returns a copy in which some more vertices start at given points. */
    public final S startAt(Map<?, Point> starts) {
        starts.forEach((vertex, start) ->
                Checks.notNegative("The distance of " + vertex + " from the origin", start.length()));
        return with(settings.adding(starts, Map.of()));
    }

    /** Returns a copy in which a vertex stays at a point. It still pushes and pulls the others. */
    public final S pin(Object vertex, Point at) {
        return startAt(Map.of(vertex, at)).pin(vertex, true, true, true);
    }

    /** Returns a copy in which a vertex keeps some coordinates of its start. */
    public final S pin(Object vertex, boolean x, boolean y, boolean z) {
        return with(settings.adding(Map.of(), Map.of(vertex, List.of(x, y, z))));
    }

    /**
     * Returns the start and the points after each step, worked out as they are asked for. The last are those of
     * {@link #place}.
     */
    public final Stream<Points> frames(IndexedGraph<?, ?> graph) {
        var run = new LayoutRun(this, graph, Map.of());
        return Stream.iterate(true, moved -> moved, moved -> run.step()).map(moved -> run.points());
    }

    @Override
    public final Points place(IndexedGraph<?, ?> graph) {
        return arrange(graph, Map.of()).nodes();
    }

    @Override
    public final GraphPlacement arrange(IndexedGraph<?, ?> graph, Map<?, Point> earlier) {
        var run = new LayoutRun(this, graph, earlier);
        for (boolean moved = true; moved; ) moved = run.step();
        return new GraphPlacement(run.points(), List.of());
    }

    abstract S with(IterationSettings changed);

    /** Returns what moves the nodes by a step, and says whether another is of use. */
    abstract BooleanSupplier stepper(Embedding embedding, Start start, int wholeSize);

    Embedding start(Adjacency graph, int dimensions, Random random) {
        return Embedding.scattered(graph, dimensions, random);
    }

    Adjacency adjacencyOf(IndexedGraph<?, ?> graph) {
        return Adjacency.unweighted(graph);
    }

    boolean splits(Adjacency graph) {
        return true;
    }
}
