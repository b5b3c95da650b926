package dev.plotwire.plots.bars;

import dev.plotwire.attributes.NumberAttr;
import dev.plotwire.attributes.NumbersAttr;
import dev.plotwire.attributes.Theme;
import dev.plotwire.attributes.ValueAttr;
import dev.plotwire.colors.Color;
import dev.plotwire.colors.Coloring;
import dev.plotwire.geometry.Column;
import dev.plotwire.geometry.Point;
import dev.plotwire.geometry.Points;
import dev.plotwire.internal.algorithms.shapes.Patches;
import dev.plotwire.internal.algorithms.shapes.PerElement;
import dev.plotwire.internal.algorithms.shapes.Shapes;
import dev.plotwire.internal.algorithms.shapes.Spacers;
import dev.plotwire.internal.algorithms.statistics.Stacks;
import dev.plotwire.plots.Backdrop;
import dev.plotwire.plots.FilledPlot;
import dev.plotwire.plots.LineSegments;
import dev.plotwire.plots.Surroundings;
import dev.plotwire.plots.Text;
import dev.plotwire.plots.TextsAttr;
import dev.plotwire.signals.Signal;
import dev.plotwire.text.RichText;
import dev.plotwire.text.TextAlign;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.IntFunction;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * Draws values as the slices of a pie or a ring around the origin. Its elements are its slices, with the palette's
 * colors in turn.
 */
public final class Pie extends FilledPlot<Pie> {
    private static final double STEP = Math.PI / 120;
    private static final double NAMES_AT = 1.06;

    /** A value of 0 or more per slice. NaN counts as 0. */
    public final NumbersAttr<Pie> values = sizesLike("values", Column::of);

    /** A name per slice, which a legend lists unless the plot has a label. Default: none. */
    public final TextsAttr<Pie> names = new TextsAttr<>(this, "names");

    /** Whether each slice's name and share stand beside it. Default: true. */
    public final ValueAttr<Pie, Boolean> labelsVisible = value("labelsVisible", true);

    /** The outer radius, in data units. Default: 1. */
    public final NumberAttr<Pie> radius = size("radius", 1);

    /** The share of the radius that is a hole. Default: 0. */
    public final NumberAttr<Pie> hole = fraction("hole", 0);

    /** Where the first slice starts, in radians from the x axis. The slices run clockwise. Default: π/2, the top. */
    public final NumberAttr<Pie> startAngle = number("startAngle", Math.PI / 2);

    private final Signal<double[]> shares = values.map(Stacks::shares);

    private Pie() {
        super(1, 1.5);
        onePer(values, Column::size, "values", names, color);
        needs(Surroundings::isLinear, "an axis with linear scales");
    }

    /** Draws slices with names. */
    public Pie(List<String> names, double[] values) {
        this(values);
        this.names.set(names);
    }

    /** Draws values from an array. */
    public Pie(double[] values) {
        this(Column.of(values));
    }

    /** Draws values. */
    public Pie(Column values) {
        this();
        this.values.set(values);
    }

    /** Draws values that change. */
    public Pie(Signal<Column> values) {
        this();
        this.values.bindEach(values);
    }

    @Override
    public Backdrop backdrop() {
        return Backdrop.BARE;
    }

    @Override
    protected Optional<Coloring> usualColor() {
        return Optional.of(PerElement.byName(
                names.get(),
                values.get().size(),
                token(Theme.PALETTE).get().continuedOn(token(Theme.BACKGROUND).get())));
    }

    @Override
    protected Color usualStrokeColor() {
        return token(Theme.BACKGROUND).get();
    }

    @Override
    protected void build() {
        showInLegend(add(new Patches(this, Signal.computed(this::slices))));
        Signal<List<Point>> outward =
                Signal.computed(() -> eachSlice(slice -> at((shares.get()[slice] + shares.get()[slice + 1]) / 2, 1)));
        Text text = add(new Text(derive(
                outward,
                radius,
                (all, size) -> Points.generate(all.size(), 2, i -> all.get(i).times(NAMES_AT * size)))));
        text.align.bindEach(outward.map(all -> all.stream()
                .map(way -> new TextAlign((1 - way.x()) / 2, (1 - way.y()) / 2))
                .toList()));
        text.text.bindEach(Signal.computed(() -> eachSlice(slice -> shareOf(slice) > 0 ? labelOf(slice) : "")));
        text.visible.bind(labelsVisible);
        // The layout fills these in, with a line to each label that it has to move away from its slice.
        LineSegments lines = add(new LineSegments(Points.NONE), end -> -1);
        lines.color.bind(text.color).lineWidth.set(0.75).inspectable.set(false);
        lines.visible.bind(labelsVisible);
        // Keeps room for the labels.
        Signal<Points> corners =
                radius.map(size -> Points.of(Column.of(-1.4 * size, 1.4 * size), Column.of(-1.15 * size, 1.15 * size)));
        add(Spacers.at(corners), corner -> -1).visible.bind(labelsVisible);
        describe(slice -> labelOf(slice) + "\nvalue: " + PerElement.text(values.get(), slice));
    }

    private Shapes slices() {
        var shapes = new Shapes.Builder(Points.NONE);
        for (int slice = 0; slice < values.get().size(); slice++) {
            int steps = (int) Math.ceil(2 * Math.PI * shareOf(slice) / STEP);
            if (steps == 0) continue;
            List<Point> ring = new ArrayList<>();
            for (int i = 0; i <= steps; i++)
                ring.add(at(shares.get()[slice] + shareOf(slice) * i / steps, radius.get()));
            for (int i = steps; i >= 0; i--) ring.add(ring.get(i).times(hole.get()));
            for (int i = 0; i < steps; i++)
                shapes.fill(
                        slice,
                        Stream.of(i, i + 1, 2 * steps - i, 2 * steps + 1 - i)
                                .map(ring::get)
                                .flatMapToDouble(at -> DoubleStream.of(at.x(), at.y()))
                                .toArray());
            for (int i = 0; i <= ring.size(); i++) {
                Point corner = ring.get(i % ring.size());
                shapes.outlines.add(slice, corner.x(), corner.y());
            }
            shapes.outlines.gap();
        }
        return shapes.build();
    }

    private Point at(double share, double distance) {
        double angle = startAngle.get() - 2 * Math.PI * share;
        return new Point(distance * Math.cos(angle), distance * Math.sin(angle));
    }

    private double shareOf(int slice) {
        return shares.get()[slice + 1] - shares.get()[slice];
    }

    private RichText labelOf(int slice) {
        RichText name = PerElement.of(names.get(), slice, RichText.of());
        return RichText.of(name, name.isEmpty() ? "" : "\n", percentOf(shareOf(slice)));
    }

    private static String percentOf(double share) {
        double rounded = Math.rint(1000 * share) / 10;
        return (rounded == 0 && share > 0 ? "<0.1" : rounded == 100 && share < 1 ? ">99.9" : PerElement.text(rounded))
                + "%";
    }

    private <T> List<T> eachSlice(IntFunction<T> valueOf) {
        return IntStream.range(0, values.get().size()).mapToObj(valueOf).toList();
    }
}
