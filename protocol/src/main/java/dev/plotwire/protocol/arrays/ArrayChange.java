package dev.plotwire.protocol.arrays;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;

/**
 * The difference between two arrays: elements to drop at the start, and slices to write.
 *
 * <p>A window over a plot's own points says how far it has slid. What a recipe computes from them, such as the corners
 * of bars or a color per point, is a new array each time, so there the shift is found by comparing elements.
 */
public record ArrayChange(int shift, List<ArraySlice> slices) {
    /** Naming a slice takes about as many bytes as this many elements. */
    private static final int COST_OF_A_SLICE = 8;

    /** No shift is looked for to save fewer elements than this. */
    private static final int LEAST_COST = 24;

    /** Shapes differ at their ends, as the first and the last step of stairs do, so those are not compared. */
    private static final int MARGIN = 8;

    // These bound the time that is lost on an array which has not slid at all.
    private static final int MOST_SHIFT = 1 << 16;
    private static final int MOST_TRIALS = 3;
    private static final int PROBES = 12;

    /** Returns the cheapest change that was found, or nothing if the arrays cannot be lined up. */
    public static Optional<ArrayChange> between(ChunkedArray before, ChunkedArray after) {
        OptionalInt shift = ArraySlice.shift(before, after);
        if (shift.isEmpty()) return Optional.empty();
        var stated = new ArrayChange(shift.getAsInt(), ArraySlice.changes(before, after));
        // A shared chunk shows that one array was made from the other, and so knows its shift.
        boolean isSettled =
                stated.cost() < LEAST_COST + addedBy(stated, before, after) || after.sharesChunkWith(before);
        return Optional.of(isSettled ? stated : cheapest(before, after, stated));
    }

    /** Returns the number of elements that are written. */
    public long written() {
        return slices.stream().mapToLong(ArraySlice::length).sum();
    }

    private long cost() {
        return written() + (long) COST_OF_A_SLICE * slices.size();
    }

    private static int addedBy(ArrayChange change, ChunkedArray before, ChunkedArray after) {
        return Math.max(0, after.length() - (before.length() - change.shift));
    }

    /** Tries the shifts at which a few elements match. Where one fails, it gives more elements to match. */
    private static ArrayChange cheapest(ChunkedArray before, ChunkedArray after, ArrayChange stated) {
        List<Integer> probes = new ArrayList<>(stated.samples());
        probes.addAll(new ArrayChange(0, List.of(ArraySlice.whole(after))).samples());
        ArrayChange best = stated;
        int trials = 0;
        for (int shift = 0; shift <= Math.min(MOST_SHIFT, before.length() / 2) && trials < MOST_TRIALS; shift++) {
            if (shift == stated.shift || !matches(before, after, shift, probes)) continue;
            trials++;
            var tried = new ArrayChange(shift, ArraySlice.changes(before.linedUpWith(after, shift), after));
            if (tried.cost() < best.cost()) best = tried;
            if (tried.cost() < LEAST_COST + addedBy(tried, before, after)) break;
            probes.addAll(0, tried.samples());
        }
        // A client uploads a shifted array anew, so a small saving is not worth it.
        return 2 * best.cost() < stated.cost() ? best : stated;
    }

    private static boolean matches(ChunkedArray before, ChunkedArray after, int shift, List<Integer> probes) {
        int end = Math.min(after.length(), before.length() - shift) - MARGIN;
        boolean hasCompared = false;
        for (int at : probes) {
            if (at < MARGIN || at >= end) continue;
            if (Double.compare(after.get(at), before.get(at + shift)) != 0) return false;
            hasCompared = true;
        }
        return hasCompared;
    }

    /** Returns some indices that are spread over the slices, with the first of each slice that is met. */
    private List<Integer> samples() {
        List<Integer> indices = new ArrayList<>();
        int stride = Math.max(1, slices.size() / PROBES);
        int each = Math.max(1, PROBES / Math.max(1, slices.size()));
        for (int s = 0; s < slices.size(); s += stride) {
            ArraySlice slice = slices.get(s);
            for (int i = 0; i < each; i++) indices.add(slice.from() + (int) ((long) slice.length() * i / each));
            indices.add(slice.to() - 1);
        }
        return indices;
    }
}
