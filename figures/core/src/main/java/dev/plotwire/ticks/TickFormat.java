package dev.plotwire.ticks;

import dev.plotwire.protocol.scene.Ruler;
import dev.plotwire.protocol.scene.TextRun;
import dev.plotwire.text.RichText;
import dev.plotwire.text.internal.TextAccess;
import dev.plotwire.ticks.internal.TickAccess;
import java.util.List;
import java.util.function.DoubleFunction;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** What the labels of ticks say. */
public final class TickFormat {
    private static final Pattern FIELD = Pattern.compile("([^{}]*)\\{(?::(?:\\.(1?\\d))?([fe%]))?}([^{}]*)");
    private static final TickFormat AUTOMATIC = new TickFormat(null, null);

    static {
        TickAccess.LABELS.install(format -> format.source);
    }

    private final TickAccess.LabelSource source;

    private TickFormat(Ruler.@Nullable LabelPattern pattern, @Nullable DoubleFunction<List<TextRun>> function) {
        source = new TickAccess.LabelSource(pattern, function);
    }

    /** Returns the ticks' own labels. Numbers share the fewest decimals that tell them apart. */
    public static TickFormat automatic() {
        return AUTOMATIC;
    }

    /**
     * Reads a pattern with one field, such as {@code "{:.2f} kg"}. The field is {@code {}}, or a colon, optionally a
     * dot and 0 to 19 decimals, and one of {@code f} (fixed), {@code e} (scientific) and {@code %} (percent).
     */
    public static TickFormat of(String pattern) {
        Matcher field = FIELD.matcher(pattern);
        if (!field.matches()) {
            throw new IllegalArgumentException(
                    "\"" + pattern
                            + "\" is not a tick format. Write one field among text, as in \"{} m\", \"{:.2f}\", \"{:.1e}\" or \"{:%}\".");
        }
        Ruler.Notation notation = "e".equals(field.group(3))
                ? Ruler.Notation.SCIENTIFIC
                : "%".equals(field.group(3)) ? Ruler.Notation.PERCENT : Ruler.Notation.FIXED;
        Integer decimals = field.group(2) == null ? null : Integer.valueOf(field.group(2));
        return new TickFormat(new Ruler.LabelPattern(field.group(1), notation, decimals, field.group(4)), null);
    }

    /**
     * Returns the labels that a pure function gives for the ticks' values. It runs for each viewer once a gesture has
     * come to rest; until then automatic labels stand in.
     */
    public static TickFormat using(DoubleFunction<? extends CharSequence> labelFor) {
        return new TickFormat(null, value -> TextAccess.RUNS.of(RichText.of(labelFor.apply(value))));
    }
}
