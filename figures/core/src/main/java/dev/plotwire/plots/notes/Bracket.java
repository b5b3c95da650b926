package dev.plotwire.plots.notes;

import dev.plotwire.attributes.NumberAttr;
import dev.plotwire.attributes.ValueAttr;
import dev.plotwire.geometry.Point;
import dev.plotwire.geometry.Points;
import dev.plotwire.geometry.Vectors;
import dev.plotwire.internal.algorithms.shapes.Paths;
import dev.plotwire.plots.LineSegments;
import dev.plotwire.plots.Marker;
import dev.plotwire.plots.Scatter;
import dev.plotwire.plots.Surroundings;
import dev.plotwire.plots.Text;
import dev.plotwire.scales.Scale;
import dev.plotwire.signals.Signal;
import dev.plotwire.text.TextAlign;
import java.util.List;
import java.util.stream.IntStream;

/**
 * Draws a brace along each line from a start to an end. It opens to the right of that way, and has its text on the
 * left.
 */
public final class Bracket extends NotePlot<Bracket> {
    /** The starts and the ends, as {@link Vectors#between} makes them. */
    public final ValueAttr<Bracket, Vectors> spans = value("spans", Vectors.between(Points.NONE, Points.NONE));

    /** Whether it is curly, and not square. Default: true. */
    public final ValueAttr<Bracket, Boolean> curly = value("curly", true);

    /** How far its tips stand out, in pixels. Default: 7. */
    public final NumberAttr<Bracket> depth = size("depth", 7);

    private Bracket() {
        onePer(spans, Vectors::size, "spans", text);
        needs(axis -> axis.kind() == Surroundings.Kind.FLAT, "a flat axis");
    }

    /** Draws one brace. */
    public Bracket(double fromX, double fromY, double toX, double toY, CharSequence text) {
        this(Vectors.between(Points.of(new Point(fromX, fromY)), Points.of(new Point(toX, toY))), text);
    }

    /** Draws a brace along each vector, with one text for all or one each. */
    public Bracket(Vectors spans, CharSequence... texts) {
        this();
        this.spans.set(spans);
        if (texts.length > 0) text.set(texts);
    }

    /** Draws braces that change. */
    public Bracket(Signal<Vectors> spans, CharSequence... texts) {
        this();
        this.spans.bind(spans);
        if (texts.length > 0) text.set(texts);
    }

    @Override
    protected void build() {
        // The two halves of the spine, and a hook at each of their four ends.
        Signal<Points> ends = Signal.computed(() -> along(0, 0, 0.5, 0.5, 1));
        LineSegments spine = add(new LineSegments(ends), end -> end / 4);
        spine.color.bind(lineColor);
        spine.lineWidth.bind(lineWidth);
        showInLegend(spine.endInset.bind(derive(curly, depth, (isCurly, pixels) -> isCurly ? pixels : 0)));
        Scatter hooks = add(new Scatter(ends), end -> end / 4);
        hooks.color.bind(lineColor);
        hooks.markerSize.bind(Signal.computed(() -> Glyphs.hookSize(depth.get(), lineWidth.get())));
        hooks.direction.bind(Signal.computed(() -> ways(0, 0.5, 0.5, 1))).marker.bindEach(Signal.computed(() -> {
            List<Marker> four = Glyphs.hooks(curly.get(), depth.get(), lineWidth.get());
            return IntStream.range(0, ends.get().size())
                    .mapToObj(end -> four.get(end % 4))
                    .toList();
        }));
        Text notes = addText(Signal.computed(() -> along(0, 0.5)));
        notes.align.set(TextAlign.CENTER);
        notes.direction.bind(Signal.computed(() -> ways(0.5)));
        notes.yOffset.bind(Signal.computed(() -> (curly.get() ? depth.get() : 0) + 0.8 * fontSize.get()));
    }

    /** Returns points at some shares of each span, and a little farther, as the axis's scales have them. */
    private Points along(double farther, double... shares) {
        Points starts = spans.get().points();
        Points ends = spans.get().ends(1);
        var points = new Paths.Builder(starts);
        for (int i = 0; i < starts.size(); i++) {
            for (double share : shares)
                points.add(
                        i,
                        between(starts.x().get(i), ends.x().get(i), share + farther, axis().xScale()),
                        between(starts.y().get(i), ends.y().get(i), share + farther, axis().yScale()));
        }
        return points.build().points();
    }

    private Points ways(double... shares) {
        Points here = along(0, shares);
        Points there = along(1e-3, shares);
        return Points.generate(
                here.size(), 2, i -> there.get(i).minus(here.get(i)).times(1e3));
    }

    private static double between(double from, double to, double share, Scale scale) {
        return scale.invert((1 - share) * scale.apply(from) + share * scale.apply(to));
    }
}
