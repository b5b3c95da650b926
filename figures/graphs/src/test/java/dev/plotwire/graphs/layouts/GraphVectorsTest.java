package dev.plotwire.graphs.layouts;

import static dev.plotwire.vectors.VectorFile.assertClose;
import static dev.plotwire.vectors.VectorFile.items;
import static dev.plotwire.vectors.VectorFile.numbers;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.fasterxml.jackson.databind.JsonNode;
import dev.plotwire.geometry.Point;
import dev.plotwire.geometry.Points;
import dev.plotwire.graphs.GraphPlot;
import dev.plotwire.graphs.structure.IndexedGraph;
import dev.plotwire.plots.Text;
import dev.plotwire.text.TextAlign;
import dev.plotwire.vectors.VectorFile;
import java.io.IOException;
import java.util.List;
import java.util.Map;
import java.util.function.IntPredicate;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.TestFactory;
import org.junit.jupiter.api.condition.EnabledIfEnvironmentVariable;

@EnabledIfEnvironmentVariable(named = "PLOTWIRE_SHARED", matches = ".+")
class GraphVectorsTest {
    @TestFactory
    Stream<DynamicTest> cases() throws IOException {
        return VectorFile.each("graphs.json", each -> {
            if (each.get("expected").has("error"))
                assertThatThrownBy(() -> check(each)).isInstanceOf(IllegalArgumentException.class);
            else check(each);
        });
    }

    private static void check(JsonNode each) {
        JsonNode input = each.get("input");
        JsonNode expected = each.get("expected");
        switch (each.get("kind").asText()) {
            case "square_grid" -> {
                GridLayout grid = GraphLayout.grid()
                        .spacing(input.path("dx").asDouble(1), input.path("dy").asDouble(-1));
                if (input.has("cols")) grid = grid.columns(input.get("cols").asInt());
                for (JsonNode cell : input.path("skip"))
                    grid = grid.skip(cell.get(0).asInt() - 1, cell.get(1).asInt() - 1);
                assertClose("positions", expected.get("positions"), 1e-6, flat(grid.place(graphOf(input, false))));
            }
            case "label_direction" -> {
                Map<String, Double> shares =
                        Map.of("left", 0.0, "bottom", 0.0, "center", 0.5, "right", 1.0, "top", 1.0);
                Text labels = new GraphPlot<>(Graphs.complete(1))
                        .nodeLabel
                        .set("a")
                        .nodeLabelDistance
                        .set(1)
                        .nodeLabelAlign
                        .set(new TextAlign(
                                shares.get(input.at("/align/0").asText()),
                                shares.get(input.at("/align/1").asText())))
                        .nodeLabelPlot();
                assertClose(
                        "direction",
                        expected.get("direction"),
                        1e-6,
                        labels.xOffset.get().get(0),
                        labels.yOffset.get().get(0));
            }
            case "shortest_distances", "symmetrize" -> {
                Adjacency graph = GraphLayout.stress().adjacencyOf(IndexedGraph.ofMatrix(rows(input.get("matrix"))));
                double[][] found = new double[graph.size][graph.size];
                for (int node = 0; node < graph.size; node++) {
                    if (each.get("kind").asText().equals("shortest_distances")) found[node] = graph.distancesFrom(node);
                    else
                        for (int i = graph.start[node]; i < graph.start[node + 1]; i++)
                            found[node][graph.neighbors[i]] = graph.weights[i];
                }
                assertClose(
                        "matrix",
                        expected.get("matrix"),
                        1e-6,
                        Stream.of(found).flatMapToDouble(DoubleStream::of).toArray());
            }
            case "buchheim" -> {
                Points placed = GraphLayout.tree().place(graphOf(input, true));
                assertClose("positions", expected.get("positions"), 1e-6, flat(placed));
            }
            case "align" -> {
                Points given = Points.of(rows(input.get("positions")));
                Points found = GraphLayout.fixed(given)
                        .aligned(input.get("angle").asDouble())
                        .place(Graphs.complete(given.size()));
                double sign = Math.signum(found.get(0)
                        .dot(Points.of(rows(expected.get("positions"))).get(0)));
                assertClose("positions", expected.get("positions"), 1e-6, flat(found.map(at -> at.times(sign))));
            }
            case "pin" -> checkPins(input, expected.get("positions"));
            case "frame_count" -> {
                IterativeLayout<?> layout = input.at("/options/tol").isNumber()
                        ? GraphLayout.sfdp().tolerance(input.at("/options/tol").asDouble())
                        : named(input);
                assertClose(
                        "frames",
                        expected.get("frames"),
                        0,
                        items(input.get("iterations"))
                                .mapToDouble(most -> {
                                    List<Points> frames = layout.iterations(most.asInt())
                                            .frames(Graphs.wheel(10))
                                            .toList();
                                    assertThat(frames).doesNotHaveDuplicates();
                                    return frames.size();
                                })
                                .toArray());
            }
            case "stress_bound" -> {
                Points found = GraphLayout.stress().place(graphOf(input, false));
                for (int i = 0; i < found.size(); i++)
                    assertThat(found.get(i).length())
                            .isLessThan(expected.get("norm_below").asDouble());
            }
            default -> throw new AssertionError("Unknown kind " + each.get("kind"));
        }
    }

