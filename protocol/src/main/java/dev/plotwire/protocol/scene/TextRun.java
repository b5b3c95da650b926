package dev.plotwire.protocol.scene;

import java.util.List;
import org.jspecify.annotations.Nullable;

/** A stretch of text in one style. The text is never markup; a line feed starts a new line. */
public record TextRun(String text, @Nullable RunStyle style) {
    public static List<TextRun> plain(String text) {
        return text.isEmpty() ? List.of() : List.of(new TextRun(text, null));
    }

    /**
     * How a run differs from the text around it.
     *
     * @param scale its size, as a fraction of the font size
     * @param rise how far its baseline is raised, as a fraction of the font size
     */
    public record RunStyle(
            boolean bold,
            boolean italic,
            double scale,
            double rise,
            @Nullable Rgba color) {
        public static final RunStyle PLAIN = new RunStyle(false, false, 1, 0, null);
        public static final RunStyle SUPERSCRIPT = new RunStyle(false, false, 0.7, 0.4, null);
    }
}
