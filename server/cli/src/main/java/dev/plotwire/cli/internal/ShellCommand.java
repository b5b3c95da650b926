package dev.plotwire.cli.internal;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Callable;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import picocli.CommandLine.Command;
import picocli.CommandLine.Parameters;

@Command(name = "jshell", description = "Starts jshell with all of Plotwire imported. Needs a JDK.")
public final class ShellCommand implements Callable<Integer> {
    /** All packages of the API. */
    public static final List<String> PACKAGES = Stream.of("""
. .access .attributes .baking .blocks .colors .data .data.images .data.meshes .data.sql .data.tables .events .export .figures .files
.geometry .graphs .graphs.files .graphs.layouts .graphs.structure .layout .lights .meshes .plots .plots.bars .plots.distributions
.plots.fields .plots.notes .plots.series .scales .signals .sources .testing .text .ticks .transforms .viewers .widgets""".split("\\s"))
            .map(name -> "dev.plotwire" + (name.equals(".") ? "" : name))
            .toList();

    @Parameters(paramLabel = "SCRIPT", description = "Files of snippets to run first, or - for standard input.")
    private List<String> scripts = List.of();

    public static String imports() {
        return Stream.concat(PACKAGES.stream(), Stream.of("java.time"))
                .map(name -> "import " + name + ".*;\n")
                .collect(Collectors.joining());
    }

    @Override
    public Integer call() throws IOException, InterruptedException {
        Path startup = Files.writeString(Files.createTempFile("plotwire", ".jsh"), imports());
        startup.toFile().deleteOnExit();
        List<String> arguments = new ArrayList<>(
                List.of("--class-path", Launcher.CLASS_PATH, "--startup", "DEFAULT", "--startup", startup.toString()));
        Launcher.FLAGS.forEach(flag -> arguments.add("-R" + flag));
        arguments.addAll(scripts);
        return Launcher.run("jshell", arguments);
    }
}
