package dev.plotwire.protocol.events;

import dev.plotwire.protocol.scene.Dimensions;
import dev.plotwire.protocol.scene.Vec3;
import dev.plotwire.protocol.scene.ViewState;
import java.util.Base64;
import java.util.List;

/** One text message from a viewer. It may come from anyone who has the link, so nothing in it is trusted. */
public sealed interface ClientMessage {
    /** The last frame is drawn; the next may come. */
    record Acknowledged() implements ClientMessage {}

    /** The viewer's window size and pixel ratio. Nothing is sent to a viewer before it has reported them. */
    record Resized(Dimensions window, double pixelRatio) implements ClientMessage {}

    /** A gesture came to rest. */
    record ViewChanged(ViewState view) implements ClientMessage {}

    /** The viewer starts or stops to follow the controlling viewer's view. */
    record Following(boolean on) implements ClientMessage {}

    /** A widget was used. A viewer numbers its inputs from 1. */
    record WidgetChanged(int input, String block, WidgetValue value) implements ClientMessage {}

    /** The pointer did something. During a drag, the spot's positions are those that are dragged to. */
    record Pointed(PointerAction action, Spot spot, Held held) implements ClientMessage {}

    /** A key, named as browsers do, went down or up, or is still down. */
    record Keyed(String key, KeyAction action, Spot spot, Held held) implements ClientMessage {}

    /** A box between two corners was drawn around some elements. */
    record Selected(String axis, Vec3 from, Vec3 to, List<Selection> selections, Held held) implements ClientMessage {}

    /** Asks which element of the user's plot an element of a layer is. It sets off no listener. */
    record IdentifySpot(int request, Spot spot) implements ClientMessage {}

    /** Asks the same of all elements in a box. */
    record IdentifyBox(int request, String axis, Vec3 from, Vec3 to, List<Selection> selections)
            implements ClientMessage {}

    /** A 3D view came to rest. The eye and its target are those of a free camera. */
    record CameraMoved(String axis, double azimuth, double elevation, Vec3 eye, Vec3 lookAt) implements ClientMessage {}

    /** What the pointer did. {@code HOVER} and {@code INSPECT} say where it is now, which may be nowhere. */
    enum PointerAction {
        CLICK,
        DOUBLE_CLICK,
        HOVER,
        INSPECT,
        DRAG_START,
        DRAG_MOVE,
        DRAG_END
    }

    /** What a key did. */
    enum KeyAction {
        DOWN,
        REPEAT,
        UP
    }

    /** The axis under the pointer and the element there, with their positions. An id is empty where there is none. */
    record Spot(String axis, Vec3 pointer, String layer, int index, Vec3 position) {}

    /** The button as browsers number it, or -1, and the modifier keys. */
    record Held(int button, boolean shift, boolean control, boolean alt, boolean meta) {}

    /** Some elements of a layer, as Base64 of one bit each, the lowest first. */
    record Selection(String layer, String bits) {
        public Selection {
            var unused = Base64.getDecoder().decode(bits);
        }
    }
}
