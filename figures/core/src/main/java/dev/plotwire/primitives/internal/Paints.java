package dev.plotwire.primitives.internal;

import dev.plotwire.colors.Color;
import dev.plotwire.colors.ColorValues;
import dev.plotwire.colors.Coloring;
import dev.plotwire.geometry.Range;
import dev.plotwire.hatches.internal.Hatch;
import dev.plotwire.limits.internal.AutoLimits;
import dev.plotwire.plots.ColorMappedPlot;
import dev.plotwire.plots.ShadedPlot;
import dev.plotwire.plots.Shading;
import dev.plotwire.protocol.arrays.Extent;
import dev.plotwire.protocol.scene.Interval;
import dev.plotwire.protocol.scene.Paint;
import dev.plotwire.protocol.scene.Primitive;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Resolves a plot's colorings. Those that are numbers share one mapping, so that equal numbers look equal. */
public final class Paints {
    private Paints() {}

    static Paint of(ColorMappedPlot<?> plot, Coloring coloring, double alpha) {
        return of(plot, coloring, List.of(coloring), alpha);
    }

    static Paint of(ColorMappedPlot<?> plot, Coloring coloring, List<Coloring> all, double alpha) {
        if (coloring instanceof Color color) return new Paint(new Paint.OneColor(Wire.rgba(color)), alpha);
        if (coloring instanceof ColorValues numbers) {
            return new Paint(new Paint.MappedColors(Wire.array(numbers.values()), mapping(plot, all)), alpha);
        }
        return new Paint(new Paint.ManyColors(Hatch.COLORS.open(coloring)), alpha);
    }

    static Primitive.@Nullable Material material(ShadedPlot<?> plot, boolean inThreeDimensions) {
        if (!inThreeDimensions || plot.dimensions() == 2 || plot.shading.get() == Shading.NONE) return null;
        return new Primitive.Material(plot.diffuse.get(), plot.specular.get(), plot.shininess.get());
    }

    private static Paint.ColorMapping mapping(ColorMappedPlot<?> plot, List<Coloring> colorings) {
        Extent values = Extent.EMPTY;
        for (Coloring coloring : colorings) {
            if (coloring instanceof ColorValues numbers)
                values = values.union(Wire.array(numbers.values()).extent());
        }
        return new Paint.ColorMapping(
                Hatch.COLORMAP.open(plot.colormap.get()),
                range(plot.colorRange.get(), values),
                Wire.rgba(plot.lowClip.get()),
                Wire.rgba(plot.highClip.get()),
                Wire.rgba(plot.nanColor.get()));
    }

    private static Interval range(Range requested, Extent values) {
        if (requested.from() > requested.to()) return new Interval(requested.from(), requested.to());
        double room = values.min() == values.max() ? 0.5 : 0;
        Interval automatic =
                values.isEmpty() ? new Interval(0, 1) : new Interval(values.min() - room, values.max() + room);
        return AutoLimits.overridden(automatic, requested);
    }
}
