package dev.plotwire.internal.algorithms.limits;

import dev.plotwire.geometry.Range;
import dev.plotwire.protocol.arrays.Extent;
import dev.plotwire.protocol.scene.Interval;
import dev.plotwire.protocol.scene.ScaleRule;
import dev.plotwire.scales.internal.Scales;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;

/**
 * How far markers and texts stand out from their points along one direction. It is in pixels, so the limits that make
 * room for it depend on the axis's length.
 */
public record Overhangs(List<Overhang> all) {
    public static final Overhangs NONE = new Overhangs(List.of());

    /** Keeps ink off the spine. */
    private static final double CLEARANCE = 2;
    /** What takes more of the axis than this would leave the data no room. */
    private static final double LARGEST_SHARE = 0.85;

    private static final double MOST_WIDENING = 6;
    private static final int MOST_ROUNDS = 100;

    /** The pixels to the left of or below a value, and those to its right or above it. */
    public record Overhang(double value, double before, double after) {}

    /**
     * Joins several lists. Among overhangs of equal size only the outermost values matter, on a linear, log or logit
     * scale.
     */
    public static Overhangs merge(Stream<Overhangs> parts) {
        Map<List<Double>, Extent> byRoom = new LinkedHashMap<>();
        parts.flatMap(part -> part.all.stream())
                .forEachOrdered(each -> byRoom.merge(
                        List.of(each.before, each.after), Extent.of(0, 1, only -> each.value), Extent::union));
        List<Overhang> kept = new ArrayList<>();
        byRoom.forEach((room, at) -> DoubleStream.of(at.min(), at.max(), at.leastPositive(), at.greatestBelowOne())
                .filter(Double::isFinite)
                .distinct()
                .forEachOrdered(value -> kept.add(new Overhang(value, room.get(0), room.get(1)))));
        return new Overhangs(kept);
    }

    /** Returns the limits with those ends moved outward that are automatic and would cut something. */
    public Interval widen(Interval limits, ScaleRule scale, Range requested, boolean isReversed, double pixels) {
        Interval given = Scales.forward(scale, limits);
        List<Overhang> shown = all.stream()
                .filter(each -> each.value >= limits.low() && each.value <= limits.high())
                .filter(each -> each.before + each.after < LARGEST_SHARE * pixels)
                .map(each -> new Overhang(
                        Scales.forward(scale, each.value),
                        ((isReversed ? each.after : each.before) + CLEARANCE) / pixels,
                        ((isReversed ? each.before : each.after) + CLEARANCE) / pixels))
                .toList();
        double low = given.low();
        double high = given.high();
        // Wider limits make a pixel stand for more, so the room is worked out again until it holds.
        for (int round = 0; round < MOST_ROUNDS && high - low < MOST_WIDENING * given.span(); round++) {
            double span = high - low;
            for (Overhang each : shown) {
                if (Double.isNaN(requested.from())) low = Math.min(low, each.value - each.before * span);
                if (Double.isNaN(requested.to())) high = Math.max(high, each.value + each.after * span);
            }
            if (high - low - span < 0.01 * span / pixels) break;
        }
        Interval widened = AutoLimits.drawable(
                low < given.low() ? Scales.inverse(scale, low) : limits.low(),
                high > given.high() ? Scales.inverse(scale, high) : limits.high());
        return Double.isFinite(Scales.forward(scale, widened).span()) ? widened : limits;
    }
}
