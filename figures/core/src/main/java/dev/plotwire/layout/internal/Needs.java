package dev.plotwire.layout.internal;

/** What a block's content needs: the natural size of its main box, NaN if it has none, and room around that. */
public record Needs(double width, double height, Sides protrusions) {
    /** A block that takes any size. */
    public static Needs filling(Sides protrusions) {
        return new Needs(Double.NaN, Double.NaN, protrusions);
    }
}
