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

    private NumberLabels() {}

    /** Chooses between plain and scientific notation by how far the values spread. */
    public static List<List<TextRun>> automatic(double[] values) {
        double spread = DoubleStream.of(values).max().orElse(0)
                - DoubleStream.of(values).min().orElse(0);
        boolean huge = DoubleStream.of(values).anyMatch(value -> Math.abs(value) >= 1e16);
        if (huge || spread > 1e4 || (spread > 0 && spread < 1e-4)) return scientific(values, spread, null);
        return plain(values).stream().map(TextRun::plain).toList();
    }

    static List<List<TextRun>> patterned(double[] values, Ruler.LabelPattern pattern) {
        Integer decimals = pattern.decimals();
        boolean percent = pattern.notation() == Ruler.Notation.PERCENT;
        double[] shown = DoubleStream.of(values)
                .map(value -> percent ? value * 100 : value)
                .toArray();
        // Written out, such numbers would run to hundreds of digits.
        boolean scientific = pattern.notation() == Ruler.Notation.SCIENTIFIC
                || DoubleStream.of(shown).anyMatch(value -> Math.abs(value) >= 1e21);
        List<List<TextRun>> numbers = scientific
                ? scientific(shown, 0, decimals)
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
