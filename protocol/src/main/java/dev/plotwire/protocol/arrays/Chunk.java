package dev.plotwire.protocol.arrays;

import java.lang.invoke.MethodHandles;
import java.lang.invoke.VarHandle;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.DoubleBuffer;
import java.nio.FloatBuffer;
import org.jspecify.annotations.Nullable;

/** A run of elements as the bytes that go on the wire. Never changed once its array is built. */
final class Chunk {
    private static final VarHandle DOUBLES = view(double[].class);
    private static final VarHandle FLOATS = view(float[].class);
    private static final VarHandle INTS = view(int[].class);

    final byte[] bytes;
    private final ElementType type;
    // Racing threads compute the same immutable value, so this needs no lock.
    private @Nullable Extent extent;

    Chunk(ElementType type, int length) {
        this.type = type;
        this.bytes = new byte[length * type.bytes];
    }

    int length() {
        return bytes.length / type.bytes;
    }

    double get(int index) {
        return switch (type) {
            case F64 -> (double) DOUBLES.get(bytes, index * 8);
            case F32 -> (float) FLOATS.get(bytes, index * 4);
            case U32 -> (double) Integer.toUnsignedLong((int) INTS.get(bytes, index * 4));
        };
    }

    void put(int index, double value) {
        switch (type) {
            case F64 -> DOUBLES.set(bytes, index * 8, value);
            case F32 -> FLOATS.set(bytes, index * 4, (float) value);
            case U32 -> INTS.set(bytes, index * 4, (int) (long) value);
        }
    }

    void copyTo(double[] target, int at, int from, int count) {
        if (type == ElementType.F64) doubles().get(from, target, at, count);
        else for (int i = 0; i < count; i++) target[at + i] = get(from + i);
    }

    DoubleBuffer doubles() {
        return ByteBuffer.wrap(bytes).order(ByteOrder.LITTLE_ENDIAN).asDoubleBuffer();
    }

    FloatBuffer floats() {
        return ByteBuffer.wrap(bytes).order(ByteOrder.LITTLE_ENDIAN).asFloatBuffer();
    }

    Extent extent() {
        Extent known = extent;
        if (known == null) {
            double[] values = new double[length()];
            copyTo(values, 0, 0, values.length);
            known = Extent.of(values);
            extent = known;
        }
        return known;
    }

    private static VarHandle view(Class<?> arrayType) {
        return MethodHandles.byteArrayViewVarHandle(arrayType, ByteOrder.LITTLE_ENDIAN);
    }
}
