package dev.plotwire.e2e;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import dev.plotwire.programs.Programs;
import java.io.IOException;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** Builds and runs a user's project, against the jars that {@code bin/test --all} has installed. */
final class OutsideBuild {
    static final Path SOURCES = Release.TODAY.home().resolve("e2e-tests/applications");

    private OutsideBuild() {}

    static void run(Path project, String... arguments) throws IOException {
        String repository = System.getenv("PLOTWIRE_REPOSITORY");
        if (System.getenv("PLOTWIRE_CI") == null) assumeTrue(repository != null, "It runs under bin/test --all");
        assertThat(repository)
                .as("PLOTWIRE_REPOSITORY, which bin/test --all sets")
                .isNotNull();
        Stream<String> usual = Stream.of("-B", "-ntp", "-f", project.toString(), "-Dmaven.repo.local=" + repository);
        // Two builds at once could download into the same file.
        try (var lock =
                FileChannel.open(Path.of(repository, "lock"), StandardOpenOption.CREATE, StandardOpenOption.WRITE)) {
            lock.lock();
            Programs.run("mvn", Stream.concat(usual, Stream.of(arguments)).toArray(String[]::new));
        }
    }

    /** Copies a folder, with the options that make Maven start quickly. */
    static void copy(Path from, Path to) throws IOException {
        try (Stream<Path> files = Files.walk(from)) {
            for (Path file : files.filter(Files::isRegularFile).toList()) {
                Path copy = to.resolve(from.relativize(file).toString());
                if (copy.startsWith(to.resolve("target"))) continue;
                Files.createDirectories(copy.getParent());
                Files.copy(file, copy);
            }
        }
        Files.writeString(Files.createDirectories(to.resolve(".mvn")).resolve("jvm.config"), "-XX:TieredStopAtLevel=1");
    }

    static Command java(Path folder, String... arguments) throws IOException {
        String java = Path.of(System.getProperty("java.home"), "bin", "java").toString();
        return new Command(
                List.of(java, "-XX:TieredStopAtLevel=1"), folder, Map.of("SPARK_LOCAL_IP", "127.0.0.1"), arguments);
    }

    /** Reads a program's output into a log until a line matches, and returns the pattern's group. */
    static String await(Command program, String pattern, StringBuilder log) throws IOException {
        for (String line = program.line(); line != null; line = program.line()) {
            log.append(line).append('\n');
            Matcher found = Pattern.compile(pattern).matcher(line);
            if (found.find()) return found.group(1);
        }
        throw new AssertionError("The program ended without " + pattern + "\n" + log + program.errors());
    }
}
