package dev.plotwire.server.internal;

import dev.plotwire.protocol.events.ClientMessage;
import dev.plotwire.protocol.events.CloseCode;
import dev.plotwire.protocol.scene.Dimensions;
import dev.plotwire.protocol.scene.Interval;
import dev.plotwire.protocol.scene.Scene;
import dev.plotwire.protocol.wire.Frame;
import dev.plotwire.protocol.wire.MessageDecoder;
import dev.plotwire.protocol.wire.Patch;
import dev.plotwire.protocol.wire.SceneDiff;
import dev.plotwire.scenes.internal.Viewpoint;
import dev.plotwire.viewers.Viewer;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.atomic.AtomicLong;
import org.jspecify.annotations.Nullable;

/**
 * One open tab. It remembers the last scene it was sent, and is sent the difference to the newest once it has drawn
 * that. So a slow viewer skips states and nothing queues.
 */
final class ViewerSession {
    private static final AtomicLong COUNT = new AtomicLong();
    private static final double MOST_PIXELS = 32_768;
    private static final int MOST_WAITING_INPUTS = 256;

    /** All that the program gets to know of this viewer. */
    private record Identity(long id) implements Viewer {}

    final Viewer identity = new Identity(COUNT.incrementAndGet());
    final Socket socket;
    private final Publication figure;
    private final AtomicInteger waitingInputs = new AtomicInteger();

    private final Map<String, Interval> limits = new HashMap<>();
    private @Nullable Dimensions window;
    private int handledInput;
    private boolean writing;
    private boolean drawing;
    /** Touched only by the figure's refresh, which never runs twice at once. */
    private @Nullable Scene sent;

    /** What a viewer that is ready for a frame should see. */
    record Request(ViewerSession viewer, Viewpoint viewpoint, int handledInput) {}

    ViewerSession(Socket socket, Publication figure) {
        this.socket = socket;
        this.figure = figure;
    }

    void receive(String text) {
        socket.heardFrom();
        ClientMessage message;
        try {
            message = MessageDecoder.decode(text);
        } catch (IllegalArgumentException e) {
            refuse(String.valueOf(e.getMessage()));
            return;
        }
        if (message instanceof ClientMessage.Clicked click) {
            figure.model().responseTo(click).ifPresent(this::respond);
        } else if (message instanceof ClientMessage.SliderMoved move) {
            respond(figure.model().responseTo(move).orElse(() -> {}), () -> handled(move.input()));
        } else {
            note(message);
            figure.scheduleRefresh();
        }
    }

    void leave(boolean onPurpose) {
        figure.release(this, onPurpose);
    }

    synchronized Optional<Request> request() {
        if (window == null || writing || drawing) return Optional.empty();
        return Optional.of(new Request(this, new Viewpoint(window, Map.copyOf(limits)), handledInput));
    }

    @Nullable
    Scene lastScene() {
        return sent;
    }

    void show(Scene scene) {
        Optional<Patch> patch = SceneDiff.between(sent, scene);
        sent = scene;
        if (patch.isEmpty()) return;
        synchronized (this) {
            writing = true;
            drawing = true;
        }
        socket.send(Frame.of(patch.get()), this::written);
    }

    private void respond(Runnable callback) {
        respond(callback, () -> {});
    }

    private void respond(Runnable callback, Runnable afterward) {
        if (waitingInputs.incrementAndGet() > MOST_WAITING_INPUTS) {
            refuse("More than " + MOST_WAITING_INPUTS + " events are waiting for the program");
            return;
        }
        figure.callBack(callback, () -> {
            waitingInputs.decrementAndGet();
            afterward.run();
        });
    }

    private void refuse(String reason) {
        socket.close(CloseCode.REFUSED, reason);
    }

    private synchronized void handled(int input) {
        handledInput = input;
    }

    private synchronized void note(ClientMessage message) {
        if (message instanceof ClientMessage.Resized resized) {
            window = new Dimensions(
                    pixels(resized.window().width()), pixels(resized.window().height()));
        } else if (message instanceof ClientMessage.LimitsChanged change) {
            limits.put(change.viewKey(), change.limits());
            limits.keySet().removeIf(key -> !figure.model().hasViewKey(key));
        } else if (message instanceof ClientMessage.LimitsReset reset) {
            limits.remove(reset.viewKey());
        } else {
            drawing = false;
        }
    }

    private void written() {
        synchronized (this) {
            writing = false;
        }
        figure.scheduleRefresh();
    }

    private static double pixels(double length) {
        return Math.max(1, Math.min(MOST_PIXELS, length));
    }
}
