package dev.plotwire.protocol.scene;

import java.util.List;

/** The kind and the state of a widget, apart from its label. */
public sealed interface Control {
    /** Calls the visitor's method for this kind of control. */
    <R> R accept(Visitor<R> visitor);

    /** An operation with a method per kind of control, so that the compiler finds a missing one. */
    interface Visitor<R> {
        R slider(SliderControl control);

        R button(ButtonControl control);

        R onOff(SwitchControl control);

        R menu(MenuControl control);

        R text(TextControl control);
    }

    /**
     * A slider with one or two thumbs on the steps {@code 0..lastStep}.
     *
     * @param readoutWidth the room to keep for the readout, so that the track holds still as it changes
     */
    record SliderControl(List<Integer> steps, int lastStep, List<String> readouts, double readoutWidth)
            implements Control {
        @Override
        public <R> R accept(Visitor<R> visitor) {
            return visitor.slider(this);
        }
    }

    /** A button, on which the label stands. */
    record ButtonControl() implements Control {
        @Override
        public <R> R accept(Visitor<R> visitor) {
            return visitor.button(this);
        }
    }

    /** A toggle or a checkbox. */
    record SwitchControl(boolean on, boolean isToggle) implements Control {
        @Override
        public <R> R accept(Visitor<R> visitor) {
            return visitor.onOff(this);
        }
    }

    /** A choice from a list. */
    record MenuControl(List<String> options, int chosen) implements Control {
        @Override
        public <R> R accept(Visitor<R> visitor) {
            return visitor.menu(this);
        }
    }

    /** A one-line text field. The complaint is the message to show if the program rejects the text. */
    record TextControl(String text, String placeholder, String complaint, int mostLength) implements Control {
        @Override
        public <R> R accept(Visitor<R> visitor) {
            return visitor.text(this);
        }
    }
}
