package dev.plotwire.plots.fields;

import dev.plotwire.attributes.NumberAttr;
import dev.plotwire.attributes.Theme;
import dev.plotwire.attributes.ValueAttr;
import dev.plotwire.geometry.Column;
import dev.plotwire.geometry.Matrix;
import dev.plotwire.geometry.Points;
import dev.plotwire.internal.algorithms.contours.GapCells;
import dev.plotwire.internal.algorithms.contours.GridCells;
import dev.plotwire.internal.algorithms.contours.LineLabels;
import dev.plotwire.internal.algorithms.shapes.Paths;
import dev.plotwire.internal.algorithms.shapes.PerElement;
import dev.plotwire.meshes.HeightField;
import dev.plotwire.plots.Text;
import dev.plotwire.signals.Signal;
import dev.plotwire.text.TextAlign;
import java.util.function.DoubleBinaryOperator;
import java.util.function.DoubleFunction;
import java.util.stream.DoubleStream;

/** Draws the lines along which a grid's values equal some levels. */
public final class Contour extends IsolinePlot<Contour> {
    /** Whether each longer line has its level written on it. Default: false. */
    public final ValueAttr<Contour, Boolean> labelsVisible = value("labelsVisible", false);

    /** The size of the labels, in pixels. Default: 11. */
    public final NumberAttr<Contour> labelSize = size("labelSize", 11);

    /** Gives a level's label. Default: the number. */
    public final ValueAttr<Contour, DoubleFunction<? extends CharSequence>> labelFormat =
            value("labelFormat", PerElement::text);

    private Contour() {}

    /** Draws {@code z[row][column]} over the indices, with columns along x. */
    public Contour(double[][] z) {
        this(converted("Contour.data", () -> HeightField.of(Matrix.of(z))));
    }

    /** Draws {@code z[row][column]}, with an x per column and a y per row. */
    public Contour(double[] x, double[] y, double[][] z) {
        this(converted("Contour.data", () -> HeightField.of(Column.of(x), Column.of(y), Matrix.of(z))));
    }

    /** Draws values with a column per x and a row per y. */
    public Contour(Column x, Column y, Matrix z) {
        this(converted("Contour.data", () -> HeightField.of(x, y, z)));
    }

    /** Draws a function of each x and y. */
    public Contour(Column x, Column y, DoubleBinaryOperator z) {
        this(HeightField.of(x, y, Matrix.sample(x, y, z)));
    }

    /** Draws values on a grid. */
    public Contour(HeightField data) {
        this();
        this.data.set(data);
    }

    /** Draws values on a grid that change. */
    public Contour(Signal<HeightField> data) {
        this();
        this.data.bind(data);
    }

    @Override
    protected void build() {
        add(
                new GapCells(
                        data.map(HeightField::points),
                        (heights, visitor) -> GridCells.visit(data.get(), heights, visitor)),
                gap -> -1);
        addLines(lines.map(Paths::points));
        Signal<LineLabels> labels = Signal.computed(() -> LineLabels.on(
                labelsVisible.get() ? lines.get() : new Paths(Points.NONE, Column.of()),
                axis().xScale(),
                axis().yScale()));
        Text text = add(
                new Text(labels.map(all -> all.places().points())),
                index -> labels.get().places().ownerOf(index));
        text.text.bindEach(Signal.computed(() -> DoubleStream.of(
                        labels.get().places().owners().toArray())
                .mapToObj(level -> labelFormat.get().apply(levels.get().get((int) level)))
                .toList()));
        text.direction.bind(labels.map(LineLabels::directions));
        text.align.set(TextAlign.CENTER);
        text.fontSize.bind(labelSize);
        text.glowWidth.set(4).glowColor.bind(token(Theme.BACKGROUND)).visible.bind(labelsVisible);
    }
}
