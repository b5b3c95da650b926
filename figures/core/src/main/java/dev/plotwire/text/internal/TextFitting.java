package dev.plotwire.text.internal;

import dev.plotwire.protocol.scene.Dimensions;
import dev.plotwire.protocol.scene.TextRun;
import dev.plotwire.protocol.scene.TextStyle;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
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
        if (best.stream().distinct().count() == wanted) return best;
        return toldApart(texts, best, style, width, lines);
    }

    /** Fits the texts that have come out alike again, from the first word in which they differ. */
    private static List<List<TextRun>> toldApart(
            List<List<TextRun>> texts, List<List<TextRun>> fitted, TextStyle style, double width, int lines) {
        List<List<TextRun>> result = new ArrayList<>(fitted);
        for (List<Integer> alike : IntStream.range(0, texts.size())
                .boxed()
                .collect(Collectors.groupingBy(fitted::get))
                .values()) {
            if (alike.stream().map(texts::get).distinct().count() < 2) continue;
            int shared =
                    sharedWords(alike.stream().map(i -> lettersOf(texts.get(i))).toList());
            for (int i : alike) {
                List<TextRun> letters = lettersOf(texts.get(i));
                List<TextRun> rest = shared == 0 ? texts.get(i) : shortened(letters, letters.size() - shared, 0);
                result.set(i, fit(rest, style, width, lines, 1));
            }
        }
        return result.stream().distinct().count() > fitted.stream().distinct().count() ? result : fitted;
    }

    /** Counts the letters with which all texts start, up to the end of a word. */
    private static int sharedWords(List<List<TextRun>> texts) {
        int shared = 0;
        for (int i = 0; i < texts.get(0).size(); i++) {
            int at = i;
            TextRun letter = texts.get(0).get(i);
            if (!texts.stream()
                    .allMatch(text -> at < text.size() && text.get(at).equals(letter))) break;
            if (!Character.isLetterOrDigit(letter.text().codePointAt(0))) shared = i + 1;
        }
        return shared;
    }

    /** Returns whole characters as they are seen, so that no accent is parted from its letter. */
    private static List<TextRun> lettersOf(List<TextRun> text) {
        return text.stream()
                .flatMap(run -> Pattern.compile("\\X")
                        .matcher(run.text())
                        .results()
                        .map(letter -> new TextRun(letter.group(), run.style())))
                .toList();
    }

    private static List<TextRun> fit(List<TextRun> text, TextStyle style, double width, int lines, double cut) {
        if (fitsWrapped(text, style, width, lines)) return WordWrap.of(text, style, width);
        List<TextRun> letters = lettersOf(text);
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
