package dev.plotwire.plots;

import dev.plotwire.attributes.Attribute;
import dev.plotwire.attributes.ColormapAttr;
import dev.plotwire.attributes.RangeAttr;
import dev.plotwire.attributes.SolidColorAttr;
import dev.plotwire.attributes.Theme;
import dev.plotwire.colors.Color;
import dev.plotwire.geometry.Range;
import dev.plotwire.signals.Signal;
import java.util.function.Function;

/**
 * A plot whose colors may be numbers. The parts of a {@link Recipe} take these attributes from it, unless they set
 * their own.
 */
public abstract class ColorMappedPlot<S> extends Plot<S> {
    /** Turns numbers into colors. Default: the theme's, viridis. */
    public final ColormapAttr<S> colormap =
            new ColormapAttr<>(this, "colormap", inherited(recipe -> recipe.colormap, token(Theme.COLORMAP)));

    /** The numbers at the colormap's two ends. Default: the least and the greatest finite value, ±0.5 if equal. */
    public final RangeAttr<S> colorRange =
            range("colorRange", inherited(recipe -> recipe.colorRange, () -> Range.AUTOMATIC));

    /** The color of numbers before the range. Default: the colormap's first. */
    public final SolidColorAttr<S> lowClip = solidColor("lowClip", clip(recipe -> recipe.lowClip, 0));

    /** The color of numbers beyond the range. Default: the colormap's last. */
    public final SolidColorAttr<S> highClip = solidColor("highClip", clip(recipe -> recipe.highClip, 1));

    /** The color of NaN. Default: transparent. */
    public final SolidColorAttr<S> nanColor =
            solidColor("nanColor", inherited(recipe -> recipe.nanColor, () -> Color.TRANSPARENT));

    ColorMappedPlot() {}

    private Signal<Color> clip(Function<ColorMappedPlot<?>, Attribute<?, Color>> attribute, double end) {
        Signal<Color> own = () -> colormap.get().at(end);
        return () -> (colormap.isSet() ? own : inherited(attribute, own)).get();
    }

    private <T> Signal<T> inherited(Function<ColorMappedPlot<?>, Attribute<?, T>> attribute, Signal<T> fallback) {
        return () -> holder().orElse(null) instanceof ColorMappedPlot<?> recipe
                ? attribute.apply(recipe).get()
                : fallback.get();
    }
}
