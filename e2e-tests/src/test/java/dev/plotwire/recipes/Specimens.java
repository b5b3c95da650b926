package dev.plotwire.recipes;

import dev.plotwire.geometry.Column;
import dev.plotwire.geometry.Intervals;
import dev.plotwire.geometry.Matrix;
import dev.plotwire.geometry.Point;
import dev.plotwire.geometry.Points;
import dev.plotwire.geometry.Range;
import dev.plotwire.geometry.Vectors;
import dev.plotwire.geometry.Voxels;
import dev.plotwire.meshes.HeightField;
import dev.plotwire.plots.ColorMappedPlot;
import dev.plotwire.plots.Volume;
import dev.plotwire.plots.bars.BarPlot;
import dev.plotwire.plots.bars.Pie;
import dev.plotwire.plots.bars.Waterfall;
import dev.plotwire.plots.distributions.BoxPlot;
import dev.plotwire.plots.distributions.Density;
import dev.plotwire.plots.distributions.Ecdf;
import dev.plotwire.plots.distributions.Hexbin;
import dev.plotwire.plots.distributions.Hist;
import dev.plotwire.plots.distributions.QQPlot;
import dev.plotwire.plots.distributions.Violin;
import dev.plotwire.plots.fields.Contour;
import dev.plotwire.plots.fields.Contour3d;
import dev.plotwire.plots.fields.Contourf;
import dev.plotwire.plots.fields.Spy;
import dev.plotwire.plots.fields.StreamPlot;
import dev.plotwire.plots.fields.TriContourf;
import dev.plotwire.plots.fields.TriPlot;
import dev.plotwire.plots.fields.VolumeSlices;
import dev.plotwire.plots.fields.Voronoi;
import dev.plotwire.plots.notes.ABLines;
import dev.plotwire.plots.notes.Annotation;
import dev.plotwire.plots.notes.Arc;
import dev.plotwire.plots.notes.Bracket;
import dev.plotwire.plots.notes.HLines;
import dev.plotwire.plots.notes.HSpan;
import dev.plotwire.plots.notes.TextLabel;
import dev.plotwire.plots.notes.VLines;
import dev.plotwire.plots.notes.VSpan;
import dev.plotwire.plots.series.Band;
import dev.plotwire.plots.series.ErrorBars;
import dev.plotwire.plots.series.RangeBars;
import dev.plotwire.plots.series.ScatterLines;
import dev.plotwire.plots.series.Series;
import dev.plotwire.plots.series.Stairs;
import dev.plotwire.plots.series.Stem;
import dev.plotwire.signals.Signal;
import dev.plotwire.signals.State;
import java.util.List;
import java.util.function.Function;

/** Each plot type, drawn from a signal of points. */
final class Specimens {
    enum Home {
        FLAT,
        SOLID
    }

    /** Takes the axes that it refuses, of "log" and "polar". */
    record Specimen(String name, Home home, String refuses, Function<Signal<Points>, ColorMappedPlot<?>> make) {
        @Override
        public String toString() {
            return name;
        }
    }

    static final Points USUAL =
            Points.generate(24, 2, i -> new Point(1 + i % 6, i == 7 ? 30 : 3 + 2 * Math.sin(i * i) + 0.1 * i));

    private Specimens() {}

    static List<Specimen> all() {
        return List.of(
                flat("", ScatterLines::new),
                flat(
                        "",
                        data -> new Series(data.map(all ->
                                Matrix.of(all.y().append(all.y().map(y -> 2 * y)), Math.max(1, all.size()))))),
                flat("", Stairs::new),
                flat("", Stem::new),
                flat("", data -> new Band(data.map(Specimens::intervals))),
                flat("", data -> new ErrorBars(data).error.set(0.5)),
                flat("", data -> new RangeBars(data.map(Specimens::intervals))),
                flat("", BarPlot::new),
                flat("", Waterfall::new),
                flat(
                        "log polar",
                        data -> new Pie(data.map(all -> all.y().last(5).map(Math::abs)))),
                flat("", data -> new Hist(data.map(Points::y))),
                flat("polar", data -> new Density(data.map(Points::y))),
                flat("polar", data -> new Ecdf(data.map(Points::y))),
                flat("", BoxPlot::new),
                flat("", Violin::new),
                flat("polar", data -> new QQPlot(data.map(Points::y))),
                flat("polar", Hexbin::new),
                flat("", data -> new Contour(data.map(Specimens::field))),
                flat("", data -> new Contourf(data.map(Specimens::field))),
                solid(data -> new Contour3d(data.map(Specimens::field))),
                flat(
                        "",
                        data -> new TriContourf(data.map(
                                all -> Points.of(all.x(), all.y(), all.y().map(Math::cos))))),
                flat("polar", TriPlot::new),
                flat("polar", Voronoi::new),
                flat(
                        "",
                        data -> new StreamPlot(new Range(1, 3), new Range(1, 3), at -> at)
                                .field.bind(data.map(all -> at -> new Point(
                                        at.y(), all.size() == 0 ? 0 : all.y().get(all.size() - 1) / 9)))),
                flat(
                        "log polar",
                        data -> new Spy(data.map(all -> field(all).z())
                                .map(z -> Matrix.of(z.values().map(value -> value > 4 ? value : 0), z.columns())))),
                solid(data -> new Volume(data.map(Specimens::voxels))),
                solid(data -> new VolumeSlices(data.map(Specimens::voxels))),
                flat("", data -> new HLines(data.map(Points::y))),
                flat("", data -> new VLines(data.map(Points::y))),
                flat("", data -> new HSpan(data.map(all -> all.last(2)))),
                flat("", data -> new VSpan(data.map(all -> all.last(2)))),
                flat("log polar", ABLines::new),
                flat("polar", data -> new Arc(new Point(3, 3), 1, 0, 2).to.bind(data.map(all -> all.size() / 6.0))),
                flat(
                        "polar",
                        data -> new Bracket(
                                data.map(all ->
                                        Vectors.between(all.pick(Math.min(2, all.size()), i -> i), all.last(2))),
                                "Span")),
                flat("", data -> new TextLabel(data, "Note")),
                flat("", data -> new Annotation(data, "Note")));
    }

    private static Specimen flat(String refuses, Function<Signal<Points>, ColorMappedPlot<?>> make) {
        return new Specimen(make.apply(State.of(USUAL)).toString(), Home.FLAT, refuses, make);
    }

    private static Specimen solid(Function<Signal<Points>, ColorMappedPlot<?>> make) {
        return new Specimen(make.apply(State.of(USUAL)).toString(), Home.SOLID, "log polar", make);
    }

    private static Intervals intervals(Points all) {
        return new Intervals(all.x(), all.y(), all.y().withValues(all.y().map(y -> 1.3 * y)));
    }

    private static HeightField field(Points all) {
        int columns = all.size() % 6 == 0 && all.size() > 0 ? 6 : 1;
        int rows = all.size() / columns;
        return HeightField.of(
                all.size() == 0 ? Column.of(1.0) : all.x().pick(columns, i -> i),
                Column.generate(rows, i -> i + 1),
                Matrix.of(all.y(), columns));
    }

    private static Voxels voxels(Points all) {
        return all.size() % 6 == 0 ? new Voxels(all.y(), 3, 2, all.size() / 6) : new Voxels(all.y(), all.size(), 1, 1);
    }
}
