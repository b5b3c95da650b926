package dev.plotwire.ticks.internal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.plotwire.geometry.Range;
import dev.plotwire.protocol.scene.Interval;
import dev.plotwire.protocol.scene.Ruler;
import dev.plotwire.protocol.scene.ScaleRule;
import dev.plotwire.protocol.scene.Tick;
import dev.plotwire.protocol.scene.TickFinder;
import dev.plotwire.scales.Scale;
import dev.plotwire.scales.internal.ScaleAccess;
import dev.plotwire.scales.internal.Scales;
import dev.plotwire.ticks.TickFormat;
import dev.plotwire.ticks.Ticks;
import dev.plotwire.twins.TwinCases;
import java.io.IOException;
import java.time.Instant;
import java.time.LocalDateTime;
import java.time.ZoneId;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.stream.DoubleStream;
import org.junit.jupiter.api.Test;

class TickRulesTest {
    private static final ScaleRule LINEAR = new ScaleRule.LinearScale();

    record Case(
            TickFinder finder,
            Ruler.LabelPattern pattern,
            ScaleRule scale,
            Interval limits,
            List<Tick> ticks,
            List<Double> minor,
            Interval scaledLimits) {}

    private static List<String> labels(Ticks ticks, String pattern, Scale scale, double low, double high) {
        Ruler.LabelPattern format = pattern == null
                ? null
                : TickAccess.LABELS.of(TickFormat.of(pattern)).pattern();
        return texts(TickFinding.find(
                TickAccess.FINDER.of(ticks).finder(), format, ScaleAccess.RULE.of(scale), new Interval(low, high)));
    }

    private static List<Tick> times(String zone, String from, String to) {
        Range range = Range.between(
                LocalDateTime.parse(from).atZone(ZoneId.of(zone)),
                LocalDateTime.parse(to).atZone(ZoneId.of(zone)));
        return TickFinding.find(
                TimeTicks.finderFor(ZoneId.of(zone)), null, LINEAR, new Interval(range.from(), range.to()));
    }

    private static List<String> texts(List<Tick> ticks) {
        return ticks.stream().map(tick -> TickFindingTest.text(tick.label())).toList();
    }

    @Test
    void monthsStartOnTheirFirstWhateverTheirLength() {
        List<Tick> ticks = times("UTC", "2023-12-15T00:00", "2024-04-15T00:00");
        assertThat(texts(ticks)).containsExactly("Jan", "Feb", "Mar", "Apr");
        assertThat(ticks.get(2).value() - ticks.get(1).value()).isEqualTo(29 * 86_400);
        assertThat(ticks.get(0).context()).isEqualTo("2024");
    }

    @Test
    void hoursFollowTheClocksThroughTheirChanges() {
        assertThat(texts(times("Europe/Berlin", "2024-03-31T00:00", "2024-03-31T06:00")))
                .containsExactly("00:00", "01:00", "03:00", "04:00", "05:00", "06:00");
        assertThat(texts(times("Europe/Berlin", "2024-10-27T00:00", "2024-10-27T04:00")))
                .containsExactly("00:00", "01:00", "02:00", "02:00", "03:00", "04:00");
    }

    @Test
    void timesThatTheClocksRepeatAreToldApartByTheirOffset() {
        assertThat(times("Europe/Berlin", "2024-10-27T00:00", "2024-10-27T04:00")
                        .subList(2, 4))
                .extracting(Tick::context)
                .containsExactly("27 Oct 2024 UTC+2", "27 Oct 2024 UTC+1");
        assertThat(times("America/St_Johns", "2024-11-03T00:00", "2024-11-03T04:00")
                        .subList(1, 3))
                .extracting(Tick::context)
                .containsExactly("3 Nov 2024 UTC−2:30", "3 Nov 2024 UTC−3:30");
        assertThat(times("Europe/Berlin", "2024-10-27T00:00", "2024-10-27T23:00"))
                .extracting(Tick::context)
                .containsOnly("27 Oct 2024");
    }

    @Test
    void timesGoFromCenturiesToMilliseconds() {
        assertThat(texts(times("UTC", "1790-01-01T00:00", "2110-01-01T00:00"))).startsWith("1800", "1850");
        assertThat(texts(times("UTC", "2024-01-03T00:00", "2024-02-01T00:00")))
                .as("Mondays")
                .containsExactly("8 Jan", "15 Jan", "22 Jan", "29 Jan");
        assertThat(texts(times("Asia/Kolkata", "2024-01-01T23:59:59.9965", "2024-01-02T00:00:00.0035")))
                .containsSequence("23:59:59.999", "00:00:00.000", "00:00:00.001");
    }

    @Test
    void patternsAndGivenTicksSayWhatTheyWereTold() {
        assertThat(labels(Ticks.at(2, 0.5, 99), "{:.2f} kg", Scale.IDENTITY, 0, 3))
                .containsExactly("0.50 kg", "2.00 kg");
        assertThat(labels(Ticks.at(0.07, 0.5), "{:%}", Scale.IDENTITY, 0, 1)).containsExactly("7%", "50%");
        assertThat(labels(Ticks.at(1500), "{:.1e}", Scale.IDENTITY, 0, 2000)).containsExactly("1.5×10^3");
        assertThat(labels(Ticks.labeled(new double[] {2, 1}, "b", "a"), null, Scale.IDENTITY, 0, 3))
                .containsExactly("a", "b");
        assertThatThrownBy(() -> TickFormat.of("%.2f")).hasMessageContaining("is not a tick format");
        assertThatThrownBy(() -> Ticks.labeled(new double[2], "a")).hasMessageContaining("1 labels for 2 ticks");
    }

