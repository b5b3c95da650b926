package dev.plotwire.data.tables;

import java.math.BigDecimal;
import java.math.BigInteger;
import java.util.Arrays;
import java.util.stream.DoubleStream;

/**
 * Running statistics of a column, for testing whether a row is a total or a mean. Results are odds: about one in so
 * many ordinary rows would agree as well by chance. They are 0 for a value that does not agree.
 */
final class Aggregates {
    /** A total may be that of the numbers before they were rounded. */
    private static final double ROUNDING = 0.002;
    /** Small numbers lose this much in rounding, as shares that add up to 101 do. */
    private static final double LOOSE_ROUNDING = 0.05;
    /** The odds that an ordinary row is as large as three or more others together. */
    private static final double OUTLIER = 200;

    /** Ordinary rows so often equal an extreme or the count that such a row needs stronger ones beside it. */
    static final double COMMONPLACE = 0.2;

    /** The first numbers, from which their common step is found. */
    private final double[] firsts = new double[8];

    private long count;
    private long addends;
    private double sum;
    private double squares;
    private double least = Double.POSITIVE_INFINITY;
    private double greatest = Double.NEGATIVE_INFINITY;

    void add(double value) {
        if (!Double.isFinite(value)) return;
        if (value != 0 && addends++ < firsts.length) firsts[(int) addends - 1] = value;
        count++;
        sum += value;
        squares += value * value;
        if (value < least) least = value;
        if (value > greatest) greatest = value;
    }

    /** Returns whether a value is the sum, however easily chance would give that. */
    boolean isSum(double value) {
        return Math.abs(value - sum) <= ROUNDING * Math.abs(value);
    }

    /** Returns whether a value could be the total of these numbers and of others that an excerpt lacks. */
    boolean mayBeTotal(double value) {
        return least < 0 || value >= (1 - LOOSE_ROUNDING) * sum;
    }

    double oddsOfSum(double value) {
        double off = Math.abs(value - sum);
        // In a series that doubles, each value is nearly the sum of those before it.
        double tolerance = Math.abs(value) * (value == 2 * greatest ? 1e-12 : ROUNDING);
        if (addends < 2 || !(off < tolerance)) return 0;
        double odds = Math.abs(value) / Math.max(stepWith(value), 2 * off);
        // Numbers of both signs come back to their own sum now and then.
        if (value <= greatest && value >= least) return Math.max(1, odds / count);
        return addends > 2 ? OUTLIER * odds : odds;
    }

    /** Returns the odds that a value is the sum, the mean, the standard deviation, the count or an extreme. */
    double oddsOfAny(double value) {
        if (count < 2 || !Double.isFinite(value)) return 0;
        double asSum = oddsOfSum(value);
        if (asSum > 0) return asSum;
        double digit = Math.pow(
                10, -Math.max(0, BigDecimal.valueOf(value).stripTrailingZeros().scale()));
        double tolerance = digit / 2 + 1e-9 * Math.abs(value);
        double mean = sum / count;
        double spread = squares - sum * mean;
        if (DoubleStream.of(mean, Math.sqrt(spread / count), Math.sqrt(spread / (count - 1)))
                .anyMatch(exact -> Math.abs(value - exact) <= tolerance))
            return Math.max(COMMONPLACE, (greatest - least) / Math.max(stepWith(value), tolerance) / 10);
        return value == least || value == greatest || value == (double) count ? COMMONPLACE : 0;
    }

    /** Returns the greatest common divisor, since 10, 20 and 30 are no more of a coincidence than 1, 2 and 3. */
    private double stepWith(double value) {
        var numbers = DoubleStream.concat(Arrays.stream(firsts), DoubleStream.of(value))
                .mapToObj(BigDecimal::valueOf)
                .toList();
        int scale = numbers.stream().mapToInt(BigDecimal::scale).max().orElseThrow();
        BigInteger divisor = numbers.stream()
                .map(number -> number.setScale(scale).unscaledValue())
                .reduce(BigInteger.ZERO, BigInteger::gcd);
        return new BigDecimal(divisor, scale).doubleValue();
    }
}
