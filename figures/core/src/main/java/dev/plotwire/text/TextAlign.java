package dev.plotwire.text;

/**
 * The point of a text's box that lies on its position.
 *
 * @param x from 0 (left) to 1 (right)
 * @param y from 0 (bottom) to 1 (top); NaN stands for the last line's baseline
 */
public record TextAlign(double x, double y) {
    public static final TextAlign TOP_LEFT = new TextAlign(0, 1);
    public static final TextAlign TOP = new TextAlign(0.5, 1);
    public static final TextAlign TOP_RIGHT = new TextAlign(1, 1);
    public static final TextAlign LEFT = new TextAlign(0, 0.5);
    public static final TextAlign CENTER = new TextAlign(0.5, 0.5);
    public static final TextAlign RIGHT = new TextAlign(1, 0.5);
    public static final TextAlign BASELINE_LEFT = new TextAlign(0, Double.NaN);
    public static final TextAlign BASELINE = new TextAlign(0.5, Double.NaN);
    public static final TextAlign BASELINE_RIGHT = new TextAlign(1, Double.NaN);
    public static final TextAlign BOTTOM_LEFT = new TextAlign(0, 0);
    public static final TextAlign BOTTOM = new TextAlign(0.5, 0);
    public static final TextAlign BOTTOM_RIGHT = new TextAlign(1, 0);

    /** Checks the numbers, which may lie beyond 0..1. */
    public TextAlign {
        if (!Double.isFinite(x) || Double.isInfinite(y))
            throw new IllegalArgumentException(
                    "A text cannot be aligned at " + x + ", " + y + ". Pass finite fractions.");
    }
}
