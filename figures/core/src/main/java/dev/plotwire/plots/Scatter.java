package dev.plotwire.plots;

import dev.plotwire.attributes.ColorAttr;
import dev.plotwire.attributes.ListAttr;
import dev.plotwire.attributes.NumberAttr;
import dev.plotwire.attributes.NumbersAttr;
import dev.plotwire.attributes.OptionalAttr;
import dev.plotwire.attributes.Theme;
import dev.plotwire.colors.Coloring;
import dev.plotwire.geometry.Column;
import dev.plotwire.geometry.Points;
import dev.plotwire.geometry.internal.GeometryAccess;
import dev.plotwire.plots.internal.PlotVisitor;
import dev.plotwire.signals.Signal;
import java.util.List;
import java.util.function.ToDoubleFunction;

/** Draws a marker at each point. */
public final class Scatter extends PointPlot<Scatter> {
    /** One color, or a color or number per marker. Default: the next palette color. */
    public final ColorAttr<Scatter> color = cycledColor("color", 0);

    /** One shape, or one per marker. Default: {@link Marker#CIRCLE}. */
    public final ListAttr<Scatter, Marker> marker = each("marker", Marker.CIRCLE);

    /**
     * One size or one per marker, in pixels unless {@code markerSpace} is set. A circle's diameter is 0.705 of it.
     * Default: the theme's, 9.
     */
    public final NumbersAttr<Scatter> markerSize = sizes("markerSize", token(Theme.MARKER_SIZE));

    /** The size along the marker's own y, in the same units, where it differs. Default: {@link #markerSize}. */
    public final NumbersAttr<Scatter> markerHeight = sizesLike("markerHeight", markerSize);

    /** A factor on the size of the marker under a viewer's pointer. Default: 1. */
    public final NumberAttr<Scatter> hoverGrowth = size("hoverGrowth", 1);

    /**
     * A number per marker. It grows while the pointer is on an element of the same recipe that has the same number.
     * Default: none.
     */
    public final OptionalAttr<Scatter, Column> hoverGroup = new OptionalAttr<>(this, "hoverGroup");

    /**
     * A path to each point, with one gap after each. It takes the place of {@code direction}: a marker with a negative
     * {@code xOffset} then lies on its path and aims at its point, in any view. Default: none.
     */
    public final OptionalAttr<Scatter, Points> approach = new OptionalAttr<>(this, "approach");

    private Scatter() {
        onePer(points, Points::size, "points", color, marker, markerSize, markerHeight, hoverGroup);
    }

    /** Draws values over their indices, 0, 1 and so on. */
    public Scatter(double[] y) {
        this(Column.generate(y.length, i -> i), Column.of(y));
    }

    /** Draws markers at 2D points. */
    public Scatter(double[] x, double[] y) {
        this();
        points.set(x, y);
    }

    /** Takes x and y from equally long columns, which may hold times or categories. */
    public Scatter(Column x, Column y) {
        this(converted("Scatter.points", () -> Points.of(x, y)));
    }

    /** Draws markers at 3D points. */
    public Scatter(double[] x, double[] y, double[] z) {
        this();
        points.set(x, y, z);
    }

    /** Draws markers at points. */
    public Scatter(Points points) {
        this();
        this.points.set(points);
    }

    /** Draws markers at points that change. */
    public Scatter(Signal<Points> points) {
        this();
        this.points.bind(points);
    }

    @Override
    List<Coloring> colorings() {
        return List.of(color.get());
    }

    @Override
    List<Points> outline() {
        if (markerSpace.get() != Space.DATA) return super.outline();
        ToDoubleFunction<Column> half =
                sizes -> Math.max(0, GeometryAccess.VALUES.of(sizes).extent().max()) / 2;
        double across = half.applyAsDouble(markerSize.get());
        return MarkerExtent.around(points.get(), across, half.applyAsDouble(markerHeight.get()), across);
    }

    @Override
    <R> R accept(PlotVisitor<R> visitor) {
        return visitor.scatter(this);
    }
}
