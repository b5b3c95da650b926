package dev.plotwire.internal.algorithms.statistics;

import dev.plotwire.geometry.Column;
import dev.plotwire.scales.Scale;
import java.util.stream.IntStream;

/** Where bars or boxes stand along their axis: evenly on its scale, and side by side where several share a place. */
public record Slots(Scale scale, double width, int count, double innerGap) {
    private static final double DAY = 86_400;
    /** An edge stays nearer to its own category than to the next, so it moves along if the axis reorders them. */
    private static final double JUST_UNDER_ALL = 1 - 1e-9;

    /** Takes NaN for a width of the least distance between two places. */
    public static Slots of(Column places, Scale scale, double width, double gap, int count, double innerGap) {
        double room = (Double.isNaN(width) ? spacing(places, scale) : width) * Math.min(JUST_UNDER_ALL, 1 - gap);
        return new Slots(scale, room, count, count > 1 ? innerGap : 0);
    }

    private static double spacing(Column places, Scale scale) {
        if (!places.categoryNames().isEmpty()) return 1;
        double[] levels = Groups.distinct(Samples.scaled(places, scale));
        return IntStream.range(1, levels.length)
                .filter(i -> Samples.differ(levels[i - 1], levels[i]))
                .mapToDouble(i -> levels[i] - levels[i - 1])
                .min()
                .orElse(places.timeZone().isPresent() ? DAY : 1);
    }

    /** Returns a position across a slot, from -1 at its one edge to 1 at the other. */
    public double at(double place, int slot, double across) {
        double each = width / count;
        return slot < 0
                ? Double.NaN
                : scale.invert(scale.apply(place) + each * (slot + 0.5 + across * (1 - innerGap) / 2) - width / 2);
    }
}
