package dev.plotwire.internal.scene.blocks;

import dev.plotwire.internal.algorithms.downsampling.Ranks;
import dev.plotwire.protocol.scene.Tick;
import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.List;
import java.util.stream.IntStream;

/** The ruler of a colorbar whose colors go by rank. */
final class RankedTicks {
    private static final int INTERVALS = 4;

    private RankedTicks() {}

    static RulerModel of(RulerModel ofValues, Ranks ranks) {
        return ofValues.labeled(ofValues.ticksOr(() -> roundQuantiles(ranks)).stream()
                .map(tick -> new Tick(ranks.of(tick.value()), tick.label(), null))
                .toList());
    }

    /** Each is rounded as far as its neighbors allow, and the outer two inward. */
    private static List<Double> roundQuantiles(Ranks ranks) {
        double[] exact = IntStream.rangeClosed(0, INTERVALS)
                .mapToDouble(i -> ranks.valueAt((double) i / INTERVALS))
                .distinct()
                .toArray();
        if (exact.length == 1) return List.of(exact[0]);
        int last = exact.length - 1;
        return IntStream.rangeClosed(0, last)
                .mapToObj(i -> {
                    double gap = Math.min(
                            i == 0 ? Double.MAX_VALUE : exact[i] - exact[i - 1],
                            i == last ? Double.MAX_VALUE : exact[i + 1] - exact[i]);
                    int decimals = -(int) Math.floor(Math.log10(gap / 3));
                    RoundingMode mode =
                            i == 0 ? RoundingMode.CEILING : i == last ? RoundingMode.FLOOR : RoundingMode.HALF_UP;
                    return BigDecimal.valueOf(exact[i]).setScale(decimals, mode).doubleValue();
                })
                .distinct()
                .toList();
    }
}
