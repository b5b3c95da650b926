package dev.plotwire.plots.series;

import dev.plotwire.attributes.ColorAttr;
import dev.plotwire.attributes.NumberAttr;
import dev.plotwire.attributes.Theme;
import dev.plotwire.attributes.ValueAttr;
import dev.plotwire.colors.Coloring;
import dev.plotwire.geometry.Intervals;
import dev.plotwire.geometry.Point;
import dev.plotwire.geometry.Points;
import dev.plotwire.internal.algorithms.shapes.Bending;
import dev.plotwire.internal.algorithms.shapes.Paths;
import dev.plotwire.plots.LineSegments;
import dev.plotwire.plots.Marker;
import dev.plotwire.plots.Recipe;
import dev.plotwire.plots.Scatter;
import dev.plotwire.signals.Signal;

/** What {@link ErrorBars} and {@link RangeBars} share. Their elements are their bars. */
public abstract class WhiskerPlot<S> extends Recipe<S> {
    /** Whether the bars run along x. Default: false. */
    public final ValueAttr<S, Boolean> horizontal = value("horizontal", false);

    /** One color, or a color or number per bar. Default: the next palette color. */
    public final ColorAttr<S> color = cycledColor("color", 0);

    /** The width of the lines, in pixels. Default: the theme's, 1.5. */
    public final NumberAttr<S> lineWidth = size("lineWidth", token(Theme.LINE_WIDTH));

    /** The length of the stroke across each end, in pixels. Default: 8. */
    public final NumberAttr<S> whiskerWidth = size("whiskerWidth", 8);

    WhiskerPlot() {}

    final void addBars(Signal<Intervals> intervals) {
        Signal<Paths> ends = Signal.computed(() -> endsOf(intervals.get()));
        Signal<Coloring> colors = derive(ends, color, Paths::spread);
        LineSegments segments = add(new LineSegments(ends.map(Paths::points)), end -> end / 2);
        segments.color.bind(colors);
        segments.lineWidth.bind(lineWidth);
        segments.subdivide.bind(() -> Bending.isNeededOn(axis()));
        showInLegend(segments);
        Scatter whiskers = add(new Scatter(ends.map(Paths::points)), end -> end / 2);
        whiskers.marker.set(Marker.FULL_RECT);
        whiskers.inspectable.set(false);
        whiskers.color.bind(colors);
        whiskers.markerSize.bind(lineWidth);
        whiskers.markerHeight.bind(whiskerWidth);
        whiskers.visible.bind(whiskerWidth.map(width -> width > 0));
        whiskers.direction.bind(horizontal.map(alongX -> Points.of(alongX ? new Point(1, 0) : new Point(0, 1))));
    }

    private Paths endsOf(Intervals all) {

        var ends = new Paths.Builder(all.at(), all.high(), horizontal.get());
        for (int i = 0; i < all.size(); i++) {
            double at = Double.isNaN(all.low().get(i) + all.high().get(i))
                    ? Double.NaN
                    : all.at().get(i);
            ends.add(i, at, all.low().get(i)).add(i, at, all.high().get(i));
        }
        return ends.build();
    }
}
