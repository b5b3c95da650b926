package dev.plotwire.plots;

import dev.plotwire.attributes.Attribute;
import dev.plotwire.attributes.ColorAttr;
import dev.plotwire.attributes.ColormapAttr;
import dev.plotwire.attributes.RangeAttr;
import dev.plotwire.attributes.SolidColorAttr;
import dev.plotwire.attributes.Theme;
import dev.plotwire.attributes.ValueAttr;
import dev.plotwire.attributes.internal.Tree;
import dev.plotwire.colors.Color;
import dev.plotwire.colors.ColorValues;
import dev.plotwire.colors.Coloring;
import dev.plotwire.colors.Colormap;
import dev.plotwire.colors.Sampler;
import dev.plotwire.geometry.Column;
import dev.plotwire.geometry.Range;
import dev.plotwire.geometry.internal.GeometryAccess;
import dev.plotwire.internal.algorithms.limits.ScaledLimits;
import dev.plotwire.internal.model.ValueKind;
import dev.plotwire.protocol.arrays.Extent;
import dev.plotwire.scales.Scale;
import dev.plotwire.signals.Signal;
import java.util.List;
import java.util.function.Function;
import java.util.stream.Stream;

/**
 * A plot whose colors may be numbers. The parts of a {@link Recipe} take these attributes from it, unless they set
 * their own.
 */
public abstract class ColorMappedPlot<S> extends Plot<S> {
    /** Turns numbers into colors. Default: the theme's, viridis; for {@link Column#categories}, its palette. */
    public final ColormapAttr<S> colormap = new ColormapAttr<>(this, "colormap", this::defaultColormap);

    /** The numbers at the colormap's two ends. Default: the least and the greatest finite value, ±0.5 if equal. */
    public final RangeAttr<S> colorRange =
            range("colorRange", inherited(recipe -> recipe.colorRange, () -> Range.AUTOMATIC));

    /** How numbers are spaced along the colormap. Default: {@link Scale#IDENTITY}. */
    public final ValueAttr<S, Scale> colorScale =
            new ValueAttr<>(this, "colorScale", inherited(recipe -> recipe.colorScale, () -> Scale.IDENTITY));

    /** The color of numbers before the range. Default: the colormap's first. */
    public final SolidColorAttr<S> lowClip = solidColor("lowClip", clip(recipe -> recipe.lowClip, 0));

    /** The color of numbers beyond the range. Default: the colormap's last. */
    public final SolidColorAttr<S> highClip = solidColor("highClip", clip(recipe -> recipe.highClip, 1));

    /** The color of NaN. Default: transparent. */
    public final SolidColorAttr<S> nanColor =
            solidColor("nanColor", inherited(recipe -> recipe.nanColor, () -> Color.TRANSPARENT));

    ColorMappedPlot() {}

    /** Returns the colorings that may be numbers. A recipe's are those of its parts. */
    List<Coloring> colorings() {
        return List.of();
    }

    @Override
    protected void checkAfterChange(Attribute<?, ?> changed) {
        super.checkAfterChange(changed);
        boolean bears = changed.equals(colorScale) || changed.equals(colorRange) || changed instanceof ColorAttr;
        if (bears && !colorScale.get().equals(Scale.IDENTITY)) {
            Extent values = numbers()
                    .map(column -> GeometryAccess.VALUES.of(column).extent())
                    .reduce(Extent.EMPTY, Extent::union);
            ScaledLimits.check(colorScale.toString(), colorScale.get(), colorRange.get(), values);
        }
    }

    @Override
    final Stream<Column> numbers() {
        return colorings().stream()
                .map(coloring -> coloring instanceof Sampler sampler ? sampler.texels() : coloring)
                .flatMap(coloring ->
                        coloring instanceof ColorValues numbers ? Stream.of(numbers.values()) : Stream.empty());
    }

    private Colormap defaultColormap() {
        if (isHandedDown(recipe -> recipe.colormap))
            return inherited(recipe -> recipe.colormap, usualColormap()).get();
        if (numbers().anyMatch(column -> GeometryAccess.KIND.of(column) instanceof ValueKind.Categories))
            return Colormap.categorical(token(Theme.PALETTE)
                    .get()
                    .continuedOn(token(Theme.BACKGROUND).get()));
        return inherited(recipe -> recipe.colormap, usualColormap()).get();
    }

    /** Returns whether any recipe around this plot has set an attribute. */
    private boolean isHandedDown(Function<ColorMappedPlot<?>, ? extends Attribute<?, ?>> attribute) {
        return Tree.of(this).holder().orElse(null) instanceof ColorMappedPlot<?> recipe
                && (attribute.apply(recipe).isSet() || recipe.isHandedDown(attribute));
    }

    Signal<Colormap> usualColormap() {
        return token(Theme.COLORMAP);
    }

    private Signal<Color> clip(Function<ColorMappedPlot<?>, Attribute<?, Color>> attribute, double end) {
        Signal<Color> own = () -> colormap.get().at(end);
        return () -> (colormap.isSet() && !isHandedDown(attribute) ? own : inherited(attribute, own)).get();
    }

    private <T> Signal<T> inherited(Function<ColorMappedPlot<?>, Attribute<?, T>> attribute, Signal<T> fallback) {
        return () -> Tree.of(this).holder().orElse(null) instanceof ColorMappedPlot<?> recipe
                ? attribute.apply(recipe).get()
                : fallback.get();
    }
}
