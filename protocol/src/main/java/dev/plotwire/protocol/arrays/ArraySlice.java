package dev.plotwire.protocol.arrays;

import static dev.plotwire.protocol.arrays.ChunkedArray.CHUNK_LENGTH;

import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/** The elements of an array from {@code from} up to, but not including, {@code to}. Nothing is copied. */
public record ArraySlice(ChunkedArray array, int from, int to) {
    public static ArraySlice whole(ChunkedArray array) {
        return new ArraySlice(array, 0, array.length());
    }

    /** Finds, in order, the parts of {@code after} that {@code before} lacks. Both have one element type. */
    public static List<ArraySlice> changes(ChunkedArray before, ChunkedArray after) {
        List<ArraySlice> slices = new ArrayList<>();
        int width = after.type().bytes;
        for (int c = 0; c < after.chunks.length; c++) {
            byte[] now = after.chunks[c].bytes;
            byte[] old = c < before.chunks.length ? before.chunks[c].bytes : new byte[0];
            int first = Arrays.mismatch(old, now);
            if (first < 0 || first == now.length) continue;
            int last = now.length - 1;
            while (last < old.length && old[last] == now[last]) last--;
            int from = c * CHUNK_LENGTH + first / width;
            if (!slices.isEmpty() && slices.get(slices.size() - 1).to == from) {
                from = slices.remove(slices.size() - 1).from;
            }
            slices.add(new ArraySlice(after, from, c * CHUNK_LENGTH + last / width + 1));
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
        for (int at = from; at < to; ) {
            int inChunk = at % CHUNK_LENGTH;
            int count = Math.min(CHUNK_LENGTH - inChunk, to - at);
            byte[] bytes = array.chunks[at / CHUNK_LENGTH].bytes;
            buffers.add(ByteBuffer.wrap(bytes, inChunk * width, count * width).asReadOnlyBuffer());
            at += count;
        }
        return buffers;
    }
}
