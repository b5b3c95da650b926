package dev.plotwire.export.internal.raster;

import dev.plotwire.protocol.scene.Rect;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** A rectangle of whole pixels, from the figure's origin with y up. Right and top are exclusive. */
public record PixelBox(int left, int right, int bottom, int top) {
    /** A band's buffers then take some tens of megabytes at most. */
    private static final int MOST_PER_BAND = 1 << 18;

    public static PixelBox of(Rect box, double ratio) {
        return new PixelBox(
                (int) Math.round(box.left() * ratio),
                (int) Math.round(box.right() * ratio),
                (int) Math.round(box.bottom() * ratio),
                (int) Math.round(box.top() * ratio));
    }

    public int width() {
        return right - left;
    }

    public int height() {
        return top - bottom;
    }

    /** Returns a parallel stream of its bands. A pixel comes out the same however they are cut. */
    Stream<PixelBox> bands() {
        int count = (int) Math.min(
                height(),
                Math.max(2L * Runtime.getRuntime().availableProcessors(), (long) width() * height() / MOST_PER_BAND));
        IntUnaryOperator startOf = band -> bottom + (int) ((long) height() * band / count);
        return IntStream.range(0, count)
                .parallel()
                .mapToObj(i -> new PixelBox(left, right, startOf.applyAsInt(i), startOf.applyAsInt(i + 1)));
    }
}
