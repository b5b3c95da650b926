package dev.plotwire.internal.algorithms.downsampling;

import java.util.Arrays;
import java.util.stream.IntStream;

/**
 * Histogram equalization: maps a number to the share of all that are no greater, so that each color covers as much as
 * any other.
 */
public final class Ranks {
    /** Counts below this, which fill most pixels, are tallied and looked up instead of sorted and searched. */
    private static final int SMALL = 1 << 14;

    private final double[] distinct;
    private final double[] ranks;
    private final double[] ranksOfSmall = new double[SMALL];

    /** Takes over an array that has at least one value, and only finite ones. */
    public Ranks(double[] values) {
        sort(values);
        int[] ends = IntStream.range(0, values.length)
                .filter(i -> i == values.length - 1 || values[i] < values[i + 1])
                .toArray();
        distinct = IntStream.of(ends).mapToDouble(i -> values[i] + 0.0).toArray();
        double above = values.length - 1 - ends[0];
        ranks = IntStream.of(ends)
                .mapToDouble(i -> above == 0 ? 0.5 : (i - ends[0]) / above)
                .toArray();
        Arrays.setAll(ranksOfSmall, this::search);
    }

    /** Returns less than 0 or more than 1 beyond the ends, and NaN for NaN. */
    public double of(double value) {
        return isSmall(value) ? ranksOfSmall[(int) value] : search(value);
    }

    private static boolean isSmall(double value) {
        return value >= 0 && value < SMALL && value == (int) value;
    }

    private static void sort(double[] values) {
        int[] tally = new int[SMALL];
        int others = 0;
        for (double value : values) {
            if (isSmall(value)) tally[(int) value]++;
            else values[others++] = value;
        }
        Arrays.sort(values, 0, others);
        // Merges from the end, where there is room.
        for (int small = SMALL - 1, free = values.length; small >= 0; small--) {
            while (others > 0 && values[others - 1] > small) values[--free] = values[--others];
            Arrays.fill(values, free - tally[small], free, small);
            free -= tally[small];
        }
    }

    private double search(double value) {
        int found = Arrays.binarySearch(distinct, value + 0.0);
        if (found >= 0) return ranks[found];
        int next = -found - 1;
        if (next == 0 || next == distinct.length) return Double.isNaN(value) ? value : next == 0 ? -1 : 2;
        double rise = (ranks[next] - ranks[next - 1]) * (value - distinct[next - 1]);
        return ranks[next - 1] + rise / (distinct[next] - distinct[next - 1]);
    }

    /** Returns the least of the numbers that has at least some rank, or the greatest. */
    public double valueAt(double rank) {
        int found = Arrays.binarySearch(ranks, rank);
        return distinct[Math.min(distinct.length - 1, found >= 0 ? found : -found - 1)];
    }
}
