package dev.plotwire.internal.scene;

import dev.plotwire.attributes.NumberAttr;
import dev.plotwire.attributes.RangeAttr;
import dev.plotwire.attributes.internal.Tree;
import dev.plotwire.blocks.Axis;
import dev.plotwire.blocks.Axis3;
import dev.plotwire.blocks.AxisBlock;
import dev.plotwire.blocks.CartesianAxis;
import dev.plotwire.geometry.Range;
import dev.plotwire.internal.algorithms.limits.BakeExtents;
import dev.plotwire.internal.algorithms.limits.Overhangs;
import dev.plotwire.internal.algorithms.limits.ScaledLimits;
import dev.plotwire.internal.model.LocalRanges;
import dev.plotwire.internal.model.ValueKind;
import dev.plotwire.protocol.arrays.Extent;
import dev.plotwire.protocol.scene.Interval;
import dev.plotwire.protocol.scene.ScaleRule;
import dev.plotwire.protocol.scene.TickFinder;
import dev.plotwire.scales.Scale;
import dev.plotwire.scales.internal.ScaleAccess;
import dev.plotwire.signals.Signal;
import java.time.ZoneId;
import java.util.Comparator;
import java.util.List;
import java.util.function.Function;

/** Reads x, y or z of a flat or a 3D axis. */
final class CartesianRuler {
    private static final double HALF_A_DAY = 43_200;

    private final CartesianAxis<?> axis;
    private final int dimension;

    private CartesianRuler(CartesianAxis<?> axis, int dimension) {
        this.axis = axis;
        this.dimension = dimension;
    }

    static RulerModel read(CartesianAxis<?> axis, int dimension, Ids ids, BakeExtents bakeExtents) {
        return new CartesianRuler(axis, dimension).read(ids, bakeExtents);
    }

    private RulerModel read(Ids ids, BakeExtents bakeExtents) {
        List<? extends AxisBlock<?>> group = AxisData.sharing(axis, dimension);
        RangeAttr<?> leading = leadingLimits();
        Signal<Scale> scale =
                axis instanceof Axis flat ? (dimension == 0 ? flat.xScale : flat.yScale) : () -> Scale.IDENTITY;
        ScaleRule rule = ScaleAccess.RULE.of(scale.get());
        Extent data = AxisData.extent(group, dimension);
        ScaledLimits.check(scale.toString(), scale.get(), leading.get(), data);

        Range own = limitsOf(axis).get();
        RulerBuilder ruler = decorated()
                .spacing(rule, pick(axis.xReversed, axis.yReversed, box -> box.zReversed) || own.from() > own.to());
        double margin = pick(axis.xAutoLimitMargin, axis.yAutoLimitMargin, box -> box.zAutoLimitMargin);
        ValueKind kind = AxisData.kind(axis, dimension);
        // Data on another scale, or times in the place of numbers, have limits of their own.
        data = bakeExtents.cover(data, axis, dimension, rule, kind.getClass());
        // The usual margin depends on whether a plot that fills the axis is visible.
        if (!axis.autoLimitMargin.isSet()
                && !pick(
                        axis.xAutoLimitMargin::isSet, axis.yAutoLimitMargin::isSet, box -> box.zAutoLimitMargin::isSet))
            margin = bakeExtents.least(margin, axis, dimension, "margin");
        ruler.automatically(
                kind instanceof ValueKind.Plain && WholeNumbers.along(group, dimension)
                        ? new TickFinder.WholeFinder()
                        : AxisParts.namer(axis, dimension));
        if (kind instanceof ValueKind.Categories categories) {

            data = data.union(Extent.of(0, 2, end -> end * categories.names().size() - 0.5));
            margin = 0;
        } else if (kind instanceof ValueKind.Times) {
            double only = data.min();
            if (only == data.max()) data = Extent.of(0, 2, end -> only + (2 * end - 1) * HALF_A_DAY);
        }
        return ruler.build(
                ScaledLimits.of(
                        rule,
                        inZone(leading.get(), kind),
                        data,
                        margin,
                        new Interval(0, axis instanceof Axis ? 10 : 1)),
                ids.of(group.get(0)) + "." + dimension + "." + AxisParts.keyOf(List.of(leading)),
                pick(axis.xTicks, axis.yTicks, box -> box.zTicks),
                pick(axis.xTickFormat, axis.yTickFormat, box -> box.zTickFormat));
    }

