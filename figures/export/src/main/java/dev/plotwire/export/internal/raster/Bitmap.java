package dev.plotwire.export.internal.raster;

import dev.plotwire.colors.Color;
import java.util.Arrays;

/** Pixels as 0xRRGGBBAA with straight alpha, row by row from the top. */
public final class Bitmap {
    public final int width;
    public final int height;
    public final int[] pixels;

    Bitmap(int width, int height) {
        this.width = width;
        this.height = height;
        pixels = new int[Math.multiplyExact(width, height)];
    }

    public boolean isOpaque() {
        int common = 255;
        for (int pixel : pixels) common &= pixel;
        return common == 255;
    }

    /** Returns the picture as it looks in front of an opaque color. */
    public Bitmap over(Color backdrop) {
        if (isOpaque()) return this;
        var flat = new Bitmap(width, height);
        Arrays.setAll(flat.pixels, i -> {
            int alpha = pixels[i] & 255;
            int mixed = 255;
            for (int shift = 8; shift < 32; shift += 8) {
                int sum = ((pixels[i] >>> shift) & 255) * alpha + ((backdrop.rgba() >>> shift) & 255) * (255 - alpha);
                mixed |= ((sum + 127) / 255) << shift;
            }
            return mixed;
        });
        return flat;
    }

    /** Returns the box around all pixels that are not transparent, counted from the bottom left. */
    public PixelBox contentBounds() {
        int left = width;
        int right = 0;
        int bottom = height;
        int top = 0;
        for (int i = 0; i < pixels.length; i++) {
            if ((pixels[i] & 255) == 0) continue;
            left = Math.min(left, i % width);
            right = Math.max(right, i % width + 1);
            bottom = height - 1 - i / width;
            top = Math.max(top, bottom + 1);
        }
        return new PixelBox(left, right, bottom, top);
    }

    /** Returns a crop, counted from the bottom left. Outside the picture, its edge pixels are repeated. */
    public Bitmap part(PixelBox box) {
        var part = new Bitmap(box.width(), box.height());
        Arrays.setAll(
                part.pixels,
                i -> pixels[
                        Math.max(0, Math.min(height - 1, height - box.top() + i / part.width)) * width
                                + Math.max(0, Math.min(width - 1, box.left() + i % part.width))]);
        return part;
    }

    /** Returns some channels of each pixel, from 0 (red) up to 4. */
    public byte[] channels(int from, int to) {
        byte[] bytes = new byte[pixels.length * (to - from)];
        int at = 0;
        for (int pixel : pixels)
            for (int channel = from; channel < to; channel++) bytes[at++] = (byte) (pixel >>> (24 - 8 * channel));
        return bytes;
    }
}
