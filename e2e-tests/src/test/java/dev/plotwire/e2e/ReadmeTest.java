package dev.plotwire.e2e;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class ReadmeTest extends BrowserTest {
    @Test
    void theFirstProgramRuns(@TempDir Path folder) throws IOException {
        String readme = Files.readString(Path.of(System.getProperty("plotwire.root"), "README.md"));
        Files.writeString(
                folder.resolve("Wave.java"), readme.split("```java\n", -1)[1].split("```", -1)[0]);

        try (var program = new Command(folder, Map.of(), "run", "Wave.java")) {
            assertThat(open(program.link()).picture().find("tomato").area()).isGreaterThan(400);
        }
    }
}
