package dev.plotwire.protocol.scene;

import dev.plotwire.protocol.arrays.ChunkedArray;
import java.util.List;

/** The shape of a marker of size 1, around the origin. */
public sealed interface MarkerShape {
    <R> R accept(Visitor<R> visitor);

    /** An operation with a method per kind of shape, so that the compiler finds a missing one. */
    interface Visitor<R> {
        R polygon(PolygonShape shape);

        R glyph(GlyphShape shape);

        R picture(PictureShape shape);
    }

    /** What an odd number of rings {@code x0, y0, x1, ...} enclose, grown by a radius. A circle is one point, grown. */
    record PolygonShape(List<List<Double>> rings, double radius) implements MarkerShape {
        @Override
        public <R> R accept(Visitor<R> visitor) {
            return visitor.polygon(this);
        }
    }

    /** A character at a font size of 1, centered on its ink. */
    record GlyphShape(String text) implements MarkerShape {
        @Override
        public <R> R accept(Visitor<R> visitor) {
            return visitor.glyph(this);
        }
    }

    /** Packed colors, from the top row down. The longer side is 1. */
    record PictureShape(ChunkedArray pixels, int columns) implements MarkerShape {
        @Override
        public <R> R accept(Visitor<R> visitor) {
            return visitor.picture(this);
        }
    }
}
