package dev.plotwire.data.tables;

import dev.plotwire.data.internal.Source;
import dev.plotwire.files.FileFormatException;
import java.io.IOException;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** Joins the sections of a log into one table. */
final class LogTable {
    private final Source source;
    private final Warnings warnings;
    private LogSection newest;
    /** The rows that were read in a settled format. */
    private LogWindow settledRows;

    private @Nullable LogSection announced;
    private boolean hasNewestStarted;

    LogTable(Source source, TableOptions options, int keepLast) {
        this.source = source;
        warnings = new Warnings(source);
        newest = new LogSection(source, options);
        settledRows = new LogWindow(keepLast);
    }

    LogSection newest() {
        return newest;
    }

    /** Ends a section and returns the next. One whose rows cannot be read yet goes on instead, so that none is lost. */
    LogSection sectionAfter(LogSection section) throws IOException {
        if (!section.equals(newest)) return section;
        try {
            // This throws while the spelling is in doubt, and before the format is fixed on too little.
            if (!section.isSettled()) section.rows().nextPart();
            LogRows rows = section.settle();
            collect(section);
            newest = section.next(rows, settledRows);
            hasNewestStarted = false;
        } catch (FileFormatException undecided) {
            // The next report says what is wrong.
        }
        return newest;
    }

    /** Takes in the rows that a section has gained, and returns the table so far. */
    Optional<Table> tableAfter(LogSection section) throws IOException {
        try {
            if (!section.equals(newest)) collect(section);
            return collect(newest).table();
        } catch (FileFormatException e) {
            String problem = source.problemOf(e);
            if (!problem.startsWith(TableLayout.NO_ROWS)) warnings.once("waiting", "waiting for more rows: " + problem);
            return settledRows.table();
        }
    }

    /** Returns the table of a log that has ended. */
    Table end() throws IOException {
        newest.settle().end();
        return collect(newest).table().orElseThrow(() -> source.broken(TableLayout.NO_ROWS));
    }

    private LogWindow collect(LogSection section) throws IOException {
        LogRows rows = section.rows();
        Optional<Table> part = rows.nextPart();
        boolean hasRows = part.isPresent();
        boolean startsOver = hasRows && section.equals(newest) && !hasNewestStarted && section.isOtherTable(rows);
        LogWindow before = startsOver ? settledRows.emptied() : settledRows;
        LogWindow all =
                part.map(more -> before.with(more, rows.format, warnings)).orElse(before);
        if (hasRows && section.equals(newest) && !hasNewestStarted && !section.equals(announced)) {
            Optional<String> change = startsOver
                    ? Optional.of("no column has the name of an earlier one, so the table starts over")
                    : section.changeOfColumns(rows);
            if (change.isPresent()) announced = section;
            change.ifPresent(source::warn);
        }
        section.flushWarnings();
        // Without a row, the first lines may be a title that looks like faults.
        if (hasRows || section.isSettled()) rows.warnings.flush();
        if (section.isSettled()) {
            settledRows = all;
            hasNewestStarted |= hasRows && section.equals(newest);
        }
        return all;
    }
}
