package dev.plotwire.plots;

import dev.plotwire.attributes.Attribute;
import dev.plotwire.attributes.NumberAttr;
import dev.plotwire.attributes.OptionalAttr;
import dev.plotwire.attributes.ValueAttr;
import dev.plotwire.geometry.Column;
import dev.plotwire.geometry.Points;
import dev.plotwire.plots.internal.PlotVisitor;
import dev.plotwire.signals.Signal;
import dev.plotwire.sources.ViewSource;

/**
 * Draws a line through points, in their order. It breaks at a NaN or infinite coordinate, and closes where it ends at
 * its start. Of over 2 million points with rising x, each viewer is sent only those that its pixels can show.
 */
public final class Lines extends LinePlot<Lines> {
    /** The points that the line runs through. */
    public final PointsAttr<Lines> points = new PointsAttr<>(this, "points");

    /**
     * What is asked for the points of each view, in the place of {@link #points}. Events then give the index -1.
     * Default: none.
     */
    public final OptionalAttr<Lines, ViewSource<Points>> source = new OptionalAttr<>(this, "source");

    /** How the line turns corners. Default: {@link JoinStyle#MITER}. */
    public final ValueAttr<Lines, JoinStyle> joinStyle = value("joinStyle", JoinStyle.MITER);

    /** The inner angle below which a miter is beveled, in radians. Default: π/3. */
    public final NumberAttr<Lines> miterLimit = size("miterLimit", Math.PI / 3);

    /** Whether a point at 0 or below on a log axis draws the line to the axis's edge, and not a gap. Default: false. */
    public final ValueAttr<Lines, Boolean> runsToEdge = value("runsToEdge", false);

    private Lines() {
        for (Attribute<?, ?> attribute : varyingByPoint())
            require(() -> checkSuitsSource(attribute), attribute, source);
        runsThrough(points, Points::size, "points");
        require(
                () -> {
                    if (source.get().isPresent() && (points.get().size() > 0 || subdivide.get()))
                        throw new IllegalArgumentException(source
                                + " takes the place of points, and cannot be subdivided. Reset those, or the source.");
                },
                source,
                points,
                subdivide);
    }

    /** Draws values over their indices, 0, 1 and so on. */
    public Lines(double[] y) {
        this(Column.generate(y.length, i -> i), Column.of(y));
    }

    /** Draws a line through 2D points. */
    public Lines(double[] x, double[] y) {
        this();
        points.set(x, y);
    }

    /** Takes x and y from equally long columns, which may hold times or categories. */
    public Lines(Column x, Column y) {
        this(converted("Lines.points", () -> Points.of(x, y)));
    }

    /** Draws a line through 3D points. */
    public Lines(double[] x, double[] y, double[] z) {
        this();
        points.set(x, y, z);
    }

    /** Draws a line through points. */
    public Lines(Points points) {
        this();
        this.points.set(points);
    }

    /** Draws a line through points that change. */
    public Lines(Signal<Points> points) {
        this();
        this.points.bind(points);
    }

    /** Draws the points that a source gives for each view. */
    public Lines(ViewSource<Points> source) {
        this();
        this.source.set(source);
    }

    private void checkSuitsSource(Attribute<?, ?> attribute) {
        if (source.get().isPresent() && Rule.lengthOf(attribute.get()).isPresent())
            throw new IllegalArgumentException(
                    attribute + " must be one value for all, since a source's points differ from view to view.");
    }

    @Override
    Points positions() {
        return source.get().map(ViewSource::extent).orElseGet(points::get);
    }

    @Override
    <R> R accept(PlotVisitor<R> visitor) {
        return visitor.lines(this);
    }
}
