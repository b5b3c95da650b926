package dev.plotwire.scenes.internal;

import dev.plotwire.blocks.Axis3;
import dev.plotwire.blocks.CartesianAxis;
import dev.plotwire.geometry.Range;
import dev.plotwire.limits.internal.AutoLimits;
import dev.plotwire.primitives.internal.Wire;
import dev.plotwire.protocol.arrays.Extent;
import dev.plotwire.protocol.scene.Caption;
import dev.plotwire.protocol.scene.Interval;
import dev.plotwire.protocol.scene.Ruler;
import dev.plotwire.signals.Signal;
import dev.plotwire.text.RichText;

/** The attributes of x, y or z, so that one piece of code reads any of them. */
record CartesianDirection(
        CartesianAxis<?> axis,
        Signal<Range> limits,
        Signal<RichText> label,
        Signal<Boolean> ticksVisible,
        Signal<Boolean> tickLabelsVisible,
        Signal<Boolean> gridVisible) {

    /** The distances of a ruler's parts, in pixels. */
    record Spacing(double tickLength, double tickLabelPad, double labelGap) {}

    static CartesianDirection x(CartesianAxis<?> axis) {
        return new CartesianDirection(
                axis, axis.xLimits, axis.xLabel, axis.xTicksVisible, axis.xTickLabelsVisible, axis.xGridVisible);
    }

    static CartesianDirection y(CartesianAxis<?> axis) {
        return new CartesianDirection(
                axis, axis.yLimits, axis.yLabel, axis.yTicksVisible, axis.yTickLabelsVisible, axis.yGridVisible);
    }

    static CartesianDirection z(Axis3 axis) {
        return new CartesianDirection(
                axis, axis.zLimits, axis.zLabel, axis.zTicksVisible, axis.zTickLabelsVisible, axis.zGridVisible);
    }

    Ruler ruler(AxisParts parts, Extent data, Interval whileEmpty, Spacing spacing) {
        Range requested = limits.get();
        return new Ruler(
                AutoLimits.of(requested, data, axis.autoLimitMargin.get(), whileEmpty),
                requested.from() > requested.to(),
                AxisParts.AUTOMATIC_TICKS,
                parts.marks(ticksVisible, spacing.tickLength),
                parts.tickLabels(tickLabelsVisible, spacing.tickLabelPad),
                parts.grid(gridVisible),
                new Caption(Wire.runs(label.get()), parts.text(axis.labelSize.get(), false), spacing.labelGap));
    }
}
