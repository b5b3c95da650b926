package dev.plotwire.data.tables;

import dev.plotwire.data.internal.IntList;
import dev.plotwire.data.internal.Source;
import dev.plotwire.files.FileFormatException;
import dev.plotwire.geometry.Column;
import java.text.Normalizer;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Comparator;
import java.util.DoubleSummaryStatistics;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;

/** Decides each column's name and type. Where two formats fit a column, the other columns may settle which. */
final class ColumnTyping {
    /** Spreadsheets count the days from the end of 1899. These are 1927, 1970 and 2064. */
    private static final int FIRST_SERIAL = 10_000;

    private static final int SERIAL_OF_1970 = 25_569;
    private static final int LAST_SERIAL = 60_000;

    private final Source source;
    private final TableLayout layout;
    private final IntList lines;
    private final SummaryRows summaries;
    private final Warnings warnings;

    ColumnTyping(Source source, TableLayout layout, TableOptions options, IntList lines, Warnings warnings) {
        this.source = source;
        this.layout = layout;
        this.lines = lines;
        summaries = new SummaryRows(lines, options.keepsSummaries, warnings);
        this.warnings = warnings;
    }

    Table tableOf(List<ColumnCells> columns, boolean isLast) throws FileFormatException {
        columns.forEach(ColumnCells::conclude);
        Optional<Boolean> hasPoints = proven(columns.stream().map(cells -> cells.numbers));
        Optional<Boolean> hasDayFirst = proven(columns.stream().map(cells -> cells.dates));
        List<Field> fields = new ArrayList<>();
        List<ColumnCells> kept = new ArrayList<>();
        Set<String> taken = new HashSet<>();
        for (int i = 0; i < columns.size(); i++) {
            ColumnCells cells = columns.get(i);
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
            kept.add(cells);
            if (cells.numbers.isPossible()) {
                Column numbers = cells.numbers.choose(readsPoints(cells.numbers, hasPoints, name));
                fields.add(new Field(name, Field.Type.NUMBER, numbers, List.of(), unitOf(cells, name)));
            } else if (cells.dates.isPossible())
                fields.add(Field.dates(name, cells.dates.choose(readsDayFirst(cells.dates, hasDayFirst, name))));
            else fields.add(text(cells, name));
        }
        if (fields.isEmpty()) throw source.broken(TableLayout.NO_ROWS);
        BitSet leftOut = summaries.in(fields, kept, isLast);
        for (int i = 0; i < fields.size(); i++) {
            warnOfUnparsed(kept.get(i), fields.get(i), leftOut);
            fields.set(i, fields.get(i).without(leftOut));
            hintAtSerials(fields.get(i));
        }
        return new Table(fields, layout.names().stream().anyMatch(name -> !name.isEmpty()));
    }

    /** A unit that only some numbers have must not label them all. */
    private String unitOf(ColumnCells cells, String name) {
        Optional<String> conflict = cells.units.conflict();
        conflict.ifPresent(both -> warnings.add(
                "units " + name,
                "column " + Source.quoted(name) + " has both " + both
                        + ", whose units differ; the numbers are read as they stand, and may not be comparable"));
        return conflict.isPresent() ? "" : cells.kinds.unit.text();
    }

    private void warnOfUnparsed(ColumnCells cells, Field field, BitSet leftOut) throws FileFormatException {
        int[] rows =
                cells.unparsed().rows.stream().filter(row -> !leftOut.get(row)).toArray();
        if (rows.length == 0) return;
        boolean isDate = field.type() == Field.Type.DATE;
        var first = new CandidateFormats.Cell(rows[0], cells.textAt(rows[0]));
        // A value in the other format may mean that the parts that were passed on are misread.
        if (cells.mustHoldValues
                && cells.kinds.of(first.text()) == (isDate ? CellKinds.Kind.DATE : CellKinds.Kind.NUMBER))
            throw source.broken(
                    lineOf(first),
                    inColumn(first, field.name())
                            + " does not fit the numbers or dates above it; --missing, --decimal-mark or --date-order (TableOptions) says how to read it");
        for (int row : rows) warnings.addMisfit(lines.get(row), first.text(), field.name(), isDate);
    }

