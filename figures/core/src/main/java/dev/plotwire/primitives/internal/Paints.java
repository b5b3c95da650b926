package dev.plotwire.primitives.internal;

import dev.plotwire.colors.Color;
import dev.plotwire.colors.ColorValues;
import dev.plotwire.colors.Coloring;
import dev.plotwire.hatches.internal.Hatch;
import dev.plotwire.plots.ColorMappedPlot;
import dev.plotwire.plots.ShadedPlot;
import dev.plotwire.plots.Shading;
import dev.plotwire.protocol.scene.Paint;
import dev.plotwire.protocol.scene.Primitive;
import org.jspecify.annotations.Nullable;

/** Resolves a plot's colorings and its material. */
final class Paints {
    private Paints() {}

    static Paint of(ColorMappedPlot<?> plot, Coloring coloring, double alpha) {
        if (coloring instanceof Color color) return of(color, alpha);
        if (coloring instanceof ColorValues numbers) {
            ColorKey key = ColorKey.of(plot);
            return new Paint(new Paint.MappedColors(key.encode().apply(numbers.values()), key.mapping()), alpha);
        }
        return new Paint(new Paint.ManyColors(Hatch.COLORS.open(coloring)), alpha);
    }

    static Paint of(Color color, double alpha) {
        return new Paint(new Paint.OneColor(Wire.rgba(color)), alpha);
    }

    static Primitive.@Nullable Material material(ShadedPlot<?> plot, Space space) {
        if (!space.isSolid() || plot.dimensions() == 2 || plot.shading.get() == Shading.NONE) return null;
        return new Primitive.Material(plot.diffuse.get(), plot.specular.get(), plot.shininess.get());
    }
}
