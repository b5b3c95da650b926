package dev.plotwire.recipes;

import dev.plotwire.export.FileFormat;
import dev.plotwire.figures.Figure;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.PrintStream;
import java.nio.charset.StandardCharsets;

/** Collects what Plotwire logs, which the tests' logger writes to standard error. */
final class Warnings implements AutoCloseable {
    private final PrintStream before = System.err;
    private final ByteArrayOutputStream written = new ByteArrayOutputStream();

    Warnings() {
        System.setErr(new PrintStream(written, true, StandardCharsets.UTF_8));
    }

    /** Returns what drawing a figure logs. */
    static String of(Figure figure) throws IOException {
        try (var warnings = new Warnings()) {
            EveryTypeTest.saved(figure, FileFormat.SVG);
            return warnings.text();
        }
    }

    String text() {
        return written.toString(StandardCharsets.UTF_8);
    }

    @Override
    public void close() {
        System.setErr(before);
    }
}
