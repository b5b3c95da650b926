package dev.plotwire.internal.scene.axes.polar;

import static dev.plotwire.vectors.VectorFile.assertClose;
import static dev.plotwire.vectors.VectorFile.items;
import static dev.plotwire.vectors.VectorFile.numbers;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.plotwire.blocks.PolarAxis;
import dev.plotwire.blocks.PolarDirection;
import dev.plotwire.blocks.RadialLabelStyle;
import dev.plotwire.figures.Figure;
import dev.plotwire.geometry.Points;
import dev.plotwire.geometry.Range;
import dev.plotwire.internal.scene.FigureReader;
import dev.plotwire.internal.scene.blocks.Viewport;
import dev.plotwire.plots.Scatter;
import dev.plotwire.protocol.scene.BlockNode;
import dev.plotwire.protocol.scene.Tick;
import dev.plotwire.protocol.scene.Vec2;
import dev.plotwire.ticks.internal.TickFinding;
import dev.plotwire.vectors.VectorFile;
import java.io.IOException;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.TestFactory;
import org.junit.jupiter.api.condition.EnabledIfEnvironmentVariable;

/** Limits, ticks and labels go through a real axis, so that its attributes are tested too. */
@EnabledIfEnvironmentVariable(named = "PLOTWIRE_SHARED", matches = ".+")
class PolarVectorsTest {
    private static final double TOLERANCE = 1e-6;

    @TestFactory
    Stream<DynamicTest> everyCase() throws IOException {
        return VectorFile.each("polar.json", test -> {
            switch (test.get("kind").asText()) {
                case "transform" -> transform(test.get("params"), test.get("points"), test.get("expect"));
                case "limits" -> limits(test.get("params"), test.get("data"), test.get("expect"));
                case "rTicks" -> rTicks(test.get("params"), test.get("expect"));
                case "rLabel" ->
                    rLabels(
                            test.get("params"),
                            test.get("theta0"),
                            test.get("expect").get("labels"));
                default -> throw new AssertionError("Unknown kind " + test.get("kind"));
            }
        });
    }

    private static BlockNode.PolarAxisNode nodeOf(PolarAxis axis) {
        var figure = new Figure();
        figure.at(0, 0).add(axis);
        return (BlockNode.PolarAxisNode) new FigureReader(figure)
                .model()
                .get()
                .sceneFor(Viewport.of(600, 600))
                .blocks()
                .values()
                .iterator()
                .next();
    }

    private static Range range(JsonNode ends) {
        return new Range(
                ends.get(0).isNumber() ? ends.get(0).asDouble() : Range.AUTO,
                ends.get(1).isNumber() ? ends.get(1).asDouble() : Range.AUTO);
    }

    private static PolarDirection direction(JsonNode params) {
        return params.path("direction").asInt(1) < 0 ? PolarDirection.CLOCKWISE : PolarDirection.COUNTERCLOCKWISE;
    }

    private static void assertSameAngle(JsonNode expected, double found) {
        assertThat(Math.IEEEremainder(found - expected.asDouble(), 2 * Math.PI)).isCloseTo(0, within(TOLERANCE));
    }

    private static void transform(JsonNode params, JsonNode points, JsonNode expect) {
        BlockNode.PolarMapping mapping = nodeOf(new PolarAxis()
                        .radiusAtOrigin
                        .set(params.get("r0").asDouble())
                        .theta0
                        .set(params.get("theta0").asDouble())
                        .direction
                        .set(direction(params))
                        .clipR
                        .set(params.get("clipR").asBoolean())
                        .thetaAsX
                        .set(params.get("thetaAsX").asBoolean()))
                .mapping();
        for (int i = 0; i < points.size(); i++) {
            Vec2 plane = PolarGeometry.toPlane(mapping, new Vec2(numbers(points.get(i))[0], numbers(points.get(i))[1]));
            if (expect.has("xy")) assertClose("xy", expect.get("xy").get(i), TOLERANCE, plane.x(), plane.y());
            JsonNode inverse = expect.path("inverse").path(i);
            if (!inverse.isObject()) continue;
            Vec2 back = PolarGeometry.fromPlane(mapping, plane);
            assertClose("r", inverse.get("r"), TOLERANCE, mapping.thetaAsX() ? back.y() : back.x());
            if (!Double.isNaN(plane.x()))
                assertSameAngle(inverse.get("theta"), mapping.thetaAsX() ? back.x() : back.y());
        }
    }

