package dev.plotwire.reductions.internal;

import dev.plotwire.protocol.arrays.ChunkedArray;
import dev.plotwire.hatches.internal.Hatch;
import java.util.stream.IntStream;
import dev.plotwire.protocol.arrays.Landmarks;
import dev.plotwire.protocol.scene.ScaleRule;
import dev.plotwire.scales.internal.Scales;
import dev.plotwire.sources.View;
/** Picks the few points of a series with rising x that draw the same line as all of them. */
public final class LineEnvelope {
    /** One view's width to either side is sketched in columns this many times as wide, for the next gesture to reveal. */
    private static final int COARSER = 4;

    private LineEnvelope() {}

    /** Returns their indices, in order. */
    public static int[] of(ChunkedArray x, ChunkedArray y, View view) {
        View.Side side = view.x();
        ScaleRule yScale = Hatch.SCALE.open(view.y().scale());
        var landmarks = new Landmarks(
                Scales.admits(yScale, -1) ? -Double.MAX_VALUE : Scales.admits(yScale, 0) ? 0 : Double.MIN_VALUE,
                Scales.admits(yScale, 1) ? Double.MAX_VALUE : Math.nextDown(1.0));
        IntStream.Builder kept = IntStream.builder();
        int margin = (side.pixels() + COARSER - 1) / COARSER * COARSER;
        int from = firstFrom(x, side.valueAt(-margin), 0, 0);
        if (from > 0) kept.add(from - 1);
        int density = 0;
        for (int pixel = -margin; pixel < side.pixels() + margin; ) {
            int width = pixel < 0 || pixel >= side.pixels() ? COARSER : 1;
            pixel += width;
            int to = firstFrom(x, side.valueAt(pixel), from, (long) density * width);
            // With these few, each can be a sample of its own.
            if (to - from <= 4) for (int i = from; i < to; i++) kept.add(i);
            else for (int index : landmarks.of(y, from, to)) kept.add(index);
            density = (to - from) / width;
            from = to;
        }
        if (from < x.length()) kept.add(from);
        return kept.build().toArray();
    }

    /** Finds the first index from {@code least} on whose value is no less. It looks outward from a guess, which evenly spaced data meet. */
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
