package dev.plotwire.export.internal.raster;

import dev.plotwire.export.internal.axes.ClipShape;
import dev.plotwire.export.internal.marks.ElementColor;
import dev.plotwire.protocol.scene.Rect;
import java.util.Arrays;
import java.util.function.DoubleBinaryOperator;
import org.jspecify.annotations.Nullable;

/**
 * The color and depth buffers of some rows of a picture, which one thread draws. Coordinates are picture pixels from
 * the figure's origin, with y up. A pixel has one sample, or four for multisampled surfaces. Twin: {@code emit} in
 * {@code fragment.glsl}.
 */
final class Band {
    /** Which fragments count, and what they write. */
    enum Pass {
        FLAT,
        EVERYTHING,
        OPAQUE_PARTS,
        TRANSLUCENT_PARTS,
        DEPTH_ONLY,
        WEIGHTED
    }

    static final int ALL_SAMPLES = 15;
    static final double[] SAMPLE_X = {0.375, 0.875, 0.125, 0.625};
    static final double[] SAMPLE_Y = {0.125, 0.375, 0.625, 0.875};

    final double ratio;
    final int samples;
    /** The current clip rectangle. Right and top are exclusive. */
    int left;

    int right;
    int bottom;
    int top;
    Pass pass = Pass.FLAT;

    private final PixelBox box;
    /** Premultiplied, as 0xRRGGBBAA. */
    private final int[] colors;

    private float[] depths = {};
    /** Per sample the weighted red, green and blue, the weight, and the share that is let through. */
    private float[] sums = {};

    private @Nullable DoubleBinaryOperator clip;

    Band(PixelBox box, double ratio, int samples, ElementColor background) {
        this.box = box;
        this.ratio = ratio;
        this.samples = samples;
        colors = new int[box.width() * box.height() * samples];
        Arrays.fill(colors, background.premultiplied().packed());
    }

    /** Sets the clip region, and returns whether any pixel is inside it. */
    boolean clipTo(Rect scissor, @Nullable ClipShape shape) {
        PixelBox within = PixelBox.of(scissor, ratio);
        left = Math.max(box.left(), within.left());
        right = Math.min(box.right(), within.right());
        bottom = Math.max(box.bottom(), within.bottom());
        top = Math.min(box.top(), within.top());
        clip = shape == null ? null : shape.distanceOutside(ratio);
        return left < right && bottom < top;
    }

    void clearDepth() {
        if (depths.length == 0) depths = new float[colors.length];
        Arrays.fill(depths, 1);
    }

    float depthAt(int x, int y) {
        return depths[indexOf(x, y)];
    }

    /** Returns the share of a pixel that is covered, from its distance to an edge, which is negative inside. */
    static double coverage(double distance) {
        return distance <= -0.5 ? 1 : distance >= 0.5 ? 0 : 0.5 - distance;
    }

    void put(int x, int y, double depth, ElementColor color, double coverage) {
        if (coverage <= 0) return;
        double alpha = color.alpha() * (coverage * unclipped(x, y));
        int index = indexOf(x, y);
        for (int sample = 0; sample < samples; sample++) write(index + sample, depth, color, alpha);
    }

    /** Returns whether drawing an opaque color there would change nothing. */
    boolean holds(int x, int y, int color) {
        return pass == Pass.FLAT && samples == 1 && colors[indexOf(x, y)] == color;
    }

    boolean isVisible(int x, int y, int sample, double depth) {
        return pass == Pass.FLAT || ((float) depth <= depths[indexOf(x, y) + sample] && depth >= -1);
    }

    /** Paints all samples of a pixel on a flat axis. Samples that were alike are blended once. */
    void putFlat(int x, int y, ElementColor color) {
        double alpha = color.alpha() * unclipped(x, y);
        int first = indexOf(x, y);
        int under = colors[first];
        write(first, 0, color, alpha);
        for (int index = first + 1; index < first + samples; index++) {
            if (colors[index] == under) colors[index] = colors[first];
            else write(index, 0, color, alpha);
        }
    }

