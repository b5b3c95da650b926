package dev.plotwire.geometry;

import dev.plotwire.internal.model.ValueKind;
import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.time.Instant;
import java.util.Locale;

/** Spells a value for a tooltip or a label. */
final class ValueText {
    private static final MathContext DIGITS = new MathContext(7);
    private static final double FARTHEST_TIME = 1e15;

    private ValueText() {}

    static String of(double value, ValueKind kind) {
        if (!Double.isFinite(value)) return Double.toString(value);
        if (kind instanceof ValueKind.Categories categories
                && Math.rint(value) >= 0
                && Math.rint(value) < categories.names().size())
            return categories.names().get((int) Math.rint(value));
        if (kind instanceof ValueKind.Times times && Math.abs(value) < FARTHEST_TIME)
            return Instant.ofEpochMilli(Math.round(1000 * value))
                    .atZone(times.zone())
                    .toLocalDateTime()
                    .toString()
                    .replace("T00:00:", " 00:00:")
                    .replace("T00:00", "")
                    .replace('T', ' ');
        // Rounding before the decimal point would write zeros in the place of digits.
        BigDecimal exact = BigDecimal.valueOf(value);
        BigDecimal rounded = (Math.abs(value) >= 1e7 && Math.abs(value) < 1e15
                        ? exact.setScale(2, RoundingMode.HALF_UP)
                        : exact.round(DIGITS))
                .stripTrailingZeros();
        return (Math.abs(value) < 1e15 && rounded.scale() < 12
                        ? rounded.toPlainString()
                        : rounded.toString().toLowerCase(Locale.ROOT))
                .replace('-', '−');
    }
}
