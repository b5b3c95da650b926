package dev.plotwire.programs;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.File;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Optional;
import java.util.stream.Stream;

/** Programs that only some tests need. */
public final class Programs {
    private Programs() {}

    /** Runs a program that has to succeed, and returns all that it wrote. */
    public static String run(String name, String... arguments) throws IOException {
        Process process = new ProcessBuilder(Stream.concat(Stream.of(require(name)), Stream.of(arguments))
                        .toList())
                .redirectErrorStream(true)
                .start();
        String output = new String(process.getInputStream().readAllBytes(), StandardCharsets.UTF_8);
        assertThat(process.onExit().join().exitValue()).as(output).isZero();
        return output;
    }

    /**
     * Returns a program's path, which may also be in one of some folders. Without it the test is skipped, or fails in
     * CI.
     */
    public static String require(String name, String... folders) {
        Optional<Path> found = Stream.concat(
                        Stream.of((System.getenv("PATH") + File.pathSeparator + "/usr/sbin").split(File.pathSeparator)),
                        Stream.of(folders))
                .map(folder -> Path.of(folder).resolve(name))
                .filter(Files::isExecutable)
                .findFirst();
        if (System.getenv("PLOTWIRE_CI") == null) assumeTrue(found.isPresent(), name + " is not installed");
        return found.orElseThrow(() -> new AssertionError(name + " is not installed"))
                .toString();
    }
}
