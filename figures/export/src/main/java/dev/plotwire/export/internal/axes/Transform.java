package dev.plotwire.export.internal.axes;

import dev.plotwire.protocol.scene.Vec3;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;

/**
 * The step from data to a space that a matrix can take to the screen. A result that is not finite is a gap. Twin:
 * {@code Transform.ts}.
 *
 * @param isCurved whether straight lines may come out bent
 * @param warp present if x and y are mixed, so that the cells of an image are not rectangles
 */
public record Transform(
        UnaryOperator<Vec3> forward,
        UnaryOperator<Vec3> inverse,
        boolean isCurved,
        @Nullable Warp warp) {
    public static final Transform IDENTITY = new Transform(point -> point, point -> point, false, null);

    /** What an image needs to know of a transform that mixes x and y. */
    public interface Warp {
        /** Of the values that are drawn at the same place as one, returns the first from {@code least} on. */
        double unwrap(int dimension, double value, double least);
    }

    Transform then(Transform next) {
        if (equals(IDENTITY) || next.equals(IDENTITY)) return equals(IDENTITY) ? next : this;
        return new Transform(
                at -> next.forward.apply(forward.apply(at)),
                at -> inverse.apply(next.inverse.apply(at)),
                isCurved || next.isCurved,
                next.warp);
    }
}
