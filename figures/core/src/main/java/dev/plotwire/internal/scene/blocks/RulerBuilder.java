package dev.plotwire.internal.scene.blocks;

import dev.plotwire.blocks.RuledAxis;
import dev.plotwire.colors.Color;
import dev.plotwire.internal.scene.primitives.Wire;
import dev.plotwire.protocol.scene.Caption;
import dev.plotwire.protocol.scene.Interval;
import dev.plotwire.protocol.scene.Ruler;
import dev.plotwire.protocol.scene.ScaleRule;
import dev.plotwire.protocol.scene.Stroke;
import dev.plotwire.protocol.scene.TextRun;
import dev.plotwire.protocol.scene.TextStyle;
import dev.plotwire.protocol.scene.TickFinder;
import dev.plotwire.text.RichText;
import dev.plotwire.ticks.TickFormat;
import dev.plotwire.ticks.Ticks;
import dev.plotwire.ticks.internal.TickAccess;
import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Puts a ruler together from attributes. A part that is not asked for stays hidden. */
public final class RulerBuilder {
    private static final double MINOR_LENGTH = 0.6;
    private static final double MINOR_ALPHA = 0.4;

    private final Color ink;
    private final Color lines;
    private final double tickLength;
    private double inward;
    private Ruler.@Nullable TickMarks marks;
    private Ruler.@Nullable TickLabels tickLabels;
    private @Nullable Stroke grid;
    private Ruler.@Nullable MinorTicks minor;
    private Caption label;
    private ScaleRule scale = new ScaleRule.LinearScale();
    private boolean reversed;
    private TickFinder automatic = new TickFinder.AutomaticFinder();

    RulerBuilder(Color ink, Color lines, double tickLength) {
        this.ink = ink;
        this.lines = lines;
        this.tickLength = tickLength;
        label = new Caption(List.of(), text(0), 0);
    }

    public static RulerBuilder on(RuledAxis<?> axis) {
        return new RulerBuilder(axis.textColor.get(), axis.spineColor.get(), axis.tickLength.get());
    }

    public RulerBuilder marks(boolean visible, double inwardFraction) {
        inward = inwardFraction;
        marks = visible ? marksOf(tickLength) : null;
        return this;
    }

    public RulerBuilder tickLabels(boolean visible, double size, double pad, double rotation) {
        tickLabels = visible ? new Ruler.TickLabels(text(size), pad, rotation) : null;
        return this;
    }

    public RulerBuilder grid(boolean visible, Color color) {
        grid = visible ? new Stroke(1, Wire.rgba(color)) : null;
        return this;
    }

    public RulerBuilder minor(int intervals, boolean withMarks, boolean withGrid, Color gridColor) {
        Stroke faint = new Stroke(1, Wire.rgba(gridColor.withAlpha(gridColor.alpha() * MINOR_ALPHA)));
        Ruler.TickMarks shorter = withMarks ? marksOf(MINOR_LENGTH * tickLength) : null;
        minor = withMarks || withGrid ? new Ruler.MinorTicks(intervals, shorter, withGrid ? faint : null) : null;
        return this;
    }

    public RulerBuilder label(boolean visible, RichText text, double size, double gap) {
        label = new Caption(visible ? Wire.runs(text) : List.of(), text(size), gap);
        return this;
    }

    public RulerBuilder spacing(ScaleRule rule, boolean runsBackward) {
        scale = rule;
        reversed = runsBackward;
        return this;
    }

    /** Says what automatic ticks are here, where the scale alone does not. */
    public RulerBuilder automatically(TickFinder finder) {
        automatic = finder;
        return this;
    }

    /** Returns a tick per category, at 0, 1 and so on. */
    public static TickFinder naming(List<String> categories) {
        return new TickFinder.GivenFinder(
                IntStream.range(0, categories.size()).mapToObj(i -> (double) i).toList(),
                categories.stream().map(TextRun::plain).toList());
    }

    public RulerModel build(Interval limits, String viewKey, Ticks ticks, TickFormat format) {
        TickAccess.TickSource where = TickAccess.FINDER.of(ticks);
        TickAccess.LabelSource what = TickAccess.LABELS.of(format);
        TickFinder finder = where.finder() instanceof TickFinder.AutomaticFinder ? automatic : where.finder();
        var rule = new Ruler.TickRule(finder, what.pattern(), null);
        return new RulerModel(
                new Ruler(limits, viewKey, reversed, scale, rule, marks, tickLabels, grid, minor, label), where, what);
    }

    private Ruler.TickMarks marksOf(double length) {
        return new Ruler.TickMarks(length, inward, new Stroke(1, Wire.rgba(lines)));
    }

    private TextStyle text(double size) {
        return new TextStyle(size, false, Wire.rgba(ink));
    }
}
