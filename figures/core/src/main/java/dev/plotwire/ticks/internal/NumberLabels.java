package dev.plotwire.ticks.internal;

import dev.plotwire.protocol.scene.Ruler;
import dev.plotwire.protocol.scene.TextRun;
import java.util.List;
import java.util.function.DoublePredicate;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Writes a set of tick values with the same, fewest decimals that keep each label true to its tick. */
public final class NumberLabels {
    private static final int MOST_DECIMALS = 20;
    /** Ticks that are this many times larger than their step share too many digits. */
    private static final double CLOSE = 1e6;

    private NumberLabels() {}

    /** Chooses between plain and scientific notation by how far the values spread. */
    public static List<List<TextRun>> automatic(double[] values) {
        double spread = DoubleStream.of(values).max().orElse(0)
                - DoubleStream.of(values).min().orElse(0);
        boolean huge = DoubleStream.of(values).anyMatch(value -> Math.abs(value) >= 1e16);
        double most = DoubleStream.of(values).map(Math::abs).max().orElse(0);
        double size = spread > 0 ? spread : Math.min(1, most);
        boolean isPlain = !huge && size <= 1e4 && (size == 0 || size >= 1e-4);
        if (!isPlain && spread > 0 && most > CLOSE * leastGap(values)) {
            List<List<TextRun>> shorter = withOffset(values, spread);
            if (!shorter.isEmpty()) return shorter;
        }
        // "×10⁰" says nothing.
        if (isPlain || (size < 1e-4 && most >= 0.01 && !huge))
            return plain(values).stream().map(TextRun::plain).toList();
        return scientific(values, spread, null);
    }

    /**
     * Writes each value as a sum, so that it is true even alone. Returns nothing if no short number lies among them.
     */
    private static List<List<TextRun>> withOffset(double[] values, double spread) {
        double offset = Decimals.round(values[values.length / 2], -Decimals.exponentOf(spread) - 1);
        if (digitsOf(offset) > Decimals.exponentOf(offset) - Decimals.exponentOf(spread) - 2) return List.of();
        int places = 1 - Decimals.exponentOf(1.01 * leastGap(values));
        double[] rests = DoubleStream.of(values)
                .map(value -> Math.abs(Decimals.round(value - offset, places)))
                .toArray();
        double[] alone = {offset};
        double magnitude = Math.abs(offset);
        List<TextRun> start = magnitude >= 1e-3 && magnitude < 1e5
                ? TextRun.plain(exactly(offset))
                : scientific(alone, 0, digitsOf(offset) - 1).get(0);
        List<List<TextRun>> ends = scientific(rests, 0, null);
        return IntStream.range(0, values.length)
                .mapToObj(i -> rests[i] == 0
                        ? start
                        : Stream.of(start, TextRun.plain(values[i] < offset ? " − " : " + "), ends.get(i))
                                .flatMap(List::stream)
                                .toList())
                .toList();
    }

    private static int digitsOf(double value) {
        int digits = 1;
        while (digits < 15 && Math.abs(Decimals.roundToDigits(value, digits) - value) > 1e-15 * Math.abs(value))
            digits++;
        return digits;
    }

    private static String exactly(double value) {
        return Decimals.fixed(value, Math.max(0, digitsOf(value) - 1 - Decimals.exponentOf(value)));
    }

    /** Returns the values that a pattern's decimals can write, so that no label stands for a neighbor. */
    static double[] writable(double[] values, Ruler.LabelPattern pattern) {
        Integer decimals = pattern.decimals();
        if (decimals == null) return values;
        return DoubleStream.of(values)
                .filter(value -> {
                    double shown = pattern.notation() == Ruler.Notation.PERCENT ? value * 100 : value;
                    double written = pattern.notation() == Ruler.Notation.SCIENTIFIC
                            ? Decimals.roundToDigits(shown, decimals + 1)
                            : Decimals.round(shown, decimals);
                    return Math.abs(written - shown) <= 1e-13 * Math.abs(shown);
                })
                .toArray();
    }

