package dev.plotwire.protocol.scene;

import java.util.List;

/** What a widget shows, apart from its label. */
public sealed interface Control {
    /**
     * A slider with one or two thumbs on the steps {@code 0..lastStep}.
     *
     * @param readoutWidth the room to keep for the readout, so that the track holds still as it changes
     */
    record SliderControl(List<Integer> steps, int lastStep, List<String> readouts, double readoutWidth)
            implements Control {}

    /** A button, on which the label stands. */
    record ButtonControl() implements Control {}

    /** A toggle or a checkbox. */
    record SwitchControl(boolean on, boolean isToggle) implements Control {}

    /** A choice from a list. */
    record MenuControl(List<String> options, int chosen) implements Control {}

    /** One line of text, with what to say if the program refuses it. */
    record TextControl(String text, String placeholder, String complaint, int mostLength) implements Control {}
}
