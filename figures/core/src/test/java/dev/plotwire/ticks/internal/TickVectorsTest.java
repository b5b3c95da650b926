package dev.plotwire.ticks.internal;

import static dev.plotwire.vectors.VectorFile.assertClose;
import static dev.plotwire.vectors.VectorFile.items;
import static dev.plotwire.vectors.VectorFile.numbers;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import dev.plotwire.protocol.scene.Interval;
import dev.plotwire.protocol.scene.ScaleRule;
import dev.plotwire.protocol.scene.TextRun;
import dev.plotwire.protocol.scene.Tick;
import dev.plotwire.protocol.scene.TickFinder;
import dev.plotwire.scales.Scale;
import dev.plotwire.scales.internal.ScaleAccess;
import dev.plotwire.vectors.VectorFile;
import java.io.IOException;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.TestFactory;
import org.junit.jupiter.api.condition.EnabledIfEnvironmentVariable;

@EnabledIfEnvironmentVariable(named = "PLOTWIRE_SHARED", matches = ".+")
class TickVectorsTest {
    @SuppressWarnings("ArrayRecordComponent") // Never compared.
    private record Found(double[] ticks, List<List<TextRun>> labels) {
        static Found numbered(double[] ticks) {
            return new Found(
                    ticks,
                    DoubleStream.of(ticks).allMatch(Double::isFinite) ? NumberLabels.automatic(ticks) : List.of());
        }

        static Found by(TickFinder finder, ScaleRule scale, Interval limits) {
            List<Tick> ticks = TickFinding.find(finder, null, scale, limits);
            return new Found(
                    ticks.stream().mapToDouble(Tick::value).toArray(),
                    ticks.stream().map(Tick::label).toList());
        }
    }

    @TestFactory
    Stream<DynamicTest> everyCase() throws IOException {
        return VectorFile.each("ticks.json", TickVectorsTest::check);
    }

    private static void check(JsonNode test) {
        JsonNode params = test.path("params");
        String kind = test.get("kind").asText();
        if (kind.equals("properties")) {
            items(test.get("ranges"))
                    .forEach(range -> checkProperties(numbers(range), counts(params), test.get("expect")));
            return;
        }
        var limits = new Interval(numbers(test.path("min"))[0], numbers(test.path("max"))[0]);
        ScaleRule scale = scale(params.path("scale"));
        int n = params.path("n").asInt();
        Found found = switch (kind) {
            case "wilkinson" -> Found.numbered(Wilkinson.ticks(limits.low(), limits.high(), counts(params)));
            case "format" -> Found.numbered(numbers(test.get("values")));
            case "minor" -> Found.numbered(MinorTicks.ticks(scale, limits, numbers(params.get("major")), n));
            case "linear" -> Found.by(new TickFinder.LinearFinder(n), scale, limits);
            case "angular" -> Found.by(new TickFinder.AngularFinder(), scale, limits);
            case "log" ->
                Found.by(
                        new TickFinder.LogFinder(
                                params.get("base").asText().equals("e")
                                        ? Math.E
                                        : params.get("base").asDouble()),
                        scale,
                        limits);
            case "decades" -> Found.by(new TickFinder.DecadeFinder(n), scale, limits);
            case "multiples" ->
                Found.by(
                        new TickFinder.MultiplesFinder(
                                n,
                                params.get("multiple").asDouble(),
                                params.get("suffix").asText(),
                                params.path("stripZero").asBoolean()),
                        scale,
                        limits);
            default -> throw new AssertionError("Unknown kind " + kind);
        };
        compare(found, test.get("expect"), limits);
        if (test.has("fallbackOf"))
            compare(
                    Found.by(new TickFinder.DecadeFinder(5), scale(test.get("fallbackOf")), limits),
                    test.get("expect"),
                    limits);
    }

    private static void compare(Found found, JsonNode expect, Interval limits) {
        List<String> labels = found.labels.stream().map(TickFindingTest::text).toList();
        expect.properties().forEach(entry -> {
            JsonNode value = entry.getValue();
            switch (entry.getKey()) {
                case "ticks" -> assertClose("ticks", value, 1e-9 * limits.span(), found.ticks);
                case "labels" ->
                    assertThat(labels)
                            .isEqualTo(items(value).map(JsonNode::asText).toList());
                case "firstLabel" -> assertThat(labels).first().isEqualTo(value.asText());
                case "lastLabel" -> assertThat(labels).last().isEqualTo(value.asText());
                case "labelAt" ->
                    value.properties()
                            .forEach(at -> assertThat(labels.get(Integer.parseInt(at.getKey())))
                                    .isEqualTo(at.getValue().asText()));
                default -> throw new AssertionError("Unknown expectation " + entry.getKey());
            }
        });
    }

    private static void checkProperties(double[] range, TickFinder.WilkinsonFinder counts, JsonNode expect) {
        double[] ticks = Wilkinson.ticks(range[0], range[1], counts);
        var steps = IntStream.range(1, ticks.length)
                .mapToDouble(i -> ticks[i] - ticks[i - 1])
                .summaryStatistics();
        Map<String, Boolean> holds = Map.of(
                "sorted",
                steps.getMin() >= 0,
                "withinLimits",
                DoubleStream.of(ticks).allMatch(tick -> tick >= range[0] && tick <= range[1]),
                "atLeastTwo",
                ticks.length >= 2,
                "uniform",
                steps.getMax() - steps.getMin() < 1e-6 * steps.getAverage());
        expect.properties()
                .forEach(entry -> assertThat(holds.get(entry.getKey()))
                        .as("%s of %s in %s", entry.getKey(), Arrays.toString(ticks), Arrays.toString(range))
                        .isEqualTo(entry.getValue().asBoolean()));
    }

    private static TickFinder.WilkinsonFinder counts(JsonNode params) {
        return new TickFinder.WilkinsonFinder(
                params.get("kMin").asInt(),
                params.get("kIdeal").asInt(),
                params.get("kMax").asInt());
    }

    private static ScaleRule scale(JsonNode name) {
        if (name.has("symlog10")) {
            double[] ends = numbers(name.get("symlog10"));
            return ScaleAccess.RULE.of(
                    Scale.symlog10(ends[0], ends[1], name.path("linscale").asDouble(1)));
        }
        return ScaleAccess.RULE.of(
                Stream.of(Scale.IDENTITY, Scale.LOG10, Scale.LOG2, Scale.LN, Scale.SQRT, Scale.LOGIT, Scale.PSEUDOLOG10)
                        .filter(scale -> scale.toString().equals(name.asText("identity")))
                        .findFirst()
                        .orElseThrow());
    }
}
