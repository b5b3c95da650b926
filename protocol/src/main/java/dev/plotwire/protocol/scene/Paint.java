package dev.plotwire.protocol.scene;

import dev.plotwire.protocol.arrays.ChunkedArray;
import java.util.List;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** The colors of a primitive's elements or of a texture's texels, with a factor on their alpha. */
public record Paint(
        ColorSource source, double alpha, @Nullable Texture texture) {
    /** Where each element's color comes from. */
    public sealed interface ColorSource {
        /** Calls the function for this kind of source. */
        <R> R match(Function<OneColor, R> one, Function<ManyColors, R> many, Function<MappedColors, R> mapped);
    }

    /** One color for all. */
    public record OneColor(Rgba color) implements ColorSource {
        @Override
        public <R> R match(Function<OneColor, R> one, Function<ManyColors, R> many, Function<MappedColors, R> mapped) {
            return one.apply(this);
        }
    }

    /** A packed {@link Rgba} per element. */
    public record ManyColors(ChunkedArray colors) implements ColorSource {
        @Override
        public <R> R match(Function<OneColor, R> one, Function<ManyColors, R> many, Function<MappedColors, R> mapped) {
            return many.apply(this);
        }
    }

    /** A number per element, mapped to a color per pixel. */
    public record MappedColors(ChunkedArray values, ColorMapping mapping) implements ColorSource {
        @Override
        public <R> R match(Function<OneColor, R> one, Function<ManyColors, R> many, Function<MappedColors, R> mapped) {
            return mapped.apply(this);
        }
    }

    /**
     * Spreads {@code range}, as scaled, over the evenly spaced, packed {@code stops}: blended, or as flat bands. For a
     * categorical map, the numbers are indices into {@code categories}.
     */
    public record ColorMapping(
            ChunkedArray stops,
            boolean banded,
            Interval range,
            ScaleRule scale,
            Rgba lowClip,
            Rgba highClip,
            Rgba nanColor,
            List<String> categories) {
        /** Returns the same colors over another range. */
        public ColorMapping over(Interval other, ScaleRule rule) {
            return new ColorMapping(stops, banded, other, rule, lowClip, highClip, nanColor, List.of());
        }
    }
}
