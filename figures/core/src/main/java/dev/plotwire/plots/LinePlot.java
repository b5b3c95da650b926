package dev.plotwire.plots;

import dev.plotwire.attributes.Attribute;
import dev.plotwire.attributes.ColorAttr;
import dev.plotwire.attributes.ListAttr;
import dev.plotwire.attributes.NumberAttr;
import dev.plotwire.attributes.NumbersAttr;
import dev.plotwire.attributes.OptionalAttr;
import dev.plotwire.attributes.Theme;
import dev.plotwire.attributes.ValueAttr;
import dev.plotwire.colors.Coloring;
import dev.plotwire.geometry.Column;
import java.util.List;
import java.util.function.ToIntFunction;

/** What {@link Lines}, {@link LineSegments} and {@link Wireframe} share. */
public abstract class LinePlot<S> extends ColorMappedPlot<S> {
    /** One color, or a color or number per point, blended along the line. Default: the next palette color. */
    public final ColorAttr<S> color = cycledColor("color", 0);

    /** One width in pixels, or one per point. Default: the theme's, 1.5. */
    public final NumbersAttr<S> lineWidth = sizes("lineWidth", token(Theme.LINE_WIDTH));

    /**
     * The dashes, for all points or for each, of up to 8 kinds. An unbroken line takes its first point's. Default:
     * {@link LineStyle#SOLID}.
     */
    public final ListAttr<S, LineStyle> lineStyle = each("lineStyle", LineStyle.SOLID);

    /** How the line ends, at gaps too. Default: {@link LineCap#BUTT}. */
    public final ValueAttr<S, LineCap> lineCap = value("lineCap", LineCap.BUTT);

    /** The pixels by which a line stops short of a point that ends it, for all points or for each. Default: 0. */
    public final NumbersAttr<S> endInset = sizes("endInset", () -> 0.0);

    /** Whether a segment is straight in data units, and so bends on a polar or a scaled axis. Default: false. */
    public final ValueAttr<S, Boolean> subdivide = value("subdivide", false);

    /** A factor on the width of the unbroken line under a viewer's pointer. Default: 1. */
    public final NumberAttr<S> hoverGrowth = size("hoverGrowth", 1);

    /**
     * A number per point. Its line grows while the pointer is on an element of the same recipe that has the same
     * number. Default: none.
     */
    public final OptionalAttr<S, Column> hoverGroup = new OptionalAttr<>(this, "hoverGroup");

    LinePlot() {}

    final <D> void runsThrough(Attribute<S, D> data, ToIntFunction<D> count, String nouns) {
        onePer(data, count, nouns, varyingByPoint());
    }

    final Attribute<?, ?>[] varyingByPoint() {
        return new Attribute<?, ?>[] {color, lineWidth, lineStyle, endInset, hoverGroup};
    }

    @Override
    final List<Coloring> colorings() {
        return List.of(color.get());
    }
}