    private static void limits(JsonNode params, JsonNode data, JsonNode expect) {
        PolarAxis axis = new PolarAxis()
                .rLimits
                .set(range(params.get("rlimits")))
                .thetaLimits
                .set(range(params.get("thetalimits")))
                .rFromOrigin
                .set(params.get("rlimits").get(0).isTextual())
                .autoLimitMargin
                .set(params.get("margin").asDouble());
        if (params.path("radiusAtOrigin").isNumber())
            axis.radiusAtOrigin.set(params.get("radiusAtOrigin").asDouble());
        axis.add(new Scatter(Points.of(items(data).map(VectorFile::numbers).toArray(double[][]::new))));
        BlockNode.PolarAxisNode node = nodeOf(axis);
        Map<String, double[]> found = Map.of(
                "r", new double[] {node.r().limits().low(), node.r().limits().high()},
                "theta",
                        new double[] {
                            node.theta().limits().low(), node.theta().limits().high()
                        },
                "r0", new double[] {node.mapping().radiusAtOrigin()});
        // Makie puts the rim of constant radii at 10, whatever their size.
        double[] radii = items(data)
                .mapToDouble(point -> point.get(1).asDouble())
                .distinct()
                .toArray();
        if (radii.length == 1 && radii[0] > 0 && !params.get("rlimits").get(1).isNumber())
            ((ObjectNode) expect).putArray("r").add(0).add(1.05 * radii[0]);
        expect.properties()
                .forEach(entry -> assertClose(entry.getKey(), entry.getValue(), TOLERANCE, found.get(entry.getKey())));
    }

    private static void rTicks(JsonNode params, JsonNode expect) {
        BlockNode.PolarAxisNode node = nodeOf(new PolarAxis()
                .rLimits
                .set(range(params.get("rlimits")))
                .radiusAtOrigin
                .set(params.get("r0").asDouble()));
        List<Tick> ticks = TickFinding.find(
                node.r().ticks().finder(), null, node.r().scale(), node.r().limits());
        if (expect.has("labels")) {
            assertThat(ticks.stream()
                            .map(tick -> tick.label().stream()
                                    .map(run -> (run.style() == null ? "" : "^") + run.text())
                                    .collect(Collectors.joining())))
                    .isEqualTo(items(expect.get("labels")).map(JsonNode::asText).toList());
        }
        if (expect.has("fractions")) {
            assertClose(
                    "fractions",
                    expect.get("fractions"),
                    TOLERANCE,
                    ticks.stream()
                            .mapToDouble(tick -> PolarGeometry.radialFraction(
                                    node.mapping(), node.r().limits(), tick.value()))
                            .toArray());
        }
    }

    private static void rLabels(JsonNode params, JsonNode turns, JsonNode expected) {
        for (int i = 0; i < turns.size(); i++) {
            PolarAxis axis = new PolarAxis()
                    .thetaLimits
                    .set(range(params.get("thetalimits")))
                    .theta0
                    .set(turns.get(i).asDouble())
                    .direction
                    .set(direction(params))
                    .rTicksMirrored
                    .set(params.get("mirrored").asBoolean());
            JsonNode rotation = params.path("rotation");
            if (rotation.isNumber()) axis.rTickLabelRotation.set(rotation.asDouble());
            else if (rotation.isTextual())
                axis.rTickLabelStyle.set(
                        RadialLabelStyle.valueOf(rotation.asText().toUpperCase(Locale.ROOT)));
            BlockNode.PolarAxisNode node = nodeOf(axis);
            PolarGeometry.LabelPose pose =
                    PolarGeometry.rLabelPose(node.mapping(), node.theta().limits(), node.rLabels());

            double pad = params.get("pad").asDouble();
            JsonNode label = expected.get(i);
            if (label.has("offset"))
                assertClose(
                        "offset",
                        label.get("offset"),
                        TOLERANCE,
                        pad * Math.cos(pose.aside()),
                        pad * Math.sin(pose.aside()));
            if (label.has("anchor"))
                assertClose(
                        "anchor",
                        label.get("anchor"),
                        TOLERANCE,
                        pose.anchor().x(),
                        pose.anchor().y());
            if (label.has("rotation")) assertSameAngle(label.get("rotation"), pose.rotation());
        }
    }
}
