package dev.plotwire.protocol.scene;

import dev.plotwire.protocol.arrays.ChunkedArray;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * How points become lines.
 *
 * @param miterLimit the inner angle below which a miter is beveled
 * @param dashes patterns of lengths that are on and off in turn, in line widths; an empty one is solid
 * @param dashIndices per point, of which a run's first counts; absent, all take the first pattern
 * @param lift the pixels by which a line is moved toward the eye, to win against a surface that it lies on
 */
public record LineForm(
        Linking linking,
        CapShape cap,
        JoinShape join,
        double miterLimit,
        List<List<Double>> dashes,
        @Nullable ChunkedArray dashIndices,
        double lift) {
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
        return new LineForm(Linking.JOINED, CapShape.BUTT, JoinShape.MITER, 0, List.of(dashes), null, 0);
    }
}