    private static void checkPins(JsonNode input, JsonNode expected) {
        IterativeLayout<?> layout = named(input);
        for (var start : input.path("initialpos").properties())
            layout = layout.startAt(Map.of(Integer.parseInt(start.getKey()) - 1, point(start.getValue())));
        for (var pin : input.get("pin").properties()) {
            int vertex = Integer.parseInt(pin.getKey()) - 1;
            JsonNode value = pin.getValue();
            IntPredicate flag = d -> (value.isArray() ? value.path(d) : value).asBoolean();
            layout = value.path(0).isNumber()
                    ? layout.pin(vertex, point(value))
                    : layout.pin(vertex, flag.test(0), flag.test(1), flag.test(2));
        }
        Points found = layout.place(Graphs.complete(input.get("n").asInt()));
        assertThat(DoubleStream.of(flat(found)).allMatch(Double::isFinite)).isTrue();
        for (var node : expected.properties()) {
            double[] wanted = numbers(node.getValue());
            double[] own = flat(found.pick(1, any -> Integer.parseInt(node.getKey()) - 1));
            assertThat(own).hasSameSizeAs(wanted);
            for (int d = 0; d < wanted.length; d++)
                if (!Double.isNaN(wanted[d])) assertThat(own[d]).isEqualTo(wanted[d]);
        }
    }

    private static IterativeLayout<?> named(JsonNode input) {
        return Map.<String, IterativeLayout<?>>of(
                        "spring", GraphLayout.spring(), "sfdp", GraphLayout.sfdp(), "stress", GraphLayout.stress())
                .get(input.get("layout").asText());
    }

    private static IndexedGraph<Integer, ?> graphOf(JsonNode input, boolean directed) {
        return IndexedGraph.of(
                input.get("n").asInt(),
                items(input.path("edges"))
                        .map(edge ->
                                new int[] {edge.get(0).asInt() - 1, edge.get(1).asInt() - 1})
                        .toArray(int[][]::new),
                directed);
    }

    private static Point point(JsonNode node) {
        return Points.of(new double[][] {numbers(node)}).get(0);
    }

    private static double[][] rows(JsonNode node) {
        return items(node).map(VectorFile::numbers).toArray(double[][]::new);
    }

    private static double[] flat(Points points) {
        return IntStream.range(0, points.size())
                .mapToObj(points::get)
                .flatMapToDouble(at -> DoubleStream.of(at.x(), at.y(), at.z()).limit(points.dimensions()))
                .toArray();
    }
}
