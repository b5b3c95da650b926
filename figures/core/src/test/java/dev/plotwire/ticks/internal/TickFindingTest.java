package dev.plotwire.ticks.internal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.plotwire.internal.algorithms.limits.AutoLimits;
import dev.plotwire.protocol.scene.Interval;
import dev.plotwire.protocol.scene.Ruler;
import dev.plotwire.protocol.scene.ScaleRule;
import dev.plotwire.protocol.scene.TextRun;
import dev.plotwire.protocol.scene.Tick;
import dev.plotwire.protocol.scene.TickFinder;
import dev.plotwire.twins.TwinCases;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class TickFindingTest {
    private static final TickFinder AUTOMATIC = new TickFinder.WilkinsonFinder(3, 5, 10);

    record Case(TickFinder finder, Ruler.LabelPattern pattern, ScaleRule scale, Interval limits, List<Tick> ticks) {
        Case(TickFinder finder, Interval limits, List<Tick> ticks) {
            this(finder, null, new ScaleRule.LinearScale(), limits, ticks);
        }
    }

    private static List<Tick> find(TickFinder finder, Interval limits) {
        return TickFinding.find(finder, null, new ScaleRule.LinearScale(), limits);
    }

    static String text(List<TextRun> label) {
        return label.stream()
                .map(run -> (run.style() == null ? "" : "^") + run.text())
                .collect(Collectors.joining());
    }

    private static List<String> labels(double low, double high) {
        return find(AUTOMATIC, new Interval(low, high)).stream()
                .map(tick -> text(tick.label()))
                .toList();
    }

    @Test
    void everydayLimitsGiveRoundLabels() {
        assertThat(labels(0, 10)).containsExactly("0", "5", "10");
        assertThat(labels(-1.1, 1.1)).containsExactly("−1.0", "−0.5", "0.0", "0.5", "1.0");
    }

    @Test
    void farOffMagnitudesGiveRoundLabelsToo() {
        assertThat(labels(0, 1e-200)).containsExactly("0", "5×10^−201", "1×10^−200");
        assertThat(labels(0, 1e300)).containsExactly("0", "5×10^299", "1×10^300");
    }

    @Test
    void aDeepZoomOnTimestampsGetsTheDigitsItNeeds() {
        assertThat(labels(1700000000.0005, 1700000000.0095))
                .containsExactly("1700000000.0025", "1700000000.0050", "1700000000.0075");
    }

    /** Reads a number, or the sum of an offset and a rest. */
    static double numberIn(List<TextRun> label) {
        return Stream.of(text(label)
                        .replace('−', '-')
                        .replace("×10^", "e")
                        .replace(" - ", " + -")
                        .split(" \\+ "))
                .mapToDouble(Double::parseDouble)
                .sum();
    }

    @Test
    void labelsAreDistinctAndTrueAtAnyMagnitudeAndZoom() throws IOException {
        var random = new Random(7);
        List<Case> cases = new ArrayList<>();
        for (int i = 0; i < 1500; i++) {
            double size = Math.pow(10, i % 3 == 0 ? random.nextInt(-280, 290) : random.nextInt(-6, 12));
            double low = size * random.nextGaussian();
            Interval limits =
                    AutoLimits.drawable(low, low + size * Math.pow(10, random.nextDouble(i % 2 == 0 ? -12 : -1, 1)));
            TickFinder finder = i % 5 == 0 ? new TickFinder.LinearFinder(4) : AUTOMATIC;
            List<Tick> ticks = find(finder, limits);

            assertThat(ticks).as("%s", limits).hasSizeBetween(2, 11);
            assertThat(ticks.stream().map(Tick::label)).as("%s", limits).doesNotHaveDuplicates();
            for (Tick tick : ticks) {
                double written = numberIn(tick.label());
                assertThat(written).as("%s", limits).isCloseTo(tick.value(), within(limits.span() / 200));
            }
            cases.add(new Case(finder, limits, ticks));
        }
        for (int i = 0; i < 200; i++) {
            double low = random.nextDouble(-7, 7);
            var limits = new Interval(low, low + 2 * Math.PI * Math.pow(random.nextDouble(), 3));
            cases.add(new Case(new TickFinder.AngularFinder(), limits, find(new TickFinder.AngularFinder(), limits)));
        }
        TwinCases.write("ticks", cases);
    }
}
