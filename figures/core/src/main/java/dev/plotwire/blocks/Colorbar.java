package dev.plotwire.blocks;

import dev.plotwire.attributes.Attribute;
import dev.plotwire.attributes.ColormapAttr;
import dev.plotwire.attributes.NumberAttr;
import dev.plotwire.attributes.RangeAttr;
import dev.plotwire.attributes.SolidColorAttr;
import dev.plotwire.attributes.TextAttr;
import dev.plotwire.attributes.Theme;
import dev.plotwire.attributes.ValueAttr;
import dev.plotwire.geometry.Range;
import dev.plotwire.internal.algorithms.limits.ScaledLimits;
import dev.plotwire.internal.scene.primitives.ColorKey;
import dev.plotwire.layout.Block;
import dev.plotwire.plots.ColorMappedPlot;
import dev.plotwire.protocol.arrays.Extent;
import dev.plotwire.scales.Scale;
import dev.plotwire.ticks.TickFormat;
import dev.plotwire.ticks.Ticks;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * A colormap with ticks. It ends in a triangle where a {@code lowClip} or a {@code highClip} was set. Next to an axis
 * that keeps an aspect, it takes that axis's drawn length and stays beside it.
 */
public final class Colorbar extends Block<Colorbar> {
    /** The name of what the colors mean. Default: empty. */
    public final TextAttr<Colorbar> label = text("label", "");

    /** The direction in which it runs. Default: vertical. */
    public final ValueAttr<Colorbar, Orientation> orientation = value("orientation", Orientation.VERTICAL);

    /** Whether the ticks are on the right or on top, and not on the left or below. Default: true. */
    public final ValueAttr<Colorbar, Boolean> flipAxis = value("flipAxis", true);

    /** The thickness of the bar, in pixels. Default: 12. */
    public final NumberAttr<Colorbar> size = size("size", 12);

    /** Where the ticks are. Default: {@link Ticks#automatic}, which is one per category for a categorical map. */
    public final ValueAttr<Colorbar, Ticks> ticks = value("ticks", Ticks.automatic());

    /** What the tick labels say. Default: {@link TickFormat#automatic}. */
    public final TickFormatAttr<Colorbar> tickFormat = new TickFormatAttr<>(this, "tickFormat");

    /** Whether minor ticks have marks. Default: false. */
    public final ValueAttr<Colorbar, Boolean> minorTicksVisible = value("minorTicksVisible", false);

    /** The size of the texts, in pixels. Default: the theme's font size, 14. */
    public final NumberAttr<Colorbar> labelSize = size("labelSize", token(Theme.FONT_SIZE));

    /** The color of the texts. Default: the theme's, black. */
    public final SolidColorAttr<Colorbar> textColor = solidColor("textColor", token(Theme.TEXT_COLOR));

    /** The color of the outline and the tick marks. Default: the theme's line color, black. */
    public final SolidColorAttr<Colorbar> spineColor = solidColor("spineColor", token(Theme.LINE_COLOR));

    /** The colormap of a colorbar without a plot. Default: the theme's, viridis. */
    public final ColormapAttr<Colorbar> colormap = new ColormapAttr<>(this, "colormap", token(Theme.COLORMAP));

    /** The numbers at the ends of a colorbar without a plot. Default: 0 to 1, or on a log scale 1 to 1,000. */
    public final RangeAttr<Colorbar> colorRange = range("colorRange", () -> Range.AUTOMATIC);

    /** The scale of a colorbar without a plot. Default: {@link Scale#IDENTITY}. */
    public final ValueAttr<Colorbar, Scale> colorScale = value("colorScale", Scale.IDENTITY);

    /** The color before the range of a colorbar without a plot. Default: the colormap's first, with no triangle. */
    public final SolidColorAttr<Colorbar> lowClip =
            solidColor("lowClip", () -> colormap.get().at(0));

    /** The color beyond the range of a colorbar without a plot. Default: the colormap's last, with no triangle. */
    public final SolidColorAttr<Colorbar> highClip =
            solidColor("highClip", () -> colormap.get().at(1));

    private final @Nullable ColorMappedPlot<?> plot;

    /** Creates a colorbar with a colormap and a range of its own. */
    public Colorbar() {
        plot = null;
    }

    /**
     * Creates a colorbar that follows a plot's colormap, range, scale and clip colors.
     *
     * @throws IllegalArgumentException if the plot is not colored by numbers
     */
    public Colorbar(ColorMappedPlot<?> plot) {
        this.plot = plot;
        ColorKey.partWithNumbers(plot);
    }

    /** Returns the plot that this colorbar follows. */
    public Optional<ColorMappedPlot<?>> plot() {
        return Optional.ofNullable(plot);
    }

    @Override
    protected void checkAfterChange(Attribute<?, ?> changed) {
        if (!List.of(colormap, colorRange, colorScale, lowClip, highClip).contains(changed)) return;
        if (plot != null && changed.isSet())
            throw new IllegalArgumentException(
                    changed + " follows the " + plot + " that the colorbar was made for. Set it there.");
        ScaledLimits.check(colorScale.toString(), colorScale.get(), colorRange.get(), Extent.EMPTY);
    }
}
