package dev.plotwire.server.internal.hosting;

import dev.plotwire.blocks.AxisBlock;
import dev.plotwire.export.internal.saving.PictureTexts;
import dev.plotwire.internal.interaction.DisplayedData;
import dev.plotwire.internal.interaction.Identification;
import dev.plotwire.internal.interaction.Interaction;
import dev.plotwire.internal.queries.ViewerSceneBuilder;
import dev.plotwire.internal.scene.FigureModel;
import dev.plotwire.internal.scene.blocks.Viewport;
import dev.plotwire.protocol.events.ClientMessage;
import dev.plotwire.protocol.events.CloseCode;
import dev.plotwire.protocol.scene.Dimensions;
import dev.plotwire.protocol.scene.Interval;
import dev.plotwire.protocol.scene.Scene;
import dev.plotwire.protocol.scene.ViewState;
import dev.plotwire.protocol.wire.Frame;
import dev.plotwire.protocol.wire.MessageDecoder;
import dev.plotwire.protocol.wire.SceneDiff;
import dev.plotwire.viewers.Viewer;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.CompletableFuture;
import java.util.function.BooleanSupplier;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/**
 * One viewer of a figure, on any channel. It remembers the last scene it was sent, and is sent the difference to the
 * newest once it has drawn that. So a slow viewer skips states and nothing queues.
 */
public final class ViewerSession {
    private static final double MOST_PIXELS = 32_768;
    /** A finer screen gets large plots as for this one. */
    private static final double MOST_PIXEL_RATIO = 2;

    public final Viewer identity;
    final ViewerChannel channel;
    final Interaction interaction;
    final ViewerSceneBuilder sceneBuilder;
    /** Asked when input has its turn, which may be after the viewer has left. */
    private final BooleanSupplier isAllowed;

    private final PublishedFigure figure;
    private final ViewerLimits allowed;
    private final RateLimit rate;
    private volatile boolean hasLeft;
    private final Inbox inbox;

    private volatile ViewState view = ViewState.UNTOUCHED;
    private volatile boolean isFollowing;
    private volatile Scene.@Nullable Identified identified;
    private @Nullable Dimensions window;

    private double pixelRatio = 1;
    private boolean building;
    /** Whether a refresh passed this viewer over while its scene was being built. */
    private boolean wasPassedOver;

    private boolean writing;
    private boolean drawing;
    /** Touched only between {@link #request} and {@link #finishBuilding}. */
    private @Nullable Scene sent;

    private int textLayers;
    /** The data behind the scene that the viewer has drawn, which its events refer to. */
    private @Nullable DisplayedData onScreen;
    /** The data behind the frame that it has yet to acknowledge. */
    private @Nullable DisplayedData underWay;

    /** What a viewer that is ready for a frame should see. */
    record Request(ViewerSession viewer, Viewport viewport, Scene.Replies replies, Scene.Audience audience) {}

    ViewerSession(
            ViewerChannel channel,
            Viewer identity,
            BooleanSupplier isAllowed,
            PublishedFigure figure,
            ViewerLimits allowed) {
        this.isAllowed = isAllowed;
        this.identity = identity;
        this.allowed = allowed;
        sceneBuilder = new ViewerSceneBuilder(figure::scheduleRefresh);
        interaction = new Interaction(identity);
        rate = new RateLimit(allowed.eventsPerSecond(), System::nanoTime);
        this.channel = channel;
        this.figure = figure;
        inbox = new Inbox(figure::callBack);
    }

