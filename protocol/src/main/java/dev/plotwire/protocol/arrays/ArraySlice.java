package dev.plotwire.protocol.arrays;

import static dev.plotwire.protocol.arrays.ChunkedArray.CHUNK_LENGTH;

import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.OptionalInt;

/** The elements of an array from {@code from} up to, but not including, {@code to}. Nothing is copied. */
public record ArraySlice(ChunkedArray array, int from, int to) {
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
            byte[] now = after.chunks[c].bytes;
            byte[] old = c + chunksGone < before.chunks.length ? before.chunks[c + chunksGone].bytes : new byte[0];
            int first = Arrays.mismatch(old, now);
            if (first < 0 || first == now.length) continue;
            int last = now.length - 1;
            while (last < old.length && old[last] == now[last]) last--;
            int start = c * CHUNK_LENGTH - after.skipped();
            int from = Math.max(0, start + first / width);
            int to = start + last / width + 1;
            if (!slices.isEmpty() && slices.get(slices.size() - 1).to == from)
                from = slices.remove(slices.size() - 1).from;
            if (from < to) slices.add(new ArraySlice(after, from, to));
        }
        return slices;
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
            buffers.add(ByteBuffer.wrap(array.chunks[at / CHUNK_LENGTH].bytes, inChunk * width, count * width)
                    .asReadOnlyBuffer());
            at += count;
        }
        return buffers;
    }
}
