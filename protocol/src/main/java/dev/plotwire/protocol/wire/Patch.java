package dev.plotwire.protocol.wire;

import dev.plotwire.protocol.arrays.ArraySlice;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** The change from one value to another. A frame has many, so their fields tell them apart and no kind is sent. */
public sealed interface Patch {
    /** The value is this now. */
    record Replace(Object value) implements Patch {}

    /** Some fields of a record, or entries of a map, changed or went away. */
    record Merge(Map<String, Patch> changed, @Nullable List<String> removed) implements Patch {}

    /** An array has lost some elements at its start, has this length now, and differs in these parts. */
    record Splice(int dropped, int length, List<Write> writes) implements Patch {}

    /**
     * A list has lost some items at its start, and has this length now.
     *
     * @param items the patches of those that changed or are new, by their new index
     */
    record ListEdit(int dropped, int length, Map<String, Patch> items) implements Patch {}

    /** New elements from index {@code at} on. */
    record Write(int at, ArraySlice values) {}
}
