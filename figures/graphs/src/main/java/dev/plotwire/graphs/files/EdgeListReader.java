package dev.plotwire.graphs.files;

import de.siegmar.fastcsv.reader.CsvParseException;
import de.siegmar.fastcsv.reader.CsvReader;
import de.siegmar.fastcsv.reader.CsvRecord;
import dev.plotwire.files.FileFormatException;
import dev.plotwire.graphs.structure.Edge;
import java.text.Normalizer;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;

/**
 * Reads an edge a line: source, target and any weight, apart by commas, semicolons, tabs or spaces; or in the order
 * that a header names.
 */
final class EdgeListReader {
    private EdgeListReader() {}

    static void read(String text, RawGraph raw) throws FileFormatException {
        // NetworkX writes a Python dictionary after the two ends.
        String plain = text.replaceAll("(?m)^[ \t]*+[#%]++(?:[ \t].*)?$|^sep=.$", "")
                .replaceAll("(?m)\\{(?:.*'weight': ([^,}]+))?.*}$", "$1");
        char separator = separatorOf(plain);
        List<EdgeRow> rows = withoutComments(rowsOf(plain, separator, raw), raw);
        if (rows.isEmpty()) throw raw.broken(0, "the file is empty");
        EdgeColumns columns = EdgeColumns.of(rows, raw);
        int end = rows.size();
        while (separator != ' '
                && end > columns.headerAt() + 2
                && rows.get(end - 1).get(columns.target()).isEmpty()) end--;
        for (EdgeRow note : rows.subList(end, rows.size()))
            raw.warn(note.line(), "a line below the edges has no target, and is left out");
        Set<Edge<String>> seen = new HashSet<>();
        for (EdgeRow row : rows.subList(columns.headerAt() + 1, end)) {
            if (columns.headerAt() >= 0
                    && row.fields().equals(rows.get(columns.headerAt()).fields())) continue;
            var ends = new Edge<>(row.get(columns.source()), row.get(columns.target()));
            if (ends.source().isEmpty() || ends.target().isEmpty())
                throw raw.broken(
                        row.line(),
                        "expected a source and a target, but found "
                                + RawGraph.quoted(String.join("" + separator, row.fields())));
            raw.node(ends.source());
            raw.node(ends.target());
            RawGraph.Link link = raw.edge(ends.source(), ends.target(), row.line());
            link.label = row.get(columns.label());
            String weight = row.get(columns.weight());
            raw.weigh(link, separator == ';' ? weight.replace(',', '.') : weight);
            String type = row.get(columns.type());
            link.isUndirected = type.matches("(?i)undirected|mutual");
            if (type.matches("(?i)(un)?directed")) raw.isDirected |= type.equalsIgnoreCase("directed");
            else raw.isDirected |= seen.add(ends) && !ends.equals(ends.reversed()) && seen.contains(ends.reversed());
        }
    }

    /**
     * A line that starts with "#" or "%" and no space is a comment, unless it has an edge's shape and either follows a
     * header or is in a file whose targets start in that way too, as hashtags do.
     */
    private static List<EdgeRow> withoutComments(List<EdgeRow> rows, RawGraph raw) {
        int width = rows.stream()
                .filter(row -> !row.isMarked(0))
                .mapToInt(row -> row.fields().size())
                .max()
                .orElse(rows.isEmpty() ? 0 : rows.get(rows.size() - 1).fields().size());
        boolean marksNames = rows.stream().anyMatch(row -> row.isMarked(1));
        List<EdgeRow> kept = new ArrayList<>();
        for (EdgeRow row : rows) {
            boolean isEdgeShaped = width >= 2 && row.fields().size() == width;
            boolean isHeader = EdgeColumns.namesEnds(row) && (isEdgeShaped || !row.isMarked(0));
            if (!row.isMarked(0) || isHeader || (isEdgeShaped && marksNames)) kept.add(row);
            else if (isEdgeShaped && !kept.isEmpty())
                raw.warn(row.line(), "a line that looks like an edge is taken for a comment");
            marksNames |= isHeader && !row.isMarked(0);
        }
        return kept;
    }

    /** Returns the first candidate separator that most lines contain, or else a space. */
    private static char separatorOf(String text) {
        List<String> lines = text.lines()
                .filter(line -> !line.isBlank())
                .limit(100)
                .map(line -> line.strip().replaceAll("\"[^\"]*\"", ""))
                .toList();
        for (char mark : new char[] {'\t', ';', ',', '|'})
            if (2 * lines.stream().filter(line -> line.indexOf(mark) >= 0).count() > lines.size()) return mark;
        return ' ';
    }

    private static List<EdgeRow> rowsOf(String text, char separator, RawGraph raw) throws FileFormatException {
        try {
            return CsvReader.builder()
                    .fieldSeparator(separator)
                    .allowExtraFields(true)
                    .allowMissingFields(true)
                    .trimWhitespacesAroundQuotes(separator != ' ')
                    .ofCsvRecord(separator == ' ' ? text.replace('\t', ' ') : text)
                    .stream()
                    .map((CsvRecord record) -> new EdgeRow(
                            record.getStartingLineNumber(),
                            record.getFields().stream()
                                    .map(field -> Normalizer.normalize(field, Normalizer.Form.NFC)
                                            .replace('\u00a0', ' ')
                                            .strip())
                                    .filter(field -> separator != ' ' || !field.isEmpty())
                                    .toList()))
                    .filter(row -> row.fields().stream().anyMatch(field -> !field.isEmpty()))
                    .toList();
        } catch (CsvParseException e) {
            throw raw.broken(0, String.valueOf(e.getMessage()));
        }
    }
}
