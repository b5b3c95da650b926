package dev.plotwire.internal.scene.axes;

import dev.plotwire.attributes.NumberAttr;
import dev.plotwire.attributes.RangeAttr;
import dev.plotwire.blocks.AxisBlock;
import dev.plotwire.blocks.CartesianAxis;
import dev.plotwire.geometry.Range;
import dev.plotwire.internal.algorithms.limits.ScaledLimits;
import dev.plotwire.internal.model.LocalRanges;
import dev.plotwire.internal.model.ValueKind;
import dev.plotwire.internal.scene.blocks.RulerBuilder;
import dev.plotwire.internal.scene.blocks.RulerModel;
import dev.plotwire.protocol.arrays.Extent;
import dev.plotwire.protocol.scene.Interval;
import dev.plotwire.protocol.scene.ScaleRule;
import dev.plotwire.protocol.scene.TickFinder;
import dev.plotwire.scales.Scale;
import dev.plotwire.scales.internal.ScaleAccess;
import dev.plotwire.signals.Signal;
import dev.plotwire.text.RichText;
import dev.plotwire.ticks.TickFormat;
import dev.plotwire.ticks.Ticks;
import java.time.ZoneId;
import java.util.List;

/** The attributes of x, y or z of a flat or a 3D axis, and the reading of its ruler. */
public record CartesianRuler(
        CartesianAxis<?> axis,
        int dimension,
        Signal<RichText> label,
        Signal<Boolean> labelVisible,
        RangeAttr<?> limits,
        Signal<Boolean> reversed,
        NumberAttr<?> margin,
        Signal<Ticks> ticks,
        Signal<TickFormat> format,
        Signal<Boolean> ticksVisible,
        Signal<Boolean> tickLabelsVisible,
        Signal<Boolean> gridVisible) {
    private static final double HALF_A_DAY = 43_200;

    /**
     * What the axes that share a direction's limits have in common.
     *
     * @param members those axes, of which the first names the limits
     * @param limits the attribute that was set last among them, which applies to all
     */
    public record Group(List<? extends AxisBlock<?>> members, AxisData data, RangeAttr<?> limits) {}

    /** Returns x or y. */
    public static CartesianRuler of(CartesianAxis<?> axis, int dimension) {
        return dimension == 0
                ? new CartesianRuler(
                        axis,
                        0,
                        axis.xLabel,
                        axis.xLabelVisible,
                        axis.xLimits,
                        axis.xReversed,
                        axis.xAutoLimitMargin,
                        axis.xTicks,
                        axis.xTickFormat,
                        axis.xTicksVisible,
                        axis.xTickLabelsVisible,
                        axis.xGridVisible)
                : new CartesianRuler(
                        axis,
                        1,
                        axis.yLabel,
                        axis.yLabelVisible,
                        axis.yLimits,
                        axis.yReversed,
                        axis.yAutoLimitMargin,
                        axis.yTicks,
                        axis.yTickFormat,
                        axis.yTicksVisible,
                        axis.yTickLabelsVisible,
                        axis.yGridVisible);
    }

    public boolean hasOwnMargin() {
        return margin.isSet() || axis.autoLimitMargin.isSet();
    }

    public RulerBuilder decorated(double tickAlign, double tickLabelPad, double tickLabelRotation, double labelGap) {
        return RulerBuilder.on(axis)
                .marks(ticksVisible.get(), tickAlign)
                .tickLabels(tickLabelsVisible.get(), axis.tickLabelSize.get(), tickLabelPad, tickLabelRotation)
                .grid(gridVisible.get(), axis.gridColor.get())
                .label(labelVisible.get(), label.get(), axis.labelSize.get(), labelGap);
    }

    /** Gives a ruler its limits and its ticks. Without data the limits are {@code whileEmpty}. */
    public RulerModel read(
            RulerBuilder ruler, Signal<Scale> scale, Group group, Interval whileEmpty, AxisReader reader) {
        ScaleRule rule = ScaleAccess.RULE.of(scale.get());
        Range requested = group.limits.get();
        ValueKind kind = group.data.kind();
        ScaledLimits.check(scale.toString(), scale.get(), requested, group.data.extent());
        // Data on another scale, or times in the place of numbers, have limits of their own.
        Extent data = reader.bakeExtents.cover(group.data.extent(), axis, dimension, rule, kind.getClass());
        // The usual margin depends on whether a plot that fills the axis is visible.
        double room = hasOwnMargin() ? margin.get() : reader.bakeExtents.least(margin.get(), axis, dimension, "margin");
        if (kind instanceof ValueKind.Categories categories) {
            data = data.union(Extent.of(0, 2, end -> end * categories.names().size() - 0.5));
            room = 0;
        } else if (kind instanceof ValueKind.Times times) {
            double only = data.min();
            if (only == data.max()) data = Extent.of(0, 2, end -> only + (2 * end - 1) * HALF_A_DAY);
            ZoneId zone = axis.timeZone.get().orElse(times.zone());
            requested = new Range(
                    LocalRanges.endIn(zone, requested, 0, requested.from()),
                    LocalRanges.endIn(zone, requested, 1, requested.to()));
        }
        boolean isWhole =
                kind instanceof ValueKind.Plain && group.data.isWhole().orElse(false);
        String viewKey =
                reader.ids.of(group.members.get(0)) + "." + dimension + "." + AxisParts.keyOf(List.of(group.limits));
        return ruler.spacing(
                        rule,
                        reversed.get() || limits.get().from() > limits.get().to())
                .automatically(isWhole ? new TickFinder.WholeFinder() : group.data.namer(axis.timeZone.get()))
                .build(ScaledLimits.of(rule, requested, data, room, whileEmpty), viewKey, ticks.get(), format.get());
    }
}
