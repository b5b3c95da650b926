package dev.plotwire.layout.internal;

/** What a block's content needs: the natural size of its main box, NaN if it has none, and room around that. */
public record SizeRequest(double width, double height, Sides protrusions, Claim claim) {
    /** How a block shares a track with others. */
    public enum Claim {
        /** A known size is the track's. */
        PLAIN,
        /** Where it has no size, it wants all the room there is, as an axis does. */
        GREEDY,
        /** Its size is the track's only if that takes no room from a greedy block, as for a label. */
        YIELDING
    }

    /** A block that takes all the room there is. */
    public static SizeRequest filling(Sides protrusions) {
        return new SizeRequest(Double.NaN, Double.NaN, protrusions, Claim.GREEDY);
    }
}
