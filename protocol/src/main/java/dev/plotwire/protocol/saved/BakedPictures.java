package dev.plotwire.protocol.saved;

import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * What a page of baked pictures holds.
 *
 * @param controls one per parameter
 * @param pictures per state, a file per panel
 */
public record BakedPictures(
        PageSettings settings,
        Choices choices,
        List<ControlKind> controls,
        List<Panel> panels,
        List<List<String>> pictures) {
    /** The kind of control that sets a parameter. */
    public enum ControlKind {
        SLIDER,
        CHECKBOX,
        MENU
    }

    /** A block's picture, with its size in the figure's pixels. */
    public record Panel(String title, double width, double height) {}

    /** How the page looks. Empty texts and lists stand for the defaults. */
    public record PageSettings(
            List<String> layout,
            String header,
            String title,
            double zoom,
            String maxWidth,
            boolean footer,
            @Nullable AutoLoop autoLoop) {}

    /** A slider that runs by itself, over all its values or those in a range. */
    public record AutoLoop(String control, double seconds, List<Double> range) {}
}
