package dev.plotwire.data.tables;

import java.nio.charset.Charset;
import java.util.List;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** What a reader is told of a table's form. It finds out the rest. Each method returns a changed copy. */
public final class TableOptions {
    @Nullable
    Charset encoding;

    @Nullable
    Character delimiter;

    @Nullable
    Character decimalMark;

    @Nullable
    DateOrder dateOrder;

    @Nullable
    Boolean header;

    int skipLines;
    boolean keepsSummaries;
    List<String> missing = List.of();

    private TableOptions() {}

    /** Returns options that leave everything to the reader. */
    public static TableOptions defaults() {
        return new TableOptions();
    }

    /** Sets the encoding. */
    public TableOptions encoding(Charset charset) {
        return with(copy -> copy.encoding = charset);
    }

    /** Sets the character between fields. A space stands for any run of spaces and tabs. */
    public TableOptions delimiter(char mark) {
        if ("\"\r\n\0".indexOf(mark) >= 0)
            throw new IllegalArgumentException("A quote or a line break cannot be the delimiter.");
        return with(copy -> copy.delimiter = mark);
    }

    /** Sets the decimal mark, a point or a comma. The other one may group thousands. */
    public TableOptions decimalMark(char mark) {
        if (mark != '.' && mark != ',')
            throw new IllegalArgumentException("'" + mark + "' is not a decimal mark. Pass '.' or ','.");
        return with(copy -> copy.decimalMark = mark);
    }

    /** Sets the order of day, month and year. */
    public TableOptions dateOrder(DateOrder order) {
        return with(copy -> copy.dateOrder = order);
    }

    /** Sets whether the first row, after skipped lines and comments, names the columns. */
    public TableOptions header(boolean isThere) {
        return with(copy -> copy.header = isThere);
    }

    /** Sets how many lines at the top are not read. */
    public TableOptions skipLines(int count) {
        if (count < 0) throw new IllegalArgumentException("Cannot skip " + count + " lines. Pass 0 or more.");
        return with(copy -> copy.skipLines = count);
    }

    /** Sets marks for a missing value, such as "-999", beside the usual ones. */
    public TableOptions missing(String... marks) {
        return with(copy -> copy.missing = List.of(marks));
    }

    /**
     * Sets whether rows that look like totals, means and other summaries are read as data. By default they are left
     * out.
     */
    public TableOptions keepSummaries(boolean areKept) {
        return with(copy -> copy.keepsSummaries = areKept);
    }

    private TableOptions with(Consumer<TableOptions> change) {
        var copy = new TableOptions();
        copy.encoding = encoding;
        copy.delimiter = delimiter;
        copy.decimalMark = decimalMark;
        copy.dateOrder = dateOrder;
        copy.header = header;
        copy.skipLines = skipLines;
        copy.missing = missing;
        copy.keepsSummaries = keepsSummaries;
        change.accept(copy);
        return copy;
    }
}