    static List<List<TextRun>> patterned(double[] values, Ruler.LabelPattern pattern) {
        Integer decimals = pattern.decimals();
        boolean percent = pattern.notation() == Ruler.Notation.PERCENT;
        double[] shown = DoubleStream.of(values)
                .map(value -> percent ? value * 100 : value)
                .toArray();
        // Written out, such numbers would run to hundreds of digits.
        boolean scientific = pattern.notation() == Ruler.Notation.SCIENTIFIC
                || DoubleStream.of(shown).anyMatch(value -> Math.abs(value) >= 1e21)
                || (decimals == null && leastGap(shown) < 1e-15);
        List<List<TextRun>> numbers = scientific
                ? scientific(shown, 0, pattern.notation() == Ruler.Notation.SCIENTIFIC ? decimals : null)
                : (decimals == null
                                ? plain(shown).stream()
                                : DoubleStream.of(shown).mapToObj(value -> Decimals.fixed(value, decimals)))
                        .map(TextRun::plain)
                        .toList();
        return numbers.stream()
                .map(number -> Stream.of(
                                TextRun.plain(pattern.prefix()),
                                number,
                                TextRun.plain((percent ? "%" : "") + pattern.suffix()))
                        .flatMap(List::stream)
                        .toList())
                .toList();
    }

    public static List<String> plain(double[] values) {
        double gap = leastGap(values);
        int places = DoubleStream.of(values)
                .mapToInt(value -> placesFor(value, gap))
                .max()
                .orElse(0);
        return DoubleStream.of(values)
                .mapToObj(value -> Decimals.fixed(value, places))
                .toList();
    }

    static List<TextRun> power(String base, String exponent) {
        return List.of(new TextRun(base, null), new TextRun(exponent, TextRun.RunStyle.SUPERSCRIPT));
    }

    private static List<List<TextRun>> scientific(double[] values, double spread, @Nullable Integer decimals) {
        double gap = leastGap(values);
        DoublePredicate isZero =
                value -> value == 0 || (Math.abs(value) < spread * 1e-14 && Math.abs(value) < gap * 1e-3);
        int places = decimals != null
                ? decimals
                : DoubleStream.of(values)
                        .filter(isZero.negate())
                        .mapToInt(value -> placesFor(
                                Decimals.shift(value, -exponent(value)), Decimals.shift(gap, -exponent(value))))
                        .max()
                        .orElse(0);
        return DoubleStream.of(values)
                .mapToObj(value -> isZero.test(value)
                        ? TextRun.plain("0")
                        : power(
                                Decimals.fixed(Decimals.shift(value, -exponent(value)), places) + "×10",
                                Decimals.fixed(exponent(value), 0)))
                .toList();
    }

    /** Nudged, so that rounding noise just below a power of ten does not give a mantissa of 10. */
    private static int exponent(double value) {
        return Decimals.exponentOf(value * (1 + 1e-14));
    }

    /** As many decimals as a float needs, which hides rounding noise; more where a deep zoom has ticks closer. */
    private static int placesFor(double value, double gap) {
        if (Math.abs(value) < 1e-16) return 0;
        double tolerance = Math.max(gap * 1e-3, Math.abs(value) * 1e-15);
        int places = 0;
        for (; places < MOST_DECIMALS; places++) {
            double rounded = Decimals.round(value, places);
            if ((float) rounded == (float) value && Math.abs(rounded - value) <= tolerance) break;
        }
        return places;
    }

    private static double leastGap(double[] values) {
        double[] sorted = DoubleStream.of(values).sorted().toArray();
        return IntStream.range(1, sorted.length)
                .mapToDouble(i -> sorted[i] - sorted[i - 1])
                .filter(gap -> gap > 0)
                .min()
                .orElse(Double.POSITIVE_INFINITY);
    }
}
