package dev.plotwire.plots;

/** How much of an arrow lies before its point. Beyond 0..1 there is a gap between the two. */
public record ArrowAlign(double fraction) {
    /** The arrow starts at its point. */
    public static final ArrowAlign ORIGIN = new ArrowAlign(0);

    /** The arrow's middle is at its point. */
    public static final ArrowAlign CENTER = new ArrowAlign(0.5);

    /** The arrow's tip is at its point. */
    public static final ArrowAlign HEAD = new ArrowAlign(1);

    /** Checks the number. */
    public ArrowAlign {
        if (!Double.isFinite(fraction))
            throw new IllegalArgumentException(
                    "An arrow cannot be aligned at " + fraction + ". Pass a finite fraction.");
    }
}
