package dev.plotwire.internal.algorithms.shapes;

import java.math.BigDecimal;
import java.util.Locale;

/** Spells a number with all the digits that it has. */
public final class ExactText {
    private ExactText() {}

    public static String of(double value) {
        if (!Double.isFinite(value)) return Double.toString(value);
        boolean wasFloat = (float) value == value && value != Math.rint(value);
        BigDecimal digits =
                new BigDecimal(wasFloat ? Float.toString((float) value) : Double.toString(value)).stripTrailingZeros();
        boolean isEveryday = value == 0 || (Math.abs(value) >= 1e-6 && Math.abs(value) < 1e21);
        return (isEveryday ? digits.toPlainString() : digits.toString().toLowerCase(Locale.ROOT)).replace('-', '−');
    }
}
