package dev.plotwire.plots;

import dev.plotwire.attributes.NumberAttr;
import dev.plotwire.attributes.OptionalAttr;
import dev.plotwire.attributes.ValueAttr;
import dev.plotwire.colors.ColorValues;
import dev.plotwire.colors.Coloring;
import dev.plotwire.geometry.Column;
import dev.plotwire.geometry.Points;
import dev.plotwire.internal.algorithms.downsampling.PointSource;
import dev.plotwire.plots.internal.PlotVisitor;
import dev.plotwire.signals.Signal;
import dev.plotwire.sources.Aggregate;
import dev.plotwire.sources.PixelGrid;
import dev.plotwire.sources.ViewSource;
import java.util.List;
import java.util.Optional;

/**
 * Draws any number of points as one aggregate per pixel, worked out anew for each view. Where few are in view, they are
 * drawn as markers. A point with a NaN or infinite coordinate is skipped. Events give a marker's index in
 * {@link #points}, and otherwise -1.
 */
public final class DensityMap extends ColorMappedPlot<DensityMap> {
    /** The 2D points. */
    public final PointsAttr<DensityMap> points = new PointsAttr<>(this, "points");

    /** A number for each point, or one of up to 16 {@link Column#categories}. Default: none. */
    public final OptionalAttr<DensityMap, Column> values = new OptionalAttr<>(this, "values");

    /**
     * What is made of the points in a pixel. Default: their count; with values, their mean or their mix of categories.
     */
    public final ValueAttr<DensityMap, Aggregate> aggregate = new ValueAttr<>(
            this,
            "aggregate",
            () -> values.get()
                    .map(given -> given.categoryNames().isEmpty() ? Aggregate.MEAN : Aggregate.CATEGORIES)
                    .orElse(Aggregate.COUNT));

    /**
     * What is asked about each view. Another takes the place of the points, the values and the aggregate. Default:
     * those three.
     */
    public final ValueAttr<DensityMap, ViewSource<PixelGrid>> source =
            new ValueAttr<>(this, "source", Signal.computed(this::ownSource));

    /**
     * Whether colors go by rank among the pixels in view, so that each covers as many as any other. Default: true,
     * unless {@code colorScale} or {@code colorRange} is set.
     */
    public final ValueAttr<DensityMap, Boolean> equalize =
            flag("equalize", () -> !colorScale.isSet() && !colorRange.isSet());

    /** The side of the square that is aggregated, from 1 to 100 dots of the screen or the saved picture. Default: 1. */
    public final ValueAttr<DensityMap, Integer> binSize = count("binSize", () -> 1, 1, 100);

    /** The width of a sample's marker, in pixels. Default: 6. */
    public final NumberAttr<DensityMap> markerSize = size("markerSize", 6);

    private DensityMap() {
        require(this::checkData, values, points, aggregate, source);
    }

    /** Counts points from equally long arrays, which are copied. */
    public DensityMap(double[] x, double[] y) {
        this();
        points.set(x, y);
    }

    /** Takes x and y from equally long columns, which may hold times or categories. */
    public DensityMap(Column x, Column y) {
        this(converted("DensityMap.points", () -> Points.of(x, y)));
    }

    /** Counts points. */
    public DensityMap(Points points) {
        this();
        this.points.set(points);
    }

    /** Counts points that change. */
    public DensityMap(Signal<Points> points) {
        this();
        this.points.bind(points);
    }

    /** Draws what a source gives for each view. */
    public DensityMap(ViewSource<PixelGrid> source) {
        this();
        this.source.set(source);
    }

    @Override
    Points positions() {
        return source.get().extent();
    }

    /** The numbers differ from view to view, so there is only what they stand for. */
    @Override
    List<Coloring> colorings() {
        List<String> names = source.get().categoryNames();
        return List.of(
                ColorValues.of(names.isEmpty() ? Column.of() : Column.of().asCategories(names)));
    }

    private ViewSource<PixelGrid> ownSource() {
        return new PointSource(points.get(), values.get().orElse(Column.of()), aggregate.get());
    }

    private void checkData() {
        if (source.isSet()) {
            if (points.get().size() > 0 || values.get().isPresent() || aggregate.isSet())
                throw new IllegalArgumentException(source
                        + " takes the place of points, values and aggregate. Choose those in the source, or reset it.");
            return;
        }
        if (points.get().dimensions() == 3)
            throw new IllegalArgumentException(points + " are 3D. Pass 2D points, and any third number as values.");
        Optional<Column> given = values.get();
        if (given.isEmpty() && aggregate.get() != Aggregate.COUNT)
            throw new IllegalArgumentException(
                    aggregate + " is " + aggregate.get() + ", which needs a value per point. Set values first.");
        if (given.isEmpty()) return;
        if (given.get().size() != points.get().size())
            throw new IllegalArgumentException(values + " has " + given.get().size() + " values for "
                    + points.get().size() + " points. Pass one each; to change both together use Signal.batch(...).");
        int names = given.get().categoryNames().size();
        if (aggregate.get() == Aggregate.CATEGORIES && (names == 0 || names > PixelGrid.MOST_CATEGORIES))
            throw new IllegalArgumentException(values + " has " + names
                    + " categories. Pass Column.categories with 1 to " + PixelGrid.MOST_CATEGORIES + ".");
    }

    @Override
    <R> R accept(PlotVisitor<R> visitor) {
        return visitor.density(this);
    }
}