    void putSample(int x, int y, int sample, double depth, ElementColor color) {
        write(indexOf(x, y) + sample, depth, color, color.alpha() * unclipped(x, y));
    }

    /** Draws with weighted order-independent transparency (McGuire and Bavoil), and composites the result. */
    void drawWeighted(Runnable draw) {
        sums = new float[5 * colors.length];
        for (int i = 4; i < sums.length; i += 5) sums[i] = 1;
        pass = Pass.WEIGHTED;
        draw.run();
        for (int i = 0; i < colors.length; i++) {
            float weight = sums[5 * i + 3];
            if (!(weight > 0)) continue;
            var mean = new ElementColor(sums[5 * i] / weight, sums[5 * i + 1] / weight, sums[5 * i + 2] / weight, 1);
            blend(i, mean, 1 - sums[5 * i + 4]);
        }
    }

    /** Writes the rows, with straight alpha, into a picture whose first row is the top one of an area. */
    void resolve(int[] picture, PixelBox area) {
        for (int y = box.bottom(); y < box.top(); y++) {
            int into = (area.top() - 1 - y) * area.width();
            for (int from = indexOf(box.left(), y), x = 0; x < box.width(); x++, from += samples) {
                int color = samples == 1 ? colors[from] : mean(from);
                picture[into + x] = (color & 255) == 255
                        ? color
                        : ElementColor.of(color).straight().packed();
            }
        }
    }

    private int mean(int from) {
        int even = 0x00020002;
        int odd = 0x00020002;
        for (int i = from; i < from + 4; i++) {
            even += colors[i] & 0x00ff00ff;
            odd += colors[i] >>> 8 & 0x00ff00ff;
        }
        return (even >> 2 & 0x00ff00ff) | (odd >> 2 & 0x00ff00ff) << 8;
    }

    private int indexOf(int x, int y) {
        return ((y - box.bottom()) * box.width() + x - box.left()) * samples;
    }

    private void write(int index, double depth, ElementColor color, double alpha) {
        if (!(alpha > 0)) return;
        if (pass != Pass.FLAT) {
            if (!((float) depth <= depths[index] && depth >= -1)
                    || pass == (alpha > 0.996 ? Pass.TRANSLUCENT_PARTS : Pass.OPAQUE_PARTS)) return;
            if (pass == Pass.WEIGHTED) {
                sum(5 * index, depth, color, alpha);
                return;
            }
            if (pass != Pass.TRANSLUCENT_PARTS) depths[index] = (float) depth;
            if (pass == Pass.DEPTH_ONLY) return;
        }
        blend(index, color, alpha);
    }

    private void blend(int index, ElementColor color, double alpha) {
        int under = colors[index];
        double scale = 255 * alpha;
        double rest = 1 - alpha;
        colors[index] = (int) (color.red() * scale + (under >>> 24) * rest + 0.5) << 24
                | (int) (color.green() * scale + (under >> 16 & 255) * rest + 0.5) << 16
                | (int) (color.blue() * scale + (under >> 8 & 255) * rest + 0.5) << 8
                | (int) (scale + (under & 255) * rest + 0.5);
    }

    private void sum(int at, double depth, ElementColor color, double alpha) {
        double nearness = (1 - depth) / 2;
        double weight = alpha * Math.max(0.01, 1000 * nearness * nearness * nearness);
        sums[at] += (float) (weight * color.red());
        sums[at + 1] += (float) (weight * color.green());
        sums[at + 2] += (float) (weight * color.blue());
        sums[at + 3] += (float) weight;
        sums[at + 4] *= (float) (1 - alpha);
    }

    /** Returns the share of a pixel that lies within the clip shape. */
    private double unclipped(int x, int y) {
        return clip == null ? 1 : coverage(clip.applyAsDouble(x + 0.5, y + 0.5));
    }
}
