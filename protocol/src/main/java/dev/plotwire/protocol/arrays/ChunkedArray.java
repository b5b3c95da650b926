package dev.plotwire.protocol.arrays;

import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.function.DoubleUnaryOperator;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * An immutable array of numbers. A write, or dropping elements at the start, gives a new array that shares every chunk
 * that was not touched.
 */
public final class ChunkedArray {
    static final int CHUNK_LENGTH = 4096;

    private final ElementType type;
    private final int length;
    final Chunk[] chunks;

    /** How many elements have gone at the start. Chunks stay where they were, so the first may hold some of those. */
    final long dropped;

    // Racing threads compute the same values, so these need no lock.
    private @Nullable Extent extent;
    private @Nullable Boolean rises;
    private volatile @Nullable MinMaxRuns minMax;

    private ChunkedArray(ElementType type, int length, Chunk[] chunks, long dropped) {
        this.type = type;
        this.length = length;
        this.chunks = chunks;
        this.dropped = dropped;
    }

    /** Builds an array from a function that is called once per index, in order. */
    public static ChunkedArray generate(ElementType type, int length, IntToDoubleFunction valueAt) {
        return new ChunkedArray(type, 0, new Chunk[0], 0).write(0, length, valueAt);
    }

    public static ChunkedArray of(double... values) {
        return wrap(values).copied();
    }

    public static ChunkedArray of(float[] values) {
        return wrap(values).copied();
    }

    /** Takes an array that will never change. */
    public static ChunkedArray wrap(double[] values) {
        return wrapped(ElementType.F64, values, values.length);
    }

    public static ChunkedArray wrap(float[] values) {
        return wrapped(ElementType.F32, values, values.length);
    }

    private static ChunkedArray wrapped(ElementType type, Object values, int length) {
        Chunk[] chunks = new Chunk[(int) ((length + (CHUNK_LENGTH - 1L)) / CHUNK_LENGTH)];
        Arrays.setAll(
                chunks,
                c -> new Chunk(type, values, c * CHUNK_LENGTH, Math.min(CHUNK_LENGTH, length - c * CHUNK_LENGTH)));
        return new ChunkedArray(type, length, chunks, 0);
    }

    /** Gives a newly wrapped array chunks of its own. */
    private ChunkedArray copied() {
        eachOf(chunks).forEach(c -> chunks[c] = new Chunk(type, chunks[c].bytes(), 0, chunks[c].length()));
        return this;
    }

    /** Returns their indices, on all cores if they hold over two million values. */
    private static IntStream eachOf(Chunk[] chunks) {
        IntStream indices = IntStream.range(0, chunks.length);
        return chunks.length > 512 ? indices.parallel() : indices;
    }

    public ElementType type() {
        return type;
    }

    public int length() {
        return length;
    }

    public double get(int index) {
        int stored = Objects.checkIndex(index, length) + skipped();
        return chunks[stored / CHUNK_LENGTH].get(stored % CHUNK_LENGTH);
    }

    /** Copies some elements to the start of an array. */
    public void copyTo(double[] target, int from, int count) {
        int first = Objects.checkFromIndexSize(from, count, length) + skipped();
        for (int done = 0; done < count; ) {
            int within = (first + done) % CHUNK_LENGTH;
            int run = Math.min(count - done, CHUNK_LENGTH - within);
            chunks[(first + done) / CHUNK_LENGTH].copyTo(target, done, within, run);
            done += run;
        }
    }

    /** Reads an array that has one value for all elements, or one each. What is not finite counts as 0. */
    public double amountAt(int element) {
        double value = get(length == 1 ? 0 : element);
        return Double.isFinite(value) ? value : 0;
    }

    /** Returns the 32 bits of a {@link ElementType#U32} element. */
    public int getInt(int index) {
        return (int) (long) get(index);
    }

    /** Returns a copy with {@code count} values from index {@code at} on, grown if they run past the end. */
    public ChunkedArray write(int at, int count, IntToDoubleFunction valueAt) {
        int first = Objects.checkIndex(at, length + 1) + skipped();
        if (count == 0) return this;
        int end = Math.addExact(first, count);
        int stored = Math.max(skipped() + length, end);
        Chunk[] result = Arrays.copyOf(chunks, (stored - 1) / CHUNK_LENGTH + 1);
        for (int c = first / CHUNK_LENGTH; c <= (end - 1) / CHUNK_LENGTH; c++) {
            int start = c * CHUNK_LENGTH;
            Chunk chunk = new Chunk(type, Math.min(CHUNK_LENGTH, stored - start));
            if (c < chunks.length)
                System.arraycopy(chunks[c].bytes(), 0, chunk.bytes(), 0, chunks[c].length() * type.bytes);
            int stop = Math.min(end, start + chunk.length());
            for (int i = Math.max(first, start); i < stop; i++) chunk.put(i - start, valueAt.applyAsDouble(i - first));
            result[c] = chunk;
        }
        return new ChunkedArray(type, stored - skipped(), result, dropped);
    }

    /** Returns a copy with more values. Where this array ends with a whole chunk, it shares theirs too. */
    public ChunkedArray append(ChunkedArray more) {
        if (type != more.type || more.skipped() != 0 || skipped() + length != (long) chunks.length * CHUNK_LENGTH)
            return write(length, more.length, more::get);
        Chunk[] both = Arrays.copyOf(chunks, chunks.length + more.chunks.length);
        System.arraycopy(more.chunks, 0, both, chunks.length, more.chunks.length);
        return new ChunkedArray(type, Math.addExact(length, more.length), both, dropped);
    }

