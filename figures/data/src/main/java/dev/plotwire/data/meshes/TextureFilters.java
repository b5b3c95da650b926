package dev.plotwire.data.meshes;

import dev.plotwire.colors.Color;
import dev.plotwire.colors.Colors;
import dev.plotwire.colors.Pixels;
import java.util.function.DoubleUnaryOperator;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;

/** Applies a material's tint, opacity and filter to the pixels of its texture. */
final class TextureFilters {
    private TextureFilters() {}

    /** Multiplies each texel by an opaque color, and changes its alpha. */
    static Pixels tinted(Pixels pixels, Color tint, DoubleUnaryOperator opacity) {
        Colors texels = pixels.colors();
        if (tint.equals(Color.WHITE)
                && IntStream.range(0, texels.size())
                        .mapToDouble(i -> texels.get(i).alpha())
                        .allMatch(alpha -> opacity.applyAsDouble(alpha) == alpha)) return pixels;
        return Pixels.generate(pixels.rows(), pixels.columns(), (row, column) -> {
            Color own = pixels.get(row, column);
            return Color.rgb(
                            (own.red() * tint.red() + 127) / 255,
                            (own.green() * tint.green() + 127) / 255,
                            (own.blue() * tint.blue() + 127) / 255)
                    .withAlpha(Math.max(0, Math.min(1, opacity.applyAsDouble(own.alpha()))));
        });
    }

    /** Interpolates linearly, as a renderer would, until the longer side has about some length. */
    static Pixels enlarged(Pixels pixels, int side) {
        int times = side / Math.max(1, Math.max(pixels.rows(), pixels.columns()));
        if (times < 2) return pixels;
        return Pixels.generate(pixels.rows() * times, pixels.columns() * times, (row, column) -> {
            double y = Math.max(0, (row + 0.5) / times - 0.5);
            double x = Math.max(0, (column + 0.5) / times - 0.5);
            return RawModel.color(RawModel.rgba(
                    between(pixels, y, x, Color::red) / 255,
                    between(pixels, y, x, Color::green) / 255,
                    between(pixels, y, x, Color::blue) / 255,
                    between(pixels, y, x, Color::alpha)));
        });
    }

    private static double between(Pixels pixels, double y, double x, ToDoubleFunction<Color> channel) {
        double sum = 0;
        for (int down = 0; down < 2; down++) {
            for (int right = 0; right < 2; right++) {
                Color corner = pixels.get(
                        Math.min(pixels.rows() - 1, (int) y + down), Math.min(pixels.columns() - 1, (int) x + right));
                sum += Math.abs(1 - down - y % 1) * Math.abs(1 - right - x % 1) * channel.applyAsDouble(corner);
            }
        }
        return sum;
    }
}
