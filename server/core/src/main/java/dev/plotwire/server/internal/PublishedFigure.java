package dev.plotwire.server.internal;

import dev.plotwire.blocks.RuledAxis;
import dev.plotwire.figures.Figure;
import dev.plotwire.internal.scene.DisplayedData;
import dev.plotwire.internal.scene.FigureModel;
import dev.plotwire.internal.scene.ViewerSceneBuilder;
import dev.plotwire.internal.support.Log;
import dev.plotwire.protocol.events.CloseCode;
import dev.plotwire.protocol.scene.Interval;
import dev.plotwire.protocol.scene.Scene;
import dev.plotwire.protocol.scene.ViewState;
import dev.plotwire.signals.internal.Failures;
import dev.plotwire.signals.internal.Reading;
import dev.plotwire.signals.internal.TaskQueue;
import java.net.URI;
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
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** A figure being served: it follows the figure's changes, feeds its viewers, and runs its callbacks. */
public final class PublishedFigure {
    /** Per figure and not per publication, so that a figure served twice still runs one callback at a time. */
    private static final Map<Figure, TaskQueue> CALLBACKS = Collections.synchronizedMap(new WeakHashMap<>());

    /** A large plot's answer that comes this soon goes out with the scene that asked for it. */
    private static final Duration QUICK_ANSWER = Duration.ofMillis(20);

    final ViewerPresence presence = new ViewerPresence(System::nanoTime);

    /** The controlling viewer who moved its view last. */
    final AtomicReference<@Nullable ViewerSession> leader = new AtomicReference<>();

    final DownloadQueue downloads;

    private final Figure figure;
    private final String name;
    private final WebServer server;
    private final Executor workers;
    private final Consumer<PublishedFigure> afterClose;
    private final TaskQueue callbacks;
    private final TaskQueue refreshes = new TaskQueue(1);
    private final AtomicBoolean refreshWaiting = new AtomicBoolean();
    private final Set<ViewerSession> viewers = ConcurrentHashMap.newKeySet();
    private final CompletableFuture<Boolean> closed = new CompletableFuture<>();
    private final LiveModel live;
    private final LimitsReporter limits;
    private volatile String viewOnlyLink;

    PublishedFigure(String name, Figure figure, WebServer server, Consumer<PublishedFigure> afterClose) {
        this.name = name;
        this.figure = figure;
        this.server = server;
        workers = server.workers;
        downloads = new DownloadQueue(workers);
        viewOnlyLink = server.sharedLink(name);
        this.afterClose = afterClose;
        callbacks = CALLBACKS.computeIfAbsent(figure, fresh -> new TaskQueue(1));
        live = new LiveModel(figure, this::scheduleRefresh);
        limits = new LimitsReporter(this::callBackQuietly);
        // So that there is a good picture to fall back on, and the first viewer finds the work done.
        refreshes.execute(live::catchUp, workers);
    }

    public URI url(Role role) {
        return server.url(name, role);
    }

    public URI revoke(Role role) {
        return server.revoke(name, role);
    }

    public void await() {
        Waiting.until(closed);
    }

    public void close() {
        if (closed.isDone()) return;
        Waiting.atMost(WebServer.GOODBYE, dismiss(CloseCode.FIGURE_CLOSED));
        afterClose.accept(this);
    }

    int viewerCount() {
        return viewers.size();
    }

    Scene.Audience audience(boolean forFollower) {
        ViewerSession leading = leader.get();
        ViewState led = leading == null ? ViewState.UNTOUCHED : leading.view();
        return new Scene.Audience(viewers.size(), viewOnlyLink, forFollower ? led : null);
    }

    /** Reads the figure on the calling thread. */
    Reading<FigureModel> currentModel() {
        return live.current();
    }

    FigureModel model() {
        return live.lastGood();
    }

    DisplayedData shownBy(ViewerSceneBuilder sceneBuilder) {
        return live.shownBy(sceneBuilder);
    }

    /** Stops following the figure. The result completes when all viewers have been told. */
    synchronized CompletableFuture<?> dismiss(CloseCode why) {
        live.close();
        downloads.close();
        closed.complete(true);
        List<ViewerSession> all = List.copyOf(viewers);
        all.forEach(viewer -> viewer.dismiss(why, ""));
        return CompletableFuture.allOf(
                all.stream().map(viewer -> viewer.socket.told).toArray(CompletableFuture<?>[]::new));
    }

    void linkWasRevoked(Role role) {
        viewers.stream().filter(viewer -> viewer.role == role).forEach(viewer -> viewer.dismiss(CloseCode.REVOKED, ""));
        // Only now, so that nobody who had the old link learns the new one.
        viewOnlyLink = server.sharedLink(name);
        scheduleRefresh();
    }

    synchronized ViewerSession admit(Socket socket, Role role, BooleanSupplier isLinkValid) {
        var viewer = new ViewerSession(socket, role, isLinkValid, this, server.limits);
        viewers.add(viewer);
        presence.arrive();
        scheduleRefresh();
        callBackQuietly(() -> viewer.interaction.join(figure));
        if (closed.isDone()) viewer.dismiss(CloseCode.FIGURE_CLOSED, "");
        return viewer;
    }

    synchronized void release(ViewerSession viewer, boolean onPurpose) {
        if (!viewers.remove(viewer)) return;
        presence.depart(onPurpose);
        leader.compareAndSet(viewer, null);
        scheduleRefresh();
        limits.report(viewer.identity, Map.of());
        callBackQuietly(() -> viewer.interaction.leave(figure));
    }

    private void callBackQuietly(Runnable callback) {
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
        live.catchUp();
        long answersDeadline = System.nanoTime() + QUICK_ANSWER.toNanos();
        for (ViewerSession.Request request : requests) {
            ViewerSession viewer = request.viewer();
            // If not even the error can be sent, the viewer starts afresh, and does not wait for a frame in vain.
            Failures.witness(() -> live.show(request, answersDeadline, seen -> report(viewer, seen)), failure -> {
                viewer.socket.drop();
                Log.error("A viewer cannot be sent the figure, and has to reconnect", failure);
            });
        }
    }

    private synchronized void report(ViewerSession viewer, Map<RuledAxis<?>, List<Interval>> seen) {
        if (viewers.contains(viewer) && viewer.role == Role.CONTROL) limits.report(viewer.identity, seen);
    }
}
