package dev.plotwire.internal.scene.blocks;

import dev.plotwire.protocol.scene.Dimensions;
import dev.plotwire.protocol.scene.Interval;
import dev.plotwire.protocol.scene.Rect;
import dev.plotwire.protocol.scene.Ruler;
import dev.plotwire.protocol.scene.TextStyle;
import dev.plotwire.protocol.scene.Tick;
import dev.plotwire.scales.internal.Scales;
import dev.plotwire.text.internal.TextFitting;
import dev.plotwire.text.internal.TextMetrics;
import java.util.List;
import java.util.Objects;
import java.util.stream.IntStream;

/** Wraps, turns and shortens the names along a ruler, so that they are thinned only where nothing else helps. */
public final class NamedTicks {
    /**
     * The room between two names side by side, in font sizes. The renderers drop a name that has less than half of one.
     */
    private static final double SIDE_GAP = 0.6;

    private static final int MOST_LINES = 4;
    /** The share of an axis and its labels that names may take. */
    private static final double LARGEST_SHARE = 0.38;
    /** The share of its cell that names may take on each side of a box or a circle. */
    private static final double SIDE_SHARE = 0.19;
    /** The share of its cell that names may take below a box. */
    private static final double FOOT_SHARE = 0.26;
    /** The height of a box against the distance that its level edges run across. */
    private static final double HEIGHT_RATIO = 0.65;
    /** How far a level edge of a box runs across, as a share of the cell's shorter side. Turning it changes that. */
    private static final double EDGE_SHARE = 0.4;
    /** How far a level edge of a box falls for each pixel that it runs across, in the usual view. */
    private static final double EDGE_SLOPE = 0.3;
    /** A figure's padding holds this much of a name that stands out beside its axis. */
    private static final double SPARE = 10;

    private NamedTicks() {}

    /** Fits the names of a level ruler. */
    public static RulerModel below(RulerModel model, Interval limits, double length, Dimensions outer) {
        List<Tick> ticks = model.namedTicks(limits);
        if (ticks.isEmpty()) return model;
        Ruler.TickLabels labels = Objects.requireNonNull(model.ruler.tickLabels());
        TextStyle style = labels.style();
        double slot = slotOf(model.ruler, ticks, limits, length);
        double rotation = labels.rotation();
        if (rotation == 0) {
            double width = slot - SIDE_GAP * style.size();
            if (standApart(ticks, style, width) && widest(ticks, style) <= Math.max(width, outer.width() / 3))
                return model;
            int lines = (int) Math.max(1, Math.min(MOST_LINES, LARGEST_SHARE * outer.height() / lineOf(style)));
            if (ticks.stream().allMatch(tick -> TextFitting.fitsWrapped(tick.label(), style, width, lines)))
                return model.renamed(names -> TextFitting.distinct(names, style, width, lines), 0);
            // A slanted name stands out beside the axis, which is then shorter.
            double beside = Math.min(LARGEST_SHARE * outer.height(), widest(ticks, style) * Math.sqrt(0.5));
            rotation = slot * (1 - beside / length) * Math.sqrt(0.5) >= lineOf(style) ? Math.PI / 4 : Math.PI / 2;
        }
        double sine = Math.abs(Math.sin(rotation));
        double longest = LARGEST_SHARE * Math.min(outer.height() / sine, outer.width() / Math.abs(Math.cos(rotation)));
        if (rotation == labels.rotation() && widest(ticks, style) <= longest) return model;
        int lines = (int) Math.max(1, Math.min(2, slot * sine / lineOf(style)));
        return model.renamed(names -> TextFitting.distinct(names, style, longest, lines), rotation);
    }

    /** Fits the names of an upright ruler. */
    public static RulerModel beside(RulerModel model, Interval limits, double length, Dimensions outer) {
        List<Tick> ticks = model.namedTicks(limits);
        if (ticks.isEmpty()) return model;
        return within(model, ticks, LARGEST_SHARE * outer.width(), slotOf(model.ruler, ticks, limits, length));
    }

