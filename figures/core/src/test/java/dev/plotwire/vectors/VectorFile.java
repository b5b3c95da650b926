package dev.plotwire.vectors;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.function.Consumer;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import java.util.stream.StreamSupport;
import org.junit.jupiter.api.DynamicTest;

/** The reference cases in the folder that {@code PLOTWIRE_SHARED} names. */
public final class VectorFile {
    private VectorFile() {}

    /** Returns a test for every case in a file. */
    public static Stream<DynamicTest> each(String name, Consumer<JsonNode> check) throws IOException {
        JsonNode cases = new ObjectMapper()
                .readTree(Path.of(System.getenv("PLOTWIRE_SHARED"), "vectors", name)
                        .toFile())
                .get("cases");
        assertThat(cases).isNotEmpty();
        return items(cases).map(each -> DynamicTest.dynamicTest(each.get("id").asText(), () -> check.accept(each)));
    }

    public static Stream<JsonNode> items(JsonNode list) {
        return StreamSupport.stream(list.spliterator(), false);
    }

    /** Reads a number, or a list of them at any depth. Null is NaN, and "NaN" and "Infinity" are those doubles. */
    public static double[] numbers(JsonNode node) {
        if (node.isArray())
            return items(node)
                    .flatMapToDouble(item -> DoubleStream.of(numbers(item)))
                    .toArray();
        return new double[] {
            node.isNull() ? Double.NaN : node.isTextual() ? Double.parseDouble(node.asText()) : node.asDouble()
        };
    }

    public static void assertClose(String what, JsonNode expected, double tolerance, double... found) {
        double[] wanted = numbers(expected);
        boolean close = wanted.length == found.length
                && IntStream.range(0, found.length)
                        .allMatch(i -> Double.compare(wanted[i], found[i]) == 0
                                || Math.abs(wanted[i] - found[i]) <= tolerance);
        assertThat(close)
                .as("%s is %s, and should be %s", what, Arrays.toString(found), expected)
                .isTrue();
    }
}
