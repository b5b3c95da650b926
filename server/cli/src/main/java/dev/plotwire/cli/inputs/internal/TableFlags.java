package dev.plotwire.cli.inputs.internal;

import dev.plotwire.data.tables.DateOrder;
import dev.plotwire.data.tables.TableOptions;
import java.io.IOException;
import java.nio.charset.Charset;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The flags that say how a table is written. */
public final class TableFlags {
    @Option(names = "--encoding", paramLabel = "NAME", description = "A table's encoding, such as windows-1250.")
    private @Nullable Charset encoding;

    @Option(
            names = "--delimiter",
            paramLabel = "CHAR",
            description = "What parts a table's fields: a character, tab or space.")
    private @Nullable String delimiter;

    @Option(names = "--decimal-mark", paramLabel = "CHAR", description = "A point or a comma.")
    private @Nullable Character decimalMark;

    @Option(names = "--date-order", paramLabel = "ORDER", description = "How to read 03/04/20: dmy, mdy or ymd.")
    private @Nullable DateOrder dateOrder;

    @Option(names = "--header", negatable = true, description = "Whether the first row names the columns.")
    private @Nullable Boolean header;

    @Option(names = "--skip-lines", paramLabel = "N", description = "Passes over the first lines of a table.")
    private int skipLines;

    @Option(
            names = "--missing",
            paramLabel = "MARK",
            description = "A further mark for a missing value. May be repeated.")
    private List<String> missing = new ArrayList<>();

    @Option(names = "--keep-summaries", description = "Reads rows that look like totals or means as data.")
    private boolean keepsSummaries;

    /** Refuses flags that are wrong, or that no file could use. */
    public void checkAgainst(List<Input> inputs) throws IOException {
        if (!isGiven()) return;
        options();
        for (Input input : inputs) if (input.isDelimited() && !LargeTables.isParquet(input.file())) return;
        throw new IllegalArgumentException("The flags for a table's form need delimited text, but no file is that.");
    }

    boolean isGiven() {
        return skipLines != 0
                || keepsSummaries
                || !missing.isEmpty()
                || Stream.of(encoding, delimiter, decimalMark, dateOrder, header)
                        .anyMatch(Objects::nonNull);
    }

    TableOptions options() {
        TableOptions options = TableOptions.defaults()
                .skipLines(skipLines)
                .keepSummaries(keepsSummaries)
                .missing(missing.toArray(String[]::new));
        if (encoding != null) options = options.encoding(encoding);
        if (delimiter != null) options = options.delimiter(characterOf(delimiter));
        if (decimalMark != null) options = options.decimalMark(decimalMark);
        if (dateOrder != null) options = options.dateOrder(dateOrder);
        return header == null ? options : options.header(header);
    }

    private static char characterOf(String name) {
        if (name.equals("tab") || name.equals("\\t")) return '\t';
        if (name.equals("space")) return ' ';
        if (name.length() != 1)
            throw new IllegalArgumentException(
                    "\"" + name + "\" is not a delimiter. Pass one character, tab or space.");
        return name.charAt(0);
    }
}
