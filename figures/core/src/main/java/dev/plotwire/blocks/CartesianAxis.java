package dev.plotwire.blocks;

import dev.plotwire.attributes.NumberAttr;
import dev.plotwire.attributes.OptionalAttr;
import dev.plotwire.attributes.RangeAttr;
import dev.plotwire.attributes.TextAttr;
import dev.plotwire.attributes.Theme;
import dev.plotwire.attributes.ValueAttr;
import dev.plotwire.geometry.Column;
import dev.plotwire.geometry.Range;
import dev.plotwire.plots.Backdrop;
import dev.plotwire.ticks.TickFormat;
import dev.plotwire.ticks.Ticks;
import java.time.ZoneId;

/** What {@link Axis} and {@link Axis3} share: their x and y directions. */
public abstract class CartesianAxis<S> extends RuledAxis<S> {
    /** The name of the x direction. Default: empty, but "x" in 3D. */
    public final TextAttr<S> xLabel = text("xLabel", defaultLabel("x"));

    /** Whether that name is drawn. Default: true. */
    public final ValueAttr<S, Boolean> xLabelVisible = value("xLabelVisible", true);

    /**
     * The x range that all viewers are shown; setting it ends their own zoom. From high to low reverses the direction.
     * Default: both ends follow the data.
     */
    public final RangeAttr<S> xLimits = range("xLimits", () -> Range.AUTOMATIC);

    /** Whether x runs the other way. Default: false. */
    public final ValueAttr<S, Boolean> xReversed = value("xReversed", false);

    /**
     * The room that automatic x limits leave at each end, as a fraction of the range. Default:
     * {@link #autoLimitMargin}.
     */
    public final NumberAttr<S> xAutoLimitMargin = size("xAutoLimitMargin", autoLimitMargin);

    /** Where the x ticks are. Default: {@link Ticks#automatic}. */
    public final ValueAttr<S, Ticks> xTicks = value("xTicks", Ticks.automatic());

    /** What the x tick labels say. Default: {@link TickFormat#automatic}. */
    public final TickFormatAttr<S> xTickFormat = new TickFormatAttr<>(this, "xTickFormat");

    /** Whether the marks at the x ticks are drawn. Default: true. */
    public final ValueAttr<S, Boolean> xTicksVisible = value("xTicksVisible", true);

    /** Whether the x ticks are labeled. Default: true. */
    public final ValueAttr<S, Boolean> xTickLabelsVisible = value("xTickLabelsVisible", true);

    /** Whether grid lines run through the x ticks. Default: the theme's, true. */
    public final ValueAttr<S, Boolean> xGridVisible = flag("xGridVisible", token(Theme.GRID_VISIBLE));

    /** The name of the y direction. Default: empty, but "y" in 3D. */
    public final TextAttr<S> yLabel = text("yLabel", defaultLabel("y"));

    /** Whether that name is drawn. Default: true. */
    public final ValueAttr<S, Boolean> yLabelVisible = value("yLabelVisible", true);

    /**
     * The y range that all viewers are shown; setting it ends their own zoom. From high to low reverses the direction.
     * Default: both ends follow the data.
     */
    public final RangeAttr<S> yLimits = range("yLimits", () -> Range.AUTOMATIC);

    /** Whether y runs the other way. Default: only if the axis holds a matrix, such as a {@code Spy}. */
    public final ValueAttr<S, Boolean> yReversed =
            flag("yReversed", () -> anyPlot("matrix", plot -> plot.backdrop() == Backdrop.MATRIX));

    /**
     * The room that automatic y limits leave at each end, as a fraction of the range. Default:
     * {@link #autoLimitMargin}.
     */
    public final NumberAttr<S> yAutoLimitMargin = size("yAutoLimitMargin", autoLimitMargin);

    /** Where the y ticks are. Default: {@link Ticks#automatic}. */
    public final ValueAttr<S, Ticks> yTicks = value("yTicks", Ticks.automatic());

    /** What the y tick labels say. Default: {@link TickFormat#automatic}. */
    public final TickFormatAttr<S> yTickFormat = new TickFormatAttr<>(this, "yTickFormat");

    /** Whether the marks at the y ticks are drawn. Default: true. */
    public final ValueAttr<S, Boolean> yTicksVisible = value("yTicksVisible", true);

    /** Whether the y ticks are labeled. Default: true. */
    public final ValueAttr<S, Boolean> yTickLabelsVisible = value("yTickLabelsVisible", true);

    /** Whether grid lines run through the y ticks. Default: the theme's, true. */
    public final ValueAttr<S, Boolean> yGridVisible = flag("yGridVisible", token(Theme.GRID_VISIBLE));

    /** The size of the directions' names, in pixels. Default: the theme's font size, 14. */
    public final NumberAttr<S> labelSize = size("labelSize", token(Theme.FONT_SIZE));

    /** The zone on whose clocks {@link Column#times} are read. Default: none, for that of the data. */
    public final OptionalAttr<S, ZoneId> timeZone = new OptionalAttr<>(this, "timeZone");

    CartesianAxis() {}

    /** Hides the name, ticks, tick labels and grid of the x direction. */
    public final S hideXDecorations() {
        return hide(xLabelVisible, xTicksVisible, xTickLabelsVisible, xGridVisible);
    }

    /** Hides the name, ticks, tick labels and grid of the y direction. */
    public final S hideYDecorations() {
        return hide(yLabelVisible, yTicksVisible, yTickLabelsVisible, yGridVisible);
    }

    abstract String defaultLabel(String direction);
}
