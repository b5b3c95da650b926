package dev.plotwire.scenes.internal;

import dev.plotwire.attributes.Element;
import dev.plotwire.events.DragEvent;
import dev.plotwire.events.PointerEvent;
import dev.plotwire.figures.Figure;
import dev.plotwire.geometry.Point;
import dev.plotwire.hatches.internal.Hatch;
import dev.plotwire.hatches.internal.Listeners;
import dev.plotwire.protocol.events.ClientMessage;
import dev.plotwire.protocol.scene.EventKind;
import dev.plotwire.protocol.scene.Scene;
import dev.plotwire.viewers.Viewer;
import java.util.ArrayList;
import java.util.Base64;
import java.util.BitSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import org.jspecify.annotations.Nullable;

/** Turns one viewer's messages into events. All but {@link #replies} runs among the figure's callbacks. */
public final class Interaction {
    private static final ClientMessage.Held NOTHING_HELD = new ClientMessage.Held(-1, false, false, false, false);

    private final Viewer viewer;
    private final Sight sight;
    private final Inspection inspection;
    private List<Events.Target> hovered = List.of();
    private @Nullable Drag drag;
    private final Set<String> refused = new TreeSet<>();
    private int handledInput;
    private volatile Scene.Replies replies;

    /** What is being dragged, from where, and the last step. */
    private record Drag(List<Events.Target> targets, boolean ofElement, ClientMessage.Pointed last) {}

    public Interaction(Viewer viewer, Sight sight) {
        this.viewer = viewer;
        this.sight = sight;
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
        Hatch.ATTENDANCE.open(figure).accept(viewer, true);
    }

    /** Ends whatever the viewer was in the middle of. */
    public void leave(Figure figure) {
        endDrag();
        hover(List.of(), NOTHING_HELD);
        inspection.clear();
        Hatch.ATTENDANCE.open(figure).accept(viewer, false);
    }

    /** Ignores whatever names an element that the model does not have. */
    public void respond(FigureModel model, ClientMessage message) {
        boolean onlyAsks = message instanceof ClientMessage.Pointed asking
                && asking.action() == ClientMessage.PointerAction.INSPECT;
        if (viewer.isViewOnly() && !onlyAsks) return;
        try {
            if (message instanceof ClientMessage.WidgetChanged change) change(model, change);
            else if (message instanceof ClientMessage.Pointed pointed) point(model, pointed);
            else if (message instanceof ClientMessage.Selected selected) select(model, selected);
            else if (message instanceof ClientMessage.Keyed key) {
                var whole = new Events.Target(
                        model.figure(), -1, Events.point(key.spot().pointer()));
                for (Events.Target target : targets(model, key.spot(), whole))
                    new Events.Key(viewer, target, key).fireAs(EventKind.KEY);
            } else if (message instanceof ClientMessage.CameraMoved moved) {
                var event = new Events.Camera(
                        viewer,
                        moved.azimuth(),
                        moved.elevation(),
                        Events.point(moved.eye()),
                        Events.point(moved.lookAt()));
                model.axis(moved.axis()).ifPresent(axis -> Listeners.of(axis).fire(EventKind.CAMERA, event));
            }
        } finally {
            replies = currentReplies();
        }
    }

    private Scene.Replies currentReplies() {
        return new Scene.Replies(
                handledInput, List.copyOf(refused), inspection.reply(), viewer.isViewOnly(), List.of());
    }

    private void change(FigureModel model, ClientMessage.WidgetChanged change) {
        handledInput = change.input();
        refused.remove(change.block());
        refused.removeIf(block -> model.widget(block).isEmpty());
        if (model.widget(change.block())
                .filter(widget -> !widget.accept(change.value()))
                .isPresent()) refused.add(change.block());
    }

    private void point(FigureModel model, ClientMessage.Pointed message) {
        ClientMessage.Spot spot = message.spot();
        switch (message.action()) {
            case CLICK -> fire(targets(model, spot), EventKind.CLICK, message.held());
            case DOUBLE_CLICK -> fire(targets(model, spot), EventKind.DOUBLE_CLICK, message.held());
            case HOVER -> hover(targets(model, spot), message.held());
            case INSPECT ->
                inspection.moveTo(
                        spot,
                        elements(model, spot),
                        message.held(),
                        sight.layer(model, spot.layer()).flatMap(layer -> layer.describe(spot.index())));
            case DRAG_START -> {
                endDrag();
                boolean ofElement = !spot.layer().isEmpty();
                drag = new Drag(ofElement ? elements(model, spot) : targets(model, spot), ofElement, message);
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
        fire(
                now.stream()
                        .filter(target -> before.stream().noneMatch(target::isSameAs))
                        .toList(),
                EventKind.HOVER_IN,
                held);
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

    private void select(FigureModel model, ClientMessage.Selected message) {
        Map<Element<?>, BitSet> selected = new LinkedHashMap<>();
        for (ClientMessage.Selection selection : message.selections()) {
            model.layer(selection.layer()).ifPresent(layer -> {
                if (layer.detail() == null)
                    layer.select(BitSet.valueOf(Base64.getDecoder().decode(selection.bits())), selected);
                else layer.selectOwn(model.elementsWithin(layer, layer.detail(), message).stream(), selected);
            });
        }
        model.axis(message.axis()).ifPresent(axis -> selected.put(axis, new BitSet()));
        selected.forEach(
                (source, indices) -> new Events.Select(viewer, source, indices, message).fireAs(EventKind.SELECT));
    }

    private void fire(List<Events.Target> targets, EventKind kind, ClientMessage.Held held) {
        for (Events.Target target : targets) new Events.Pointer(viewer, target, held).fireAs(kind);
    }

    /** Returns the plot, the recipes around it, the axis, and any more. */
    private List<Events.Target> targets(FigureModel model, ClientMessage.Spot spot, Events.Target... more) {
        List<Events.Target> targets = new ArrayList<>(elements(model, spot));
        model.axis(spot.axis())
                .ifPresent(axis -> targets.add(new Events.Target(
                        axis,
                        targets.isEmpty() ? -1 : targets.get(targets.size() - 1).index(),
                        Events.point(spot.pointer()))));
        targets.addAll(List.of(more));
        return targets;
    }

    private List<Events.Target> elements(FigureModel model, ClientMessage.Spot spot) {
        return sight.layer(model, spot.layer())
                .map(layer -> layer.targets(spot.index(), spot.position()))
                .orElse(List.of());
    }
}
