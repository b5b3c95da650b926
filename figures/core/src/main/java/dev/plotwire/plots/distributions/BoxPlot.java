package dev.plotwire.plots.distributions;

import dev.plotwire.attributes.NumberAttr;
import dev.plotwire.attributes.ValueAttr;
import dev.plotwire.geometry.Column;
import dev.plotwire.geometry.Points;
import dev.plotwire.internal.algorithms.shapes.Patches;
import dev.plotwire.internal.algorithms.shapes.Paths;
import dev.plotwire.internal.algorithms.shapes.Shapes;
import dev.plotwire.internal.algorithms.statistics.BoxSummary;
import dev.plotwire.internal.algorithms.statistics.Samples;
import dev.plotwire.plots.Scatter;
import dev.plotwire.signals.Signal;
import java.util.List;
import java.util.function.ObjIntConsumer;

/**
 * Draws the quartiles of the values at each place as a box, with whiskers and outliers. The fill has an alpha of 0.7.
 */
public final class BoxPlot extends BatchPlot<BoxPlot> {
    /** How far beyond the box a whisker may reach for a value, in lengths of the box. Default: 1.5. */
    public final NumberAttr<BoxPlot> whiskerRange = size("whiskerRange", 1.5);

    /** The stroke across a whisker's end, as a share of the box's width. Default: 0.5. */
    public final NumberAttr<BoxPlot> whiskerWidth = fraction("whiskerWidth", 0.5);

    /** Whether the values beyond the whiskers are shown. Default: true. */
    public final ValueAttr<BoxPlot, Boolean> outliersVisible = value("outliersVisible", true);

    /** The size of their markers, in pixels. Default: 7. */
    public final NumberAttr<BoxPlot> markerSize = size("markerSize", 7);

    private final Signal<List<BoxSummary>> boxes = derive(
            batches,
            whiskerRange,
            (all, reach) -> all.stream()
                    .map(batch -> BoxSummary.of(batch.values().toArray(), reach))
                    .toList());

    private BoxPlot() {}

    /** Draws a box for each distinct name, of the values that have it. */
    public BoxPlot(List<String> names, double[] values) {
        this(converted("BoxPlot.points", () -> Points.of(Column.categories(names), Column.of(values))));
    }

    /** Draws points from equally long arrays. */
    public BoxPlot(double[] x, double[] y) {
        this();
        points.set(x, y);
    }

    /** Takes x and y from equally long columns, which may hold times or categories. */
    public BoxPlot(Column x, Column y) {
        this(converted("BoxPlot.points", () -> Points.of(x, y)));
    }

    /** Draws points. */
    public BoxPlot(Points points) {
        this();
        this.points.set(points);
    }

    /** Draws points that change. */
    public BoxPlot(Signal<Points> points) {
        this();
        this.points.bind(points);
    }

    @Override
    protected void build() {
        showInLegend(add(new Patches(this, Signal.computed(this::rectangles))));
        addStrokes(Signal.computed(this::whiskers), strokeWidth);
        addStrokes(Signal.computed(this::medians), medianWidth);
        Signal<Paths> outliers = Signal.computed(this::outliers);
        Scatter markers = add(
                new Scatter(outliers.map(Paths::points)),
                point -> outliers.get().ownerOf(point));
        markers.color.bind(derive(outliers, color, Paths::spread));
        markers.markerSize.bind(markerSize);
        markers.visible.bind(outliersVisible);
        warn(() -> Samples.leftOut(points.get().y(), axis().scale(!horizontal.get())));
        describe(index -> {
            BoxSummary box = boxes.get().get(index);
            return describe(index, box) + "\nwhiskers: " + points.get().y().textOf(box.low()) + " and "
                    + points.get().y().textOf(box.high());
        });
    }

    private Shapes rectangles() {
        Shapes.Builder shapes = newShapes();
        eachBox((box, i) -> shapes.rect(i, at(i, -1), at(i, 1), box.first(), box.third()));
        return shapes.build();
    }

    private Paths whiskers() {
        Paths.Builder ends = newPaths();
        double half = whiskerWidth.get();
        eachBox((box, i) -> {
            ends.add(i, at(i, 0), box.first()).add(i, at(i, 0), box.low());
            ends.add(i, at(i, 0), box.third()).add(i, at(i, 0), box.high());
            ends.add(i, at(i, -half), box.low()).add(i, at(i, half), box.low());
            ends.add(i, at(i, -half), box.high()).add(i, at(i, half), box.high());
        });
        return ends.build();
    }

    private Paths medians() {
        Paths.Builder ends = newPaths();
        eachBox((box, i) -> ends.add(i, at(i, -1), box.median()).add(i, at(i, 1), box.median()));
        return ends.build();
    }

    private Paths outliers() {
        Paths.Builder beyond = newPaths();
        eachBox((box, i) -> {
            double middle = at(i, 0);
            for (double value : batches.get().get(i).values().toArray())
                if (value < box.low() || value > box.high()) beyond.add(i, middle, value);
        });
        return beyond.build();
    }

    private void eachBox(ObjIntConsumer<BoxSummary> action) {
        List<BoxSummary> all = boxes.get();
        for (int i = 0; i < all.size(); i++) action.accept(all.get(i), i);
    }
}
