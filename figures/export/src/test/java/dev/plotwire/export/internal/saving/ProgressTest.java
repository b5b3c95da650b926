package dev.plotwire.export.internal.saving;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayOutputStream;
import java.io.PrintStream;
import java.nio.charset.StandardCharsets;
import org.junit.jupiter.api.Test;

class ProgressTest {
    @Test
    void itShowsTheFirstAndTheLastStep() {
        var out = new ByteArrayOutputStream();
        try (var progress = new Progress("Baking", 4, new PrintStream(out, true, StandardCharsets.UTF_8))) {
            for (int i = 0; i < 4; i++) progress.step();
        }
        assertThat(out.toString(StandardCharsets.UTF_8))
                .startsWith("\rBaking [######                  ] 1/4")
                .contains("#] 4/4, 0 s left");
    }
}
