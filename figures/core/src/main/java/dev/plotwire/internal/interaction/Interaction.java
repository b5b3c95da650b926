package dev.plotwire.internal.interaction;

import dev.plotwire.attributes.Element;
import dev.plotwire.attributes.internal.Tree;
import dev.plotwire.blocks.AxisBlock;
import dev.plotwire.events.DragEvent;
import dev.plotwire.events.PointerEvent;
import dev.plotwire.figures.Figure;
import dev.plotwire.figures.internal.FigureAccess;
import dev.plotwire.geometry.Point;
import dev.plotwire.internal.scene.FigureModel;
import dev.plotwire.protocol.events.ClientMessage;
import dev.plotwire.protocol.scene.EventKind;
import dev.plotwire.protocol.scene.Scene;
import dev.plotwire.signals.internal.Failures;
import dev.plotwire.viewers.Viewer;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Consumer;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Turns one viewer's messages into events. All but {@link #replies} and {@link #prepare} runs among the figure's
 * callbacks.
 */
public final class Interaction {
    private static final ClientMessage.Held NOTHING_HELD = new ClientMessage.Held(-1, false, false, false, false);

    private final Viewer viewer;
    private final Inspection inspection;
    private List<Events.Target> hovered = List.of();
    private @Nullable Drag drag;
    private final Set<String> refused = new TreeSet<>();
    private int handledInput;
    private volatile Scene.Replies replies;

    /** What is being dragged, from where, and the last step. */
    private record Drag(List<Events.Target> targets, boolean ofElement, ClientMessage.Pointed last) {}

    public Interaction(Viewer viewer) {
        this.viewer = viewer;
        inspection = new Inspection(viewer);
        replies = currentReplies();
    }

    /** Returns what a message shares with a later one that makes it needless, if any can. */
    public static Optional<Object> mergeKey(ClientMessage message) {
        if (message instanceof ClientMessage.Keyed key && key.action() == ClientMessage.KeyAction.REPEAT)
            return Optional.of(key.key());
        if (message instanceof ClientMessage.CameraMoved camera) return Optional.of(List.of(camera.axis()));
        if (!(message instanceof ClientMessage.Pointed pointed)) return Optional.empty();
        return switch (pointed.action()) {
            case HOVER, INSPECT, DRAG_MOVE -> Optional.of(pointed.action());
            case CLICK, DOUBLE_CLICK, DRAG_START, DRAG_END -> Optional.empty();
        };
    }

    public Scene.Replies replies() {
        return replies;
    }

    public void join(Figure figure) {
        FigureAccess.PRESENCE.of(figure).accept(viewer, true);
    }

    /** Ends whatever the viewer was in the middle of. */
    public void leave(Figure figure) {
        endDrag();
        hover(List.of(), NOTHING_HELD);
        inspection.clear();
        FigureAccess.PRESENCE.of(figure).accept(viewer, false);
    }

    /**
     * Looks up what a message names in the scene that the viewer saw, and returns the callback that tells the program.
     * That takes the newest model, and ignores what has left the figure. It holds on to none of the old data.
     */
    public Consumer<FigureModel> prepare(DisplayedData shown, ClientMessage message) {
        boolean onlyAsks = message instanceof ClientMessage.Pointed asking
                && asking.action() == ClientMessage.PointerAction.INSPECT;
        if (viewer.isViewOnly() && !onlyAsks) return model -> {};
        Supplier<Consumer<FigureModel>> response = Failures.deferred(() -> responseTo(shown, message));
        return model -> {
            try {
                response.get().accept(model);
            } finally {
                replies = currentReplies();
            }
        };
    }

    private Consumer<FigureModel> responseTo(DisplayedData shown, ClientMessage message) {
        if (message instanceof ClientMessage.WidgetChanged change) return model -> change(model, change);
        if (message instanceof ClientMessage.CameraMoved moved) return model -> moveCamera(model, moved);
        if (message instanceof ClientMessage.Selected box) {
            Map<Element<?>, BitSet> selected = shown.elementsIn(box.axis(), box.from(), box.to(), box.selections());
            return model -> select(model, box, selected);
        }
        if (message instanceof ClientMessage.Keyed key) {
            List<Events.Target> found = shown.elementsAt(key.spot());
            return model -> press(model, key, stillIn(model, key.spot(), found));
        }
        if (!(message instanceof ClientMessage.Pointed pointed)) return model -> {};
        ClientMessage.Spot spot = pointed.spot();
        List<Events.Target> found = shown.elementsAt(spot);
        if (pointed.action() != ClientMessage.PointerAction.INSPECT)
            return model -> point(model, pointed, stillIn(model, spot, found));
        Inspection.Texts texts = shown.textsAt(spot, found);
        return model -> inspection.moveTo(spot, stillIn(model, spot, found), pointed.held(), texts);
    }

    private static List<Events.Target> stillIn(FigureModel model, ClientMessage.Spot spot, List<Events.Target> found) {
        return model.layer(spot.layer()).isPresent() ? found : List.of();
    }

