package dev.plotwire.ticks.internal;

import dev.plotwire.internal.support.Accessor;
import dev.plotwire.protocol.scene.Interval;
import dev.plotwire.protocol.scene.Ruler;
import dev.plotwire.protocol.scene.TextRun;
import dev.plotwire.protocol.scene.TickFinder;
import dev.plotwire.ticks.TickFormat;
import dev.plotwire.ticks.Ticks;
import java.util.List;
import java.util.function.DoubleFunction;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** The rules inside ticks and tick formats. */
public final class TickAccess {
    public static final Accessor<Ticks, TickSource> FINDER = new Accessor<>();
    public static final Accessor<TickFormat, LabelSource> LABELS = new Accessor<>();

    private TickAccess() {}

    /** A finder that the client can run and, if the user gave a function, the one that it gives for some limits. */
    public record TickSource(TickFinder finder, @Nullable Function<Interval, TickFinder> atRest) {}

    /** A pattern that the client can apply, the user's function, or neither. */
    public record LabelSource(
            Ruler.@Nullable LabelPattern pattern, @Nullable DoubleFunction<List<TextRun>> atRest) {}
}
