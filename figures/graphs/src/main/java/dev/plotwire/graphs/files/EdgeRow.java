package dev.plotwire.graphs.files;

import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.IntStream;

/** The fields of one line of an edge list. */
record EdgeRow(long line, List<String> fields) {
    int find(Pattern name) {
        return IntStream.range(0, fields.size())
                .filter(i -> name.matcher(fields.get(i)).matches())
                .findFirst()
                .orElse(-1);
    }

    String get(int index) {
        return index >= 0 && index < fields.size() ? fields.get(index) : "";
    }

    /** A comma that is still in a field is a decimal mark. */
    boolean isNumber(int index) {
        return RawGraph.isNumber(get(index).replace(',', '.'));
    }

    /** Whether a field starts as a comment does. */
    boolean isMarked(int index) {
        return get(index).startsWith("#") || get(index).startsWith("%");
    }
}
