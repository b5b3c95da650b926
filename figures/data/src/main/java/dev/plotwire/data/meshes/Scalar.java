package dev.plotwire.data.meshes;

import java.nio.ByteBuffer;

/** The kinds of number in binary mesh files. */
enum Scalar {
    INT8(1, Byte.MAX_VALUE),
    UINT8(1, 0xff),
    INT16(2, Short.MAX_VALUE),
    UINT16(2, 0xffff),
    INT32(4, Integer.MAX_VALUE),
    UINT32(4, 0xffffffffL),
    INT64(8, 0x1p63),
    FLOAT32(4, 1),
    FLOAT64(8, 1);

    final int bytes;
    /** The value that stands for 1 when the number is normalized. */
    final double full;

    Scalar(int bytes, double full) {
        this.bytes = bytes;
        this.full = full;
    }

    double read(ByteBuffer from, int at) {
        return switch (this) {
            case INT8 -> from.get(at);
            case UINT8 -> from.get(at) & 0xff;
            case INT16 -> from.getShort(at);
            case UINT16 -> from.getShort(at) & 0xffff;
            case INT32 -> from.getInt(at);
            case UINT32 -> (double) Integer.toUnsignedLong(from.getInt(at));
            case INT64 -> (double) from.getLong(at);
            case FLOAT32 -> from.getFloat(at);
            case FLOAT64 -> from.getDouble(at);
        };
    }
}
