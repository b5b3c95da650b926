package dev.plotwire.plots.bars;

import dev.plotwire.attributes.NumberAttr;
import dev.plotwire.attributes.SolidColorAttr;
import dev.plotwire.attributes.Theme;
import dev.plotwire.colors.Color;
import dev.plotwire.colors.Coloring;
import dev.plotwire.colors.Colors;
import dev.plotwire.geometry.Column;
import dev.plotwire.geometry.Intervals;
import dev.plotwire.geometry.Points;
import dev.plotwire.internal.algorithms.shapes.Bending;
import dev.plotwire.internal.algorithms.shapes.Paths;
import dev.plotwire.internal.algorithms.shapes.PerElement;
import dev.plotwire.internal.algorithms.statistics.Stacks;
import dev.plotwire.plots.LineSegments;
import dev.plotwire.signals.Signal;
import java.util.List;
import java.util.Optional;

/** Draws each change as a bar that starts at the total so far. */
public final class Waterfall extends BarsPlot<Waterfall> {
    /** The color of gains, unless {@link #color} is set. Default: the palette's third. */
    public final SolidColorAttr<Waterfall> risingColor = solidColor("risingColor", fromPalette(2));

    /** The color of losses, unless {@link #color} is set. Default: the palette's sixth. */
    public final SolidColorAttr<Waterfall> fallingColor = solidColor("fallingColor", fromPalette(5));

    /** The width of the lines from each bar to the next, in pixels. Default: 1. */
    public final NumberAttr<Waterfall> connectorWidth = size("connectorWidth", 1);

    private Waterfall() {}

    /** Draws a change for each name. */
    public Waterfall(List<String> names, double[] changes) {
        this(converted("Waterfall.points", () -> Points.of(Column.categories(names), Column.of(changes))));
    }

    /** Draws points from equally long arrays. */
    public Waterfall(double[] x, double[] y) {
        this();
        points.set(x, y);
    }

    /** Takes x and y from equally long columns, which may hold times or categories. */
    public Waterfall(Column x, Column y) {
        this(converted("Waterfall.points", () -> Points.of(x, y)));
    }

    /** Draws points. */
    public Waterfall(Points points) {
        this();
        this.points.set(points);
    }

    /** Draws points that change. */
    public Waterfall(Signal<Points> points) {
        this();
        this.points.bind(points);
    }

    @Override
    protected Optional<Coloring> usualColor() {
        Column changes = points.get().y();
        List<Color> both = List.of(risingColor.get(), fallingColor.get());
        return Optional.of(Colors.generate(changes.size(), bar -> both.get(changes.get(bar) < 0 ? 1 : 0)));
    }

    @Override
    protected void build() {
        Signal<Intervals> totals = derive(points, baseline, Stacks::running);
        Signal<Bars> bars = addBars(totals, () -> false, "Give each change a place of its own");
        LineSegments segments = add(new LineSegments(bars.map(Waterfall::connectors)), end -> end / 2);
        segments.color.bind(token(Theme.LINE_COLOR));
        segments.lineWidth.bind(connectorWidth);
        segments.subdivide.bind(() -> Bending.isNeededOn(axis()));
        describe(bar -> describe(bar, "change") + "\ntotal: "
                + PerElement.text(totals.get().high(), bar));
    }

    private static Points connectors(Bars bars) {
        var ends = new Paths.Builder(bars.spans().at(), bars.spans().high(), bars.isHorizontal());
        for (int bar = 1; bar < bars.spans().size(); bar++) {
            double total = bars.spans().low().get(bar);
            ends.add(bar, bars.at(bar - 1, 1), total).add(bar, bars.at(bar, -1), total);
        }
        return ends.build().points();
    }

    private Signal<Color> fromPalette(int index) {
        return token(Theme.PALETTE).map(palette -> palette.get(index % palette.size()));
    }
}
