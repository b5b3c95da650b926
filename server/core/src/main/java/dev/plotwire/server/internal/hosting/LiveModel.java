package dev.plotwire.server.internal.hosting;

import static dev.plotwire.signals.internal.Failures.describe;

import dev.plotwire.blocks.AxisBlock;
import dev.plotwire.figures.Figure;
import dev.plotwire.internal.interaction.DisplayedData;
import dev.plotwire.internal.queries.ViewerSceneBuilder;
import dev.plotwire.internal.scene.FigureModel;
import dev.plotwire.internal.scene.FigureReader;
import dev.plotwire.protocol.scene.Interval;
import dev.plotwire.protocol.scene.Scene;
import dev.plotwire.protocol.wire.SharedMap;
import dev.plotwire.signals.internal.Failures;
import dev.plotwire.signals.internal.Reading;
import dev.plotwire.signals.internal.Watcher;
import java.util.List;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** The newest model of a figure that could be read, and what has gone wrong since. */
final class LiveModel {
    private static final Reading<FigureModel> BLANK = Reading.of(new FigureReader(new Figure()).model());

    private static final String OUT_OF_DATE = "The figure stands still until this error ends. ";

    /**
     * What viewers are to be shown at one moment.
     *
     * @param reading the last one that succeeded
     * @param model that reading's, with the widgets as they are now: their values may be what the figure fails on
     */
    record Current(
            Reading<FigureModel> reading,
            FigureModel model,
            @Nullable String error,
            boolean standsStill,
            RepeatedFailure layoutFailure) {
        DisplayedData dataOf(ViewerSceneBuilder sceneBuilder) {
            return new DisplayedData(reading, sceneBuilder.answered());
        }

        /**
         * Lays the figure out for a viewer, sends it, and reports the limits that the viewer then has. If a tick
         * function fails, that viewer keeps the picture that it has.
         */
        void show(
                ViewerSession.Request request,
                long answersDeadline,
                Consumer<SharedMap<AxisBlock<?>, List<Interval>>> limits) {
            ViewerSession viewer = request.viewer();
            try {
                ViewerSceneBuilder sceneBuilder = viewer.sceneBuilder;
                Scene scene = sceneBuilder.sceneOf(model, request.viewport(), answersDeadline);
                viewer.checkTexts(model, scene);
                List<Scene.AnswerState> answers = sceneBuilder.states().stream()
                        .map(state -> new Scene.AnswerState(
                                state.axis(),
                                state.heard(),
                                state.awaited(),
                                state.arrived(),
                                told(request, state.failure())))
                        .toList();
                Scene.Replies replies = request.replies().with(answers, standsStill);
                viewer.show(
                        scene.answering(scene.window(), replies, request.audience(), told(request, error)),
                        dataOf(sceneBuilder));
                limits.accept(sceneBuilder.limits());
            } catch (Throwable e) {
                Scene last = viewer.lastScene();
                layoutFailure.log(e, last != null && !last.replies().standsStill());
                Scene.Replies replies = request.replies().with(List.of(), true);
                String text = told(request, OUT_OF_DATE + describe(e));
                Scene kept = model.widgetsOver(last, request.viewport());
                viewer.show(kept.answering(request.viewport().window(), replies, request.audience(), text), null);
            }
        }
    }

    private final FigureReader reader;
    private final Watcher watcher;
    private final Watcher widgetWatcher;
    private final Runnable onChange;
    private final AtomicBoolean stale = new AtomicBoolean(true);
    private volatile Reading<FigureModel> lastGood = BLANK;

    private volatile FigureModel shown = BLANK.get();

    private volatile @Nullable String readError;
    private volatile @Nullable String callbackError;
    private volatile boolean hasFailedInMove;
    private final RepeatedFailure readFailure =
            new RepeatedFailure("The figure cannot be updated; viewers keep the last good picture");
    private final RepeatedFailure layoutFailure =
            new RepeatedFailure("The figure cannot be laid out; the viewer keeps the last good picture");
    private final RepeatedFailure callbackFailure = new RepeatedFailure("A callback failed");
    final AtomicInteger callbackFailures = new AtomicInteger();

    LiveModel(Figure figure, Runnable onChange) {
        this.onChange = onChange;
        reader = new FigureReader(figure);
        Runnable markStale = () -> {
            stale.set(true);
            onChange.run();
        };
        watcher = new Watcher(markStale);
        widgetWatcher = new Watcher(markStale);
    }

    Reading<FigureModel> read() {
        return Reading.of(reader.model());
    }

    synchronized Current current() {
        return new Current(lastGood, shown, error(), readError != null, layoutFailure);
    }

    private @Nullable String error() {
        String ofReading = readError;
        String ofCallback = callbackError;
        if (ofReading == null) return ofCallback;
        return OUT_OF_DATE + ofReading + (ofCallback == null || ofCallback.equals(ofReading) ? "" : "\n" + ofCallback);
    }

    /** Reads the figure if it has changed. This runs the users' derived functions. */
    void catchUp() {
        if (!stale.getAndSet(false)) return;
        try {
            Reading<FigureModel> reading = watcher.read(reader.model());
            synchronized (this) {
                shown = reading.get();
                lastGood = reading;
                readError = null;
            }
        } catch (Throwable e) {
            readFailure.log(e, readError == null);
            readError = describe(e);
            // If a widget is what fails, that has been told already.
            Failures.handling(
                    () -> shown = widgetWatcher.read(shown.withLiveWidgets()).get(), again -> {});
        }
    }

    /** Runs a task that may set off the user's subscribers. Unlike a callback, its success clears no failure. */
    void runQuietly(Runnable task) {
        Failures.handling(task, thrown -> {
            callbackError = logged(thrown);
            onChange.run();
        });
    }

    /** Runs a callback. Its failure is shown until another succeeds, but moving the pointer on clears no click's. */
    void run(Runnable callback, boolean isMove) {
        var failure = new AtomicReference<@Nullable String>();
        Failures.handling(callback, thrown -> failure.set(logged(thrown)));
        if (failure.get() == null && isMove && !hasFailedInMove) return;
        hasFailedInMove = isMove;
        callbackError = failure.get();
    }

    void close() {
        watcher.close();
        widgetWatcher.close();
    }

    /** An error's text may hold anything of the program's, so a view-only viewer learns only that there is one. */
    private static @Nullable String told(ViewerSession.Request request, @Nullable String error) {
        return error != null && request.replies().viewOnly()
                ? "The program has met an error, so the figure may be out of date."
                : error;
    }

    private String logged(Throwable failure) {
        callbackFailure.log(failure, false);
        callbackFailures.incrementAndGet();
        return describe(failure);
    }
}
