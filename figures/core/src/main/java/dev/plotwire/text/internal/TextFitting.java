package dev.plotwire.text.internal;

import dev.plotwire.protocol.scene.Dimensions;
import dev.plotwire.protocol.scene.TextRun;
import dev.plotwire.protocol.scene.TextStyle;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** Wraps texts, and shortens those that are still too large. */
public final class TextFitting {
    /** Where the ellipsis goes, as a share of what is kept. */
    private static final double[] CUTS = {1, 0.5, 0};
    /** No more than this is ever kept, so no more is measured. */
    private static final int MOST_KEPT = 1000;

    private TextFitting() {}

    /** Takes the width in pixels. */
    public static boolean fitsWrapped(List<TextRun> text, TextStyle style, double width, int lines) {
        Dimensions size = TextMetrics.measure(WordWrap.of(text, style, width), style);
        return size.width() <= width && size.height() < (lines + 0.5) * TextMetrics.LINE_HEIGHT * style.size();
    }

    /** Fits texts, with the ellipsis at the end, or else where the most of them stay different. */
    public static List<List<TextRun>> distinct(List<List<TextRun>> texts, TextStyle style, double width, int lines) {
        List<List<TextRun>> best = List.of();
        long wanted = texts.stream().distinct().count();
        for (int i = 0; i < CUTS.length && best.stream().distinct().count() < wanted; i++) {
            double cut = CUTS[i];
            List<List<TextRun>> fitted = texts.stream()
                    .map(text -> fit(text, style, width, lines, cut))
                    .toList();
            if (fitted.stream().distinct().count() > best.stream().distinct().count()) best = fitted;
        }
        return best;
    }

    private static List<TextRun> fit(List<TextRun> text, TextStyle style, double width, int lines, double cut) {
        if (fitsWrapped(text, style, width, lines)) return WordWrap.of(text, style, width);
        // Whole characters as they are seen, so that no accent is parted from its letter.
        List<TextRun> letters = text.stream()
                .flatMap(run -> Pattern.compile("\\X")
                        .matcher(run.text())
                        .results()
                        .map(letter -> new TextRun(letter.group(), run.style())))
                .toList();
        int fits = 1;
        for (int tooMany = Math.min(MOST_KEPT, letters.size()); fits + 1 < tooMany; ) {
            int count = (fits + tooMany) / 2;
            if (fitsWrapped(shortened(letters, count, cut), style, width, lines)) fits = count;
            else tooMany = count;
        }
        return letters.size() <= 2 ? text : WordWrap.of(shortened(letters, fits, cut), style, width);
    }

    private static List<TextRun> shortened(List<TextRun> letters, int count, double cut) {
        int head = (int) Math.round(count * cut);
        List<TextRun> runs = new ArrayList<>();
        Stream.of(
                        letters.subList(0, head),
                        TextRun.plain("…"),
                        letters.subList(letters.size() - count + head, letters.size()))
                .flatMap(List::stream)
                .forEachOrdered(letter -> {
                    int last = runs.size() - 1;
                    if (last < 0 || !Objects.equals(runs.get(last).style(), letter.style())) runs.add(letter);
                    else runs.set(last, new TextRun(runs.get(last).text() + letter.text(), letter.style()));
                });
        return runs;
    }
}
