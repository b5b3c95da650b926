package dev.plotwire.ticks.internal;

import dev.plotwire.protocol.scene.TickFinder;
import java.util.Arrays;
import java.util.stream.IntStream;

/** Wilkinson's tick search: it scores runs of round numbers by their count, coverage, simplicity and niceness. */
final class Wilkinson {
    private static final double EPSILON = 0x1p-52;
    private static final double[] NICE = {1, 5, 2, 2.5, 3};
    private static final double[] NICENESS = {1, 0.9, 0.7, 0.5, 0.2};

    private final double low;
    private final double high;
    private final TickFinder.WilkinsonFinder counts;
    /** Whether ticks beyond the limits are dropped. */
    private final boolean strict;

    private double[] best = {};
    private double bestScore = Double.NEGATIVE_INFINITY;

    private Wilkinson(double low, double high, TickFinder.WilkinsonFinder counts, boolean strict) {
        this.low = low;
        this.high = high;
        this.counts = counts;
        this.strict = strict;
    }

    static double[] ticks(double low, double high, TickFinder.WilkinsonFinder counts) {
        if (!Double.isFinite(high - low)) return new double[] {low, high};
        if (high - low > 1000 * EPSILON * Math.max(Math.abs(low), Math.abs(high))) {
            for (boolean strict : new boolean[] {true, false}) {
                double[] found = new Wilkinson(low, high, counts, strict).search();
                if (found.length > 0) return found;
            }
        }
        int last = Math.max(1, counts.fewest() - 1);
        return IntStream.rangeClosed(0, last)
                .mapToDouble(i -> i == last ? high : low + (high - low) * i / last)
                .toArray();
    }

    private static int magnitude(double value) {
        int exponent = Decimals.exponentOf(value);
        return value >= 10 && value == Decimals.powerOfTen(exponent) ? exponent : exponent + 1;
    }

    private double[] search() {
        double span = high - low;
        int leadingDigit = magnitude(Math.max(Math.abs(low), Math.abs(high))) + 1;
        for (int z = magnitude(span); 2 * counts.most() * Decimals.powerOfTen(z + 1) > span; z--) {
            for (int k = counts.fewest(); k <= 2 * counts.most(); k++) {
                for (int q = 0; q < NICE.length; q++) {
                    double step = NICE[q] * Decimals.powerOfTen(z);
                    double cover = (k - 1) * step;
                    double firstMultiple = Math.ceil((high - cover) / step);
                    if (step < EPSILON || cover < span || !Double.isFinite(firstMultiple)) continue;
                    // Too long a step for two ticks to fall within the limits.
                    if (strict && step > 2 * span) continue;
                    double penalty = (strict && cover > span ? 10_000 : 0) + (cover >= 2 * span ? 1000 : 0);
                    // The rest of a score is far below any penalty, so these candidates cannot win.
                    if (500 - penalty < bestScore) continue;
                    for (int i = 0; i <= k && (firstMultiple + i) * step <= low; i++) {
                        consider(firstMultiple + i, k, step, Math.max(1, leadingDigit - z), NICENESS[q], penalty);
                    }
                }
            }
        }
        return best;
    }

    private void consider(double multiple, int k, double step, int digits, double niceness, double penalty) {
        double[] kept = new double[k];
        int n = 0;
        for (int i = 0; i < k; i++) {
            double value = (multiple + i) * step + 0.0;
            if (strict && (value < low - step || value > high + step)) continue;
            if (i == 0 || i == k - 1) value = Decimals.roundToDigits(value, digits);
            if (!strict || (value >= low && value <= high)) kept[n++] = value;
        }
        if (n < counts.fewest() || n > counts.most()) return;
        double granularity = n < 2 * counts.ideal() ? 1 - Math.abs(n - counts.ideal()) / (double) counts.ideal() : 0;
        double simplicity = multiple <= 0 && -multiple < k ? 1 : 0;
        double coverage = n > 1 ? 1.5 * (high - low) / ((n - 1) * step) : 0;
        double score = granularity / 4 + simplicity / 6 + coverage / 3 + niceness / 4 - penalty;
        if (score > bestScore) {
            bestScore = score;
            best = Arrays.copyOf(kept, n);
        }
    }
}
