package dev.plotwire.plots;

import dev.plotwire.attributes.ColorAttr;
import dev.plotwire.attributes.NumberAttr;
import dev.plotwire.attributes.SolidColorAttr;
import dev.plotwire.attributes.Theme;
import dev.plotwire.colors.Color;
import dev.plotwire.colors.Coloring;
import java.util.Optional;

/** What the recipes of filled shapes share, such as bars, bands and slices. */
public abstract class FilledPlot<S> extends Recipe<S> {
    /** One color, or a color or number per element. Default: the next palette color, unless the type says otherwise. */
    public final ColorAttr<S> color = cycledColor("color", 0, this::usualColor);

    /** A factor from 0 to 1 on the alpha of the fill alone. Default: by type. */
    public final NumberAttr<S> fillAlpha;

    /** The width of the outlines, in pixels. Default: by type. */
    public final NumberAttr<S> strokeWidth;

    /**
     * The color of the outlines. Default: that of a translucent fill; else the theme's line color, unless the type says
     * otherwise.
     */
    public final SolidColorAttr<S> strokeColor = solidColor("strokeColor", this::usualStrokeColor);

    /** Takes the defaults of two attributes. */
    protected FilledPlot(double usualFillAlpha, double usualStrokeWidth) {
        fillAlpha = fraction("fillAlpha", usualFillAlpha);
        strokeWidth = size("strokeWidth", usualStrokeWidth);
    }

    /** Returns a default for {@link #color} that follows from the data, if there is one. */
    protected Optional<Coloring> usualColor() {
        return Optional.empty();
    }

    /** Returns the default of {@link #strokeColor}. */
    protected Color usualStrokeColor() {
        return fillAlpha.get() < 1 && color.get() instanceof Color own
                ? own
                : token(Theme.LINE_COLOR).get();
    }
}
