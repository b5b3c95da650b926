package dev.plotwire.e2e;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.ByteArrayOutputStream;
import java.io.File;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import javax.tools.ToolProvider;

/** The jars of one version of Plotwire, and of what it depends on. */
record Release(Path home) {
    static final Release TODAY = new Release(Path.of(System.getProperty("plotwire.root")));

    /** Builds the first release, once. Without its commit the test is skipped, or fails in CI. */
    static Release first() throws IOException {
        Process build = new ProcessBuilder(
                        TODAY.home.resolve("bin/build-release").toString(), "0a8aef0")
                .redirectError(ProcessBuilder.Redirect.INHERIT)
                .start();
        String home = new String(build.getInputStream().readAllBytes(), StandardCharsets.UTF_8).strip();
        int status = build.onExit().join().exitValue();
        if (System.getenv("PLOTWIRE_CI") == null) assumeTrue(status != 3, "This clone lacks the released commit");
        assertThat(status).as("the exit code of bin/build-release").isZero();
        return new Release(Path.of(home));
    }

    List<Path> jars() throws IOException {
        Path target = home.resolve("server/cli/target");
        try (Stream<Path> libraries = Files.list(target.resolve("lib"))) {
            return Stream.concat(Stream.of(target.resolve("plotwire-cli.jar")), libraries)
                    .toList();
        }
    }

    String classPath() throws IOException {
        return jars().stream().map(Path::toString).collect(Collectors.joining(File.pathSeparator));
    }

    /** Compiles sources against this version, and fails the test if they do not compile. */
    Path compile(Path classes, List<Path> sources) throws IOException {
        var errors = new ByteArrayOutputStream();
        String[] arguments = Stream.concat(
                        Stream.of("-proc:none", "-encoding", "UTF-8", "-cp", classPath(), "-d", classes.toString()),
                        sources.stream().map(Path::toString))
                .toArray(String[]::new);
        assertThat(ToolProvider.getSystemJavaCompiler().run(null, errors, errors, arguments))
                .as(errors.toString(StandardCharsets.UTF_8))
                .isZero();
        return classes;
    }

    /** Runs a main class on this version, with the classes in {@code folder} before it. */
    Command run(Path folder, Map<String, String> environment, String... mainAndArguments) throws IOException {
        String java = Path.of(System.getProperty("java.home"), "bin", "java").toString();
        return new Command(
                List.of(java, "-XX:TieredStopAtLevel=1", "-cp", folder + File.pathSeparator + classPath()),
                folder,
                environment,
                mainAndArguments);
    }

    Command command(Path folder, String... arguments) throws IOException {
        return run(
                folder,
                Map.of(),
                Stream.concat(Stream.of("dev.plotwire.cli.internal.Main"), Stream.of(arguments))
                        .toArray(String[]::new));
    }
}
