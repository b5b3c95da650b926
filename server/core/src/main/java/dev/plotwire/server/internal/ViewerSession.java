package dev.plotwire.server.internal;

import dev.plotwire.protocol.events.ClientMessage;
import dev.plotwire.protocol.events.CloseCode;
import dev.plotwire.protocol.scene.Dimensions;
import dev.plotwire.protocol.scene.OwnView;
import dev.plotwire.protocol.scene.Scene;
import dev.plotwire.protocol.wire.Frame;
import dev.plotwire.protocol.wire.MessageDecoder;
import dev.plotwire.protocol.wire.SceneDiff;
import dev.plotwire.scenes.internal.FigureModel;
import dev.plotwire.scenes.internal.Interaction;
import dev.plotwire.scenes.internal.Shown;
import dev.plotwire.scenes.internal.Sight;
import dev.plotwire.scenes.internal.Viewpoint;
import dev.plotwire.viewers.Viewer;
import java.util.HashSet;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.BooleanSupplier;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/**
 * One open tab. It remembers the last scene it was sent, and is sent the difference to the newest once it has drawn
 * that. So a slow viewer skips states and nothing queues.
 */
final class ViewerSession {
    private static final AtomicLong COUNT = new AtomicLong();
    private static final double MOST_PIXELS = 32_768;
    /** A finer screen gets large plots as for this one. */
    private static final double MOST_PIXEL_RATIO = 2;

    /** All that the program gets to know of this viewer. */
    private record Identity(long id, boolean isViewOnly) implements Viewer {}

    final Viewer identity;
    final Socket socket;
    final Role role;
    final Interaction interaction;
    final Sight sight;
    /** Asked when input has its turn, which may be after the viewer has left. */
    private final BooleanSupplier isLinkValid;

    private final Publication figure;
    private final ViewerLimits allowed;
    private final RateLimit rate;
    private volatile boolean isDismissed;
    private final Inbox inbox;

    private volatile OwnView view = OwnView.UNTOUCHED;
    private volatile boolean isFollowing;
    private @Nullable Dimensions window;

    private double pixelRatio = 1;
    private boolean writing;
    private boolean drawing;
    /** Touched only by the figure's refresh, which never runs twice at once. */
    private @Nullable Scene sent;
    /** The data behind the scene that the viewer has drawn, which its events refer to. */
    private @Nullable Shown onScreen;
    /** The data behind the frame that it has yet to acknowledge. */
    private @Nullable Shown underWay;

    /** What a viewer that is ready for a frame should see. */
    record Request(ViewerSession viewer, Viewpoint viewpoint, Scene.Replies replies, Scene.Audience audience) {}

    ViewerSession(Socket socket, Role role, BooleanSupplier isLinkValid, Publication figure, ViewerLimits allowed) {
        this.isLinkValid = isLinkValid;
        this.role = role;
        this.allowed = allowed;
        identity = new Identity(COUNT.incrementAndGet(), role == Role.VIEW_ONLY);
        sight = new Sight(figure::scheduleRefresh);
        interaction = new Interaction(identity);
        rate = new RateLimit(allowed.eventsPerSecond(), System::nanoTime);
        this.socket = socket;
        this.figure = figure;
        inbox = new Inbox(figure::callBack);
    }

    void receive(String text) {
        if (isDismissed) return;
        socket.heardFrom();
        ClientMessage message;
        try {
            message = MessageDecoder.decode(text, allowed.jsonDepth());
        } catch (IllegalArgumentException e) {
            refuse(String.valueOf(e.getMessage()));
            return;
        }
        // The program's own pace decides how many frames there are to acknowledge.
        if (message instanceof ClientMessage.Acknowledged && acknowledge()) figure.scheduleRefresh();
        else if (!rate.allows())
            refuse("This viewer sent more than " + allowed.eventsPerSecond() + " events per second");
        else if (note(message)) figure.scheduleRefresh();
        else passOn(message, text.length());
    }

    /** From here on the viewer is sent no scene and is not heard, whether or not it answers the goodbye. */
    void dismiss(CloseCode code, String reason) {
        isDismissed = true;
        leave(false);
        socket.close(code, reason);
    }

    void leave(boolean onPurpose) {
        figure.release(this, onPurpose);
        sight.close();
    }

    synchronized Optional<Request> request() {
        if (window == null || writing || drawing) return Optional.empty();
        return Optional.of(new Request(
                this, Viewpoint.of(window, pixelRatio, view), interaction.replies(), figure.audience(isFollowing)));
    }

    OwnView view() {
        return view;
    }

    @Nullable
    Scene lastScene() {
        return sent;
    }

    /** Takes no data for a scene that repeats the last one's. If this throws, the viewer is as it was. */
    void show(Scene scene, @Nullable Shown data) {
        Optional<Frame> frame = SceneDiff.between(sent, scene).map(Frame::of);
        sent = scene;
        if (isDismissed) return;
        synchronized (this) {
            if (frame.isEmpty() || onScreen == null) onScreen = data != null ? data : onScreen;
            if (frame.isEmpty()) return;
            underWay = data;
            writing = true;
            drawing = true;
        }
        socket.send(frame.get(), this::written);
    }

    /** Returns false if no frame was waiting for it. */
    private synchronized boolean acknowledge() {
        if (!drawing) return false;
        drawing = false;
        if (underWay != null) onScreen = underWay;
        underWay = null;
        return true;
    }

    private void passOn(ClientMessage message, int characters) {
        Shown seen;
        synchronized (this) {
            seen = onScreen;
        }
        Consumer<FigureModel> response = interaction.prepare(seen != null ? seen : figure.shownBy(sight), message);
        boolean isQueued = inbox.offer(message, characters, () -> {
            if (isLinkValid.getAsBoolean()) response.accept(figure.model());
        });
        if (!isQueued) refuse("Too many events are waiting for the program");
    }

    private void refuse(String reason) {
        dismiss(CloseCode.REFUSED, reason);
    }

    /** Returns false for a message that is for the program. */
    private synchronized boolean note(ClientMessage message) {
        if (message instanceof ClientMessage.Resized resized) {
            window = new Dimensions(
                    pixels(resized.window().width()), pixels(resized.window().height()));
            pixelRatio = Math.max(0.25, Math.min(MOST_PIXEL_RATIO, resized.pixelRatio()));
        } else if (message instanceof ClientMessage.ViewChanged change) {
            view = knownPartOf(change.view());
            if (role == Role.CONTROL && !isFollowing) figure.leader.set(this);
        } else if (message instanceof ClientMessage.Following following) {
            isFollowing = following.on();
            if (isFollowing) figure.leader.compareAndSet(this, null);
        } else {
            return message instanceof ClientMessage.Acknowledged;
        }
        return true;
    }

    /** What is kept is bounded by the figure, and not by what the viewer sends. */
    private OwnView knownPartOf(OwnView sentView) {
        FigureModel model = figure.model();
        Set<String> keys = new HashSet<>();
        Set<String> axes = new HashSet<>();
        return new OwnView(
                sentView.limits().stream()
                        .filter(each -> model.hasViewKey(each.viewKey()) && keys.add(each.viewKey()))
                        .toList(),
                sentView.cameras().stream()
                        .filter(each -> model.axis(each.axis()).isPresent() && axes.add(each.axis()))
                        .toList());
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
