package dev.plotwire.data.tables;

import dev.plotwire.data.internal.Source;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Set;

/** Says each kind of thing once, with its first line and the number of others. */
final class Warnings {
    private final Source source;
    private final Set<String> said;
    private final Map<String, long[]> firstLinesAndCounts = new LinkedHashMap<>();
    private final Map<String, String> waiting = new LinkedHashMap<>();

    Warnings(Source source) {
        this(source, new HashSet<>());
    }

    private Warnings(Source source, Set<String> said) {
        this.source = source;
        this.said = said;
    }

    /** Returns one that counts from nothing, but repeats nothing that this one has said. */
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
        firstLinesAndCounts.computeIfAbsent(problem, key -> new long[] {line, 0})[1]++;
    }

    void once(String kind, String problem) {
        if (said.add(kind)) source.warn(problem);
    }

    /** Warnings wait for a good table, so that a failure is one line. */
    void flush() {
        firstLinesAndCounts.forEach((problem, at) ->
                once(problem, "line " + at[0] + (at[1] > 1 ? " and " + (at[1] - 1) + " more" : "") + ": " + problem));
        waiting.forEach(this::once);
    }
}
