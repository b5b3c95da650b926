package dev.plotwire.text;

import dev.plotwire.colors.Color;
import dev.plotwire.geometry.Point;
import dev.plotwire.protocol.scene.Dimensions;
import dev.plotwire.protocol.scene.Rgba;
import dev.plotwire.protocol.scene.TextRun;
import dev.plotwire.protocol.scene.TextStyle;
import dev.plotwire.text.internal.TextAccess;
import dev.plotwire.text.internal.TextMetrics;
import java.util.List;
import java.util.Objects;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Immutable text whose parts may differ in style. It goes wherever a string does: {@code RichText.of("Area in m",
 * RichText.superscript("2"))}. As a {@link CharSequence} it is its characters alone.
 */
public final class RichText implements CharSequence {
    static {
        TextAccess.RUNS.install(text -> text.runs);
    }

    private static final double SUBSCRIPT_RISE = -0.2;

    private final List<TextRun> runs;
    private final String characters;

    private RichText(List<TextRun> runs) {
        this.runs = runs;
        this.characters = runs.stream().map(TextRun::text).collect(Collectors.joining());
    }

    /** Joins strings and rich texts. */
    public static RichText of(CharSequence... parts) {
        if (parts.length == 1 && parts[0] instanceof RichText rich) return rich;
        return new RichText(Stream.of(parts)
                .flatMap(part -> (part instanceof RichText rich ? rich.runs : TextRun.plain(part.toString())).stream())
                .toList());
    }

    /** Joins the parts and makes them bold. */
    public static RichText bold(CharSequence... parts) {
        return restyled(parts, old -> new TextRun.RunStyle(true, old.italic(), old.scale(), old.rise(), old.color()));
    }

    /** Joins the parts and makes them italic. */
    public static RichText italic(CharSequence... parts) {
        return restyled(parts, old -> new TextRun.RunStyle(old.bold(), true, old.scale(), old.rise(), old.color()));
    }

    /** Joins the parts and colors those that have no color yet. */
    public static RichText colored(Color color, CharSequence... parts) {
        return restyled(
                parts,
                old -> new TextRun.RunStyle(
                        old.bold(),
                        old.italic(),
                        old.scale(),
                        old.rise(),
                        Objects.requireNonNullElse(old.color(), new Rgba(color.rgba()))));
    }

    /** Joins the parts, and sets them smaller and higher. */
    public static RichText superscript(CharSequence... parts) {
        return script(parts, TextRun.RunStyle.SUPERSCRIPT.rise());
    }

    /** Joins the parts, and sets them smaller and lower. */
    public static RichText subscript(CharSequence... parts) {
        return script(parts, SUBSCRIPT_RISE);
    }

    private static RichText script(CharSequence[] parts, double rise) {
        double scale = TextRun.RunStyle.SUPERSCRIPT.scale();
        return restyled(
                parts,
                old -> new TextRun.RunStyle(
                        old.bold(), old.italic(), old.scale() * scale, rise + old.rise() * scale, old.color()));
    }

    private static RichText restyled(CharSequence[] parts, UnaryOperator<TextRun.RunStyle> change) {
        return new RichText(of(parts).runs.stream()
                .map(run -> new TextRun(
                        run.text(), change.apply(Objects.requireNonNullElse(run.style(), TextRun.RunStyle.PLAIN))))
                .toList());
    }

    /** Returns the width and, as y, the height that this takes at a font size, in that size's unit. */
    public Point extent(double fontSize) {
        Dimensions measured = TextMetrics.measure(runs, new TextStyle(fontSize, false, new Rgba(0)));
        return new Point(measured.width(), measured.height());
    }

    @Override
    public int length() {
        return characters.length();
    }

    @Override
    public char charAt(int index) {
        return characters.charAt(index);
    }

    /** Returns some of the characters, without their styles. */
    @Override
    public String subSequence(int start, int end) {
        return characters.substring(start, end);
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof RichText that && runs.equals(that.runs);
    }

    @Override
    public int hashCode() {
        return runs.hashCode();
    }

    /** Returns the characters, without their styles. */
    @Override
    public String toString() {
        return characters;
    }
}
