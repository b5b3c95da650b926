package dev.plotwire.text;

/**
 * The point of a text's box that lies on its position.
 *
 * @param x from 0 (left) to 1 (right)
 * @param y from 0 (bottom) to 1 (top); NaN stands for the last line's baseline
 */
public record TextAlign(double x, double y) {
    /** The top left corner. */
    public static final TextAlign TOP_LEFT = new TextAlign(0, 1);

    /** The middle of the top edge. */
    public static final TextAlign TOP = new TextAlign(0.5, 1);

    /** The top right corner. */
    public static final TextAlign TOP_RIGHT = new TextAlign(1, 1);

    /** The middle of the left edge. */
    public static final TextAlign LEFT = new TextAlign(0, 0.5);

    /** The middle of the box. */
    public static final TextAlign CENTER = new TextAlign(0.5, 0.5);

    /** The middle of the right edge. */
    public static final TextAlign RIGHT = new TextAlign(1, 0.5);

    /** The left end of the last line's baseline. */
    public static final TextAlign BASELINE_LEFT = new TextAlign(0, Double.NaN);

    /** The middle of the last line's baseline. */
    public static final TextAlign BASELINE = new TextAlign(0.5, Double.NaN);

    /** The right end of the last line's baseline. */
    public static final TextAlign BASELINE_RIGHT = new TextAlign(1, Double.NaN);

    /** The bottom left corner. */
    public static final TextAlign BOTTOM_LEFT = new TextAlign(0, 0);

    /** The middle of the bottom edge. */
    public static final TextAlign BOTTOM = new TextAlign(0.5, 0);

    /** The bottom right corner. */
    public static final TextAlign BOTTOM_RIGHT = new TextAlign(1, 0);

    /** Checks the numbers, which may lie beyond 0..1. */
    public TextAlign {
        if (!Double.isFinite(x) || Double.isInfinite(y))
            throw new IllegalArgumentException(
                    "A text cannot be aligned at " + x + ", " + y + ". Pass finite fractions.");
    }
}
