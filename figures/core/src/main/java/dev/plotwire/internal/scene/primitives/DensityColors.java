package dev.plotwire.internal.scene.primitives;

import dev.plotwire.colors.Color;
import dev.plotwire.colors.Colormap;
import dev.plotwire.colors.Colors;
import dev.plotwire.colors.internal.ColorAccess;
import dev.plotwire.geometry.Column;
import dev.plotwire.geometry.Range;
import dev.plotwire.internal.algorithms.downsampling.Ranks;
import dev.plotwire.plots.DensityMap;
import dev.plotwire.protocol.arrays.ChunkedArray;
import dev.plotwire.protocol.arrays.ElementType;
import dev.plotwire.protocol.scene.Interval;
import dev.plotwire.protocol.scene.Paint;
import dev.plotwire.protocol.scene.ScaleRule;
import dev.plotwire.scales.Scale;
import dev.plotwire.scales.internal.Scales;
import dev.plotwire.signals.Signal;
import java.util.Arrays;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;

/** A density map's color attributes, which make a mapping once the numbers in view are known. */
record DensityColors(
        Signal<Colormap> colormap,
        Range range,
        Signal<Scale> scale,
        Color low,
        Color high,
        Color nan,
        boolean equalize) {
    /** The opacity of the pixel with the fewest points, in a mix of categories. */
    private static final double FAINTEST = 0.3;

    private static final Colormap ANY_GRADIENT = Colormap.of(Colors.of(Color.BLACK, Color.WHITE));

    /** An attribute's value, under its name for errors. */
    private record Read<T>(String name, @Override T get) implements Signal<T> {
        Read(Signal<T> attribute) {
            this(attribute.toString(), attribute.get());
        }

        @Override
        public String toString() {
            return name;
        }
    }

    /** Numbers as they are sent, with their mapping. */
    record Mapped(Paint.MappedColors colors, ViewDrawing.ViewKey key) {}

    static DensityColors read(DensityMap plot) {
        return new DensityColors(
                new Read<>(plot.colormap),
                plot.colorRange.get(),
                new Read<>(plot.colorScale),
                plot.lowClip.get(),
                plot.highClip.get(),
                plot.nanColor.get(),
                plot.equalize.get());
    }

    /** Takes over the numbers, of which NaN is an empty pixel. */
    Mapped map(double[] numbers) {
        Paint.ColorMapping mapping = ColorKey.of(List.of(Column.wrap(numbers)), colormap, range, scale, low, high, nan)
                .mapping();
        Interval ends = mapping.range();
        var rising = Interval.between(ends.low(), ends.high());
        double[] ranked = equalize ? within(numbers, rising) : new double[0];
        if (ranked.length == 0)
            return new Mapped(new Paint.MappedColors(compact(numbers), mapping), new ViewDrawing.ViewKey(rising, null));
        var ranks = new Ranks(ranked);
        ChunkedArray values = ChunkedArray.generate(
                ElementType.F32, numbers.length, i -> Double.isNaN(numbers[i]) ? Double.NaN : ranks.of(numbers[i]));
        Paint.ColorMapping byRank =
                mapping.over(ends.span() < 0 ? new Interval(1, 0) : new Interval(0, 1), new ScaleRule.LinearScale());
        return new Mapped(new Paint.MappedColors(values, byRank), new ViewDrawing.ViewKey(rising, ranks));
    }

    /** Mixes the categories' colors by their counts. The total sets the opacity as it would otherwise set the color. */
    Paint.ManyColors mix(List<double[]> counts, double[] totals) {
        Paint.MappedColors strengths =
                new DensityColors(() -> ANY_GRADIENT, range, scale, low, high, nan, equalize).map(totals).colors;
        ScaleRule rule = strengths.mapping().scale();
        Interval ends = Scales.forward(rule, strengths.mapping().range());
        Colors palette = colormap.get().sample(counts.size());
        Color[] colors =
                IntStream.range(0, counts.size()).mapToObj(palette::get).toArray(Color[]::new);
        return new Paint.ManyColors(ColorAccess.PACKED.of(Colors.generate(totals.length, i -> {
            if (Double.isNaN(totals[i])) return nan;
            Color mixed = Color.TRANSPARENT;
            double sum = 0;
            for (int c = 0; c < colors.length; c++) {
                double count = counts.get(c)[i];
                if (!(count > 0)) continue;
                sum += count;
                mixed = mixed.mix(colors[c], count / sum);
            }
            double strength = (Scales.forward(rule, strengths.values().get(i)) - ends.low()) / ends.span();
            return mixed.withAlpha(mixed.alpha() * (FAINTEST + (1 - FAINTEST) * Math.max(0, Math.min(1, strength))));
        })));
    }

    Paint.ManyColors ofCategories(Column codes, int categories) {
        Colors palette = colormap.get().sample(categories);
        return new Paint.ManyColors(
                ColorAccess.PACKED.of(Colors.generate(codes.size(), i -> palette.get((int) codes.get(i)))));
    }

    private static double[] within(double[] numbers, Interval ends) {
        double[] kept = new double[numbers.length];
        int count = 0;
        for (double number : numbers) if (ViewReducers.holds(ends, number)) kept[count++] = number;
        return Arrays.copyOf(kept, count);
    }

    /** Floats are half as much to send, and hold most counts exactly. */
    private static ChunkedArray compact(double[] numbers) {
        boolean fits = DoubleStream.of(numbers).allMatch(number -> (float) number == number || Double.isNaN(number));
        return ChunkedArray.generate(fits ? ElementType.F32 : ElementType.F64, numbers.length, i -> numbers[i]);
    }
}