    public void receive(String text) {
        if (hasLeft) return;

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

    /** From here on the viewer is sent no scene and is not heard. */
    public void leave(boolean onPurpose) {
        hasLeft = true;
        figure.release(this, onPurpose);
        sceneBuilder.close();
    }

    /** Returns nothing unless the viewer is ready for a frame. Otherwise {@link #finishBuilding} has to follow. */
    synchronized Optional<Request> request() {
        wasPassedOver = building;
        if (window == null || building || writing || drawing) return Optional.empty();
        building = true;
        return Optional.of(new Request(
                this,
                Viewport.of(window, pixelRatio, view),
                interaction.replies().with(identified),
                figure.audience(isFollowing)));
    }

    void finishBuilding() {
        boolean isBehind;
        synchronized (this) {
            building = false;
            isBehind = wasPassedOver;
        }
        if (isBehind) figure.scheduleRefresh();
    }

    ViewState view() {
        return view;
    }

    /** Returns the scene that was sent last. Within {@link ViewerChannel#send}, that is the frame's. */
    public @Nullable Scene lastScene() {
        return sent;
    }

    /** Checks only when plots with texts have come, so that a stream of data does not pay for it in each frame. */
    void checkTexts(FigureModel model, Scene scene) {
        int before = textLayers;
        textLayers = model.blocks().layers().texts.size();
        // A viewer who zooms or turns cuts texts on purpose.
        if (textLayers > before && view.equals(ViewState.UNTOUCHED)) PictureTexts.check(model, scene);
    }

    /** Takes no data for a scene that repeats the last one's. If this throws, the viewer is as it was. */
    void show(Scene scene, @Nullable DisplayedData data) {
        Optional<Frame> frame = SceneDiff.between(sent, scene).map(Frame::of);
        sent = scene;
        if (hasLeft) return;
        synchronized (this) {
            if (frame.isEmpty() || onScreen == null) onScreen = data != null ? data : onScreen;
            if (frame.isEmpty()) return;
            underWay = data;
            writing = true;
            drawing = true;
        }
        channel.send(frame.get(), this::written);
    }

    /** Returns false if no frame was waiting for it. */
    private synchronized boolean acknowledge() {
        if (!drawing) return false;
        drawing = false;
        if (underWay != null) onScreen = underWay;
        underWay = null;
        return true;
    }

    /** Returns the data behind the scene that the viewer has drawn. */
    public DisplayedData displayed() {
        DisplayedData seen;
        synchronized (this) {
            seen = onScreen;
        }
        return seen != null ? seen : figure.current().dataOf(sceneBuilder);
    }

    /** Returns the limits of an axis in the last scene. */
    public List<Interval> limitsOf(AxisBlock<?> axis) {
        return sceneBuilder.limits().getOrDefault(axis, List.of());
    }

    /** Returns how many of the figure's callbacks have thrown so far. */
    public int callbackFailures() {
        return figure.callbackFailures();
    }

    /** The result completes when the callbacks that wait now have run. */
    public CompletableFuture<?> afterCallbacks() {
        var done = new CompletableFuture<Boolean>();
        figure.callBackQuietly(() -> done.complete(true));
        return done;
    }

    private void passOn(ClientMessage message, int characters) {
        DisplayedData seen = displayed();
        // The page waits for this answer, so it does not queue behind the program's listeners.
        Optional<Scene.Identified> answer = Identification.answer(seen, message);
        if (answer.isPresent()) {
            identified = answer.get();
            figure.scheduleRefresh();
            return;
        }
        Consumer<FigureModel> response = interaction.prepare(seen, message);
        boolean isQueued = inbox.offer(message, characters, () -> {
            if (isAllowed.getAsBoolean()) response.accept(figure.current().model());
        });
        if (!isQueued) refuse("Too many events are waiting for the program");
    }

    private void refuse(String reason) {
        var unused = channel.close(CloseCode.REFUSED, reason);
        leave(false);
    }

    /** Returns false for a message that is for the program. */
    private synchronized boolean note(ClientMessage message) {
        if (message instanceof ClientMessage.Resized resized) {
            window = new Dimensions(
                    pixels(resized.window().width()), pixels(resized.window().height()));
            pixelRatio = Math.max(0.25, Math.min(MOST_PIXEL_RATIO, resized.pixelRatio()));
        } else if (message instanceof ClientMessage.ViewChanged change) {
            view = knownPartOf(change.view());
            if (!identity.isViewOnly() && !isFollowing) figure.leader.set(this);
        } else if (message instanceof ClientMessage.Following following) {
            isFollowing = following.on();
            if (isFollowing) figure.leader.compareAndSet(this, null);
        } else {
            return message instanceof ClientMessage.Acknowledged;
        }
        return true;
    }

    /** What is kept is bounded by the figure, and not by what the viewer sends. */
    private ViewState knownPartOf(ViewState sentView) {
        FigureModel model = figure.current().model();
        Set<String> keys = new HashSet<>(model.viewKeys());
        Set<String> axes = new HashSet<>();
        return new ViewState(
                sentView.limits().stream()
                        .filter(each -> keys.remove(each.viewKey()))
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
