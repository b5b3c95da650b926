package dev.plotwire.internal.model;

import dev.plotwire.protocol.arrays.ChunkedArray;
import java.time.ZoneId;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** What the numbers of a column stand for. */
public sealed interface ValueKind {
    /** Themselves. */
    enum Plain implements ValueKind {
        NUMBERS
    }

    /** Seconds since 1970, to be read on the clocks of a zone. */
    record Times(ZoneId zone) implements ValueKind {}

    /** Indices into a list of names. */
    record Categories(List<String> names) implements ValueKind {}

    /** Returns what several columns on one axis stand for. */
    static ValueKind of(List<ValueKind> kinds) {
        return kinds.stream().distinct().reduce(Plain.NUMBERS, ValueKind::and);
    }

    /** Returns what this and another column on one axis stand for: the first that is not numbers, with all names. */
    default ValueKind and(ValueKind other) {
        if (this instanceof Categories own && other instanceof Categories more) {
            return new Categories(Stream.concat(own.names.stream(), more.names.stream())
                    .distinct()
                    .toList());
        }
        return this instanceof Plain ? other : this;
    }

    /** Renumbers categories for a wider kind that has all their names, as {@link #and} gives. */
    default ChunkedArray renumber(ChunkedArray values, ValueKind wider) {
        if (!(this instanceof Categories own && wider instanceof Categories all)) return values;
        Map<String, Integer> places = new HashMap<>();
        all.names.forEach(name -> places.put(name, places.size()));
        double[] codes = own.names.stream()
                .mapToDouble(name -> places.containsKey(name) ? places.get(name) : Double.NaN)
                .toArray();
        if (IntStream.range(0, codes.length).allMatch(i -> codes[i] == i)) return values;
        return values.map(code -> {
            // What lies beside a category, such as the edge of its bar, moves with it.
            double nearest = Math.rint(code);
            return Math.abs(code - nearest) < 0.5 && nearest >= 0 && nearest < codes.length
                    ? codes[(int) nearest] + (code - nearest)
                    : code;
        });
    }
}
