package dev.plotwire.gallery.examples.internal;

import dev.plotwire.blocks.Axis;
import dev.plotwire.blocks.Legend;
import dev.plotwire.figures.Figure;
import dev.plotwire.geometry.Column;
import dev.plotwire.geometry.Intervals;
import dev.plotwire.geometry.Matrix;
import dev.plotwire.geometry.Points;
import dev.plotwire.plots.Lines;
import dev.plotwire.plots.Scatter;
import dev.plotwire.plots.series.Band;
import dev.plotwire.plots.series.ErrorBars;
import dev.plotwire.plots.series.RangeBars;
import dev.plotwire.plots.series.ScatterLines;
import dev.plotwire.plots.series.Series;
import dev.plotwire.plots.series.Stairs;
import dev.plotwire.plots.series.Stem;
import dev.plotwire.plots.series.Step;

/** Lines with markers, several series, steps, stems, a band and error bars. */
public final class SeriesTypes implements Example {
    @Override
    public Figure figure() {
        var figure = new Figure();
        var t = Column.linspace(0, 6, 13);
        var decay = Points.of(t, t.map(x -> Math.exp(-x / 3) * Math.cos(1.6 * x)));

        axis(figure, 0, "ScatterLines").add(new ScatterLines(decay));

        var many = axis(figure, 1, "Series");
        var fine = Column.linspace(0, 6, 100);
        var orders = Matrix.sample(fine, Column.of(1, 2, 3), (x, n) -> Math.pow(x, n) * Math.exp(-x));
        many.add(new Series(fine, orders)).names.set("n = 1", "n = 2", "n = 3");
        many.yLimits.set(-0.1, 2.6).add(new Legend()).frameVisible.set(false);

        axis(figure, 2, "Stairs").add(new Stairs(decay)).step.set(Step.CENTER);
        axis(figure, 3, "Stem").add(new Stem(decay));

        var forecast = axis(figure, 4, "Band");
        var mean = fine.map(Math::sin);
        forecast.add(new Band(new Intervals(
                fine, fine.map(x -> Math.sin(x) - 0.1 - x / 8), fine.map(x -> Math.sin(x) + 0.1 + x / 8))));
        forecast.add(new Lines(Points.of(fine, mean)));

        var measured = axis(figure, 5, "ErrorBars, RangeBars");
        measured.add(new ErrorBars(decay, t.map(x -> 0.25 - x / 40)));
        measured.add(new Scatter(decay));
        var ranges = new Intervals(Column.of(0.9, 0.7), Column.of(2, 3.5), Column.of(4.5, 5.8));
        measured.add(new RangeBars(ranges)).horizontal.set(true).color.set("#d55e00");
        return figure;
    }

    private static Axis axis(Figure figure, int index, String title) {
        return figure.at(index / 3, index % 3).add(new Axis()).title.set(title);
    }
}
