package dev.plotwire.data.meshes;

import dev.plotwire.data.internal.IntList;
import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;

/** Decodes a facet's color from its spare 16 bits, in Materialise's format (named in the header) or in VisCAM's. */
final class StlColors {
    private final boolean isMaterialise;
    private final int usual;

    StlColors(byte[] header) {
        int at = new String(header, 0, 74, StandardCharsets.ISO_8859_1).indexOf("COLOR=");
        isMaterialise = at >= 0;
        usual = isMaterialise ? ByteBuffer.wrap(header).getInt(at + 6) | 0xff : RawModel.UNCOLORED;
    }

    void add(int facet, short bits, IntList colors) {
        // Many writers leave the bits at zero whatever the header says.
        if (bits == 0 || (bits < 0) == isMaterialise) return;
        double low = (bits & 31) / 31.0;
        double middle = ((bits >> 5) & 31) / 31.0;
        double high = ((bits >> 10) & 31) / 31.0;
        colors.addAt(
                facet,
                isMaterialise ? RawModel.rgba(low, middle, high, 1) : RawModel.rgba(high, middle, low, 1),
                usual);
    }

    void finish(int facets, IntList colors) {
        if (isMaterialise && colors.size() < facets) colors.addAt(facets - 1, usual, usual);
    }
}
