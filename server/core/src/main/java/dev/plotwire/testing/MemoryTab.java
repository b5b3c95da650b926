package dev.plotwire.testing;

import dev.plotwire.blocks.AxisBlock;
import dev.plotwire.internal.interaction.DisplayedData;
import dev.plotwire.protocol.events.ClientMessage;
import dev.plotwire.protocol.events.CloseCode;
import dev.plotwire.protocol.scene.Interval;
import dev.plotwire.protocol.scene.Scene;
import dev.plotwire.protocol.scene.Vec3;
import dev.plotwire.protocol.wire.Frame;
import dev.plotwire.server.internal.hosting.Admission;
import dev.plotwire.server.internal.hosting.Hosting;
import dev.plotwire.server.internal.hosting.Publication;
import dev.plotwire.server.internal.hosting.ViewerChannel;
import dev.plotwire.server.internal.hosting.ViewerConnection;
import dev.plotwire.server.internal.hosting.ViewerLimits;
import dev.plotwire.server.internal.hosting.ViewerSession;
import dev.plotwire.viewers.Viewer;
import java.time.Duration;
import java.util.List;
import java.util.Objects;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.TimeUnit;
import java.util.function.BooleanSupplier;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** A viewer's end of a session, in memory. It acknowledges each frame at once, and can wait until all is at rest. */
final class MemoryTab implements ViewerChannel {
    static final ClientMessage.Spot NOWHERE = new ClientMessage.Spot("", Vec3.ZERO, "", -1, Vec3.ZERO);
    private static final Duration PATIENCE = Duration.ofSeconds(60);

    private final Hosting hosting = new Hosting(ViewerLimits.DEFAULTS.withEventsPerSecond(1_000_000));
    private final Publication publication;
    private final ViewerConnection connection;
    private @Nullable Scene scene;
    private @Nullable String whyClosed;
    private int requests;

    MemoryTab(Function<Hosting, Publication> publisher, Admission admission) {
        publication = publisher.apply(hosting);
        connection = new ViewerConnection(this, admission, () -> true, CloseCode.REVOKED);
    }

    void open() {
        hosting.add(publication);
        hosting.admit(connection, publication);
    }

    void tell(ClientMessage message) {
        connection.receive(Frame.json(message));
    }

    /** Waits for the listeners, the sources, and the listeners of the limits that result. */
    void settle() {
        for (int round = 0; round < 2; round++) {
            // A scene's limits are reported after it is sent, and surely before the next is built.
            awaitScene();
            awaitScene();
            if (!isOpen()) return;
            awaitDone(session().afterCallbacks());
        }
        awaitScene();
    }

    synchronized boolean isOpen() {
        return whyClosed == null;
    }

    synchronized void requireOpen() {
        if (whyClosed != null) throw new IllegalStateException("This viewer is not connected. " + whyClosed);
    }

    synchronized Scene scene() {
        return Objects.requireNonNull(scene);
    }

    DisplayedData data() {
        return session().displayed();
    }

    List<Interval> limitsOf(AxisBlock<?> axis) {
        return session().limitsOf(axis);
    }

    int callbackFailures() {
        return session().callbackFailures();
    }

    Viewer viewer() {
        return session().identity;
    }

    /** Leaves, and waits until the program has been told. */
    void leave() {
        synchronized (this) {
            if (whyClosed == null) whyClosed = "It was closed.";
        }
        connection.leave(true);
        var unused = hosting.remove(publication, CloseCode.FIGURE_CLOSED);
        connection.session().ifPresent(session -> awaitDone(session.afterCallbacks()));
        hosting.close();
    }

    @Override
    public void send(Frame frame, Runnable whenWritten) {
        Scene sent = session().lastScene();
        whenWritten.run();
        tell(new ClientMessage.Acknowledged());
        update(() -> scene = sent);
    }

    @Override
    public CompletableFuture<?> close(CloseCode code, String reason) {
        update(() -> whyClosed = reason + ".");
        return CompletableFuture.completedFuture(true);
    }

    @Override
    public void drop() {
        update(() -> whyClosed = "The figure could not be sent. The log says why.");
    }

    private ViewerSession session() {
        return connection.session().orElseThrow();
    }

    /** The answer to a question comes in a scene that is built after it. */
    private void awaitScene() {
        int request = ++requests;
        tell(new ClientMessage.IdentifySpot(request, NOWHERE));
        await(() -> whyClosed != null || (scene != null && answers(scene.replies(), request)));
    }

    private static boolean answers(Scene.Replies replies, int request) {
        return replies.identified() != null
                && replies.identified().request() == request
                && replies.answers().stream().noneMatch(Scene.AnswerState::awaited);
    }

    private void awaitDone(CompletableFuture<?> event) {
        var unused = event.thenRun(() -> update(() -> {}));
        await(event::isDone);
    }

    private synchronized void update(Runnable change) {
        change.run();
        notifyAll();
    }

    private synchronized void await(BooleanSupplier condition) {
        long deadline = System.nanoTime() + PATIENCE.toNanos();
        try {
            while (!condition.getAsBoolean()) {
                long left = deadline - System.nanoTime();
                if (left <= 0)
                    throw new IllegalStateException("The figure did not come to rest within " + PATIENCE.toSeconds()
                            + " seconds. A listener, a source or a factory may hang.");
                TimeUnit.NANOSECONDS.timedWait(this, left);
            }
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
            throw new IllegalStateException("The wait for the figure was interrupted.", e);
        }
    }
}