    private void press(FigureModel model, ClientMessage.Keyed key, List<Events.Target> elements) {
        var whole =
                new Events.Target(model.figure(), -1, Events.point(key.spot().pointer()));
        for (Events.Target target : targets(model, key.spot(), elements, whole))
            new Events.Key(viewer, target, key).fireAs(EventKind.KEY);
    }

    private void moveCamera(FigureModel model, ClientMessage.CameraMoved moved) {
        var event = new Events.Camera(
                viewer, moved.azimuth(), moved.elevation(), Events.point(moved.eye()), Events.point(moved.lookAt()));
        axisOf(model, moved.axis()).ifPresent(axis -> Tree.of(axis).listeners.fire(EventKind.CAMERA, event));
    }

    private Scene.Replies currentReplies() {
        return new Scene.Replies(
                handledInput, List.copyOf(refused), inspection.reply(), viewer.isViewOnly(), List.of(), null, false);
    }

    private void change(FigureModel model, ClientMessage.WidgetChanged change) {
        handledInput = change.input();
        refused.remove(change.block());
        refused.removeIf(block -> model.widget(block).isEmpty());
        if (model.widget(change.block())
                .filter(widget -> !widget.accept(change.value()))
                .isPresent()) refused.add(change.block());
    }

    private void point(FigureModel model, ClientMessage.Pointed message, List<Events.Target> elements) {
        ClientMessage.Spot spot = message.spot();
        List<Events.Target> targets = targets(model, spot, elements);
        switch (message.action()) {
            case CLICK -> fire(targets, EventKind.CLICK, message.held());
            case DOUBLE_CLICK -> fire(targets, EventKind.DOUBLE_CLICK, message.held());
            case HOVER -> hover(targets, message.held());
            case INSPECT -> throw new IllegalArgumentException("An inspection is no pointer event.");
            case DRAG_START -> {
                endDrag();
                boolean ofElement = !spot.layer().isEmpty();
                drag = new Drag(ofElement ? elements : targets, ofElement, message);
                dragTo(message, DragEvent.Phase.START);
            }
            case DRAG_MOVE -> dragTo(message, DragEvent.Phase.MOVE);
            case DRAG_END -> dragTo(message, DragEvent.Phase.END);
        }
    }

    private void hover(List<Events.Target> now, ClientMessage.Held held) {
        List<Events.Target> before = hovered;
        hovered = now;
        Optional<PointerEvent> next = now.stream().findFirst().map(target -> new Events.Pointer(viewer, target, held));
        for (Events.Target old : before)
            if (now.stream().noneMatch(old::isSameAs))
                new Events.Leave(viewer, old, held, next).fireAs(EventKind.HOVER_OUT);
        Stream<Events.Target> entered =
                now.stream().filter(target -> before.stream().noneMatch(target::isSameAs));
        fire(entered.toList(), EventKind.HOVER_IN, held);
        fire(now, EventKind.MOVE, held);
    }

    private void endDrag() {
        if (drag != null) dragTo(drag.last, DragEvent.Phase.END);
    }

    private void dragTo(ClientMessage.Pointed message, DragEvent.Phase phase) {
        Drag current = drag;
        if (current == null) return;
        drag = phase == DragEvent.Phase.END ? null : new Drag(current.targets, current.ofElement, message);
        Point position = Events.point(
                current.ofElement ? message.spot().position() : message.spot().pointer());
        for (Events.Target target : current.targets) {
            new Events.Drag(viewer, target.at(position), message.held(), phase, target.position())
                    .fireAs(EventKind.DRAG);
        }
    }

    private void select(FigureModel model, ClientMessage.Selected message, Map<Element<?>, BitSet> selected) {
        axisOf(model, message.axis()).ifPresent(axis -> selected.put(axis, new BitSet()));
        selected.forEach(
                (source, indices) -> new Events.Select(viewer, source, indices, message).fireAs(EventKind.SELECT));
    }

    private static Optional<AxisBlock<?>> axisOf(FigureModel model, String id) {
        return model.axis(id).map(axis -> axis.parts().axis());
    }

    private void fire(List<Events.Target> targets, EventKind kind, ClientMessage.Held held) {
        for (Events.Target target : targets) new Events.Pointer(viewer, target, held).fireAs(kind);
    }

    /** Returns the plot, the recipes around it, the axis, and any more. */
    private List<Events.Target> targets(
            FigureModel model, ClientMessage.Spot spot, List<Events.Target> elements, Events.Target... more) {
        List<Events.Target> targets = new ArrayList<>(elements);
        int index = targets.isEmpty() ? -1 : targets.get(targets.size() - 1).index();
        Point pointer = Events.point(spot.pointer());
        axisOf(model, spot.axis()).ifPresent(axis -> targets.add(new Events.Target(axis, index, pointer)));
        targets.addAll(List.of(more));
        return targets;
    }
}
