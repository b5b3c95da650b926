package dev.plotwire.protocol.arrays;

/** How the numbers of an array are laid out. All are little-endian. */
public enum ElementType {
    F64(8),
    F32(4),
    U32(4);

    public final int bytes;

    ElementType(int bytes) {
        this.bytes = bytes;
    }
}
