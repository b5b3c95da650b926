package dev.plotwire.events;

import java.util.Optional;

/** The pointer has left an element. */
public interface LeaveEvent extends PointerEvent {
    /** Returns what it has reached instead, if that listens for hovering too: the innermost plot, or else the axis. */
    Optional<PointerEvent> next();
}
