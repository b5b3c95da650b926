package dev.plotwire.plots.bars;

import dev.plotwire.attributes.OptionalAttr;
import dev.plotwire.colors.Coloring;
import dev.plotwire.geometry.Column;
import dev.plotwire.geometry.Points;
import dev.plotwire.internal.algorithms.statistics.Groups;
import dev.plotwire.internal.algorithms.statistics.Stacks;
import dev.plotwire.signals.Signal;
import java.util.List;
import java.util.Optional;

/** Draws a bar for each point. On a polar axis the bars are sectors, as in a wind rose. */
public final class BarPlot extends BarsPlot<BarPlot> {
    /**
     * A layer per point. The bars of one place are piled up in the layers' order, with a color per layer. Default:
     * none.
     */
    public final OptionalAttr<BarPlot, Column> stack = new OptionalAttr<>(this, "stack");

    private BarPlot() {
        onePer(points, Points::size, "points", stack);
    }

    /** Draws a bar for each name. */
    public BarPlot(List<String> names, double[] heights) {
        this(converted("BarPlot.points", () -> Points.of(Column.categories(names), Column.of(heights))));
    }

    /** Draws points from equally long arrays. */
    public BarPlot(double[] x, double[] y) {
        this();
        points.set(x, y);
    }

    /** Takes x and y from equally long columns, which may hold times or categories. */
    public BarPlot(Column x, Column y) {
        this(converted("BarPlot.points", () -> Points.of(x, y)));
    }

    /** Draws points. */
    public BarPlot(Points points) {
        this();
        this.points.set(points);
    }

    /** Draws points that change. */
    public BarPlot(Signal<Points> points) {
        this();
        this.points.bind(points);
    }

    @Override
    protected Optional<Coloring> usualColor() {
        return stack.get()
                .or(dodge::get)
                .map(Groups::of)
                .map(groups -> groups.colors(points.get().size(), groups::of));
    }

    @Override
    protected void build() {
        addBars(
                Signal.computed(() -> stack.get().isEmpty()
                        ? Stacks.plain(points.get(), baseline.get())
                        : Stacks.stacked(points.get(), Groups.of(stack.get()), Groups.of(dodge.get()), baseline.get())),
                stack.map(Optional::isPresent),
                "Set stack or dodge, or add up the values of each place");
        describe(bar -> describe(bar, "value" + nameIn(stack.get(), bar)));
    }
}
