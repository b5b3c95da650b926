package dev.plotwire.ticks.internal;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.stream.IntStream;

/** Decimal arithmetic that gives the same bits here and in the client. */
final class Decimals {
    private static final int MOST_EXPONENT = 330;
    // Parsed, because pow is not exact and differs between platforms.
    private static final double[] POWERS = IntStream.rangeClosed(-MOST_EXPONENT, MOST_EXPONENT)
            .mapToDouble(e -> Double.parseDouble("1e" + e))
            .toArray();

    private Decimals() {}

    static double powerOfTen(int exponent) {
        return POWERS[Math.max(-MOST_EXPONENT, Math.min(MOST_EXPONENT, exponent)) + MOST_EXPONENT];
    }

    /** Returns the exponent of a non-zero value's leading digit. */
    static int exponentOf(double value) {
        int guess = (int) Math.round(Math.log10(Math.abs(value)));
        return Math.abs(value) < powerOfTen(guess) ? guess - 1 : guess;
    }

    /** Multiplies by a power of ten. Dividing by 10 is exact where multiplying by 0.1 is not. */
    static double shift(double value, int places) {
        return places >= 0 ? value * powerOfTen(places) : value / powerOfTen(-places);
    }

    /** Rounds to some decimal places, which may be negative. */
    static double round(double value, int places) {
        double shifted = shift(Math.abs(value), places);
        return shifted < 0x1p52 ? Math.signum(value) * shift(Math.floor(shifted + 0.5), -places) + 0.0 : value;
    }

    static double roundToDigits(double value, int digits) {
        return value == 0 || !Double.isFinite(value) ? value : round(value, digits - 1 - exponentOf(value));
    }

    /** Writes exactly {@code places} decimals, with a true minus sign and no negative zero. */
    static String fixed(double value, int places) {
        return new BigDecimal(value)
                .setScale(places, RoundingMode.HALF_UP)
                .toPlainString()
                .replace('-', '−');
    }
}
