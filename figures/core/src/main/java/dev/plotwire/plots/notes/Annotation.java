package dev.plotwire.plots.notes;

import dev.plotwire.attributes.NumberAttr;
import dev.plotwire.attributes.NumbersAttr;
import dev.plotwire.geometry.Column;
import dev.plotwire.geometry.Point;
import dev.plotwire.geometry.Points;
import dev.plotwire.internal.algorithms.shapes.PerElement;
import dev.plotwire.plots.PointsAttr;
import dev.plotwire.plots.Scatter;
import dev.plotwire.plots.Text;
import dev.plotwire.signals.Signal;
import dev.plotwire.text.TextAlign;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;

/** Draws each text a little away from its point, with an arrow to it. */
public final class Annotation extends NotePlot<Annotation> {
    private static final double TEXT_GAP = 3;

    /** What the arrows point at, in 2D or 3D. */
    public final PointsAttr<Annotation> points = new PointsAttr<>(this, "points");

    /** How far the texts stand to the right of their points, in pixels, for all or for each. Default: 36. */
    public final NumbersAttr<Annotation> xOffset = numbers("xOffset", 36);

    /** How far they stand above them, in pixels. Default: 28. */
    public final NumbersAttr<Annotation> yOffset = numbers("yOffset", 28);

    /** The pixels by which an arrow stops short of its point. Default: 4. */
    public final NumberAttr<Annotation> gap = size("gap", 4);

    private Annotation() {
        onePer(points, Points::size, "points", text, xOffset, yOffset);
    }

    /** Draws one note. */
    public Annotation(double x, double y, CharSequence text) {
        this(Points.of(new Point(x, y)), text);
    }

    /** Draws one text at all points, or a text at each. */
    public Annotation(Points points, CharSequence... texts) {
        this();
        this.points.set(points);
        if (texts.length > 0) text.set(texts);
    }

    /** Draws notes at points that change. */
    public Annotation(Signal<Points> points, CharSequence... texts) {
        this();
        this.points.bind(points);
        if (texts.length > 0) text.set(texts);
    }

    @Override
    protected void build() {
        Signal<Points> offsets = Signal.computed(() -> Points.generate(
                points.get().size(),
                2,
                i -> new Point(PerElement.of(xOffset.get(), i), PerElement.of(yOffset.get(), i))));
        Signal<Column> lengths =
                offsets.map(all -> Column.generate(all.size(), i -> all.get(i).length()));
        // A marker keeps its pixels in any view. Each is centered halfway along its arrow.
        Scatter arrows =
                add(new Scatter(points)).color.bind(lineColor).markerSize.bindEach(lengths);
        arrows.marker.bindEach(Signal.computed(
                () -> DoubleStream.of(lengths.get().toArray())
                        .mapToObj(length -> Glyphs.arrow(length, gap.get(), TEXT_GAP, lineWidth.get()))
                        .toList()));
        arrows.rotation.bindEach(offsets.map(all -> Column.generate(
                all.size(), i -> Math.atan2(all.y().get(i), all.x().get(i)))));
        arrows.xOffset.bindEach(offsets.map(all -> all.x().map(x -> x / 2)));
        arrows.yOffset.bindEach(offsets.map(all -> all.y().map(y -> y / 2)));
        Text notes = addText(points).xOffset.bindEach(xOffset).yOffset.bindEach(yOffset);
        notes.align.bindEach(offsets.map(all ->
                IntStream.range(0, all.size()).mapToObj(i -> beyond(all.get(i))).toList()));
    }

    private static TextAlign beyond(Point offset) {
        double longer = Math.max(Math.abs(offset.x()), Math.abs(offset.y()));
        return longer > 0
                ? new TextAlign((1 - offset.x() / longer) / 2, (1 - offset.y() / longer) / 2)
                : TextAlign.CENTER;
    }
}
