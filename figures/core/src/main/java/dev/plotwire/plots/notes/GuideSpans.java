package dev.plotwire.plots.notes;

import dev.plotwire.attributes.RangeAttr;
import dev.plotwire.geometry.Column;
import dev.plotwire.geometry.Points;
import dev.plotwire.geometry.Range;
import dev.plotwire.internal.algorithms.shapes.Patches;
import dev.plotwire.internal.algorithms.shapes.PerElement;
import dev.plotwire.internal.algorithms.shapes.Shapes;
import dev.plotwire.plots.FilledPlot;
import dev.plotwire.plots.PointsAttr;
import dev.plotwire.plots.Space;
import dev.plotwire.plots.Surroundings;

/**
 * What {@link HSpan} and {@link VSpan} share: strips across the axis, with an alpha of 0.25. Their elements are their
 * strips.
 */
public abstract class GuideSpans<S> extends FilledPlot<S> {
    /** Each strip's low end as x and its high end as y: numbers or times. */
    public final PointsAttr<S> ends = new PointsAttr<>(this, "ends");

    /** How far they reach the other way, as shares of the axis. Default: 0 to 1. */
    public final RangeAttr<S> extent = range("extent", () -> new Range(0, 1));

    private final boolean isHorizontal;

    GuideSpans(boolean isHorizontal) {
        super(0.25, 0);
        this.isHorizontal = isHorizontal;
        onePer(ends, Points::size, "strips", color);
        needs(axis -> axis.kind() != Surroundings.Kind.SOLID, "a flat or a polar axis");
    }

    @Override
    protected final void build() {
        Patches strips = add(new Patches(this, derive(ends, extent, (all, reach) -> {
            var shapes = new Shapes.Builder(all.x(), Column.of(), isHorizontal);
            for (int i = 0; i < all.size(); i++)
                shapes.rect(i, all.x().get(i), all.y().get(i), reach.from(), reach.to());
            return shapes.build();
        })));
        (isHorizontal ? strips.xSpace : strips.ySpace).set(Space.RELATIVE);
        describe(strip -> PerElement.text(ends.get().x(), strip) + " to "
                + PerElement.text(ends.get().y(), strip));
    }
}
