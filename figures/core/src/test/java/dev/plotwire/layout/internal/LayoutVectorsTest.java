package dev.plotwire.layout.internal;

import static dev.plotwire.vectors.VectorFile.items;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.fasterxml.jackson.databind.JsonNode;
import dev.plotwire.vectors.VectorFile;
import java.io.IOException;
import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.TestFactory;
import org.junit.jupiter.api.condition.EnabledIfEnvironmentVariable;

@EnabledIfEnvironmentVariable(named = "PLOTWIRE_SHARED", matches = ".+")
class LayoutVectorsTest {
    @TestFactory
    Stream<DynamicTest> everyCase() throws IOException {
        return VectorFile.each("layout.json", test -> {
            switch (test.get("kind").asText()) {
                case "solve" -> solve(test);
                case "edit" -> items(test.get("steps")).forEach(new EditCase(test)::run);
                default -> throw new AssertionError("Unknown kind " + test.get("kind"));
            }
        });
    }

    private static void solve(JsonNode test) {
        if (test.get("expect").isTextual()) {
            assertThatThrownBy(() -> new SolveCase(test)).isInstanceOf(RuntimeException.class);
            return;
        }
        var solved = new SolveCase(test);
        test.get("expect")
                .properties()
                .forEach(element -> element.getValue()
                        .properties()
                        .forEach(measure -> VectorFile.assertClose(
                                element.getKey() + "." + measure.getKey(),
                                measure.getValue(),
                                0.001,
                                solved.measure(element.getKey(), measure.getKey()))));
    }
}
