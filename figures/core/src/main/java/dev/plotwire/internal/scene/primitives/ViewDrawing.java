package dev.plotwire.internal.scene.primitives;

import dev.plotwire.internal.algorithms.downsampling.Ranks;
import dev.plotwire.protocol.scene.Interval;
import java.util.function.IntFunction;
import org.jspecify.annotations.Nullable;

/**
 * A plot as it is drawn for one view.
 *
 * @param description the tooltip for each of the primitive's elements, where the primitive does not hold the true
 *     values
 * @param key its colors, where they depend on the view
 */
public record ViewDrawing(
        Drawing drawing,
        @Nullable IntFunction<String> description,
        @Nullable ViewKey key) {
    public ViewDrawing(Drawing drawing) {
        this(drawing, null, null);
    }

    /** The numbers at a colorbar's ends, and their ranks if the colors go by those. */
    public record ViewKey(Interval range, @Nullable Ranks ranks) {}
}
