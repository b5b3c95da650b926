package dev.plotwire.protocol.scene;

import dev.plotwire.protocol.arrays.ChunkedArray;
import java.util.List;

/** The shape of a marker of size 1, around the origin. */
public sealed interface MarkerShape {
    /** What an odd number of rings {@code x0, y0, x1, ...} enclose, grown by a radius. A circle is one point, grown. */
    record PolygonShape(List<List<Double>> rings, double radius) implements MarkerShape {}

    /** A character at a font size of 1, centered on its ink. */
    record GlyphShape(String text) implements MarkerShape {}

    /** Packed colors, from the top row down. The longer side is 1. */
    record PictureShape(ChunkedArray pixels, int columns) implements MarkerShape {}
}
