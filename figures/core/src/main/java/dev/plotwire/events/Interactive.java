package dev.plotwire.events;

import dev.plotwire.attributes.Element;
import dev.plotwire.attributes.internal.Tree;
import dev.plotwire.internal.model.Listeners;
import dev.plotwire.protocol.scene.EventKind;
import dev.plotwire.signals.Subscription;
import java.util.function.Consumer;

/**
 * A plot or an axis, as something that viewers point at. An element counts as hit within 4 pixels. Closing the result
 * of any method removes the listener. A figure's listeners run one at a time, in order, on a worker thread; what one
 * throws is logged and shown on the page.
 */
public interface Interactive {
    /** Listens for clicks with any button, and for taps. */
    default Subscription onClick(Consumer<? super PointerEvent> listener) {
        return listeners().add(EventKind.CLICK, PointerEvent.class, listener);
    }

    /** Listens for double clicks and double taps. One on a plot's element then no longer resets the view. */
    default Subscription onDoubleClick(Consumer<? super PointerEvent> listener) {
        return listeners().add(EventKind.DOUBLE_CLICK, PointerEvent.class, listener);
    }

    /** Listens for the pointer reaching an element, or the axis. */
    default Subscription onHoverIn(Consumer<? super PointerEvent> listener) {
        return listeners().add(EventKind.HOVER_IN, PointerEvent.class, listener);
    }

    /** Listens for the pointer leaving an element, or the axis. A viewer who disconnects leaves it too. */
    default Subscription onHoverOut(Consumer<? super LeaveEvent> listener) {
        return listeners().add(EventKind.HOVER_OUT, LeaveEvent.class, listener);
    }

    /** Listens for the pointer moving with no button down. Moves are skipped while the listener is busy. */
    default Subscription onMove(Consumer<? super PointerEvent> listener) {
        return listeners().add(EventKind.MOVE, PointerEvent.class, listener);
    }

    /** Listens for drags with the left button or a finger, which then no longer pan or orbit. */
    default Subscription onDrag(Consumer<? super DragEvent> listener) {
        return listeners().add(EventKind.DRAG, DragEvent.class, listener);
    }

    /** Listens for boxes drawn with Alt or with the toolbar's select tool. A click with that tool selects nothing. */
    default Subscription onSelect(Consumer<? super SelectEvent> listener) {
        return listeners().add(EventKind.SELECT, SelectEvent.class, listener);
    }

    /** Listens for keys while the pointer is on an element, or while the axis has the pointer or the focus. */
    default Subscription onKey(Consumer<? super KeyEvent> listener) {
        return listeners().add(EventKind.KEY, KeyEvent.class, listener);
    }

    private Listeners listeners() {
        return Tree.of((Element<?>) this).listeners;
    }
}
