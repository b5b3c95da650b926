package dev.plotwire.data.tables;

import dev.plotwire.data.internal.Ints;
import dev.plotwire.data.internal.Source;
import dev.plotwire.files.FileFormatException;
import java.text.Normalizer;
import java.time.ZoneOffset;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;

/** Gives each column its name and type. Where a column reads well in two ways, the others may settle which. */
final class Typing {
    private final Source source;
    private final Layout layout;
    private final Ints lines;
    private final CellKinds kinds;
    private final Warnings warnings;

    Typing(Source source, Layout layout, Ints lines, CellKinds kinds, Warnings warnings) {
        this.source = source;
        this.layout = layout;
        this.lines = lines;
        this.kinds = kinds;
        this.warnings = warnings;
    }

    Table tableOf(List<Cells> columns) throws FileFormatException {
        columns.forEach(Cells::flush);
        Optional<Boolean> hasPoints = proven(columns.stream().map(cells -> cells.numbers));
        Optional<Boolean> hasDayFirst = proven(columns.stream().map(cells -> cells.dates));
        List<Field> fields = new ArrayList<>();
        Set<String> taken = new HashSet<>();
        for (int i = 0; i < columns.size(); i++) {
            Cells cells = columns.get(i);
            String written = Normalizer.normalize(layout.names().get(i), Normalizer.Form.NFC)
                    .replaceAll("[\\h\\v\\p{Cc}]+", " ");
            // A delimiter at the end of each line makes no column.
            if (cells.mustBeEmpty && !cells.isEmpty())
                throw source.broken(
                        lines.get(0),
                        "field " + (i + 1)
                                + ", which has no name and was empty so far, has values from about here; name it in a header");
            if (written.isEmpty() && cells.isEmpty() && (cells.mustBeEmpty || !cells.isContinued)) {
                cells.leaveOut();
                continue;
            }
            String base = written.isEmpty() ? "column " + (fields.size() + 1) : written;
            String name = taken.add(base) ? base : base + " (" + (fields.size() + 1) + ")";
            while (!name.equals(base) && !taken.add(name)) name += "'";
            if (cells.numbers.isPossible())
                fields.add(new Field(
                        name,
                        Field.Type.NUMBER,
                        cells.numbers.choose(readsPoints(cells.numbers, hasPoints, name)),
                        List.of()));
            else if (cells.dates.isPossible())
                fields.add(new Field(
                        name,
                        Field.Type.DATE,
                        cells.dates
                                .choose(readsDayFirst(cells.dates, hasDayFirst, name))
                                .asTimes(ZoneOffset.UTC),
                        List.of()));
            else fields.add(text(cells, name));
        }
        if (fields.isEmpty()) throw source.broken(Layout.NO_ROWS);
        return new Table(fields, layout.names().stream().anyMatch(name -> !name.isEmpty()));
    }

    /** Returns whether the first style is the one, if the columns that allow only one agree. */
    private static Optional<Boolean> proven(Stream<Rivals> columns) {
        List<Boolean> styles = columns.filter(rivals -> rivals.suits(true) != rivals.suits(false))
                .map(rivals -> rivals.suits(true))
                .distinct()
                .toList();
        return styles.size() == 1 ? Optional.of(styles.get(0)) : Optional.empty();
    }

    private boolean readsPoints(Rivals numbers, Optional<Boolean> proven, String name) throws FileFormatException {
        if (numbers.dispute().isEmpty()) return numbers.suits(true);
        if (proven.isPresent()) return proven.get();
        Rivals.Cell cell = numbers.dispute().get();
        boolean hasSemicolons = layout.delimiter() == ';';
        if (cell.text().contains(".") && !hasSemicolons) return true;
        String problem = inColumn(cell, name) + " may have a decimal mark or a thousands separator";
        String option = "--decimal-mark (TableOptions.decimalMark)";
        if (cell.text().contains(".") || (!hasSemicolons && layout.delimiter() != ','))
            throw source.broken(lineOf(cell), problem + "; say which with " + option);
        warnings.add(
                "decimal mark",
                "line " + lineOf(cell) + ": " + problem + "; it is read as the " + (hasSemicolons ? "former" : "latter")
                        + " unless " + option + " is given");
        return !hasSemicolons;
    }

    private boolean readsDayFirst(Rivals dates, Optional<Boolean> proven, String name) throws FileFormatException {
        if (dates.dispute().isEmpty()) return dates.suits(true);
        if (proven.isPresent()) return proven.get();
        Rivals.Cell cell = dates.dispute().get();
        // No country writes the month first with points.
        if (cell.text().matches("\\d+\\..*")) return true;
        throw source.broken(
                lineOf(cell),
                inColumn(cell, name)
                        + " is ambiguous: it may have the day or the month first, as may all its dates; say which with --date-order dmy or mdy (TableOptions.dateOrder)");
    }

    private Field text(Cells cells, String name) throws FileFormatException {
        Optional<Rivals.Cell> misfit = Stream.concat(cells.numbers.misfits(), cells.dates.misfits())
                .max(Comparator.comparingInt(Rivals.Cell::row));
        if (misfit.isPresent() && cells.mustHoldValues)
            throw source.broken(
                    lineOf(misfit.get()),
                    inColumn(misfit.get(), name)
                            + " does not fit the numbers or dates above it; --missing, --decimal-mark or --date-order (TableOptions) says how to read it");
        if (misfit.isPresent() && cells.categories().areMostlyValues(kinds)) {
            Rivals.Cell cell = misfit.get();
            warnings.add(
                    "text " + name,
                    "line " + lineOf(cell) + ": " + inColumn(cell, name)
                            + " does not fit its numbers or dates, so the column is read as text; --missing (TableOptions.missing) makes such a cell a gap");
        }
        return cells.categories().field(name);
    }

    private static String inColumn(Rivals.Cell cell, String name) {
        return Source.quoted(cell.text()) + " in column " + Source.quoted(name);
    }

    private int lineOf(Rivals.Cell cell) {
        return lines.get(cell.row());
    }
}
