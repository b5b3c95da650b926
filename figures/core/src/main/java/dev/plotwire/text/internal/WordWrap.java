package dev.plotwire.text.internal;

import dev.plotwire.protocol.scene.TextRun;
import dev.plotwire.protocol.scene.TextStyle;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.stream.Collectors;

/** Breaks lines at spaces. A word that is wider than a line stays whole. */
public final class WordWrap {
    private WordWrap() {}

    /** Takes the width as a multiple of the font size. */
    public static List<TextRun> of(List<TextRun> runs, double width) {
        return of(runs, false, width);
    }

    /** Takes the width in pixels. */
    public static List<TextRun> of(List<TextRun> runs, TextStyle style, double width) {
        return of(runs, style.bold(), width / style.size());
    }

    private static List<TextRun> of(List<TextRun> runs, boolean isBold, double width) {
        char[] all =
                runs.stream().map(TextRun::text).collect(Collectors.joining()).toCharArray();
        double pen = 0;
        double penAfterSpace = 0;
        int space = -1;
        int at = 0;
        for (TextRun run : runs) {
            TextRun.RunStyle style = Objects.requireNonNullElse(run.style(), TextRun.RunStyle.PLAIN);
            for (int letter : run.text().codePoints().toArray()) {
                pen += Face.of(isBold || style.bold(), style.italic()).advance(Character.toString(letter))
                        * style.scale();
                if (letter == '\n') {
                    pen = 0;
                    space = -1;
                } else if (letter == ' ') {
                    space = at;
                    penAfterSpace = pen;
                } else if (pen > width && space >= 0) {
                    all[space] = '\n';
                    pen -= penAfterSpace;
                    space = -1;
                }
                at += Character.charCount(letter);
            }
        }
        List<TextRun> wrapped = new ArrayList<>();
        int start = 0;
        for (TextRun run : runs) {
            wrapped.add(new TextRun(new String(all, start, run.text().length()), run.style()));
            start += run.text().length();
        }
        return List.copyOf(wrapped);
    }
}
