package dev.plotwire.ticks;

import dev.plotwire.geometry.Range;
import dev.plotwire.protocol.scene.TextRun;
import dev.plotwire.protocol.scene.TickFinder;
import dev.plotwire.text.RichText;
import dev.plotwire.text.internal.TextAccess;
import dev.plotwire.ticks.internal.TickAccess;
import java.util.Comparator;
import java.util.List;
import java.util.function.Function;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * A rule for where the ticks of an axis or a colorbar are. Ticks beyond the limits are left out, and so are some of
 * those whose labels would touch.
 */
public final class Ticks {
    private static final int MOST_WANTED = 100;
    private static final Ticks AUTOMATIC = new Ticks(new TickFinder.AutomaticFinder());

    static {
        TickAccess.FINDER.install(ticks -> ticks.source);
    }

    private final TickAccess.TickSource source;

    private Ticks(TickFinder finder) {
        this(new TickAccess.TickSource(finder, null));
    }

    private Ticks(TickAccess.TickSource source) {
        this.source = source;
    }

    /** Returns the ticks that suit the scale and the data: round numbers, powers, dates or categories. */
    public static Ticks automatic() {
        return AUTOMATIC;
    }

    /** Returns Wilkinson's choice of about {@code ideal} round numbers. */
    public static Ticks wilkinson(int ideal) {
        return wilkinson(2, ideal, Math.max(10, Math.min(MOST_WANTED, 2 * ideal)));
    }

    /** Returns Wilkinson's choice of between {@code fewest} and {@code most} round numbers, from 2 to 100. */
    public static Ticks wilkinson(int fewest, int ideal, int most) {
        if (fewest < 2 || fewest > ideal || ideal > count(most)) {
            throw new IllegalArgumentException("The tick counts " + List.of(fewest, ideal, most)
                    + " are out of order. Pass 2 <= fewest <= ideal <= most.");
        }
        return new Ticks(new TickFinder.WilkinsonFinder(fewest, ideal, most));
    }

    /** Returns the multiples of the smallest round step that gives at most that many intervals. */
    public static Ticks linear(int intervals) {
        return new Ticks(new TickFinder.LinearFinder(count(intervals)));
    }

    /** Returns round multiples of a unit: {@code multiples(4, Math.PI, "π")} gives 0, 0.5π, 1.0π and so on. */
    public static Ticks multiples(int intervals, double unit, String suffix) {
        if (!(unit > 0 && Double.isFinite(unit)))
            throw new IllegalArgumentException("Ticks cannot be multiples of " + unit + ". Pass a unit above 0.");
        return new Ticks(new TickFinder.MultiplesFinder(count(intervals), unit, suffix, true));
    }

    /** Returns round numbers of degrees, for values in radians. */
    public static Ticks degrees() {
        return new Ticks(new TickFinder.AngularFinder());
    }

    /** Returns powers of a base above 1, with round exponents. It needs positive limits. */
    public static Ticks powers(double base) {
        if (!(base > 1 && Double.isFinite(base)))
            throw new IllegalArgumentException("Ticks cannot be powers of " + base + ". Pass a base above 1.");
        return new Ticks(new TickFinder.LogFinder(base));
    }

    /** Returns about {@code ideal} ticks at zero and at whole powers of ten of either sign. */
    public static Ticks decades(int ideal) {
        return new Ticks(new TickFinder.DecadeFinder(count(ideal)));
    }

    /** Returns ticks at these values. None gives no ticks. */
    public static Ticks at(double... values) {
        return given(values, List.of());
    }

    /** Returns ticks at these values, with a label each. */
    public static Ticks labeled(double[] values, CharSequence... labels) {
        if (labels.length != values.length) {
            throw new IllegalArgumentException(
                    "There are " + labels.length + " labels for " + values.length + " ticks. Pass one label per tick.");
        }
        return given(
                values,
                Stream.of(labels)
                        .map(label -> TextAccess.RUNS.of(RichText.of(label)))
                        .toList());
    }

    /**
     * Returns the ticks that a pure function picks for the limits. It runs for each viewer once a gesture has come to
     * rest; until then automatic ticks stand in.
     */
    public static Ticks using(Function<Range, double[]> valuesFor) {
        return new Ticks(new TickAccess.TickSource(
                AUTOMATIC.source.finder(),
                limits -> at(valuesFor.apply(new Range(limits.low(), limits.high())))
                        .source
                        .finder()));
    }

    private static Ticks given(double[] values, List<List<TextRun>> labels) {
        if (values.length > 10_000 || !DoubleStream.of(values).allMatch(Double::isFinite)) {
            throw new IllegalArgumentException("Ticks have to be finite, and at most 10,000.");
        }
        List<Integer> rising = IntStream.range(0, values.length)
                .boxed()
                .sorted(Comparator.comparingDouble(i -> values[i]))
                .toList();
        return new Ticks(new TickFinder.GivenFinder(
                rising.stream().map(i -> values[i]).toList(),
                labels.isEmpty() ? labels : rising.stream().map(labels::get).toList()));
    }

    private static int count(int wanted) {
        if (wanted >= 1 && wanted <= MOST_WANTED) return wanted;
        throw new IllegalArgumentException(
                "Cannot aim for " + wanted + " ticks. Pass a count from 1 to " + MOST_WANTED + ".");
    }
}
