package dev.plotwire.ticks.internal;

import dev.plotwire.protocol.scene.Interval;
import dev.plotwire.protocol.scene.Ruler;
import dev.plotwire.protocol.scene.ScaleRule;
import dev.plotwire.protocol.scene.TextRun;
import dev.plotwire.protocol.scene.Tick;
import dev.plotwire.protocol.scene.TickFinder;
import dev.plotwire.scales.internal.Scales;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Applies a ruler's tick rule to limits. */
public final class TickFinding {
    private static final TickFinder.WilkinsonFinder ROUND = new TickFinder.WilkinsonFinder(3, 5, 10);

    private TickFinding() {}

    /** Returns the labeled ticks within the limits, in rising order. */
    public static List<Tick> find(
            TickFinder finder, Ruler.@Nullable LabelPattern pattern, ScaleRule scale, Interval limits) {
        List<Tick> ticks = (finder instanceof TickFinder.AutomaticFinder
                        ? suited(scale, limits)
                        : finder instanceof TickFinder.WholeFinder
                                ? whole(scale, limits)
                                : unformatted(finder, scale, limits))
                .stream()
                        .filter(tick -> isWithin(limits, tick.value()) && Scales.admits(scale, tick.value()))
                        .toList();
        if (pattern == null) return ticks;
        double[] values = ticks.stream().mapToDouble(Tick::value).toArray();
        // Ticks that the user placed, such as one at π, are meant to be rounded.
        boolean isRounded = finder instanceof TickFinder.GivenFinder
                || finder instanceof TickFinder.MultiplesFinder
                || finder instanceof TickFinder.AngularFinder
                || (scale instanceof ScaleRule.LogScale log && log.base() == Math.E);
        double[] exact = isRounded ? values : NumberLabels.writable(values, pattern);
        if (exact.length == values.length || (exact.length >= 2 && scale instanceof ScaleRule.LinearScale))
            return zip(exact, NumberLabels.patterned(exact, pattern));
        var unrounded = new Ruler.LabelPattern(pattern.prefix(), pattern.notation(), null, pattern.suffix());
        return zip(values, NumberLabels.patterned(values, unrounded));
    }

    /** Two ticks are enough for years, but would leave a curve from 0 to 1 without a scale. */
    private static List<Tick> whole(ScaleRule scale, Interval limits) {
        List<Tick> usual = suited(scale, limits);
        if (!(scale instanceof ScaleRule.LinearScale) || usual.stream().allMatch(tick -> tick.value() % 1 == 0))
            return usual;
        double[] values = LogTicks.whole(usual.stream().mapToDouble(Tick::value).toArray(), limits);
        return values.length >= (Math.abs(limits.low()) >= 100 ? 1 : 3) && limits.span() >= 1
                ? numbered(values, limits)
                : usual;
    }

    private static List<Tick> suited(ScaleRule scale, Interval limits) {
        if (scale instanceof ScaleRule.LogScale log) {
            if (LogTicks.holdsTwoPowers(log.base(), limits)) return powers(log.base(), limits, true);
            List<Double> digits = LogTicks.digits(limits);
            if (digits.size() >= 3) return unformatted(new TickFinder.GivenFinder(digits, List.of()), scale, limits);
        }
        boolean signedLog = scale instanceof ScaleRule.PseudologScale || scale instanceof ScaleRule.SymlogScale;
        return unformatted(signedLog ? new TickFinder.DecadeFinder(5) : ROUND, scale, limits);
    }

