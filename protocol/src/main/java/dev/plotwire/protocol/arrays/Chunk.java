package dev.plotwire.protocol.arrays;

import java.lang.invoke.MethodHandles;
import java.lang.invoke.VarHandle;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import org.jspecify.annotations.Nullable;

/**
 * One block of a {@link ChunkedArray}, stored as wire bytes or as a view of a user's array. It is immutable once its
 * array is built. Racing threads compute the same summaries, so those need no lock.
 */
final class Chunk {
    private static final VarHandle DOUBLES = view(double[].class);
    private static final VarHandle FLOATS = view(float[].class);
    private static final VarHandle INTS = view(int[].class);

    /** A {@code byte[]} of its own, or a wrapped {@code double[]} or {@code float[]}. */
    private final Object store;

    private final int offset;
    private final int length;
    private final ElementType type;
    private @Nullable Extent extent;
    private @Nullable Boolean rises;
    private volatile @Nullable MinMaxRuns minMax;

    Chunk(ElementType type, int length) {
        this(type, new byte[length * type.bytes], 0, length);
    }

    Chunk(ElementType type, Object store, int offset, int length) {
        this.type = type;
        this.store = store;
        this.offset = offset;
        this.length = length;
    }

    int length() {
        return length;
    }

    double get(int index) {
        if (!(store instanceof byte[] bytes))
            return store instanceof double[] wrapped ? wrapped[offset + index] : ((float[]) store)[offset + index];
        return switch (type) {
            case F64 -> (double) DOUBLES.get(bytes, index * 8);
            case F32 -> (float) FLOATS.get(bytes, index * 4);
            case U32 -> (double) Integer.toUnsignedLong((int) INTS.get(bytes, index * 4));
        };
    }

    void put(int index, double value) {
        byte[] bytes = (byte[]) store;
        switch (type) {
            case F64 -> DOUBLES.set(bytes, index * 8, value);
            case F32 -> FLOATS.set(bytes, index * 4, (float) value);
            case U32 -> INTS.set(bytes, index * 4, (int) (long) value);
        }
    }

    void copyTo(double[] target, int at, int from, int count) {
        if (store instanceof double[] wrapped) System.arraycopy(wrapped, offset + from, target, at, count);
        else if (store instanceof float[] wrapped)
            for (int i = 0; i < count; i++) target[at + i] = wrapped[offset + from + i];
        else if (type == ElementType.F64) buffer().asDoubleBuffer().get(from, target, at, count);
        else for (int i = 0; i < count; i++) target[at + i] = get(from + i);
    }

    /** Returns the bytes to send. Those of a wrapped array are made anew, and not kept. */
    byte[] bytes() {
        if (store instanceof byte[] bytes) return bytes;
        var copy = new Chunk(type, length);
        if (store instanceof double[] wrapped) copy.buffer().asDoubleBuffer().put(wrapped, offset, length);
        else copy.buffer().asFloatBuffer().put((float[]) store, offset, length);
        return copy.bytes();
    }

    private ByteBuffer buffer() {
        return ByteBuffer.wrap((byte[]) store).order(ByteOrder.LITTLE_ENDIAN);
    }

    Extent extent() {
        Extent known = extent;
        if (known == null) {
            known = Extent.of(values());
            extent = known;
        }
        return known;
    }

    /** Returns whether all values are finite, and none is less than the one before. */
    boolean rises() {
        Boolean known = rises;
        if (known == null) {
            double[] values = values();
            int next = 1;
            while (next < length && values[next] >= values[next - 1]) next++;
            known = next == length && extent().gapless();
            rises = known;
        }
        return known;
    }

    MinMaxRuns minMax() {
        MinMaxRuns known = minMax;
        if (known == null) {
            known = MinMaxRuns.ofBlocks(values());
            minMax = known;
        }
        return known;
    }

    private double[] values() {
        double[] values = new double[length];
        copyTo(values, 0, 0, length);
        return values;
    }

    private static VarHandle view(Class<?> arrayType) {
        return MethodHandles.byteArrayViewVarHandle(arrayType, ByteOrder.LITTLE_ENDIAN);
    }
}
