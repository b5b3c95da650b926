package dev.plotwire.events;

import dev.plotwire.attributes.Element;
import dev.plotwire.geometry.Point;
import dev.plotwire.viewers.Viewer;
import java.util.Set;

/** Something that a viewer did at a place. Indices count in the data as that viewer saw them. */
public interface PointerEvent {
    /** Returns who did it. */
    Viewer viewer();

    /** Returns the plot, axis or figure that the listener was registered on. */
    Element<?> source();

    /**
     * Returns which marker, arrow, text, face, cell, polygon or nearest point of a line it was. On an axis it is that
     * of a plot which hears of the same event, or else -1.
     */
    int index();

    /**
     * Returns the element's position in data units. On a mesh or an axis it is the spot under the pointer, which in an
     * empty part of a 3D view is as far away as the view's center.
     */
    Point position();

    /** Returns the button. */
    MouseButton button();

    /** Returns the modifier keys that were held. */
    Set<Modifier> modifiers();
}