    @Test
    void automaticTicksSuitTheScale() {
        assertThat(labels(Ticks.automatic(), null, Scale.LOG10, 1e-300, 1e300))
                .contains("10^0")
                .hasSizeBetween(3, 10);
        assertThat(labels(Ticks.automatic(), null, Scale.LOG10, 20, 60)).containsExactly("20", "30", "40", "50", "60");
        assertThat(labels(Ticks.automatic(), null, Scale.LOG10, 0.0113, 0.11))
                .containsExactly("0.02", "0.03", "0.04", "0.06", "0.10");
        assertThat(labels(Ticks.automatic(), null, Scale.LOG10, 0.12, 3.6)).containsExactly("0.2", "0.5", "1.0", "2.0");
        assertThat(labels(Ticks.automatic(), null, Scale.LOG10, 1, 100)).containsExactly("10^0", "10^1", "10^2");
        assertThat(labels(Ticks.automatic(), null, Scale.LOG10, 1, 1e10))
                .hasSizeGreaterThan(2)
                .noneMatch(label -> label.contains("."));
        assertThat(labels(Ticks.automatic(), null, Scale.SQRT, -0.25, 100)).allMatch(label -> !label.startsWith("−"));
    }

    @Test
    void everyRuleGivesDistinctTicksWithinTheLimits() throws IOException {
        var random = new Random(11);
        List<Scale> scales = List.of(
                Scale.IDENTITY,
                Scale.LOG10,
                Scale.LOG2,
                Scale.LN,
                Scale.SQRT,
                Scale.LOGIT,
                Scale.PSEUDOLOG10,
                Scale.symlog10(-0.5, 20, 2));
        List<String> patterns = List.of("<{}>", "{:.3f}", "{:e} m", "{:.1%}");
        List<Case> cases = new ArrayList<>();
        for (int i = 0; i < 800; i++) {
            ScaleRule scale = ScaleAccess.RULE.of(scales.get(i % scales.size()));
            double low = random.nextDouble(-9, 9);
            var limits = new Interval(
                    Scales.inverse(scale, low),
                    Scales.inverse(
                            scale,
                            Math.max(low, scale instanceof ScaleRule.SqrtScale ? 0 : low)
                                    + Math.pow(10, random.nextDouble(-3, 1))));
            TickFinder finder = TickAccess.FINDER
                    .of(
                            i % 24 == 0
                                    ? Ticks.multiples(4, Math.PI, "π")
                                    : i % 24 == 8 ? Ticks.at(-3, 0, 0.25, 7) : Ticks.automatic())
                    .finder();
            cases.add(checked(
                    finder,
                    i % 5 == 0
                            ? TickAccess.LABELS
                                    .of(TickFormat.of(patterns.get(i / 5 % 4)))
                                    .pattern()
                            : null,
                    scale,
                    limits));
        }
        for (int i = 0; i < 400; i++) {
            double low = i % 4 == 0
                    ? random.nextDouble(-7e10, 1e11)
                    : 1.7118468e9 + random.nextGaussian() * Math.pow(10, random.nextInt(9));
            var limits = new Interval(low, low + Math.pow(10, random.nextDouble(i % 4 == 0 ? 0 : -2, 10.5)));
            cases.add(checked(
                    TimeTicks.finderFor(ZoneId.of(
                            List.of("UTC", "Europe/Berlin", "Asia/Kathmandu").get(i % 3))),
                    null,
                    LINEAR,
                    limits));
            assertThat(cases.get(cases.size() - 1).ticks).as("%s", limits).hasSizeBetween(2, 10);
        }
        for (String zone : List.of("Europe/Berlin", "America/St_Johns")) {
            long change = ZoneId.of(zone)
                    .getRules()
                    .nextTransition(Instant.parse("2024-09-01T00:00:00Z"))
                    .toEpochSecond();
            cases.add(checked(
                    TimeTicks.finderFor(ZoneId.of(zone)), null, LINEAR, new Interval(change - 7000, change + 7000)));
        }
        TwinCases.write("rules", cases);
    }

    private static Case checked(TickFinder finder, Ruler.LabelPattern pattern, ScaleRule scale, Interval limits) {
        List<Tick> ticks = TickFinding.find(finder, pattern, scale, limits);
        double[] values = ticks.stream().mapToDouble(Tick::value).toArray();
        assertThat(DoubleStream.of(values).boxed())
                .as("%s %s", scale, limits)
                .isSorted()
                .doesNotHaveDuplicates()
                .allMatch(value -> Math.abs(value - (limits.low() + limits.high()) / 2) <= limits.span() * 0.5001);
        return new Case(
                finder,
                pattern,
                scale,
                limits,
                ticks,
                DoubleStream.of(MinorTicks.ticks(scale, limits, values, 3))
                        .boxed()
                        .toList(),
                Scales.forward(scale, limits));
    }
}
