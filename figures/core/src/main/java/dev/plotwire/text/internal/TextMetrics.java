package dev.plotwire.text.internal;

import dev.plotwire.protocol.scene.Caption;
import dev.plotwire.protocol.scene.Dimensions;
import dev.plotwire.protocol.scene.TextRun;
import dev.plotwire.protocol.scene.TextStyle;
import dev.plotwire.protocol.scene.Vec2;
import java.util.List;
import java.util.Objects;

/** Measures text with no display and no system font. Twin: {@code TextMetrics.ts}. */
public final class TextMetrics {
    /** The distance between baselines, as a multiple of the font size. */
    public static final double LINE_HEIGHT = 1.2;

    private TextMetrics() {}

    public static Dimensions measure(List<TextRun> runs, TextStyle style) {
        if (runs.isEmpty()) return new Dimensions(0, 0);
        double widest = 0;
        double width = 0;
        int lines = 1;
        for (TextRun run : runs) {
            TextRun.RunStyle own = Objects.requireNonNullElse(run.style(), TextRun.RunStyle.PLAIN);
            Face face = Face.of(style.bold() || own.bold(), own.italic());
            String[] parts = run.text().split("\n", -1);
            for (int i = 0; i < parts.length; i++) {
                if (i > 0) {
                    lines++;
                    width = 0;
                }
                width += face.advance(parts[i]) * own.scale() * style.size();
                widest = Math.max(widest, width);
            }
        }
        return new Dimensions(widest, lines * LINE_HEIGHT * style.size());
    }

    /** Returns the anchor that puts a text beyond a point, in a direction. */
    public static Vec2 anchorFacing(double angle) {
        double reach = 2 * Math.max(Math.abs(Math.cos(angle)), Math.abs(Math.sin(angle)));
        return new Vec2(0.5 - Math.cos(angle) / reach, 0.5 - Math.sin(angle) / reach);
    }

    /** Returns the room that a caption takes across its line, gap included. */
    public static double room(Caption caption) {
        return caption.runs().isEmpty()
                ? 0
                : measure(caption.runs(), caption.style()).height() + caption.gap();
    }
}
