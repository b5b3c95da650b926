package dev.plotwire.internal.model;

import java.lang.ref.ReferenceQueue;
import java.lang.ref.WeakReference;
import java.time.LocalDateTime;
import java.time.ZoneId;
import java.time.ZoneOffset;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/**
 * Remembers the ranges that were made of dates or times without a zone. A range is a record of two numbers, so it has
 * no room for that itself, and an equal one made of instants means something else.
 */
public final class LocalRanges {
    private static final ReferenceQueue<Object> COLLECTED = new ReferenceQueue<>();
    private static final Map<Integer, List<Entry>> BY_IDENTITY = new HashMap<>();

    private static final class Entry extends WeakReference<Object> {
        final int identity;
        final List<Boolean> isLocal;

        Entry(Object range, List<Boolean> isLocal) {
            super(range, COLLECTED);
            identity = System.identityHashCode(range);
            this.isLocal = isLocal;
        }
    }

    private LocalRanges() {}

    public static synchronized void mark(Object range, boolean fromIsLocal, boolean toIsLocal) {
        while (COLLECTED.poll() instanceof Entry gone) {
            BY_IDENTITY.computeIfPresent(
                    gone.identity, (identity, same) -> same.remove(gone) && same.isEmpty() ? null : same);
        }
        var entry = new Entry(range, List.of(fromIsLocal, toIsLocal));
        BY_IDENTITY.computeIfAbsent(entry.identity, fresh -> new ArrayList<>()).add(entry);
    }

    /** Returns an end, 0 or 1, in seconds since 1970. One that had no zone is read on the clocks of the given one. */
    public static synchronized double endIn(ZoneId zone, Object range, int end, double seconds) {
        boolean isLocal = BY_IDENTITY.getOrDefault(System.identityHashCode(range), List.of()).stream()
                .anyMatch(entry -> entry.refersTo(range) && entry.isLocal.get(end));
        if (!isLocal) return seconds;
        long whole = (long) Math.floor(seconds);
        return seconds
                - whole
                + LocalDateTime.ofEpochSecond(whole, 0, ZoneOffset.UTC)
                        .atZone(zone)
                        .toEpochSecond();
    }
}
