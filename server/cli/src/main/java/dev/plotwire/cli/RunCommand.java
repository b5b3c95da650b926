package dev.plotwire.cli;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Callable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Parameters;

@Command(name = "run", description = "Runs a single-file Java program with Plotwire on its class path. Needs a JDK.")
final class RunCommand implements Callable<Integer> {
    @Parameters(index = "0", paramLabel = "Program.java")
    private Path program = Path.of("");

    @Parameters(index = "1..*", paramLabel = "ARGS", description = "Passed to the program as they are.")
    private List<String> arguments = new ArrayList<>();

    @Override
    public Integer call() throws IOException, InterruptedException {
        if (!Files.isRegularFile(program)) throw new NoSuchFileException(program.toString(), null, "no such file");
        if (!program.toString().endsWith(".java"))
            throw new IllegalArgumentException(program + ": a program's name ends in .java");
        List<String> command = new ArrayList<>(List.of(
                Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                "-Dfile.encoding=UTF-8",
                "--enable-native-access=ALL-UNNAMED",
                "-cp",
                System.getProperty("java.class.path"),
                program.toAbsolutePath().toString()));
        command.addAll(arguments);
        String archive = System.getProperty("plotwire.classes");
        if (archive != null) command.addAll(1, List.of("-XX:SharedArchiveFile=" + archive, "-Xlog:cds*=off"));
        Process process = new ProcessBuilder(command).inheritIO().start();
        // A signal to this process has to reach the program too.
        Runtime.getRuntime().addShutdownHook(new Thread(() -> {
            process.destroy();
            process.onExit().join();
        }));
        return process.waitFor();
    }
}
