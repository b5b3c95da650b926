package dev.plotwire.widgets;

import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.List;
import java.util.function.Function;

/** Evenly spaced numbers, worked out in decimal so that they are the ones a person would write. */
final class NumberSteps<T extends Number> implements Steps<T> {
    private static final int MOST_STEPS = 1_000_000_000;
    private static final MathContext SHOWN_STEP = new MathContext(3);

    private final BigDecimal low;
    private final BigDecimal high;
    private final BigDecimal step;
    private final int last;
    private final Function<BigDecimal, T> convert;

    NumberSteps(double low, double high, double step, Function<BigDecimal, T> convert) {
        requireRising(low, high);
        if (!(step > 0 && Double.isFinite(step) && (high - low) / step <= MOST_STEPS)) {
            throw new IllegalArgumentException("A Slider from " + low + " to " + high + " cannot have the step " + step
                    + ". Pass a step above 0 that gives at most a billion values.");
        }
        this.low = BigDecimal.valueOf(low);
        this.high = BigDecimal.valueOf(high);
        this.step = BigDecimal.valueOf(step);
        // The slack keeps the last value when the step is a rounded fraction of the range.
        this.last = (int) (this.high.subtract(this.low).doubleValue() / step + 1e-9);
        this.convert = convert;
    }

    static NumberSteps<Double> dividing(double low, double high, int count) {
        requireRising(low, high);
        BigDecimal step = BigDecimal.valueOf(high)
                .subtract(BigDecimal.valueOf(low))
                .divide(BigDecimal.valueOf(count), MathContext.DECIMAL128);
        return new NumberSteps<>(low, high, low == high ? 1 : step.doubleValue(), BigDecimal::doubleValue);
    }

    private static void requireRising(double low, double high) {
        if (!(Double.isFinite(low) && Double.isFinite(high) && low <= high)) {
            throw new IllegalArgumentException(
                    "A Slider cannot run from " + low + " to " + high + ". Pass finite ends, the smaller first.");
        }
    }

    @Override
    public int last() {
        return last;
    }

    @Override
    public T valueAt(int index) {
        BigDecimal value = low.add(step.multiply(BigDecimal.valueOf(index)));
        return convert.apply(high.subtract(value).doubleValue() < 1e-9 * step.doubleValue() ? high : value);
    }

    @Override
    public int stepOf(T value) {
        double number = value.doubleValue();
        if (!(number >= low.doubleValue() && number <= high.doubleValue())) {
            throw new IllegalArgumentException("Slider.value: " + value + " is out of range. Pass a value from "
                    + convert.apply(low) + " to " + convert.apply(high) + ".");
        }
        return (int) Math.min(last, Math.round((number - low.doubleValue()) / step.doubleValue()));
    }

    @Override
    public String readout(T value) {
        int decimals = Math.max(0, step.round(SHOWN_STEP).stripTrailingZeros().scale());
        decimals = Math.max(decimals, Math.min(low.stripTrailingZeros().scale(), decimals + 2));
        return BigDecimal.valueOf(value.doubleValue())
                .setScale(decimals, RoundingMode.HALF_UP)
                .toPlainString()
                .replace('-', '−');
    }

    @Override
    public List<T> samples() {
        return List.of(valueAt(0), valueAt(last));
    }
}
