package dev.plotwire.internal.scene.primitives;

import dev.plotwire.protocol.arrays.ChunkedArray;
import dev.plotwire.protocol.scene.Coordinates;
import dev.plotwire.protocol.scene.Primitive;
import dev.plotwire.protocol.scene.Vec3;
import java.util.function.IntUnaryOperator;
import org.jspecify.annotations.Nullable;

/**
 * A primitive, with the mapping from its elements to those of its plot.
 *
 * @param positions those of the plot's elements, where the primitive's own are not the same
 */
public record Drawing(
        Primitive primitive,
        IntUnaryOperator elementOf,
        @Nullable Coordinates positions) {
    private static final IntUnaryOperator SAME = IntUnaryOperator.identity();

    static Drawing of(Primitive primitive) {
        return new Drawing(primitive, SAME, null);
    }

    /** Returns whether the primitive's elements are the plot's. */
    public boolean isDirect() {
        return elementOf.equals(SAME);
    }

    /** Returns the position of one of the plot's elements, given what a viewer found. */
    public Vec3 positionOf(int element, Vec3 found) {
        if (positions == null) return found;
        ChunkedArray z = positions.z();
        return new Vec3(positions.x().get(element), positions.y().get(element), z == null ? 0 : z.get(element));
    }
}
