package dev.plotwire.events;

import dev.plotwire.geometry.Point;

/**
 * A step of a drag. Its position is where the element has been dragged to; in 3D, at the same distance from the eye.
 */
public interface DragEvent extends PointerEvent {
    /** The steps of a drag. Moves may be skipped, but every start has its end, which has the last position. */
    enum Phase {
        /** The pointer has begun to move with its button down. */
        START,

        /** It has moved on. */
        MOVE,

        /** It was released, or its viewer has gone. */
        END
    }

    /** Returns which step this is. */
    Phase phase();

    /** Returns the position at which the drag began. */
    Point start();
}
