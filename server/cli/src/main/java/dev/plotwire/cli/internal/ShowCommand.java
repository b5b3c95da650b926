package dev.plotwire.cli.internal;

import dev.plotwire.cli.inputs.internal.Terminal;
import dev.plotwire.cli.pictures.internal.Panel;
import dev.plotwire.figures.Figure;
import dev.plotwire.server.internal.LinkAnnouncer;
import dev.plotwire.server.internal.Settings;
import dev.plotwire.server.internal.WebServer;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.Spec;

@Command(name = "show", description = "Shows mesh, table, graph or image files until Ctrl-C.")
final class ShowCommand implements Callable<Integer> {
    private static final String NAME = "figure";

    @Mixin
    private FileFigure files = new FileFigure();

    @Option(
            names = {"-f", "--follow"},
            description = "Keeps plotting a growing table or a pipe, like tail -f.")
    private boolean follows;

    @Option(names = "--keep-last", paramLabel = "N", description = "With --follow, keeps only the last N rows.")
    private @Nullable Integer keepLast;

    @Option(names = "--watch", description = "Reads a file again whenever it is rewritten.")
    private boolean watches;

    @Option(
            names = "--host",
            paramLabel = "ADDRESS",
            description = "The address to listen on. Default: PLOTWIRE_HOST, or 127.0.0.1.")
    private @Nullable String host;

    @Option(names = "--port", paramLabel = "N", description = "Default: PLOTWIRE_PORT, or a free one.")
    private @Nullable Integer port;

    @Spec
    private CommandSpec command = CommandSpec.create();

    @Override
    public Integer call() throws Exception {
        if (follows && watches)
            throw new ParameterException(command.commandLine(), "--follow and --watch exclude each other.");
        if (keepLast != null && (!follows || keepLast < 1))
            throw new ParameterException(command.commandLine(), "--keep-last needs --follow, and 1 or more rows.");
        Settings settings = Settings.fromEnvironment(System.getenv());
        if (host != null) settings.host(host);
        if (port != null) settings.port(port);
        var terminal = new Terminal(command.commandLine().getErr());
        var figure = new Figure();
        var updates = new FileWatchers(terminal);
        for (Panel panel : files.panelsIn(figure, terminal)) {
            if (follows) updates.follow(panel, keepLast == null ? Integer.MAX_VALUE : keepLast);
            else if (watches) updates.watch(panel);
            else panel.load();
        }
        try (var server = new WebServer(settings)) {
            server.site.publish(NAME, figure, () -> {});
            LinkAnnouncer.make(server, server.site.url(NAME), System.getenv());
            updates.runUntilFailure();
        }
        return 0;
    }
}
