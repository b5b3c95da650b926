package dev.plotwire.e2e;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.BufferedReader;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.net.URI;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.concurrent.TimeUnit;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** A run of {@code bin/plotwire}, as a user would start it on a machine without a desktop. */
final class Command implements AutoCloseable {
    final Process process;
    private final BufferedReader output;
    private final Path errors;

    Command(Path folder, Map<String, String> environment, String... arguments) throws IOException {
        this(List.of(Release.TODAY.home().resolve("bin/plotwire").toString()), folder, environment, arguments);
    }

    /** Runs another program in the same way. */
    Command(List<String> program, Path folder, Map<String, String> environment, String... arguments)
            throws IOException {
        errors = Files.createTempFile(folder, "stderr", ".txt");
        var builder = new ProcessBuilder(
                        Stream.concat(program.stream(), Stream.of(arguments)).toList())
                .directory(folder.toFile())
                .redirectError(errors.toFile());
        builder.environment().keySet().removeAll(List.of("DISPLAY", "WAYLAND_DISPLAY", "JAVA_TOOL_OPTIONS"));
        builder.environment().put("SSH_CONNECTION", "192.0.2.1 50000 192.0.2.2 22");
        builder.environment().putAll(environment);
        process = builder.start();
        output = process.inputReader(StandardCharsets.UTF_8);
    }

    String line() throws IOException {
        return output.readLine();
    }

    /** Waits for the program to end, and returns the rest of its output. */
    String rest() {
        return output.lines().collect(Collectors.joining("\n"));
    }

    URI link() throws IOException {
        String line = line();
        assertThat(line).as("the first line; standard error has: %s", errors()).startsWith("http://");
        return URI.create(line);
    }

    String errors() {
        try {
            return Files.readString(errors);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    int exitCode() throws InterruptedException {
        assertThat(process.waitFor(Tab.PATIENCE.toSeconds(), TimeUnit.SECONDS))
                .as("has exited")
                .isTrue();
        return process.exitValue();
    }

    @Override
    public void close() {
        process.descendants().forEach(ProcessHandle::destroyForcibly);
        process.destroyForcibly().onExit().join();
    }
}
