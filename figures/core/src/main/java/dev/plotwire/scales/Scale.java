package dev.plotwire.scales;

import dev.plotwire.protocol.scene.ScaleRule;
import dev.plotwire.scales.internal.ScaleAccess;
import dev.plotwire.scales.internal.Scales;
import org.jspecify.annotations.Nullable;

/** How values are spaced along an axis or a colormap. On an axis, a value that the scale cannot show is a gap. */
public final class Scale {
    /** Evenly. */
    public static final Scale IDENTITY = new Scale("identity", new ScaleRule.LinearScale());
    /** By the logarithm, with ticks at powers of 10. For values above 0. */
    public static final Scale LOG10 = new Scale("log10", new ScaleRule.LogScale(10));
    /** By the logarithm, with ticks at powers of 2. For values above 0. */
    public static final Scale LOG2 = new Scale("log2", new ScaleRule.LogScale(2));
    /** By the logarithm, with ticks at powers of e. For values above 0. */
    public static final Scale LN = new Scale("ln", new ScaleRule.LogScale(Math.E));
    /** By the square root. For values of 0 or more. */
    public static final Scale SQRT = new Scale("sqrt", new ScaleRule.SqrtScale());
    /** By {@code ln(x / (1 - x))}. For values between 0 and 1. */
    public static final Scale LOGIT = new Scale("logit", new ScaleRule.LogitScale());
    /** By {@code sign(x) log10(1 + |x|)}, which is logarithmic far from 0 and smooth through it. */
    public static final Scale PSEUDOLOG10 = new Scale("pseudolog10", new ScaleRule.PseudologScale());

    static {
        ScaleAccess.RULE.install(scale -> scale.rule);
    }

    private final String name;
    private final ScaleRule rule;

    private Scale(String name, ScaleRule rule) {
        this.name = name;
        this.rule = rule;
    }

    /** Returns a scale that is even within ±{@code threshold}, over the length of two decades, and log10 beyond. */
    public static Scale symlog10(double threshold) {
        return symlog10(-threshold, threshold, 1);
    }

    /** Returns a scale that is even from {@code low} to {@code high}, over twice {@code linearDecades}. */
    public static Scale symlog10(double low, double high, double linearDecades) {
        if (!(low < 0 && high > 0 && linearDecades > 0 && Double.isFinite(high - low + linearDecades))) {
            throw new IllegalArgumentException("A symlog scale cannot be even from " + low + " to " + high + " over "
                    + linearDecades + " decades. Pass a low end below 0, a high end above 0, and a length above 0.");
        }
        return new Scale("symlog10", new ScaleRule.SymlogScale(low, high, linearDecades));
    }

    /**
     * Returns a value's place on this scale, such as its logarithm. It is not finite where the scale cannot show the
     * value.
     */
    public double apply(double value) {
        return Scales.forward(rule, value);
    }

    /** Returns the value at a place on this scale. */
    public double invert(double place) {
        return Scales.inverse(rule, place);
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Scale that && rule.equals(that.rule);
    }

    @Override
    public int hashCode() {
        return rule.hashCode();
    }

    @Override
    public String toString() {
        return name;
    }
}
