package dev.plotwire.testing;

/** A rectangle of a figure, in pixels from its top left corner. */
public record PixelBox(double left, double top, double width, double height) {
    /** Returns the position of the right edge. */
    public double right() {
        return left + width;
    }

    /** Returns the position of the bottom edge. */
    public double bottom() {
        return top + height;
    }
}
