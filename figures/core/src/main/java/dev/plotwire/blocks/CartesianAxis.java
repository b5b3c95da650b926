package dev.plotwire.blocks;

import dev.plotwire.attributes.NumberAttr;
import dev.plotwire.attributes.RangeAttr;
import dev.plotwire.attributes.TextAttr;
import dev.plotwire.attributes.Theme;
import dev.plotwire.attributes.ValueAttr;
import dev.plotwire.geometry.Range;

/** What {@link Axis} and {@link Axis3} share: their x and y directions. */
public abstract class CartesianAxis<S> extends AxisBlock<S> {
    /** The name of the x direction. Default: empty, but "x" in 3D. */
    public final TextAttr<S> xLabel = text("xLabel", defaultLabel("x"));

    /** The x range that is shown; from high to low reverses it. Default: both ends follow the data. */
    public final RangeAttr<S> xLimits = range("xLimits", () -> Range.AUTOMATIC);

    /** Whether the marks at the x ticks are drawn. Default: true. */
    public final ValueAttr<S, Boolean> xTicksVisible = value("xTicksVisible", true);

    /** Whether the x ticks are labeled. Default: true. */
    public final ValueAttr<S, Boolean> xTickLabelsVisible = value("xTickLabelsVisible", true);

    /** Whether grid lines run through the x ticks. Default: true. */
    public final ValueAttr<S, Boolean> xGridVisible = value("xGridVisible", true);

    /** The name of the y direction. Default: empty, but "y" in 3D. */
    public final TextAttr<S> yLabel = text("yLabel", defaultLabel("y"));

    /** The y range that is shown; from high to low reverses it. Default: both ends follow the data. */
    public final RangeAttr<S> yLimits = range("yLimits", () -> Range.AUTOMATIC);

    /** Whether the marks at the y ticks are drawn. Default: true. */
    public final ValueAttr<S, Boolean> yTicksVisible = value("yTicksVisible", true);

    /** Whether the y ticks are labeled. Default: true. */
    public final ValueAttr<S, Boolean> yTickLabelsVisible = value("yTickLabelsVisible", true);

    /** Whether grid lines run through the y ticks. Default: true. */
    public final ValueAttr<S, Boolean> yGridVisible = value("yGridVisible", true);

    /** The size of the directions' names, in pixels. Default: the theme's font size, 14. */
    public final NumberAttr<S> labelSize = size("labelSize", token(Theme.FONT_SIZE));

    CartesianAxis() {}

    abstract String defaultLabel(String direction);
}
