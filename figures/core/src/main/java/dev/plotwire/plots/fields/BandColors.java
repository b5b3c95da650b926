package dev.plotwire.plots.fields;

import dev.plotwire.colors.Colormap;
import dev.plotwire.colors.Colors;
import dev.plotwire.geometry.Column;
import dev.plotwire.geometry.Range;
import dev.plotwire.internal.algorithms.shapes.ExactText;
import dev.plotwire.internal.algorithms.shapes.PerElement;
import dev.plotwire.plots.ColorMappedPlot;
import dev.plotwire.scales.Scale;
import java.util.stream.IntStream;

/** Gives each band between levels one color, in such a way that a color bar shows just those. */
record BandColors(Column perBand, Colormap colormap, Range range) {
    static BandColors of(Column levels, ColorMappedPlot<?> plot) {
        int bands = levels.size() - 1;
        Scale scale = plot.colorScale.get();
        Colormap colormap = plot.colormap.get();
        if (bands < 0) return new BandColors(Column.of(), colormap, Range.AUTOMATIC);
        Column places = levels.map(scale::apply);
        double step = (places.get(bands) - places.get(0)) / bands;
        boolean isEven = bands > 0
                && IntStream.range(0, bands)
                        .allMatch(i -> Math.abs(places.get(i + 1) - places.get(i) - step) < 1e-6 * step);
        if (!isEven && !(plot.colorRange.isSet() && bands > 0)) return named(levels, plot);
        Column middles = Column.generate(
                bands + 2,
                band -> scale.invert(
                        band == 0
                                ? places.get(0) - step
                                : band > bands
                                        ? places.get(bands) + step
                                        : (places.get(band - 1) + places.get(band)) / 2));
        return plot.colorRange.isSet()
                ? new BandColors(middles, colormap, plot.colorRange.get())
                : new BandColors(middles, colormap.banded(bands), new Range(levels.get(0), levels.get(bands)));
    }

    /** Uneven bands get equal shares of the colormap and of the bar, by name. */
    private static BandColors named(Column levels, ColorMappedPlot<?> plot) {
        int first = plot.lowClip.isSet() ? 0 : 1;
        int last = levels.size() - (plot.highClip.isSet() ? 0 : 1);
        Colors between = plot.colormap.get().sample(Math.max(1, levels.size() - 1));
        Colors colors = Colors.generate(
                Math.max(1, last - first + 1),
                i -> first + i == 0
                        ? plot.lowClip.get()
                        : first + i == levels.size() ? plot.highClip.get() : between.get(first + i - 1));
        Column names = Column.categories(IntStream.rangeClosed(first, last)
                .mapToObj(band -> nameOf(levels, band))
                .toList());
        return new BandColors(
                names.withValues(Column.generate(levels.size() + 1, band -> band - first)),
                Colormap.categorical(colors),
                Range.AUTOMATIC);
    }

    static String nameOf(Column levels, int band) {
        if (band == 0) return "below " + textOf(levels, 0);
        return band == levels.size()
                ? "above " + textOf(levels, band - 1)
                : textOf(levels, band - 1) + " to " + textOf(levels, band);
    }

    /** A level that would read like its neighbor gets all its digits, since bands of one name would share a color. */
    private static String textOf(Column levels, int level) {
        String usual = PerElement.text(levels, level);
        boolean clashes = IntStream.of(level - 1, level + 1)
                .anyMatch(other -> other >= 0
                        && other < levels.size()
                        && PerElement.text(levels, other).equals(usual));
        return clashes ? ExactText.of(levels.get(level)) : usual;
    }
}