    private void hintAtSerials(Field field) {
        if (field.type() != Field.Type.NUMBER
                || !DateColumns.NAME.matcher(field.name()).matches()) return;
        DoubleSummaryStatistics range = field.summary();
        if (range.getCount() == 0 || range.getMin() < FIRST_SERIAL || range.getMax() > LAST_SERIAL) return;
        warnings.add(
                "serials " + field.name(),
                "column " + Source.quoted(field.name())
                        + " is read as numbers, but may hold a spreadsheet's serial dates, in which "
                        + (long) range.getMin() + " is " + LocalDate.ofEpochDay((long) range.getMin() - SERIAL_OF_1970)
                        + "; format it as dates there, and save it again");
    }

    /** Returns whether the first format is the right one, if all columns that fit only one format agree. */
    private static Optional<Boolean> proven(Stream<CandidateFormats> columns) {
        List<Boolean> styles = columns.filter(formats -> formats.suits(true) != formats.suits(false))
                .map(formats -> formats.suits(true))
                .distinct()
                .toList();
        return styles.size() == 1 ? Optional.of(styles.get(0)) : Optional.empty();
    }

    private boolean readsPoints(CandidateFormats numbers, Optional<Boolean> proven, String name)
            throws FileFormatException {
        if (numbers.dispute().isEmpty()) return numbers.suits(true);
        if (proven.isPresent()) return proven.get();
        CandidateFormats.Cell cell = numbers.dispute().get();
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

    private boolean readsDayFirst(CandidateFormats dates, Optional<Boolean> proven, String name)
            throws FileFormatException {
        if (dates.dispute().isEmpty()) return dates.suits(true);
        if (proven.isPresent()) return proven.get();
        CandidateFormats.Cell cell = dates.dispute().get();
        // No country writes the month first with points.
        if (cell.text().matches("\\d+\\..*")) return true;
        MonthlyDates dayFirst = MonthlyDates.of(dates.values(true));
        MonthlyDates monthFirst = MonthlyDates.of(dates.values(false));
        if (dayFirst != monthFirst) {
            if (dayFirst != MonthlyDates.SURELY && monthFirst != MonthlyDates.SURELY)
                warnings.add(
                        "monthly " + name,
                        "line " + lineOf(cell) + ": " + inColumn(cell, name)
                                + " is read as the first of a month, as are all its dates, unless --date-order (TableOptions.dateOrder) is given");
            return dayFirst.compareTo(monthFirst) > 0;
        }
        throw source.broken(
                lineOf(cell),
                inColumn(cell, name)
                        + " is ambiguous: it may have the day or the month first, as may all its dates; say which with --date-order dmy or mdy (TableOptions.dateOrder)");
    }

    private Field text(ColumnCells cells, String name) {
        Optional<CandidateFormats.Cell> misfit = Stream.concat(cells.numbers.misfits(), cells.dates.misfits())
                .max(Comparator.comparingInt(CandidateFormats.Cell::row));
        if (misfit.isPresent() && cells.categories().areMostlyValues(cells.kinds)) {
            CandidateFormats.Cell cell = misfit.get();
            warnings.add(
                    "text " + name,
                    "line " + lineOf(cell) + ": " + inColumn(cell, name)
                            + " and many others do not fit its numbers or dates, so the column is read as text; --missing (TableOptions.missing) makes such a cell a gap");
        }
        return cells.categories().field(name);
    }

    private static String inColumn(CandidateFormats.Cell cell, String name) {
        return Source.quoted(cell.text()) + " in column " + Source.quoted(name);
    }

    private int lineOf(CandidateFormats.Cell cell) {
        return lines.get(cell.row());
    }
}
