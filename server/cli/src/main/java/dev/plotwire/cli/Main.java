package dev.plotwire.cli;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.Objects;
import picocli.CommandLine;
import picocli.CommandLine.Command;

/** The entry point of the command. It exits with 1 if the work fails, and with 2 if the arguments are wrong. */
@Command(
        name = "plotwire",
        description = "Shows live figures in a browser. With no command it serves the gallery.",
        mixinStandardHelpOptions = true,
        scope = CommandLine.ScopeType.INHERIT,
        versionProvider = Main.Version.class,
        subcommands = {GalleryCommand.class, ShowCommand.class, SaveCommand.class, RunCommand.class})
public final class Main {
    private Main() {}

    /** Runs the command and exits. */
    public static void main(String[] arguments) {
        System.exit(commandLine().execute(arguments.length == 0 ? new String[] {"gallery"} : arguments));
    }

    static CommandLine commandLine() {
        var command = new CommandLine(new Main()).setExpandAtFiles(false).setExecutionExceptionHandler(Main::report);
        // Whatever follows the program's name is the program's own.
        Objects.requireNonNull(command.getSubcommands().get("run")).setStopAtPositional(true);
        return command;
    }

    private static int report(Exception failure, CommandLine command, CommandLine.ParseResult parsed) throws Exception {
        if (!(failure instanceof IOException
                || failure instanceof UncheckedIOException
                || failure instanceof IllegalArgumentException)) {
            throw failure;
        }
        command.getErr().println("plotwire: " + failure.getMessage());
        return 1;
    }

    static final class Version implements CommandLine.IVersionProvider {
        @Override
        public String[] getVersion() {
            return new String[] {"plotwire " + Main.class.getPackage().getImplementationVersion()};
        }
    }
}
