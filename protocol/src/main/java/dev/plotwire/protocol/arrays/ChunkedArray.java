package dev.plotwire.protocol.arrays;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.function.IntToDoubleFunction;
import org.jspecify.annotations.Nullable;

/** An immutable array of numbers. A write gives a new array that shares every chunk the write did not touch. */
public final class ChunkedArray {
    static final int CHUNK_LENGTH = 4096;

    private final ElementType type;
    private final int length;
    final Chunk[] chunks;

    private ChunkedArray(ElementType type, int length, Chunk[] chunks) {
        this.type = type;
        this.length = length;
        this.chunks = chunks;
    }

    /** Builds an array from a function that is called once per index, in order. */
    public static ChunkedArray generate(ElementType type, int length, IntToDoubleFunction valueAt) {
        return new ChunkedArray(type, 0, new Chunk[0]).write(0, length, valueAt);
    }

    public static ChunkedArray of(double... values) {
        return generate(ElementType.F64, values.length, i -> values[i]);
    }

    public ElementType type() {
        return type;
    }

    public int length() {
        return length;
    }

    public double get(int index) {
        Objects.checkIndex(index, length);
        return chunks[index / CHUNK_LENGTH].get(index % CHUNK_LENGTH);
    }

    /** Returns the 32 bits of a {@link ElementType#U32} element. */
    public int getInt(int index) {
        return (int) (long) get(index);
    }

    /** Returns a copy with {@code count} values from index {@code at} on, grown if they run past the end. */
    public ChunkedArray write(int at, int count, IntToDoubleFunction valueAt) {
        Objects.checkIndex(at, length + 1);
        if (count == 0) return this;
        int end = Math.addExact(at, count);
        int newLength = Math.max(length, end);
        Chunk[] result = Arrays.copyOf(chunks, (newLength - 1) / CHUNK_LENGTH + 1);
        for (int c = at / CHUNK_LENGTH; c <= (end - 1) / CHUNK_LENGTH; c++) {
            int start = c * CHUNK_LENGTH;
            Chunk chunk = new Chunk(type, Math.min(CHUNK_LENGTH, newLength - start));
            if (c < chunks.length) System.arraycopy(chunks[c].bytes, 0, chunk.bytes, 0, chunks[c].bytes.length);
            int stop = Math.min(end, start + chunk.length());
            for (int i = Math.max(at, start); i < stop; i++) chunk.put(i - start, valueAt.applyAsDouble(i - at));
            result[c] = chunk;
        }
        return new ChunkedArray(type, newLength, result);
    }

    /** Returns the extent of the finite values. Chunks remember theirs, so only new ones are scanned. */
    public Extent extent() {
        return extentBeside(List.of());
    }

    /** Returns the extent over the indices at which all the equally long {@code others} are finite too. */
    public Extent extentBeside(List<ChunkedArray> others) {
        Extent total = Extent.EMPTY;
        for (int c = 0; c < chunks.length; c++) total = total.union(chunkExtent(c, others));
        return total;
    }

    private Extent chunkExtent(int c, List<ChunkedArray> others) {
        Chunk chunk = chunks[c];
        List<Chunk> gapped = new ArrayList<>();
        for (ChunkedArray other : others) {
            if (!other.chunks[c].extent().gapless()) gapped.add(other.chunks[c]);
        }
        if (gapped.isEmpty()) return chunk.extent();
        return Extent.of(0, chunk.length(), i -> {
            for (Chunk other : gapped) {
                if (!Double.isFinite(other.get(i))) return Double.NaN;
            }
            return chunk.get(i);
        });
    }

    @Override
    public boolean equals(@Nullable Object other) {
        if (!(other instanceof ChunkedArray that) || type != that.type || length != that.length) return false;
        for (int c = 0; c < chunks.length; c++) {
            if (!Arrays.equals(chunks[c].bytes, that.chunks[c].bytes)) return false;
        }
        return true;
    }

    @Override
    public int hashCode() {
        return Objects.hash(type, length);
    }

    @Override
    public String toString() {
        return type + "[" + length + "]";
    }
}
