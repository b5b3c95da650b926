package dev.plotwire.protocol.events;

import java.util.List;

/** What a viewer did to a widget. */
public sealed interface WidgetValue {
    /** A slider's thumbs are at these steps. */
    record Stepped(List<Integer> steps) implements WidgetValue {}

    /** A button was pressed. */
    record Pressed() implements WidgetValue {}

    /** A toggle or a checkbox is on or off. */
    record Switched(boolean on) implements WidgetValue {}

    /** An option was chosen. Its text shows whether the list has changed since. */
    record Chosen(int index, String text) implements WidgetValue {}

    /** A text was entered. */
    record Typed(String text) implements WidgetValue {}
}
