package dev.plotwire.sources;

import dev.plotwire.scales.Scale;

/**
 * What a viewer or a saved picture shows of an axis.
 *
 * @param x the columns of pixels
 * @param y the rows of pixels, from the lowest y up
 */
public record View(Side x, Side y) {
    /**
     * A range in data units, cut into pixels that are equally long on a scale. Both ends belong to it.
     *
     * @param from the lower end
     * @param to the upper end
     * @param pixels the number of parts
     * @param scale that of the axis
     */
    public record Side(double from, double to, int pixels, Scale scale) {
        /** Checks that the ends rise, that the scale can show them, and that there is a pixel. */
        public Side {
            double span = scale.apply(to) - scale.apply(from);
            if (!(span > 0 && Double.isFinite(span)) || pixels < 1)
                throw new IllegalArgumentException(
                        "A view cannot have " + pixels + " pixels from " + from + " to " + to + " on the scale " + scale
                                + ". Pass at least one pixel, and rising ends that the scale can show.");
        }

        /** Returns the value at which a pixel starts, or with a fraction one within it. It may lie beyond the view. */
        public double valueAt(double pixel) {
            if (pixel == 0 || pixel == pixels) return pixel == 0 ? from : to;
            return scale.invert(scale.apply(from) + pixel / pixelsPerUnit());
        }

        /** Returns where a value lies, in pixels from the lower end. It undoes {@link #valueAt}. */
        public double placeOf(double value) {
            return (scale.apply(value) - scale.apply(from)) * pixelsPerUnit();
        }

        /** Returns the pixel that a value falls in, or -1 for NaN and for one beyond the view. */
        public int pixelOf(double value) {
            if (!(value >= from && value <= to)) return -1;
            return Math.min(pixels - 1, (int) placeOf(value));
        }

        /** Returns the pixels per unit of the scale, such as per decade. */
        public double pixelsPerUnit() {
            return pixels / (scale.apply(to) - scale.apply(from));
        }

        /** Returns the same range, cut into another number of pixels. */
        public Side withPixels(int count) {
            return new Side(from, to, count, scale);
        }
    }
}
