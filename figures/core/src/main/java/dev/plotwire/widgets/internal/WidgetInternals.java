package dev.plotwire.widgets.internal;

import dev.plotwire.internal.support.Accessor;
import dev.plotwire.protocol.events.WidgetValue;
import dev.plotwire.protocol.scene.Control;
import dev.plotwire.widgets.Widget;

/** What the scene builder needs of any widget. */
public interface WidgetInternals {
    Accessor<Widget<?>, WidgetInternals> ACCESS = new Accessor<>();

    /** Returns what the widget shows now, and its natural width, which is NaN if it takes what there is. */
    Appearance appearance(double fontSize);

    /** Returns the width that it shares with the labels of its neighbors in a slider grid; else 0. */
    double labelWidth(double fontSize);

    /** Takes a viewer's input. Returns false, and changes nothing, if the widget cannot have that value. */
    boolean accept(WidgetValue value);

    /** A control, the width that it needs without its label, and whether it has a frame, which makes it taller. */
    record Appearance(Control control, double width, boolean isBoxed) {}
}
