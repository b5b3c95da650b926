package dev.plotwire.export.internal.axes;

import dev.plotwire.protocol.scene.Dimensions;
import dev.plotwire.protocol.scene.Interval;
import dev.plotwire.protocol.scene.Ruler;
import dev.plotwire.protocol.scene.Ruler.RestTicks;
import dev.plotwire.protocol.scene.Ruler.TickLabels;
import dev.plotwire.protocol.scene.Ruler.TickMarks;
import dev.plotwire.protocol.scene.Stroke;
import dev.plotwire.protocol.scene.Tick;
import dev.plotwire.scales.internal.Scales;
import dev.plotwire.text.internal.TextMetrics;
import dev.plotwire.ticks.internal.MinorTicks;
import dev.plotwire.ticks.internal.TickFinding;
import java.util.List;
import java.util.function.ToDoubleFunction;
import java.util.stream.DoubleStream;
import org.jspecify.annotations.Nullable;

/** One direction of an axis with the limits and ticks that one viewer sees. Twin: {@code RulerState.ts}. */
public record RulerState(Ruler ruler, Interval limits, List<Tick> ticks) {
    public static RulerState of(Ruler ruler, Interval limits) {
        Ruler.TickRule rule = ruler.ticks();
        RestTicks atRest = rule.atRest();
        if (atRest != null && areClose(atRest.limits(), limits)) return new RulerState(ruler, limits, atRest.ticks());
        return new RulerState(ruler, limits, TickFinding.find(rule.finder(), rule.pattern(), ruler.scale(), limits));
    }

    private static boolean areClose(Interval a, Interval b) {
        return Math.max(Math.abs(a.low() - b.low()), Math.abs(a.high() - b.high())) <= 1e-9 * b.span();
    }

    public static double outerLength(@Nullable TickMarks marks) {
        return marks == null ? 0 : marks.length() * (1 - marks.inward());
    }

    public Interval scaled() {
        return Scales.forward(ruler.scale(), limits);
    }

    /** Returns where a value lies as it is drawn, from 0 to 1. */
    public double fraction(double value) {
        double fraction = (Scales.forward(ruler.scale(), value) - scaled().low()) / scaled().span();
        return ruler.reversed() ? 1 - fraction : fraction;
    }

    public double signedRadius() {
        return (ruler.reversed() ? -0.5 : 0.5) * scaled().span();
    }

    public DoubleStream minorValues(List<Tick> major) {
        Ruler.MinorTicks minor = ruler.minor();
        if (minor == null) return DoubleStream.empty();
        double[] values = major.stream().mapToDouble(Tick::value).toArray();
        return DoubleStream.of(MinorTicks.ticks(ruler.scale(), limits, values, minor.intervals()))
                .filter(value -> Scales.admits(ruler.scale(), value));
    }

    @Nullable
    public Stroke minorGrid() {
        return ruler.minor() == null ? null : ruler.minor().grid();
    }

    /** Returns the room that marks and labels take in width or in height, with their pad counted {@code pads} times. */
    public double room(ToDoubleFunction<Dimensions> along, int pads) {
        TickLabels labels = ruler.tickLabels();
        if (labels == null) return outerLength(ruler.marks());
        double cos = Math.abs(Math.cos(labels.rotation()));
        double sin = Math.abs(Math.sin(labels.rotation()));
        DoubleStream sizes = ticks.stream()
                .map(tick -> TextMetrics.measure(Labels.withContext(tick), labels.style()))
                .map(size -> new Dimensions(
                        size.width() * cos + size.height() * sin, size.width() * sin + size.height() * cos))
                .mapToDouble(along);
        return outerLength(ruler.marks())
                + sizes.map(size -> pads * labels.pad() + size).max().orElse(0);
    }
}