    private static List<Tick> unformatted(TickFinder finder, ScaleRule scale, Interval limits) {
        if (finder instanceof TickFinder.GivenFinder given) {
            double[] values =
                    given.values().stream().mapToDouble(value -> value).toArray();
            return given.labels().isEmpty() ? numbered(values, limits) : zip(values, given.labels());
        }
        if (finder instanceof TickFinder.AngularFinder) {
            return inUnits(AngularTicks.degrees(limits.low(), limits.high()), AngularTicks.DEGREE, "°", false);
        }
        if (finder instanceof TickFinder.MultiplesFinder multiples) {
            double[] counts = LinearTicks.ticks(
                    limits.low() / multiples.unit(), limits.high() / multiples.unit(), multiples.intervals());
            return inUnits(counts, multiples.unit(), multiples.suffix(), multiples.bareZero());
        }
        if (finder instanceof TickFinder.LogFinder log && limits.low() > 0) return powers(log.base(), limits, false);
        if (finder instanceof TickFinder.TimeFinder zone
                && Math.max(-limits.low(), limits.high()) < TimeTicks.FARTHEST
                && limits.span() > 1e-9) {
            return TimeTicks.ticks(zone, limits.low(), limits.high());
        }
        if (finder instanceof TickFinder.DecadeFinder decades) {
            double[] values = DecadeTicks.ticks(scale, limits.low(), limits.high(), decades.ideal());
            if (values.length > 0)
                return zip(
                        values,
                        DoubleStream.of(values).mapToObj(DecadeTicks::label).toList());
        }
        return numbered(roundValues(finder, limits), limits);
    }

    private static double[] roundValues(TickFinder finder, Interval limits) {
        // The searches are made for everyday magnitudes, so far-off ones are brought there and back.
        int exponent = Decimals.exponentOf(limits.span());
        int places = exponent < -10 || exponent > 100 ? -exponent : 0;
        double low = Decimals.shift(limits.low(), places);
        double high = Decimals.shift(limits.high(), places);
        double[] values = finder instanceof TickFinder.LinearFinder linear
                ? LinearTicks.ticks(low, high, linear.intervals())
                : Wilkinson.ticks(low, high, finder instanceof TickFinder.WilkinsonFinder counts ? counts : ROUND);
        return DoubleStream.of(values)
                .map(value -> Decimals.shift(value, -places))
                .toArray();
    }

    private static List<Tick> powers(double base, Interval limits, boolean onlyWhole) {
        var scale = new ScaleRule.LogScale(base);
        Interval ends = LogTicks.exponents(base, limits);
        double[] round = Wilkinson.ticks(ends.low(), ends.high(), ROUND);
        double[] exponents = onlyWhole ? LogTicks.whole(round, ends) : round;
        String name =
                base == Math.E ? "e" : NumberLabels.plain(new double[] {base}).get(0);
        return zip(
                DoubleStream.of(exponents)
                        .map(e -> Math.max(limits.low(), Math.min(limits.high(), Scales.inverse(scale, e))))
                        .toArray(),
                NumberLabels.plain(exponents).stream()
                        .map(exponent -> NumberLabels.power(name, exponent))
                        .toList());
    }

    private static List<Tick> inUnits(double[] counts, double unit, String suffix, boolean bareZero) {
        List<String> texts = NumberLabels.plain(counts);
        return IntStream.range(0, counts.length)
                .mapToObj(i -> new Tick(
                        counts[i] * unit,
                        TextRun.plain(bareZero && counts[i] == 0 ? "0" : texts.get(i) + suffix),
                        null))
                .toList();
    }

    private static List<Tick> numbered(double[] all, Interval limits) {
        double[] values =
                DoubleStream.of(all).filter(value -> isWithin(limits, value)).toArray();
        return zip(values, NumberLabels.automatic(values));
    }

    private static boolean isWithin(Interval limits, double value) {
        double slack = 100 * 0x1p-52;
        return value >= limits.low() - slack * Math.abs(limits.low())
                && value <= limits.high() + slack * Math.abs(limits.high());
    }

    private static List<Tick> zip(double[] values, List<List<TextRun>> labels) {
        return IntStream.range(0, values.length)
                .mapToObj(i -> new Tick(values[i], labels.get(i), null))
                .toList();
    }
}