    /**
     * Returns what markers and texts may widen the limits by. Where the user has asked for no margin, there is none.
     */
    static FlatAxisModel.Widening wideningOf(Axis axis, int dimension, List<PlotModel> plots) {
        NumberAttr<?> own = dimension == 0 ? axis.xAutoLimitMargin : axis.yAutoLimitMargin;
        boolean isTight = own.get() == 0 && (own.isSet() || axis.autoLimitMargin.isSet());
        return new FlatAxisModel.Widening(
                new CartesianRuler(axis, dimension).leadingLimits().get(),
                isTight
                        ? Overhangs.NONE
                        : new Overhangs(plots.stream()
                                .flatMap(plot -> plot.overhangs().get(dimension).all().stream())
                                .toList()));
    }

    /** Among linked axes, the limits that were asked for last apply. */
    private RangeAttr<?> leadingLimits() {
        return AxisData.sharing(axis, dimension).stream()
                .<RangeAttr<?>>map(member -> limitsOf((CartesianAxis<?>) member))
                .max(Comparator.comparing(Tree.STAMP::of))
                .orElseThrow();
    }

    private Range inZone(Range limits, ValueKind kind) {
        if (!(kind instanceof ValueKind.Times times)) return limits;
        ZoneId zone = axis.timeZone.get().orElse(times.zone());
        return new Range(
                LocalRanges.endIn(zone, limits, 0, limits.from()), LocalRanges.endIn(zone, limits, 1, limits.to()));
    }

    private RulerBuilder decorated() {
        Axis flat = axis instanceof Axis it ? it : null;
        boolean isX = dimension == 0;
        RulerBuilder ruler = RulerBuilder.on(axis)
                .marks(
                        pick(axis.xTicksVisible, axis.yTicksVisible, box -> box.zTicksVisible),
                        flat == null ? 0 : flat.tickAlign.get())
                .tickLabels(
                        pick(axis.xTickLabelsVisible, axis.yTickLabelsVisible, box -> box.zTickLabelsVisible),
                        axis.tickLabelSize.get(),
                        flat == null ? 5 : isX ? 2 : 4,
                        flat == null ? 0 : (isX ? flat.xTickLabelRotation : flat.yTickLabelRotation).get())
                .grid(pick(axis.xGridVisible, axis.yGridVisible, box -> box.zGridVisible), axis.gridColor.get())
                .label(
                        pick(axis.xLabelVisible, axis.yLabelVisible, box -> box.zLabelVisible),
                        pick(axis.xLabel, axis.yLabel, box -> box.zLabel),
                        axis.labelSize.get(),
                        flat != null && isX ? 3 : 5);
        if (flat == null) return ruler;
        return ruler.minor(
                (isX ? flat.xMinorTicks : flat.yMinorTicks).get(),
                (isX ? flat.xMinorTicksVisible : flat.yMinorTicksVisible).get(),
                (isX ? flat.xMinorGridVisible : flat.yMinorGridVisible).get(),
                axis.gridColor.get());
    }

    private RangeAttr<?> limitsOf(CartesianAxis<?> member) {
        return dimension == 0 ? member.xLimits : dimension == 1 ? member.yLimits : ((Axis3) member).zLimits;
    }

    private <T> T pick(Signal<T> x, Signal<T> y, Function<Axis3, Signal<T>> z) {
        return (dimension == 0 ? x : dimension == 1 ? y : z.apply((Axis3) axis)).get();
    }
}
