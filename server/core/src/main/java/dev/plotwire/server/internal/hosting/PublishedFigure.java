package dev.plotwire.server.internal.hosting;

import dev.plotwire.blocks.AxisBlock;
import dev.plotwire.figures.Figure;
import dev.plotwire.internal.scene.FigureModel;
import dev.plotwire.internal.support.Log;
import dev.plotwire.protocol.scene.Interval;
import dev.plotwire.protocol.scene.Scene;
import dev.plotwire.protocol.scene.ViewState;
import dev.plotwire.protocol.wire.SharedMap;
import dev.plotwire.signals.internal.Failures;
import dev.plotwire.signals.internal.Reading;
import dev.plotwire.signals.internal.TaskQueue;
import java.time.Duration;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.WeakHashMap;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.Executor;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.BooleanSupplier;
import org.jspecify.annotations.Nullable;

/** A figure being hosted: it follows the figure's changes, sends them to its viewers, and runs its callbacks. */
public final class PublishedFigure {
    /** One queue per figure, so that a figure served twice still runs one callback at a time. */
    private static final Map<Figure, TaskQueue> CALLBACKS = Collections.synchronizedMap(new WeakHashMap<>());

    /** A large plot's answer that comes this soon goes out with the scene that asked for it. */
    private static final Duration QUICK_ANSWER = Duration.ofMillis(20);

    public final ViewerPresence presence = new ViewerPresence(System::nanoTime);

    /** The controlling viewer who moved its view last. */
    final AtomicReference<@Nullable ViewerSession> leader = new AtomicReference<>();

    private final Figure figure;
    private final ViewerLimits allowed;
    private final Executor workers;

    private final TaskQueue callbacks;
    private final TaskQueue refreshes = new TaskQueue(1);
    /** Viewers' scenes are built side by side, so that a slow one holds up no other. */
    private final TaskQueue builds =
            new TaskQueue(Math.max(4, Runtime.getRuntime().availableProcessors()));

    private final AtomicBoolean refreshWaiting = new AtomicBoolean();
    private final Set<ViewerSession> viewers = ConcurrentHashMap.newKeySet();
    private final CompletableFuture<Boolean> closed = new CompletableFuture<>();
    private final LiveModel live;
    private final LimitsReporter limits;
    private volatile String viewOnlyLink;

    public PublishedFigure(Figure figure, Executor workers, ViewerLimits allowed, String viewOnlyLink) {
        this.figure = figure;
        this.workers = workers;
        this.allowed = allowed;
        this.viewOnlyLink = viewOnlyLink;
        callbacks = CALLBACKS.computeIfAbsent(figure, fresh -> new TaskQueue(1));
        live = new LiveModel(figure, this::scheduleRefresh);
        limits = new LimitsReporter(this::callBackQuietly);
        // So that there is a good picture to fall back on, and the first viewer finds the work done.
        refreshes.execute(live::catchUp, workers);
    }

    /** Runs an action when the figure is closed, or now if it is. */
    public void whenClosed(Runnable action) {
        var unused = closed.thenRun(action);
    }

    Scene.Audience audience(boolean forFollower) {
        ViewerSession leading = leader.get();
        ViewState led = leading == null ? ViewState.UNTOUCHED : leading.view();
        return new Scene.Audience(viewers.size(), viewOnlyLink, forFollower ? led : null);
    }

    /** Reads the figure on the calling thread. */
    public Reading<FigureModel> currentModel() {
        return live.read();
    }

    int callbackFailures() {
        return live.callbackFailures.get();
    }

    LiveModel.Current current() {
        return live.current();
    }

    /** Stops following the figure, and calls no more of its input listeners. */
    public void close() {
        live.close();
        closed.complete(true);
    }

    /** Gives the viewers another link to share. */
    public void share(String link) {
        viewOnlyLink = link;
        scheduleRefresh();
    }

    /** Takes a viewer in. {@code isAllowed} is asked whenever its input is about to run. */
    public synchronized ViewerSession admit(ViewerChannel channel, HostedViewer identity, BooleanSupplier isAllowed) {
        var viewer = new ViewerSession(channel, identity, isAllowed, this, allowed);
        viewers.add(viewer);
        presence.arrive();
        scheduleRefresh();
        callBackQuietly(() -> viewer.interaction.join(figure));
        return viewer;
    }

    synchronized void release(ViewerSession viewer, boolean onPurpose) {
        if (!viewers.remove(viewer)) return;
        presence.depart(onPurpose);
        leader.compareAndSet(viewer, null);
        scheduleRefresh();
        limits.report(viewer.identity, SharedMap.of(Map.of()));
        callBackQuietly(() -> viewer.interaction.leave(figure));
    }

    void callBackQuietly(Runnable callback) {
        callbacks.execute(() -> live.runQuietly(callback), workers);
    }

    void callBack(Runnable callback, boolean isMove) {
        callbacks.execute(
                () -> {
                    if (closed.isDone()) return;
                    live.run(callback, isMove);
                    scheduleRefresh();
                },
                workers);
    }

    void scheduleRefresh() {
        if (!closed.isDone() && !refreshWaiting.getAndSet(true)) refreshes.execute(this::refresh, workers);
    }

    private void refresh() {
        refreshWaiting.set(false);
        // Before the model is read, so that it reflects every input that a scene says it does.
        List<ViewerSession.Request> requests =
                viewers.stream().flatMap(viewer -> viewer.request().stream()).toList();
        if (requests.isEmpty() || closed.isDone()) return;
        Failures.guard(live::catchUp);
        LiveModel.Current current = live.current();
        long answersDeadline = System.nanoTime() + QUICK_ANSWER.toNanos();
        for (ViewerSession.Request request : requests)
            builds.execute(() -> serve(request, current, answersDeadline), workers);
    }

    private void serve(ViewerSession.Request request, LiveModel.Current current, long answersDeadline) {
        ViewerSession viewer = request.viewer();
        // If not even the error can be sent, the viewer starts afresh, and does not wait for a frame in vain.
        Failures.handling(() -> current.show(request, answersDeadline, seen -> report(viewer, seen)), failure -> {
            viewer.channel.drop();
            Log.error("A viewer cannot be sent the figure, and has to reconnect", failure);
        });
        viewer.finishBuilding();
    }

    private synchronized void report(ViewerSession viewer, SharedMap<AxisBlock<?>, List<Interval>> seen) {
        if (viewers.contains(viewer) && !viewer.identity.isViewOnly()) limits.report(viewer.identity, seen);
    }
}
