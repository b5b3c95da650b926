package dev.plotwire.protocol.scene;

import java.util.List;

/**
 * How points become lines.
 *
 * @param miterLimit the inner angle below which a miter is beveled
 * @param dashes lengths that are on and off in turn, in line widths; empty for a solid line
 * @param lift the pixels by which a line is moved toward the eye, to win against a surface that it lies on
 */
public record LineForm(
        Linking linking, CapShape cap, JoinShape join, double miterLimit, List<Double> dashes, double lift) {
    /** A polyline that breaks at gaps, a segment per pair of points, or a line without ends through each pair. */
    public enum Linking {
        JOINED,
        PAIRED,
        ENDLESS
    }

    /** How a line ends. */
    public enum CapShape {
        BUTT,
        SQUARE,
        ROUND
    }

    /** How a line turns. */
    public enum JoinShape {
        MITER,
        BEVEL,
        ROUND
    }

    public static LineForm plain(List<Double> dashes) {
        return new LineForm(Linking.JOINED, CapShape.BUTT, JoinShape.MITER, 0, dashes, 0);
    }
}
