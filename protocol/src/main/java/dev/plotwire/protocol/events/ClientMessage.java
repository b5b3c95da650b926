package dev.plotwire.protocol.events;

import dev.plotwire.protocol.scene.Dimensions;
import dev.plotwire.protocol.scene.Interval;
import dev.plotwire.protocol.scene.Vec3;

/** One text message from a viewer. It may come from anyone who has the link, so nothing in it is trusted. */
public sealed interface ClientMessage {
    /** The last frame is drawn; the next may come. */
    record Acknowledged() implements ClientMessage {}

    /** The viewer has this much room. Nothing is sent to it before it has said so. */
    record Resized(Dimensions window) implements ClientMessage {}

    /** A gesture came to rest with these limits on the rulers that have the key. */
    record LimitsChanged(String viewKey, Interval limits) implements ClientMessage {}

    /** The rulers that have the key follow the program again. */
    record LimitsReset(String viewKey) implements ClientMessage {}

    /** An element was clicked at a position in data units. */
    record Clicked(String primitive, int index, Vec3 position) implements ClientMessage {}

    /** A slider was moved. A viewer numbers its inputs from 1. */
    record SliderMoved(int input, String block, int step) implements ClientMessage {}
}
