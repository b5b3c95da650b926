package dev.plotwire.internal.algorithms.limits;

import dev.plotwire.geometry.Range;
import dev.plotwire.protocol.arrays.Extent;
import dev.plotwire.protocol.scene.Dimensions;
import dev.plotwire.protocol.scene.Interval;
import dev.plotwire.protocol.scene.ScaleRule;
import dev.plotwire.scales.Scale;
import dev.plotwire.scales.internal.ScaleAccess;
import dev.plotwire.scales.internal.Scales;
import java.util.List;

/** Limits under any scale. Margins are even on the screen, and only values that the scale can show count. */
public final class ScaledLimits {
    /** Under a scale that bends, limits stay this far inside what a double can hold. */
    private static final double MOST = 1e300;

    private ScaledLimits() {}

    /**
     * Refuses limits that the scale cannot show, and data of which it can show nothing.
     *
     * @param attribute the name of the scale's attribute, such as {@code Axis.xScale}
     */
    public static void check(String attribute, Scale scale, Range requested, Extent data) {
        ScaleRule rule = ScaleAccess.RULE.of(scale);
        String wanted = rule instanceof ScaleRule.LogScale
                ? "positive value"
                : rule instanceof ScaleRule.LogitScale ? "value between 0 and 1" : "value of 0 or more";
        for (double end : new double[] {requested.from(), requested.to()}) {
            if (!Double.isNaN(end) && !Scales.admits(rule, end)) {
                throw new IllegalArgumentException(attribute + " is " + scale + ", which cannot show the limit " + end
                        + ". Pass a " + wanted + ", or use Scale.symlog10.");
            }
        }
        if (!data.isEmpty() && shown(rule, data).span() < 0) {
            throw new IllegalArgumentException(attribute + " is " + scale + ", but the data, from " + data.min()
                    + " to " + data.max() + ", have no " + wanted
                    + ". Use Scale.symlog10 or Scale.PSEUDOLOG10, which take any sign.");
        }
    }

    /**
     * Works out limits that have passed {@link #check}.
     *
     * @param whileEmpty those of a linear scale without data
     */
    public static Interval of(ScaleRule scale, Range requested, Extent data, double margin, Interval whileEmpty) {
        if (scale instanceof ScaleRule.LinearScale) return AutoLimits.of(requested, data, margin, whileEmpty);
        Interval ends = Scales.forward(scale, shown(scale, data));
        Interval values = shown(scale, data);
        // An exponent's own size says nothing about the room that a lone value needs.
        Interval automatic = data.isEmpty()
                ? scaledWhileEmpty(scale)
                : !AutoLimits.isSpread(values.low(), values.high()) && !Scales.admits(scale, 0)
                        ? new Interval(ends.low() - 1, ends.high() + 1)
                        : AutoLimits.around(ends.low(), ends.high(), margin);
        Interval scaled = AutoLimits.overridden(
                automatic, Scales.forward(scale, requested.from()), Scales.forward(scale, requested.to()));
        double low = unscaled(scale, scaled.low(), requested);
        return AutoLimits.drawable(low, unscaled(scale, scaled.high(), requested));
    }

    /**
     * Returns the room for shapes that run to the axis's edge. It goes down to half their least value, so that this has
     * a height.
     */
    public static Extent downToEdge(ScaleRule scale, Extent data) {
        if (Scales.admits(scale, 0) || data.min() > 0) return data;
        return data.max() > 0 ? data.union(Extent.of(0, 1, i -> data.leastPositive() / 2)) : Extent.EMPTY;
    }

    /** Returns the least and the greatest value that the scale can show; crossed if there is none. */
    public static Interval shown(ScaleRule scale, Extent data) {
        if (scale instanceof ScaleRule.LogScale) return new Interval(data.leastPositive(), data.max());
        if (scale instanceof ScaleRule.LogitScale) return new Interval(data.leastPositive(), data.greatestBelowOne());
        return new Interval(scale instanceof ScaleRule.SqrtScale ? Math.max(0, data.min()) : data.min(), data.max());
    }

    /**
     * Widens one direction until a unit of x is {@code aspect} times as long as one of y. Twin: in {@code limits.ts}.
     */
    public static List<Interval> withAspect(
            double aspect, Dimensions box, ScaleRule xScale, Interval x, ScaleRule yScale, Interval y) {
        double ofData =
                Scales.forward(xScale, x).span() / Scales.forward(yScale, y).span();
        double factor = aspect * box.width() / box.height() / ofData;
        return factor > 1 ? List.of(widened(xScale, x, factor), y) : List.of(x, widened(yScale, y, 1 / factor));
    }

    private static Interval widened(ScaleRule scale, Interval limits, double factor) {
        Interval scaled = Scales.forward(scale, limits);
        double extra = scaled.span() * (factor - 1) / 2;
        return AutoLimits.drawable(
                unscaled(scale, scaled.low() - extra, Range.AUTOMATIC),
                unscaled(scale, scaled.high() + extra, Range.AUTOMATIC));
    }

    private static double unscaled(ScaleRule scale, double position, Range requested) {
        // An end that was asked for comes back exactly, so that a tick on it is not lost to rounding.
        if (position == Scales.forward(scale, requested.from())) return requested.from();
        if (position == Scales.forward(scale, requested.to())) return requested.to();
        double least = Scales.admits(scale, 0) ? -MOST : 1 / MOST;
        return Math.max(least, Math.min(Scales.admits(scale, 1) ? MOST : 1 - 1e-11, Scales.inverse(scale, position)));
    }

    private static Interval scaledWhileEmpty(ScaleRule scale) {
        if (scale instanceof ScaleRule.SqrtScale) return new Interval(0, 10);
        if (scale instanceof ScaleRule.LogitScale) return Scales.forward(scale, new Interval(0.01, 0.99));
        return new Interval(scale instanceof ScaleRule.SymlogScale ? -3 : 0, 3);
    }
}
