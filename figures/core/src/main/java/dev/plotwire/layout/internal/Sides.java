package dev.plotwire.layout.internal;

/** An amount in pixels per edge of a box. */
public record Sides(double left, double right, double bottom, double top) {
    public static final Sides NONE = new Sides(0, 0, 0, 0);

    double start(Dimension dimension) {
        return dimension.pick(left, top);
    }

    double end(Dimension dimension) {
        return dimension.pick(right, bottom);
    }
}
