package dev.plotwire.export.internal.marks;

import dev.plotwire.protocol.arrays.ChunkedArray;
import dev.plotwire.protocol.scene.Interval;
import dev.plotwire.protocol.scene.Paint;
import dev.plotwire.protocol.scene.Paint.ColorMapping;
import dev.plotwire.protocol.scene.Paint.MappedColors;
import dev.plotwire.protocol.scene.Paint.OneColor;
import dev.plotwire.protocol.scene.Rgba;
import dev.plotwire.scales.internal.Scales;
import java.util.function.IntFunction;
import org.jspecify.annotations.Nullable;

/** Looks up the color of each element of a paint, and applies its colormap. Twin: {@code paint.glsl}. */
public final class ElementColors {
    public static final ElementColor NOT_A_NUMBER = new ElementColor(0, 0, 0, 1);
    private static final double FARTHEST = 1e6;

    public final Paint paint;
    private final @Nullable ColorMapping mapping;
    private final IntFunction<ElementColor> rawColors;

    public ElementColors(Paint paint) {
        this.paint = paint;
        mapping = paint.source() instanceof MappedColors mapped ? mapped.mapping() : null;
        rawColors = paint.source()
                .<IntFunction<ElementColor>>match(
                        one -> {
                            ElementColor color = ElementColor.of(one.color());
                            return element -> color;
                        },
                        many -> element -> ElementColor.of(many.colors().getInt(element)),
                        mapped -> {
                            Interval scaled = Scales.forward(
                                    mapped.mapping().scale(), mapped.mapping().range());
                            return element -> place(mapped.values().get(element), mapped.mapping(), scaled);
                        });
    }

    public static ElementColors of(Rgba color) {
        return new ElementColors(new Paint(new OneColor(color), 1, null));
    }

    public boolean isUniform() {
        return paint.source() instanceof OneColor;
    }

    public boolean isMapped() {
        return mapping != null;
    }

    public ElementColor rawAt(int element) {
        return rawColors.apply(element);
    }

    public ElementColor colorAt(int element) {
        return color(rawAt(element));
    }

    public ElementColor color(ElementColor raw) {
        return (mapping == null ? raw : mapped(raw, mapping)).faded(paint.alpha());
    }

    private static ElementColor mapped(ElementColor raw, ColorMapping mapping) {
        if (raw.alpha() > 1e-4) return ElementColor.of(mapping.nanColor());
        if (raw.red() < -1e-6) return ElementColor.of(mapping.lowClip());
        if (raw.red() > 1 + 1e-6) return ElementColor.of(mapping.highClip());
        ChunkedArray stops = mapping.stops();
        int last = stops.length() - 1;
        double place = Math.max(0, Math.min(1, raw.red()));
        if (mapping.banded() || last == 0)
            return ElementColor.of(stops.getInt(Math.min(last, (int) (place * (last + 1)))));
        int below = Math.min((int) (place * last), last - 1);
        return ElementColor.of(stops.getInt(below))
                .toward(ElementColor.of(stops.getInt(below + 1)), place * last - below);
    }

    private static ElementColor place(double value, ColorMapping mapping, Interval scaled) {
        if (Double.isNaN(value)) return NOT_A_NUMBER;
        double place = (Scales.forward(mapping.scale(), value) - scaled.low()) / scaled.span();
        // A value that the scale cannot show lies beyond one end of the range.
        if (Double.isNaN(place)) place = Math.signum((value - mapping.range().low()) * scaled.span()) * FARTHEST;
        return new ElementColor(Math.max(-FARTHEST, Math.min(FARTHEST, place)), 0, 0, 0);
    }
}
