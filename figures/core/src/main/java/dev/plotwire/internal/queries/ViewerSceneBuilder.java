package dev.plotwire.internal.queries;

import dev.plotwire.blocks.AxisBlock;
import dev.plotwire.internal.scene.FigureLayout;
import dev.plotwire.internal.scene.FigureModel;
import dev.plotwire.internal.scene.NarrowWindow;
import dev.plotwire.internal.scene.axes.AxisModel;
import dev.plotwire.internal.scene.blocks.Viewport;
import dev.plotwire.internal.scene.layers.Layer;
import dev.plotwire.protocol.scene.Interval;
import dev.plotwire.protocol.scene.Scene;
import dev.plotwire.protocol.scene.ViewState;
import dev.plotwire.protocol.wire.SharedMap;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * Builds one viewer's scenes: it lays the figure out, starts the view queries, and puts in the answers that have
 * arrived.
 */
public final class ViewerSceneBuilder {
    private final Runnable onAnswer;
    private final NarrowWindow narrowWindow = new NarrowWindow();
    private final Map<String, PendingQuery> pendingQueries = new HashMap<>();
    private volatile Map<String, Layer> shown = Map.of();
    private volatile List<Scene.AnswerState> states = List.of();
    private volatile SharedMap<AxisBlock<?>, List<Interval>> limits = SharedMap.of(Map.of());
    private boolean isClosed;

    /** Takes what is to run, on any thread, when a further answer has come. */
    public ViewerSceneBuilder(Runnable onAnswer) {
        this.onAnswer = onAnswer;
    }

    /**
     * Lays the figure out for the viewer, and returns its scene.
     *
     * @param deadline the {@link System#nanoTime} until which to wait for new answers, since a quick one is not worth a
     *     frame of its own
     */
    public Scene sceneOf(FigureModel model, Viewport viewport, long deadline) {
        FigureLayout layout = narrowWindow.layoutOf(model, viewport);
        limits = layout.limits;
        catchUp(ViewQuery.allIn(layout, viewport.pixelRatio()), viewport, deadline);
        return ViewQuery.sceneWith(layout, shown);
    }

    private synchronized void catchUp(List<ViewQuery> queries, Viewport viewport, long deadline) {
        if (isClosed) return;
        keepOnly(queries.stream().map(query -> query.layer().id()).collect(Collectors.toSet()));
        List<ViewQueryCache.Job> started = queries.stream()
                .flatMap(query -> pendingFor(query).ask(query, viewport).stream())
                .toList();
        started.forEach(job -> await(job, deadline));
        Map<String, Layer> layers = new HashMap<>();
        for (ViewQuery query : queries)
            layers.put(
                    query.layer().id(), query.layer().showing(pendingFor(query).look(query)));
        shown = layers;
        Map<String, List<ViewQuery>> byAxis = queries.stream()
                .collect(Collectors.groupingBy(query -> query.layer().axis(), LinkedHashMap::new, Collectors.toList()));
        states = byAxis.values().stream()
                .map(ofAxis -> stateOf(ofAxis, viewport))
                .toList();
    }

    /** Returns how far the last scene's plots had caught up. */
    public List<Scene.AnswerState> states() {
        return states;
    }

    /** Cancels all that only this viewer waits for. */
    public synchronized void close() {
        isClosed = true;
        shown = Map.of();
        keepOnly(Set.of());
    }

    /** Returns the layers of the last scene that were drawn for its view. */
    public Map<String, Layer> answered() {
        return shown;
    }

    /** Returns the limits of each axis in the last scene. */
    public SharedMap<AxisBlock<?>, List<Interval>> limits() {
        return limits;
    }

    private PendingQuery pendingFor(ViewQuery query) {
        return pendingQueries.computeIfAbsent(query.layer().id(), fresh -> new PendingQuery(onAnswer));
    }

    private void keepOnly(Set<String> ids) {
        pendingQueries.forEach((id, pending) -> {
            if (!ids.contains(id)) pending.cancel();
        });
        pendingQueries.keySet().retainAll(ids);
    }

    private Scene.AnswerState stateOf(List<ViewQuery> queries, Viewport viewport) {
        AxisModel axis = queries.get(0).axis();
        List<PendingQuery> own = queries.stream().map(this::pendingFor).toList();
        return new Scene.AnswerState(
                axis.parts().id(),
                axis.rulers().stream()
                        .flatMap(ruler -> Stream.ofNullable(viewport.limits().get(ruler.viewKey()))
                                .map(limits -> new ViewState.ChosenLimits(ruler.viewKey(), limits)))
                        .toList(),
                own.stream().anyMatch(pending -> pending.isAwaited),
                own.stream().mapToInt(pending -> pending.arrived).sum(),
                own.stream()
                        .flatMap(pending -> Stream.ofNullable(pending.failure))
                        .findFirst()
                        .orElse(null));
    }

    private static void await(ViewQueryCache.Job job, long deadline) {
        try {
            job.get(deadline - System.nanoTime(), TimeUnit.NANOSECONDS);
        } catch (ExecutionException | TimeoutException e) {
            // The pending query reports a failure, and takes a late answer.
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
        }
    }
}
