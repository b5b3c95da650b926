package dev.plotwire.internal.algorithms.downsampling;

import dev.plotwire.protocol.arrays.ChunkedArray;
import dev.plotwire.protocol.arrays.MinMaxIndices;
import dev.plotwire.protocol.scene.ScaleRule;
import dev.plotwire.scales.internal.ScaleAccess;
import dev.plotwire.scales.internal.Scales;
import dev.plotwire.sources.View;
import java.util.stream.IntStream;

/** Picks the few points of a series with rising x that draw the same line as all of them. */
public final class LineEnvelope {
    /** So many columns to a pixel keep the edges of a dense line smooth. */
    private static final double USUAL_COLUMNS = 2;

    /**
     * One view's width to either side is sent in columns this many times as wide, so that a pan shows something at
     * once.
     */
    private static final int COARSER = 4;

    /** A border between two columns may move by this share of one, to where it spares reading the values beside it. */
    private static final double SLACK = 0.125;

    private LineEnvelope() {}

    /**
     * Returns the columns per dot of the picture. A thin stroke inks less of one, so it takes more to leave none pale.
     * Twin: {@code Envelope.ts}.
     */
    public static double columnsFor(double width, double ratio) {
        double drawn = width * Math.max(1, ratio);
        return drawn >= 1.5 ? USUAL_COLUMNS : Math.ceil(4 / Math.max(0.25, Math.min(1, drawn)));
    }

    /** Returns the columns per dot for {@link #of}. A thin line needs enough where both borders have moved apart. */
    public static double columnsToAsk(double width, double ratio) {
        double usual = Math.max(1, USUAL_COLUMNS / ratio);
        double toInk = columnsFor(width, ratio);
        return toInk > USUAL_COLUMNS ? Math.max(usual, toInk * (1 + 2 * SLACK)) : usual;
    }

    /** Returns the indices of the points, in order. */
    public static int[] of(ChunkedArray x, ChunkedArray y, View view) {
        return of(x, y, view, SLACK);
    }

    public static int[] of(ChunkedArray x, ChunkedArray y, View view, double slack) {
        View.Side side = view.x();
        ScaleRule yScale = ScaleAccess.RULE.of(view.y().scale());
        var landmarks = new MinMaxIndices(
                Scales.admits(yScale, -1) ? -Double.MAX_VALUE : Scales.admits(yScale, 0) ? 0 : Double.MIN_VALUE,
                Scales.admits(yScale, 1) ? Double.MAX_VALUE : Math.nextDown(1.0));
        IntStream.Builder kept = IntStream.builder();
        int margin = (side.pixels() + COARSER - 1) / COARSER * COARSER;
        int from = firstFrom(x, side.valueAt(-margin), 0, 0);
        if (from > 0) kept.add(from - 1);
        double density = 0;
        for (int pixel = -margin; pixel < side.pixels() + margin; ) {
            int width = pixel < 0 || pixel >= side.pixels() ? COARSER : 1;
            pixel += width;
            double leeway = pixel == 0 || pixel == side.pixels() ? 0 : slack * width;
            int to = borderNear(pixel, leeway, x, y, side, from, density);
            // There are so few that all are kept.
            if (to - from <= 4) for (int i = from; i < to; i++) kept.add(i);
            else keepApart(landmarks.of(y, from, to), y, kept);
            density = to > from && to < x.length()
                    ? (to - from) / (side.placeOf(x.get(to)) - side.placeOf(x.get(from)))
                    : 0;
            from = to;
        }
        if (from < x.length()) kept.add(from);
        return kept.build().toArray();
    }

    /** Keeps the gap between two kept points where either has one beside it, so that lone values are not joined. */
    private static void keepApart(int[] landmarks, ChunkedArray y, IntStream.Builder kept) {
        boolean hasGaps = !y.extent().gapless();
        for (int i = 0; i < landmarks.length; i++) {
            kept.add(landmarks[i]);
            if (!hasGaps || i + 1 == landmarks.length || landmarks[i] + 1 == landmarks[i + 1]) continue;
            if (!Double.isFinite(y.get(landmarks[i])) || !Double.isFinite(y.get(landmarks[i + 1]))) continue;
            if (!Double.isFinite(y.get(landmarks[i] + 1))) kept.add(landmarks[i] + 1);
            else if (!Double.isFinite(y.get(landmarks[i + 1] - 1))) kept.add(landmarks[i + 1] - 1);
        }
    }

    /** Finds where a column ends, given where it starts and the points per pixel of the one before. */
    private static int borderNear(
            int pixel, double leeway, ChunkedArray x, ChunkedArray y, View.Side side, int from, double density) {
        if (from == x.length()) return from;
        double guess = from + Math.max(0, (pixel - side.placeOf(x.get(from))) * density);
        int round = MinMaxIndices.roundIndexNear(y, guess, leeway * density);
        if (round > from && round < x.length() && Math.abs(side.placeOf(x.get(round)) - pixel) < leeway) return round;
        return firstFrom(x, side.valueAt(pixel), from, (int) (guess - from));
    }

    /**
     * Finds the first index from {@code least} on whose value is no less. It looks outward from a guess, which evenly
     * spaced data meet.
     */
    private static int firstFrom(ChunkedArray x, double value, int least, long guessedDistance) {
        long low = least;
        long high = x.length();
        long probe = Math.min(high - 1, least + guessedDistance);
        for (long step = 1; probe >= low && probe < high; step *= 2) {
            boolean isBefore = x.get((int) probe) < value;
            if (isBefore) low = probe + 1;
            else high = probe;
            probe += isBefore ? step : -step;
        }
        while (low < high) {
            int middle = (int) ((low + high) / 2);
            if (x.get(middle) < value) low = middle + 1L;
            else high = middle;
        }
        return (int) low;
    }
}
