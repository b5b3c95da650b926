package dev.plotwire.cli.internal;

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
        List<String> command = new ArrayList<>(Launcher.FLAGS);
        String archive = System.getProperty("plotwire.classes");
        if (archive != null) command.addAll(List.of("-XX:SharedArchiveFile=" + archive, "-Xlog:cds*=off"));
        command.addAll(
                List.of("-cp", Launcher.CLASS_PATH, program.toAbsolutePath().toString()));
        command.addAll(arguments);
        return Launcher.run("java", command);
    }
}
