package dev.plotwire.blocks;

import dev.plotwire.attributes.NumberAttr;
import dev.plotwire.attributes.SolidColorAttr;
import dev.plotwire.attributes.TextAttr;
import dev.plotwire.attributes.Theme;
import dev.plotwire.colors.Color;
import dev.plotwire.layout.Block;
import dev.plotwire.plots.Plot;
import dev.plotwire.signals.Signal;
import java.util.List;

/**
 * A block that holds plots. Limits that are automatic follow the data, until a viewer zooms or pans; that changes the
 * view for this viewer alone.
 */
public abstract class AxisBlock<S> extends Block<S> {
    /** The bold text above the axis. Default: empty. */
    public final TextAttr<S> title = text("title", "");

    /** The size of the title, in pixels. Default: the theme's font size, 14. */
    public final NumberAttr<S> titleSize = size("titleSize", token(Theme.FONT_SIZE));

    /** The size of the tick labels, in pixels. Default: the theme's font size, 14. */
    public final NumberAttr<S> tickLabelSize = size("tickLabelSize", token(Theme.FONT_SIZE));

    /** The color of the title and all labels. Default: the theme's, black. */
    public final SolidColorAttr<S> textColor = solidColor("textColor", token(Theme.TEXT_COLOR));

    /** The color behind the plots. Default: transparent. */
    public final SolidColorAttr<S> backgroundColor = solidColor("backgroundColor", () -> Color.TRANSPARENT);

    /** The color of the frame and the tick marks. Default: the theme's line color, black. */
    public final SolidColorAttr<S> spineColor = solidColor("spineColor", token(Theme.LINE_COLOR));

    /** The width of the frame, in pixels; 0 hides it. Default: 1. */
    public final NumberAttr<S> spineWidth = size("spineWidth", 1);

    /** The color of the grid lines. Default: the theme's line color at alpha 0.12, or 0.25 on a polar axis. */
    public final SolidColorAttr<S> gridColor = solidColor(
            "gridColor", () -> token(Theme.LINE_COLOR).get().withAlpha(this instanceof PolarAxis ? 0.25 : 0.12));

    /** The room that automatic limits leave at each end, as a fraction of the data's range. Default: 0.05. */
    public final NumberAttr<S> autoLimitMargin = size("autoLimitMargin", 0.05);

    AxisBlock() {}

    /** Draws a plot on top of those before it, and returns it. A plot can be in one axis at a time. */
    public final <P extends Plot<?>> P add(P plot) {
        adopt(plot);
        return plot;
    }

    /** Takes a plot out. Nothing here refers to it afterwards. */
    public final S remove(Plot<?> plot) {
        release(plot);
        return self();
    }

    /** Takes all plots out. */
    public final S clear() {
        Signal.batch(() -> held().forEach(this::release));
        return self();
    }

    /** Returns the plots, back to front. */
    public final List<Plot<?>> plots() {
        return held().stream().<Plot<?>>map(plot -> (Plot<?>) plot).toList();
    }
}
