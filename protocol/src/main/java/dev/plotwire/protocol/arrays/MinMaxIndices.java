package dev.plotwire.protocol.arrays;

import java.util.Arrays;

/**
 * Finds the indices needed to downsample a range of a line: its first, last, lowest and highest value, and its first
 * gap. Each is -1 if there is none. One instance is reused for many ranges.
 */
public final class MinMaxIndices {
    final double least;
    final double most;
    double low;
    double high;
    int first;
    int last;
    int lowest;
    int highest;
    int firstGap;
    private final double[] block = new double[MinMaxRuns.BLOCK_LENGTH];

    MinMaxIndices() {
        this(-Double.MAX_VALUE, Double.MAX_VALUE);
    }

    /** Counts all that is not from {@code least} to {@code most} as a gap. */
    public MinMaxIndices(double least, double most) {
        this.least = least;
        this.most = most;
    }

    /**
     * Returns those indices in order, from {@code from} up to but not including {@code to}, and the last index if that
     * is a gap. Whole chunks and blocks are looked up in their summaries instead of being read.
     */
    public int[] of(ChunkedArray array, int from, int to) {
        clear();
        MinMaxRuns chunks = array.minMax();
        int skipped = array.skipped();
        for (int at = from; at < to; ) {
            int chunk = (at + skipped) / ChunkedArray.CHUNK_LENGTH;
            int start = chunk * ChunkedArray.CHUNK_LENGTH - skipped;
            int end = (int) Math.min(to, (long) start + ChunkedArray.CHUNK_LENGTH);
            if (end - at < ChunkedArray.CHUNK_LENGTH || !chunks.addTo(this, chunk, start))
                addPart(array.chunks[chunk], start, at - start, end - start);
            at = end;
        }
        int[] found = {first, lowest, highest, last, firstGap, to - 1};
        Arrays.sort(found);
        int count = 0;
        for (int index : found) if (index >= from && (count == 0 || index != found[count - 1])) found[count++] = index;
        return Arrays.copyOf(found, count);
    }

    /** Returns a nearby index at which a chunk or else a block starts, or -1. Ranges between these need no scan. */
    public static int roundIndexNear(ChunkedArray array, double index, double reach) {
        for (int length : new int[] {ChunkedArray.CHUNK_LENGTH, MinMaxRuns.BLOCK_LENGTH}) {
            double round = Math.rint((index + array.skipped()) / length) * length - array.skipped();
            if (Math.abs(round - index) < reach) return (int) round;
        }
        return -1;
    }

    void clear() {
        low = Double.POSITIVE_INFINITY;
        high = Double.NEGATIVE_INFINITY;
        first = last = lowest = highest = firstGap = -1;
    }

    void add(int index, double value) {
        if (!(value >= least && value <= most)) {
            if (firstGap < 0) firstGap = index;
            return;
        }
        if (first < 0) first = index;
        last = index;
        if (value < low) {
            low = value;
            lowest = index;
        }
        if (value > high) {
            high = value;
            highest = index;
        }
    }

    private void addPart(Chunk chunk, int start, int from, int to) {
        MinMaxRuns blocks = chunk.minMax();
        for (int at = from; at < to; ) {
            int run = at / MinMaxRuns.BLOCK_LENGTH;
            int count = Math.min(to, (run + 1) * MinMaxRuns.BLOCK_LENGTH) - at;
            if (count < MinMaxRuns.BLOCK_LENGTH || !blocks.addTo(this, run, start)) {
                chunk.copyTo(block, 0, at, count);
                for (int i = 0; i < count; i++) add(start + at + i, block[i]);
            }
            at += count;
        }
    }
}
