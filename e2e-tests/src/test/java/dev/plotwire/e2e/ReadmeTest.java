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

    @Test
    void theLinesForJshellRunWithNoImport(@TempDir Path folder) throws Exception {
        String page = Files.readString(Path.of(System.getProperty("plotwire.root"), "docs", "getting-started.md"));
        Files.writeString(
                folder.resolve("lines.jsh"), page.split("## In jshell", -1)[1].split("```(java)?", -1)[1] + "/exit\n");
        try (var shell = new Command(folder, Map.of(), "jshell", "lines.jsh")) {
            assertThat(shell.link()).hasHost("127.0.0.1");
            assertThat(shell.exitCode()).as(shell.errors()).isZero();
        }
        assertThat(new Picture(Files.readAllBytes(folder.resolve("line.png")), 1)
                        .find("#0072b2")
                        .area())
                .isGreaterThan(2000);
    }
}
