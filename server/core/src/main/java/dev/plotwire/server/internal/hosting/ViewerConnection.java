package dev.plotwire.server.internal.hosting;

import dev.plotwire.protocol.events.CloseCode;
import dev.plotwire.protocol.wire.Frame;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.function.BooleanSupplier;
import org.jspecify.annotations.Nullable;

/**
 * A viewer's channel from the moment that it is let in, which may be before its figure has been built. It keeps early
 * messages for the session, and sends nothing once the viewer's link or login has ended.
 */
public final class ViewerConnection implements ViewerChannel {
    private static final int MOST_EARLY_CHARACTERS = 1 << 20;

    final Admission admission;
    private final ViewerChannel channel;
    private final BooleanSupplier isAllowed;
    private final CloseCode onceNotAllowed;
    /** Completes with whether the viewer left on purpose. */
    private final CompletableFuture<Boolean> ended = new CompletableFuture<>();

    private final List<String> early = new ArrayList<>();
    private int earlyCharacters;
    private volatile @Nullable ViewerSession session;
    /** Whether the session has had the early messages. */
    private boolean isCaughtUp;

    private volatile boolean isBarred;

    /** {@code isAllowed} is asked for each frame and each input, so it has to be quick. */
    public ViewerConnection(
            ViewerChannel channel, Admission admission, BooleanSupplier isAllowed, CloseCode onceNotAllowed) {
        this.channel = channel;
        this.admission = admission;
        this.isAllowed = isAllowed;
        this.onceNotAllowed = onceNotAllowed;
    }

    public void receive(String text) {
        ViewerSession receiver;
        synchronized (this) {
            receiver = isCaughtUp ? session : null;
            if (receiver == null) {
                earlyCharacters += text.length();
                if (earlyCharacters <= MOST_EARLY_CHARACTERS) {
                    early.add(text);
                    return;
                }
            }
        }
        if (receiver != null) receiver.receive(text);
        else drop();
    }

    /** Says that the connection has ended. */
    public void leave(boolean onPurpose) {
        ended.complete(onPurpose);
    }

    /** Closes the connection if the viewer's link or login has ended, and returns whether it is still open. */
    public boolean checkAccess() {
        if (!ended.isDone() && !isAllowed.getAsBoolean()) bar(onceNotAllowed, "");
        return !ended.isDone();
    }

    @Override
    public void send(Frame frame, Runnable whenWritten) {
        if (checkAccess()) channel.send(frame, whenWritten);
    }

    @Override
    public CompletableFuture<?> close(CloseCode code, String reason) {
        return ended.complete(false) ? channel.close(code, reason) : ended;
    }

    @Override
    public void drop() {
        leave(false);
        channel.drop();
    }

    public Optional<ViewerSession> session() {
        return Optional.ofNullable(session);
    }

    public void refuse(String reason) {
        var unused = close(CloseCode.REFUSED, reason);
    }

    /** Closes the connection, and drops the input that still waits. */
    void bar(CloseCode code, String reason) {
        isBarred = true;
        var unused = close(code, reason);
    }

    /** Bars the viewer because the program has asked for that. */
    void disconnect() {
        bar(CloseCode.REFUSED, "The program has ended this connection");
    }

    boolean isOpen() {
        return !ended.isDone();
    }

    /** Runs an action when the connection has ended, and its session with it. */
    void whenEnded(Runnable action) {
        var unused = ended.thenRun(() -> {
            endSession();
            action.run();
        });
    }

    /** Returns once the figure knows that this viewer has left, even if another thread is telling it. */
    void endSession() {
        ViewerSession current = session;
        if (current != null) current.leave(ended.getNow(false));
    }

    /** Starts the session. */
    void attach(PublishedFigure figure, HostedViewer viewer) {
        ViewerSession started = figure.admit(this, viewer, () -> !isBarred && isAllowed.getAsBoolean());
        session = started;
        whenEnded(() -> {});
        // Outside the lock, since a message may end the connection.
        for (List<String> texts = takeEarly(); !texts.isEmpty(); texts = takeEarly()) texts.forEach(started::receive);
    }

    private synchronized List<String> takeEarly() {
        List<String> texts = List.copyOf(early);
        early.clear();
        isCaughtUp = texts.isEmpty();
        return texts;
    }
}
