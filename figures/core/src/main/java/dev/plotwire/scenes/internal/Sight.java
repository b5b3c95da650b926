package dev.plotwire.scenes.internal;

import dev.plotwire.protocol.scene.OwnView;
import dev.plotwire.protocol.scene.Scene;
import dev.plotwire.signals.internal.Reading;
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

/** Fills one viewer's scenes with the answers for its view, as far as they have come. */
public final class Sight {
    private final Runnable onAnswer;
    private final NarrowWindow narrowWindow = new NarrowWindow();
    private final Map<String, Wish> wishes = new HashMap<>();
    private volatile Map<String, Layer> shown = Map.of();
    private volatile List<Scene.AnswerState> states = List.of();
    private boolean isClosed;

    /** Takes what is to run, on any thread, when a further answer has come. */
    public Sight(Runnable onAnswer) {
        this.onAnswer = onAnswer;
    }

    /**
     * Returns the viewer's scene.
     *
     * @param deadline the {@link System#nanoTime} until which to wait for new answers, since a quick one is not worth a
     *     frame of its own
     */
    public Scene sceneOf(FigureModel model, Viewpoint viewpoint, long deadline) {
        Scene scene = narrowWindow.sceneOf(model, viewpoint);
        catchUp(model.questionsIn(scene, viewpoint), viewpoint, deadline);
        return model.showing(scene, shown, viewpoint);
    }

    private synchronized void catchUp(List<Question> questions, Viewpoint viewpoint, long deadline) {
        if (isClosed) return;
        keepOnly(questions.stream().map(question -> question.layer().id()).collect(Collectors.toSet()));
        List<Feed.Job> started = questions.stream()
                .flatMap(question -> wishFor(question).ask(question, viewpoint).stream())
                .toList();
        started.forEach(job -> await(job, deadline));
        Map<String, Layer> layers = new HashMap<>();
        for (Question question : questions)
            layers.put(
                    question.layer().id(),
                    question.layer().showing(wishFor(question).look(question)));
        shown = layers;
        states = questions.stream()
                .collect(Collectors.groupingBy(
                        question -> question.axis().parts().id(), LinkedHashMap::new, Collectors.toList()))
                .values()
                .stream()
                .map(ofAxis -> stateOf(ofAxis, viewpoint))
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

    /** Returns the data behind the last scene, given the reading that its model came from. */
    public Shown shown(Reading<FigureModel> reading) {
        return new Shown(reading, shown);
    }

    private Wish wishFor(Question question) {
        return wishes.computeIfAbsent(question.layer().id(), fresh -> new Wish(onAnswer));
    }

    private void keepOnly(Set<String> ids) {
        wishes.forEach((id, wish) -> {
            if (!ids.contains(id)) wish.cancel();
        });
        wishes.keySet().retainAll(ids);
    }

    private Scene.AnswerState stateOf(List<Question> questions, Viewpoint viewpoint) {
        AxisModel axis = questions.get(0).axis();
        List<Wish> own = questions.stream().map(this::wishFor).toList();
        return new Scene.AnswerState(
                axis.parts().id(),
                axis.rulers().stream()
                        .flatMap(ruler -> Stream.ofNullable(viewpoint.limits().get(ruler.viewKey()))
                                .map(limits -> new OwnView.ChosenLimits(ruler.viewKey(), limits)))
                        .toList(),
                own.stream().anyMatch(wish -> wish.isAwaited),
                own.stream().mapToInt(wish -> wish.arrived).sum(),
                own.stream()
                        .flatMap(wish -> Stream.ofNullable(wish.failure))
                        .findFirst()
                        .orElse(null));
    }

    private static void await(Feed.Job job, long deadline) {
        try {
            job.get(deadline - System.nanoTime(), TimeUnit.NANOSECONDS);
        } catch (ExecutionException | TimeoutException e) {
            // The wish tells of either.
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
        }
    }
}
