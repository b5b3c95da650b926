package dev.plotwire.export.internal.video;

import dev.plotwire.export.internal.marks.ElementColor;
import dev.plotwire.export.internal.raster.Bitmap;

/**
 * Converts frames to the YCbCr of an MP4: the BT.709 matrix and primaries in the narrow range, with the sRGB transfer
 * that the pixels already have. Without tags that say so, players guess from the picture's size.
 */
final class Bt709 {
    // The codes of ITU-T H.273, which H.264 and MP4 share.
    static final int PRIMARIES = 1;
    static final int SRGB_TRANSFER = 13;
    static final int MATRIX = 1;

    private static final double RED = 0.2126;
    private static final double BLUE = 0.0722;

    private Bt709() {}

    /** Returns the planes Y, Cb and Cr of a frame with even sides, the last two at half its width and height. */
    static byte[][] planesOf(Bitmap frame) {
        int size = frame.pixels.length;
        byte[][] planes = {new byte[size], new byte[size / 4], new byte[size / 4]};
        for (int y = 0; y < frame.height; y += 2) {
            for (int x = 0; x < frame.width; x += 2) {
                double blueness = 0;
                double redness = 0;
                for (int corner = 0; corner < 4; corner++) {
                    int index = (y + (corner >> 1)) * frame.width + x + (corner & 1);
                    ElementColor color = ElementColor.of(frame.pixels[index]);
                    double luma = RED * color.red() + (1 - RED - BLUE) * color.green() + BLUE * color.blue();
                    planes[0][index] = (byte) Math.round(16 + 219 * luma);
                    blueness += (color.blue() - luma) / (2 - 2 * BLUE);
                    redness += (color.red() - luma) / (2 - 2 * RED);
                }
                int block = (y * frame.width / 2 + x) / 2;
                planes[1][block] = (byte) Math.round(128 + 224 * blueness / 4);
                planes[2][block] = (byte) Math.round(128 + 224 * redness / 4);
            }
        }
        return planes;
    }
}
