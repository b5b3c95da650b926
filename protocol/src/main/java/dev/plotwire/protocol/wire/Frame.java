package dev.plotwire.protocol.wire;

import dev.plotwire.protocol.arrays.ArraySlice;
import dev.plotwire.protocol.arrays.ChunkedArray;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.function.Function;

/**
 * One binary message: the header's length as a little-endian 32-bit integer, the header as UTF-8 JSON, and the body.
 * The body and each array in it start at a multiple of 8 bytes, so that a client can view them in place.
 */
public final class Frame {
    private static final int ALIGNMENT = 8;

    private final List<ByteBuffer> parts = new ArrayList<>();
    private long size;

    private Frame() {}

    /** Encodes a protocol value. Its arrays are referred to, not copied. */
    public static Frame of(Object value) {
        Frame frame = new Frame();
        return headed(frame, JsonWriter.toBytes(value, frame::append));
    }

    /** Encodes a value in which an array may occur many times, and stores it once. */
    public static Frame sharing(Object value) {
        Frame frame = new Frame();
        IdentityHashMap<ChunkedArray, ArrayReference> stored = new IdentityHashMap<>();
        Function<ArraySlice, ArrayReference> once =
                whole -> stored.computeIfAbsent(whole.array(), fresh -> frame.append(whole));
        return headed(frame, JsonWriter.toBytes(value, once));
    }

    /** Returns a value's header alone. */
    public static String json(Object value) {
        return new String(JsonWriter.toBytes(value, new Frame()::append), StandardCharsets.UTF_8);
    }

    private static Frame headed(Frame frame, byte[] header) {
        int length = Integer.BYTES + header.length;
        ByteBuffer head = ByteBuffer.allocate(length + padding(length)).order(ByteOrder.LITTLE_ENDIAN);
        head.putInt(header.length).put(header).clear();
        frame.parts.add(0, head);
        frame.size += head.capacity();
        return frame;
    }

    public long size() {
        return size;
    }

    /** Returns the bytes in order, as buffers that the caller may consume. */
    public List<ByteBuffer> parts() {
        return parts.stream().map(ByteBuffer::duplicate).toList();
    }

    public byte[] toBytes() {
        ByteBuffer all = ByteBuffer.allocate(Math.toIntExact(size));
        parts().forEach(all::put);
        return all.array();
    }

    private ArrayReference append(ArraySlice slice) {
        if (padding(size) > 0) add(ByteBuffer.allocate(padding(size)));
        var reference = new ArrayReference(slice.array().type(), slice.length(), size);
        slice.buffers().forEach(this::add);
        return reference;
    }

    private void add(ByteBuffer part) {
        parts.add(part);
        size += part.remaining();
    }

    private static int padding(long length) {
        return Math.floorMod(-length, ALIGNMENT);
    }
}
