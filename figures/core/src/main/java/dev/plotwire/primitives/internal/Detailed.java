package dev.plotwire.primitives.internal;

import dev.plotwire.protocol.scene.Interval;
import dev.plotwire.reductions.internal.Ranks;
import java.util.function.IntFunction;
import org.jspecify.annotations.Nullable;

/**
 * A plot as it is drawn for one view.
 *
 * @param description the tooltip for each of the primitive's elements, where the primitive does not hold the true
 *     values
 * @param key its colors, where they depend on the view
 */
public record Detailed(
        Drawing drawing,
        @Nullable IntFunction<String> description,
        @Nullable ViewKey key) {
    public Detailed(Drawing drawing) {
        this(drawing, null, null);
    }

    /** The numbers at a colorbar's ends, and their ranks if the colors go by those. */
    public record ViewKey(Interval range, @Nullable Ranks ranks) {}
}
