package dev.plotwire.protocol.scene;

import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A place on a ruler, in data units, and its label.
 *
 * @param context a second line, such as the date under a time, which is shown only where it changes
 */
public record Tick(
        double value, List<TextRun> label, @Nullable String context) {}
