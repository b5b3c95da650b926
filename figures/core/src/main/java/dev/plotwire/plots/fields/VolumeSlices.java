package dev.plotwire.plots.fields;

import dev.plotwire.attributes.AutoNumberAttr;
import dev.plotwire.attributes.RangeAttr;
import dev.plotwire.attributes.ValueAttr;
import dev.plotwire.geometry.Column;
import dev.plotwire.geometry.Matrix;
import dev.plotwire.geometry.Points;
import dev.plotwire.geometry.Range;
import dev.plotwire.geometry.Voxels;
import dev.plotwire.internal.algorithms.shapes.PerElement;
import dev.plotwire.internal.algorithms.shapes.Spacers;
import dev.plotwire.plots.Backdrop;
import dev.plotwire.plots.Heatmap;
import dev.plotwire.plots.Recipe;
import dev.plotwire.plots.Surroundings;
import dev.plotwire.signals.Signal;
import dev.plotwire.transforms.Transformation;
import java.util.List;
import java.util.function.DoubleFunction;
import java.util.function.IntUnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** Draws three cuts through numbers on a 3D grid, one across each axis. Its elements are the grid's samples. */
public final class VolumeSlices extends Recipe<VolumeSlices> {
    /** The samples. */
    public final ValueAttr<VolumeSlices, Voxels> data = value("data", Voxels.NONE);

    /** The x of the first and of the last column. Default: their indices. */
    public final RangeAttr<VolumeSlices> xRange = range("xRange", () -> Range.AUTOMATIC);

    /** The y of the first and of the last row. Default: their indices. */
    public final RangeAttr<VolumeSlices> yRange = range("yRange", () -> Range.AUTOMATIC);

    /** The z of the first and of the last layer. Default: their indices. */
    public final RangeAttr<VolumeSlices> zRange = range("zRange", () -> Range.AUTOMATIC);

    /** Where the cut across x lies, in data units; it goes through the nearest samples. Default: in the middle. */
    public final AutoNumberAttr<VolumeSlices> x = autoNumber("x");

    /** The same across y. Default: in the middle. */
    public final AutoNumberAttr<VolumeSlices> y = autoNumber("y");

    /** The same across z. Default: in the middle. */
    public final AutoNumberAttr<VolumeSlices> z = autoNumber("z");

    /** Whether colors are blended between samples. Default: false. */
    public final ValueAttr<VolumeSlices, Boolean> interpolate = value("interpolate", false);

    private VolumeSlices() {
        needs(axis -> axis.kind() == Surroundings.Kind.SOLID, "an Axis3 or a Scene3");
    }

    /** Draws {@code values[layer][row][column]}, with columns along x and layers along z. */
    public VolumeSlices(double[][][] values) {
        this(converted("VolumeSlices.data", () -> Voxels.of(values)));
    }

    /** Draws samples. */
    public VolumeSlices(Voxels data) {
        this();
        this.data.set(data);
    }

    /** Draws samples that change. */
    public VolumeSlices(Signal<Voxels> data) {
        this();
        this.data.bind(data);
    }

    @Override
    public Backdrop backdrop() {
        return Backdrop.PROPORTIONAL;
    }

    @Override
    protected void build() {
        showInLegend(addCut(0, 1, 2, Transformation::onYz));
        addCut(1, 0, 2, Transformation::onXz);
        addCut(2, 0, 1, Transformation::onXy);
        add(Spacers.at(Signal.computed(() -> Points.of(ends(0), ends(1), ends(2)))), corner -> -1);
        describe(index -> {
            Voxels all = data.get();
            int[] at = {index % all.columns(), index / all.columns() % all.rows(), index / all.columns() / all.rows()};
            return IntStream.range(0, 3)
                            .mapToObj(d -> "xyz".charAt(d) + ": " + PerElement.text(places(d), at[d]) + "\n")
                            .collect(Collectors.joining())
                    + "value: " + PerElement.text(all.values(), index);
        });
    }

    private Heatmap addCut(int through, int across, int up, DoubleFunction<Transformation> plane) {
        Signal<Integer> cut = Signal.computed(() -> nearest(through));
        Signal<IntUnaryOperator> sampleOf = Signal.computed(() -> {
            int[] strides = {1, count(0), count(0) * count(1)};
            int start = cut.get() * strides[through];
            int columns = count(across);
            return cell -> start + cell % columns * strides[across] + cell / columns * strides[up];
        });
        Heatmap cells = add(
                new Heatmap(Signal.computed(() -> Matrix.of(
                        data.get().values().pick(count(across) * count(up), sampleOf.get()),
                        Math.max(1, count(across))))),
                cell -> sampleOf.get().applyAsInt(cell));
        cells.x.bind(Signal.computed(() -> places(across)));
        cells.y.bind(Signal.computed(() -> places(up)));
        cells.interpolate.bind(interpolate);
        cells.transformation.bind(Signal.computed(
                () -> plane.apply(count(through) == 0 ? 0 : places(through).get(cut.get()))));
        return cells.colorRange.bind(derive(
                colorRange, data, (given, all) -> given.within(all.values().extremes())));
    }

    private int nearest(int dimension) {
        Column ends = ends(dimension);
        double share = List.of(x, y, z).get(dimension).get().stream()
                .map(at -> (at - ends.get(0)) / (ends.get(1) - ends.get(0)))
                .findFirst()
                .orElse(0.5);
        return (int) Math.round(Math.max(0, Math.min(1, share)) * Math.max(0, count(dimension) - 1));
    }

    private int count(int dimension) {
        Voxels all = data.get();
        return all.values().size() == 0
                ? 0
                : dimension == 0 ? all.columns() : dimension == 1 ? all.rows() : all.layers();
    }

    private Column ends(int dimension) {
        return List.of(xRange, yRange, zRange).get(dimension).get().over(count(dimension));
    }

    private Column places(int dimension) {
        return Column.linspace(ends(dimension).get(0), ends(dimension).get(1), count(dimension));
    }
}
