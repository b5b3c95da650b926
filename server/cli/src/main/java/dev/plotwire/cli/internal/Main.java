package dev.plotwire.cli.internal;

import dev.plotwire.cli.inputs.internal.LibraryWarnings;
import dev.plotwire.cli.inputs.internal.Terminal;
import dev.plotwire.data.sql.QueryException;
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
        subcommands = {
            GalleryCommand.class,
            ShowCommand.class,
            SaveCommand.class,
            InfoCommand.class,
            RunCommand.class,
            ShellCommand.class,
            CompletionCommand.class
        })
public final class Main {
    private Main() {}

    /** Runs the command and exits. */
    public static void main(String[] arguments) {
        CommandLine command = commandLine();
        try {
            System.exit(command.execute(arguments.length == 0 ? new String[] {"gallery"} : arguments));
        } catch (OutOfMemoryError e) {
            new Terminal(command.getErr())
                    .say("the data need more than the heap's "
                            + (Runtime.getRuntime().maxMemory() >> 20)
                            + " MB. Raise it, as with JAVA_TOOL_OPTIONS=-Xmx8g.");
            System.exit(1);
        }
    }

    public static CommandLine commandLine() {
        var command = new CommandLine(new Main())
                .setExpandAtFiles(false)
                .setCaseInsensitiveEnumValuesAllowed(true)
                .setExecutionExceptionHandler(Main::report);
        // Whatever follows the program's name is the program's own.
        Objects.requireNonNull(command.getSubcommands().get("run")).setStopAtPositional(true);
        return command;
    }

    private static int report(Exception failure, CommandLine command, CommandLine.ParseResult parsed) throws Exception {
        if (!(failure instanceof IOException
                || failure instanceof UncheckedIOException
                || failure instanceof IllegalArgumentException
                || failure instanceof QueryException)) {
            throw failure;
        }
        new Terminal(command.getErr()).say(LibraryWarnings.reworded(String.valueOf(failure.getMessage())));
        return 1;
    }

    static final class Version implements CommandLine.IVersionProvider {
        @Override
        public String[] getVersion() {
            return new String[] {"plotwire " + Main.class.getPackage().getImplementationVersion()};
        }
    }
}
