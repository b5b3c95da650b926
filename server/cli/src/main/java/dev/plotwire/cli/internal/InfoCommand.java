package dev.plotwire.cli.internal;

import dev.plotwire.cli.inputs.internal.FileInfo;
import dev.plotwire.cli.inputs.internal.Input;
import dev.plotwire.cli.inputs.internal.Input.Reading;
import dev.plotwire.cli.inputs.internal.TableFlags;
import dev.plotwire.cli.inputs.internal.Terminal;
import dev.plotwire.data.internal.Json;
import java.io.IOException;
import java.io.PrintWriter;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

@Command(name = "info", description = "Prints what a mesh, table, graph or image file holds.")
final class InfoCommand implements Callable<Integer> {
    @Parameters(paramLabel = "FILE", description = "A file, or - for a table on standard input.")
    private Path file = Path.of("");

    @Option(names = "--json", description = "Prints one JSON object.")
    private boolean isJson;

    @Option(names = "--as", paramLabel = "WHAT", description = "Takes delimited text as a table or as a graph.")
    private @Nullable As as;

    @Mixin
    private TableFlags table = new TableFlags();

    @Spec
    private CommandSpec command = CommandSpec.create();

    private enum As {
        TABLE,
        GRAPH
    }

    @Override
    public Integer call() throws IOException {
        var input = new Input(
                file, table, as == null ? Reading.BY_CONTENT : as == As.TABLE ? Reading.AS_TABLE : Reading.AS_GRAPH);
        table.checkAgainst(List.of(input));
        Map<String, @Nullable Object> info =
                FileInfo.of(input.read(new Terminal(command.commandLine().getErr())));
        PrintWriter out = command.commandLine().getOut();
        if (isJson) out.println(Json.pretty(info));
        else info.forEach((name, value) -> print(out, name, value));
        out.flush();
        return 0;
    }

    private static void print(PrintWriter out, String name, @Nullable Object value) {
        if (!name.equals("columns") || !(value instanceof List<?> columns)) {
            out.println((name + ": " + value).replaceAll("\\p{Cc}", "?"));
            return;
        }
        out.println("columns: " + columns.size());
        for (Object column : columns) {
            Map<?, ?> info = (Map<?, ?>) column;
            String range = info.containsKey("distinct")
                    ? ", " + info.get("distinct") + " distinct"
                    : info.get("min") == null ? "" : ", " + info.get("min") + " to " + info.get("max");
            out.println("  " + info.get("name") + ": " + info.get("type") + range + ", " + info.get("missing")
                    + " missing");
        }
    }
}
