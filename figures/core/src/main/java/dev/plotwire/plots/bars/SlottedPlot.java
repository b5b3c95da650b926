package dev.plotwire.plots.bars;

import dev.plotwire.attributes.AutoNumberAttr;
import dev.plotwire.attributes.NumberAttr;
import dev.plotwire.attributes.OptionalAttr;
import dev.plotwire.attributes.ValueAttr;
import dev.plotwire.geometry.Column;
import dev.plotwire.geometry.Points;
import dev.plotwire.internal.algorithms.shapes.PerElement;
import dev.plotwire.plots.FilledPlot;
import dev.plotwire.plots.PointsAttr;

/** What bars, boxes and violins share: a shape of some width at each place, which is a number, a time or a category. */
public abstract class SlottedPlot<S> extends FilledPlot<S> {
    /** A place as x and a value as y, also if the plot is horizontal. */
    public final PointsAttr<S> points = new PointsAttr<>(this, "points");

    /** Whether the places lie along y. Default: false. */
    public final ValueAttr<S, Boolean> horizontal = value("horizontal", false);

    /**
     * The room for a place, in data units; on a log axis, in decades. Default: the least distance between two places.
     */
    public final AutoNumberAttr<S> width = autoSize("width");

    /** The share of that room which stays empty. Default: 0.2. */
    public final NumberAttr<S> gap = fraction("gap", 0.2);

    /** A group per point. The groups stand side by side at each place, and get a color each. Default: none. */
    public final OptionalAttr<S, Column> dodge = new OptionalAttr<>(this, "dodge");

    /** The share of a group's room which stays empty. Default: 0.06. */
    public final NumberAttr<S> dodgeGap = fraction("dodgeGap", 0.06);

    /** Takes the defaults of two attributes. */
    protected SlottedPlot(double usualFillAlpha, double usualStrokeWidth) {
        super(usualFillAlpha, usualStrokeWidth);
        onePer(points, Points::size, "points", dodge);
        require(() -> PerElement.checkFlat(points), visible, points);
    }
}
