package dev.plotwire.export.internal.raster;

import dev.plotwire.export.internal.marks.ElementColor;
import dev.plotwire.export.internal.marks.ScreenMarkers;
import java.util.Arrays;

/**
 * Draws many equal round markers front to back, so that hidden ones cost almost nothing. Twin: {@code DiscPainter.ts}.
 */
final class DiscPainter {
    private static final int FEW = 20_000;
    private static final double LARGEST_RADIUS = 48;
    /** A pixel that lets less through than this is covered. */
    private static final float COVERED = 1f / 512;

    private final ScreenMarkers markers;
    private final Band band;
    private final float rim;
    /** How many pixels a disc can reach from its center. The arrays have a margin of twice that around the band. */
    private final int reach;

    private final int width;
    private final int height;
    /** The share of each pixel that no disc has covered. */
    private final float[] clear;
    /** Premultiplied red, green and blue, where discs differ in color. */
    private final float[] sums;
    /** Marks the centers at which a further disc would be completely hidden. */
    private final boolean[] hidden;

    private DiscPainter(ScreenMarkers markers, Band band, double radius) {
        this.markers = markers;
        this.band = band;
        rim = (float) radius + 0.5f;
        reach = (int) Math.ceil(radius);
        width = band.right - band.left + 4 * reach;
        height = band.top - band.bottom + 4 * reach;
        clear = new float[width * height];
        sums = new float[markers.colors.isUniform() ? 0 : 3 * clear.length];
        hidden = new boolean[clear.length];
        Arrays.fill(clear, 1);
    }

    /** Returns false, and draws nothing, unless the markers are many and differ only in place and color. */
    static boolean paint(ScreenMarkers markers, Band band) {
        double radius = markers.discRadius() * band.ratio;
        if (markers.count() <= FEW || band.pass != Band.Pass.FLAT || radius <= 0 || radius > LARGEST_RADIUS)
            return false;
        var painter = new DiscPainter(markers, band, radius);
        painter.gather();
        painter.composite();
        return true;
    }

    private void gather() {
        float[] centers = markers.centers;
        double ratio = band.ratio;
        int left = band.left - 2 * reach;
        int bottom = band.bottom - 2 * reach;
        ElementColor one = markers.colors.colorAt(0);
        for (int i = markers.count() - 1; i >= 0; i--) {
            double y = centers[3 * i + 1] * ratio - bottom;
            double x = centers[3 * i] * ratio - left;
            if (!(y >= reach && y < height - reach && x >= reach && x < width - reach)) continue;
            int column = (int) x;
            int row = (int) y;
            int at = row * width + column;
            if (hidden[at]) continue;
            ElementColor color = sums.length == 0 ? one : markers.colors.colorAt(i);
            hidden[at] = !add(at, (float) (column + 0.5 - x), (float) (row + 0.5 - y), color);
        }
    }

    /** Adds a disc, and returns whether any pixel near it was still uncovered. */
    private boolean add(int center, float offsetX, float offsetY, ElementColor color) {
        float alpha = (float) color.alpha();
        boolean isOpen = false;
        for (int up = -reach; up <= reach; up++)
            for (int across = -reach, at = center + up * width - reach; across <= reach; across++, at++) {
                float through = clear[at];
                if (through < COVERED) continue;
                isOpen = true;
                float dx = across + offsetX;
                float dy = up + offsetY;
                float squared = dx * dx + dy * dy;
                if (squared >= rim * rim) continue;
                float inside = rim - (float) Math.sqrt(squared);
                float share = through * alpha * (inside < 1 ? inside : 1);
                clear[at] = through - share;
                if (sums.length == 0) continue;
                sums[3 * at] += share * (float) color.red();
                sums[3 * at + 1] += share * (float) color.green();
                sums[3 * at + 2] += share * (float) color.blue();
            }
        return isOpen;
    }

    private void composite() {
        ElementColor one = markers.colors.colorAt(0).withAlpha(1);
        for (int y = band.bottom; y < band.top; y++)
            for (int x = band.left, at = (y - band.bottom + 2 * reach) * width + 2 * reach; x < band.right; x++, at++) {
                float covered = 1 - clear[at];
                if (covered < COVERED) continue;
                ElementColor color = sums.length == 0
                        ? one
                        : new ElementColor(
                                share(3 * at, covered), share(3 * at + 1, covered), share(3 * at + 2, covered), 1);
                band.put(x, y, 0, color, covered);
            }
    }

    private double share(int index, float covered) {
        return Math.min(1, sums[index] / covered);
    }
}