    /** Returns the elements at some indices. */
    public ChunkedArray select(int[] indices) {
        return generate(type, indices.length, i -> get(indices[i]));
    }

    /** Returns the last elements, or all if there are no more than that. */
    public ChunkedArray last(int count) {
        if (count >= length) return this;
        int gone = length - count;
        Chunk[] kept = Arrays.copyOfRange(chunks, (skipped() + gone) / CHUNK_LENGTH, chunks.length);
        return new ChunkedArray(type, count, kept, dropped + gone);
    }

    /** Returns the function's result for each element, as doubles, in an array that has dropped as many as this. */
    public ChunkedArray map(DoubleUnaryOperator function) {
        return placedAlike(ElementType.F64, length, i -> function.applyAsDouble(get(i)));
    }

    /** Returns the elements from an index on, in chunks that start where those of another array do. */
    ChunkedArray linedUpWith(ChunkedArray other, int from) {
        return other.placedAlike(type, length - from, i -> get(from + i));
    }

    private ChunkedArray placedAlike(ElementType newType, int count, IntToDoubleFunction valueAt) {
        int skipped = skipped();
        ChunkedArray stored =
                generate(newType, skipped + count, i -> i < skipped ? 0 : valueAt.applyAsDouble(i - skipped));
        return new ChunkedArray(newType, count, stored.chunks, dropped);
    }

    /** Returns whether a chunk is the very one that an earlier array has in the same place. */
    boolean sharesChunkWith(ChunkedArray earlier) {
        int gone = (int) (dropped / CHUNK_LENGTH - earlier.dropped / CHUNK_LENGTH);
        return IntStream.range(0, Math.min(chunks.length, earlier.chunks.length - gone))
                .anyMatch(c -> chunks[c].equals(earlier.chunks[c + gone]));
    }

    /** Returns the extent of the finite values. Chunks remember theirs, so only new ones are scanned. */
    public Extent extent() {
        Extent known = extent;
        if (known == null) {
            // Each chunk remembers its own.
            eachOf(chunks).forEach(c -> chunks[c].extent());
            known = extentWhereFinite(List.of());
            extent = known;
        }
        return known;
    }

    /** Returns the extent over the indices at which all the equally long {@code others} are finite too. */
    public Extent extentBeside(List<ChunkedArray> others) {
        List<ChunkedArray> gapped =
                others.stream().filter(other -> !other.extent().gapless()).toList();
        return gapped.isEmpty() ? extent() : extentWhereFinite(gapped);
    }

    /** Returns an extent that holds at least that of some elements. */
    public Extent extentAround(int from, int count) {
        Extent total = Extent.EMPTY;
        for (int c = (from + skipped()) / CHUNK_LENGTH; c <= (from + skipped() + count - 1) / CHUNK_LENGTH; c++)
            total = total.union(chunks[c].extent());
        return total;
    }

    /** Returns whether all values are finite, and none is less than the one before. Only new chunks are scanned. */
    public boolean rises() {
        Boolean known = rises;
        if (known == null) {
            known = eachOf(chunks)
                    .allMatch(c -> c == 0
                            ? IntStream.range(0, Math.min(length, chunks[0].length() - skipped()))
                                    .allMatch(i -> Double.isFinite(get(i)) && get(i) >= get(Math.max(0, i - 1)))
                            : chunks[c].rises() && chunks[c].get(0) >= chunks[c - 1].get(CHUNK_LENGTH - 1));
            rises = known;
        }
        return known;
    }

    /** Returns the min/max summary of the chunks. Each chunk caches its own, so only new ones are scanned. */
    MinMaxRuns minMax() {
        MinMaxRuns known = minMax;
        if (known == null) {
            eachOf(chunks).forEach(c -> chunks[c].minMax());
            known = MinMaxRuns.ofChunks(chunks);
            minMax = known;
        }
        return known;
    }

    /** Returns the number of dropped elements that the first chunk still holds. */
    int skipped() {
        return (int) (dropped & (CHUNK_LENGTH - 1));
    }

    private Extent extentWhereFinite(List<ChunkedArray> others) {
        Extent total = Extent.EMPTY;
        for (int c = 0; c < chunks.length; c++) {
            int from = Math.max(0, c * CHUNK_LENGTH - skipped());
            int to = Math.min(length, (c + 1) * CHUNK_LENGTH - skipped());
            boolean isWhole = to - from == chunks[c].length();
            for (ChunkedArray other : others) isWhole = isWhole && other.isGaplessAt(from) && other.isGaplessAt(to - 1);
            total = total.union(
                    isWhole
                            ? chunks[c].extent()
                            : Extent.of(from, to, i -> {
                                for (ChunkedArray other : others) {
                                    if (!Double.isFinite(other.get(i))) return Double.NaN;
                                }
                                return get(i);
                            }));
        }
        return total;
    }

    private boolean isGaplessAt(int index) {
        return chunks[(index + skipped()) / CHUNK_LENGTH].extent().gapless();
    }

    @Override
    public boolean equals(@Nullable Object other) {
        if (this == other) return true;
        if (!(other instanceof ChunkedArray that) || type != that.type || length != that.length) return false;
        if (skipped() != that.skipped())
            return IntStream.range(0, length).allMatch(i -> Double.compare(get(i), that.get(i)) == 0);
        for (int c = 0; c < chunks.length && length > 0; c++) {
            if (chunks[c].equals(that.chunks[c])) continue;
            byte[] own = chunks[c].bytes();
            byte[] theirs = that.chunks[c].bytes();
            int from = c == 0 ? skipped() * type.bytes : 0;
            if (!Arrays.equals(own, from, own.length, theirs, from, theirs.length)) return false;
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
