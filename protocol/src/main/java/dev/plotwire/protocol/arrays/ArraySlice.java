package dev.plotwire.protocol.arrays;

import static dev.plotwire.protocol.arrays.ChunkedArray.CHUNK_LENGTH;

import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.OptionalInt;

/** The elements of an array from {@code from} up to, but not including, {@code to}. Nothing is copied. */
public record ArraySlice(ChunkedArray array, int from, int to) {
    /** Sending less than this costs no more than naming another slice. */
    private static final int LEAST_SKIPPED_BYTES = 256;

    public static ArraySlice whole(ChunkedArray array) {
        return new ArraySlice(array, 0, array.length());
    }

    /** Returns how many elements {@code before} has to lose at its start to line up with {@code after}, if it can. */
    public static OptionalInt shift(ChunkedArray before, ChunkedArray after) {
        long shift = after.dropped - before.dropped;
        return before.type() == after.type() && shift >= 0 && shift <= before.length()
                ? OptionalInt.of((int) shift)
                : OptionalInt.empty();
    }

    /** Finds, in order, the parts of {@code after} that {@code before} lacks once the two are lined up. */
    public static List<ArraySlice> changes(ChunkedArray before, ChunkedArray after) {
        List<ArraySlice> slices = new ArrayList<>();
        int width = after.type().bytes;
        int chunksGone = (int) (after.dropped / CHUNK_LENGTH - before.dropped / CHUNK_LENGTH);
        for (int c = 0; c < after.chunks.length; c++) {
            Chunk earlier = c + chunksGone < before.chunks.length ? before.chunks[c + chunksGone] : null;
            if (after.chunks[c].equals(earlier)) continue;
            byte[] now = after.chunks[c].bytes();
            byte[] old = earlier == null ? new byte[0] : earlier.bytes();
            int first = Arrays.mismatch(old, now);
            if (first < 0 || first == now.length) continue;
            int start = c * CHUNK_LENGTH - after.skipped();
            for (int at = first / width * width; at < now.length; at = nextChange(old, now, at, width)) {
                int from = Math.max(0, start + at / width);
                at = endOfChange(old, now, at, width);
                int to = start + at / width;
                if (!slices.isEmpty() && slices.get(slices.size() - 1).to == from)
                    from = slices.remove(slices.size() - 1).from;
                if (from < to) slices.add(new ArraySlice(after, from, to));
            }
        }
        return slices;
    }

    private static int nextChange(byte[] old, byte[] now, int from, int width) {
        if (from >= old.length) return from;
        int found = Arrays.mismatch(old, from, old.length, now, from, now.length);
        return found < 0 ? now.length : (from + found) / width * width;
    }

    /** A change ends where a stretch follows that is worth leaving out. */
    private static int endOfChange(byte[] old, byte[] now, int from, int width) {
        int end = from + width;
        while (end < now.length) {
            int probe = Math.min(now.length, end + LEAST_SKIPPED_BYTES);
            if (probe > old.length) return now.length;
            int same = probe;
            while (same > end && old[same - 1] == now[same - 1]) same--;
            if (same == end) return end;
            end = (same + width - 1) / width * width;
        }
        return now.length;
    }

    public int length() {
        return to - from;
    }

    /** Returns read-only views of the stored bytes, fresh for each caller. */
    public List<ByteBuffer> buffers() {
        List<ByteBuffer> buffers = new ArrayList<>();
        int width = array.type().bytes;
        int end = to + array.skipped();
        for (int at = from + array.skipped(); at < end; ) {
            int inChunk = at % CHUNK_LENGTH;
            int count = Math.min(CHUNK_LENGTH - inChunk, end - at);
            buffers.add(ByteBuffer.wrap(array.chunks[at / CHUNK_LENGTH].bytes(), inChunk * width, count * width)
                    .asReadOnlyBuffer());
            at += count;
        }
        return buffers;
    }
}