    /** Fits the names along an edge of a box. Those of a level edge stand upright if they would touch. */
    public static RulerModel onBox(RulerModel model, Interval limits, boolean isLevel, Rect cell) {
        List<Tick> ticks = model.namedTicks(limits);
        if (ticks.isEmpty()) return model;
        TextStyle style = Objects.requireNonNull(model.ruler.tickLabels()).style();
        double slot = slotOf(model.ruler, ticks, limits, EDGE_SHARE * Math.min(cell.width(), cell.height()));
        double width = SIDE_SHARE * cell.width();
        if (!isLevel) return within(model, ticks, width, HEIGHT_RATIO * slot);
        boolean areApart =
                EDGE_SLOPE * slot >= lineOf(style) || standApart(ticks, style, slot - SIDE_GAP * style.size());
        if (areApart && widest(ticks, style) <= width) return model;
        return model.renamed(
                names -> TextFitting.distinct(
                        names, style, FOOT_SHARE * cell.height(), linesIn(slot - SIDE_GAP * style.size(), style)),
                Math.PI / 2);
    }

    /** Fits the names of the angles around a circle. */
    public static RulerModel around(RulerModel model, Interval limits, Rect cell) {
        List<Tick> ticks = model.namedTicks(limits);
        if (ticks.isEmpty()) return model;
        double radius = (0.5 - SIDE_SHARE) * Math.min(cell.width(), cell.height());
        // Where the circle runs at a slant, neighbors are only about half their distance above each other.
        double slot = slotOf(model.ruler, ticks, limits, radius * limits.span());
        return within(model, ticks, SIDE_SHARE * cell.width(), Math.min(slot / 2, SIDE_SHARE * cell.height()));
    }

    private static RulerModel within(RulerModel model, List<Tick> ticks, double width, double height) {
        Ruler.TickLabels labels = Objects.requireNonNull(model.ruler.tickLabels());
        TextStyle style = labels.style();
        if (labels.rotation() != 0 || widest(ticks, style) <= width) return model;
        return model.renamed(names -> TextFitting.distinct(names, style, width, linesIn(height, style)), 0);
    }

    private static int linesIn(double height, TextStyle style) {
        return (int) Math.max(1, Math.min(MOST_LINES, height / lineOf(style)));
    }

    /** Returns the room that the names of a level ruler need to its left and to its right. */
    public static Interval beyondEnds(RulerModel model, Interval limits, double length, boolean isOnTop) {
        double left = 0;
        double right = 0;
        for (Tick tick : model.namedTicks(limits)) {
            Ruler.TickLabels labels = Objects.requireNonNull(model.ruler.tickLabels());
            Dimensions size = TextMetrics.measure(tick.label(), labels.style());
            double sine = Math.sin(labels.rotation());
            double along = size.width() * Math.cos(labels.rotation());
            // A slanted name points at its tick with one end.
            double middle = placeOf(model.ruler, tick, limits, length)
                    + (Math.abs(sine) < 0.1 ? 0 : (sine > 0) == isOnTop ? along / 2 : -along / 2);
            double half = (Math.abs(along) + size.height() * Math.abs(sine)) / 2;
            left = Math.max(left, half - middle - SPARE);
            right = Math.max(right, middle + half - length - SPARE);
        }
        return new Interval(Math.ceil(left), Math.ceil(right));
    }

    private static boolean standApart(List<Tick> ticks, TextStyle style, double width) {
        return IntStream.range(1, ticks.size())
                .allMatch(i -> widthOf(ticks.get(i - 1), style) + widthOf(ticks.get(i), style) <= 2 * width);
    }

    /** Returns the least distance between two ticks, in pixels. */
    private static double slotOf(Ruler ruler, List<Tick> ticks, Interval limits, double length) {
        return IntStream.range(1, ticks.size())
                .mapToDouble(i -> Math.abs(placeOf(ruler, ticks.get(i), limits, length)
                        - placeOf(ruler, ticks.get(i - 1), limits, length)))
                .min()
                .orElse(length);
    }

    private static double placeOf(Ruler ruler, Tick tick, Interval limits, double length) {
        Interval scaled = Scales.forward(ruler.scale(), limits);
        double share = (Scales.forward(ruler.scale(), tick.value()) - scaled.low()) / scaled.span();
        return length * (ruler.reversed() ? 1 - share : share);
    }

    private static double widest(List<Tick> ticks, TextStyle style) {
        return ticks.stream().mapToDouble(tick -> widthOf(tick, style)).max().orElse(0);
    }

    private static double widthOf(Tick tick, TextStyle style) {
        return TextMetrics.measure(tick.label(), style).width();
    }

    private static double lineOf(TextStyle style) {
        return TextMetrics.LINE_HEIGHT * style.size();
    }
}
