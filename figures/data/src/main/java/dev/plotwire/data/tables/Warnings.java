package dev.plotwire.data.tables;

import dev.plotwire.data.internal.Source;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.Map;

/**
 * Collects warnings, and reports each kind once, with its first line and a count. In a log, which is flushed
 * repeatedly, it also reports the next few lines of a kind, and then whenever their number has doubled.
 */
final class Warnings {
    private static final int LINES_SAID_SINGLY = 10;

    /** The lines that have one kind of problem, and how the first and the last of them put it. */
    private record Tally(String first, long firstLine, String last, long lastLine, long count) {}

    private final Source source;
    private final Map<String, Long> said;
    private final Map<String, Tally> tallies = new LinkedHashMap<>();
    private final Map<String, String> waiting = new LinkedHashMap<>();

    Warnings(Source source) {
        this(source, new HashMap<>());
    }

    private Warnings(Source source, Map<String, Long> said) {
        this.source = source;
        this.said = said;
    }

    /** Returns an empty collector that does not repeat what this one has reported. */
    Warnings fresh() {
        return new Warnings(source, said);
    }

    void add(String problem) {
        waiting.put(problem, problem);
    }

    void add(String kind, String problem) {
        waiting.putIfAbsent(kind, problem);
    }

    void add(long line, String problem) {
        add(line, problem, problem);
    }

    void add(long line, String kind, String problem) {
        tallies.merge(
                kind,
                new Tally(problem, line, problem, line, 1),
                (all, one) -> new Tally(all.first, all.firstLine, problem, line, all.count + 1));
    }

    void addMisfit(long line, String cell, String column, boolean isAmongDates) {
        String name = Source.quoted(column);
        add(
                line,
                "misfit " + name,
                Source.quoted(cell) + " does not fit the " + (isAmongDates ? "dates" : "numbers") + " in column " + name
                        + ", and counts as missing");
    }

    void once(String kind, String problem) {
        if (said.putIfAbsent(kind, 1L) == null) source.warn(problem);
    }

    /** Reports the warnings. They are held until a table was read, so that a failure is a single line. */
    void flush() {
        tallies.forEach(this::say);
        waiting.forEach(this::once);
    }

    private void say(String kind, Tally tally) {
        long before = said.getOrDefault(kind, 0L);
        if (tally.count <= before || (before >= LINES_SAID_SINGLY && tally.count < 2 * before)) return;
        said.put(kind, tally.count);
        String others = tally.count > 1 ? " and " + (tally.count - 1) + " more" : "";
        source.warn(
                before == 0
                        ? "line " + tally.firstLine + others + ": " + tally.first
                        : "line " + tally.lastLine + ": " + tally.last + " (" + tally.count + " such lines so far)");
    }
}
