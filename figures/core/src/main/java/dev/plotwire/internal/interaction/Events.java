package dev.plotwire.internal.interaction;

import dev.plotwire.attributes.Element;
import dev.plotwire.attributes.internal.Tree;
import dev.plotwire.events.CameraEvent;
import dev.plotwire.events.DragEvent;
import dev.plotwire.events.KeyEvent;
import dev.plotwire.events.LeaveEvent;
import dev.plotwire.events.Modifier;
import dev.plotwire.events.MouseButton;
import dev.plotwire.events.PointerEvent;
import dev.plotwire.events.SelectEvent;
import dev.plotwire.geometry.Point;
import dev.plotwire.internal.scene.layers.Layer;
import dev.plotwire.plots.Plot;
import dev.plotwire.protocol.events.ClientMessage;
import dev.plotwire.protocol.scene.EventKind;
import dev.plotwire.protocol.scene.Vec3;
import dev.plotwire.viewers.Viewer;
import java.util.BitSet;
import java.util.EnumSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;

/** The events that listeners get. */
public final class Events {
    private Events() {}

    /** Returns what one of a primitive's elements is to its plot and to each recipe around that. */
    static List<Target> targetsOf(Layer layer, int index, Vec3 found) {
        int[] elements = layer.elementsOf(index);
        return IntStream.range(0, elements.length)
                .mapToObj(i -> new Target(
                        layer.plots().get(i), elements[i], point(layer.drawing().positionOf(elements[0], found))))
                .toList();
    }

    /** A plot with one of its elements, or an axis or a figure. */
    record Target(Element<?> source, int index, Point position) {
        boolean isSameAs(Target other) {
            return source.equals(other.source) && (index == other.index || !(source instanceof Plot));
        }

        Target at(Point moved) {
            return new Target(source, index, moved);
        }
    }

    static class Pointer implements PointerEvent {
        private final Viewer viewer;
        private final Target target;
        private final ClientMessage.Held held;

        Pointer(Viewer viewer, Target target, ClientMessage.Held held) {
            this.viewer = viewer;
            this.target = target;
            this.held = held;
        }

        void fireAs(EventKind kind) {
            Tree.of(target.source).listeners.fire(kind, this);
        }

        @Override
        public Viewer viewer() {
            return viewer;
        }

        @Override
        public Element<?> source() {
            return target.source;
        }

        @Override
        public int index() {
            return target.index;
        }

        @Override
        public Point position() {
            return target.position;
        }

        @Override
        public MouseButton button() {
            return switch (held.button()) {
                case 0 -> MouseButton.LEFT;
                case 1 -> MouseButton.MIDDLE;
                case 2 -> MouseButton.RIGHT;
                default -> MouseButton.NONE;
            };
        }

        @Override
        public Set<Modifier> modifiers() {
            Set<Modifier> modifiers = EnumSet.noneOf(Modifier.class);
            if (held.shift()) modifiers.add(Modifier.SHIFT);
            if (held.control()) modifiers.add(Modifier.CONTROL);
            if (held.alt()) modifiers.add(Modifier.ALT);
            if (held.meta()) modifiers.add(Modifier.META);
            return modifiers;
        }

        @Override
        public String toString() {
            return getClass().getSimpleName() + "Event[" + target.source + ", index " + target.index + ", "
                    + target.position + "]";
        }
    }

    static final class Leave extends Pointer implements LeaveEvent {
        private final Optional<PointerEvent> next;

        Leave(Viewer viewer, Target target, ClientMessage.Held held, Optional<PointerEvent> next) {
            super(viewer, target, held);
            this.next = next;
        }

        @Override
        public Optional<PointerEvent> next() {
            return next;
        }
    }

    static final class Drag extends Pointer implements DragEvent {
        private final Phase phase;
        private final Point start;

        Drag(Viewer viewer, Target target, ClientMessage.Held held, Phase phase, Point start) {
            super(viewer, target, held);
            this.phase = phase;
            this.start = start;
        }

        @Override
        public Phase phase() {
            return phase;
        }

        @Override
        public Point start() {
            return start;
        }
    }

    static final class Key extends Pointer implements KeyEvent {
        private final ClientMessage.Keyed message;

        Key(Viewer viewer, Target target, ClientMessage.Keyed message) {
            super(viewer, target, message.held());
            this.message = message;
        }

        @Override
        public String key() {
            return message.key();
        }

        @Override
        public boolean isPress() {
            return message.action() != ClientMessage.KeyAction.UP;
        }
    }

    static final class Select extends Pointer implements SelectEvent {
        private final BitSet indices;
        private final Point start;

        Select(Viewer viewer, Element<?> source, BitSet indices, ClientMessage.Selected message) {
            super(viewer, new Target(source, indices.nextSetBit(0), point(message.to())), message.held());
            this.indices = indices;
            this.start = point(message.from());
        }

        @Override
        public int[] indices() {
            return indices.stream().toArray();
        }

        @Override
        public Point start() {
            return start;
        }
    }

    record Camera(Viewer viewer, double azimuth, double elevation, Point eyePosition, Point lookAt)
            implements CameraEvent {}

    static Point point(Vec3 vector) {
        return new Point(vector.x(), vector.y(), vector.z());
    }
}
