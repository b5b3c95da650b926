package dev.plotwire.graphs.files;

import de.siegmar.fastcsv.reader.CsvParseException;
import de.siegmar.fastcsv.reader.CsvReader;
import de.siegmar.fastcsv.reader.CsvRecord;
import dev.plotwire.files.FileFormatException;
import dev.plotwire.graphs.structure.Edge;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.stream.IntStream;

/**
 * Reads an edge a line: source, target and any weight, apart by commas, semicolons, tabs or spaces; or in the order
 * that a header names.
 */
final class EdgeListReader {
    private static final List<String> SOURCES = List.of("source", "from", "src");
    private static final List<String> TARGETS = List.of("target", "to", "dst");
    /** So many lines of title may stand above a header. */
    private static final int MOST_TITLE_LINES = 10;

    private record Row(long line, List<String> fields) {
        int find(List<String> names) {
            return IntStream.range(0, fields.size())
                    .filter(i -> names.contains(fields.get(i).toLowerCase(Locale.ROOT)))
                    .findFirst()
                    .orElse(-1);
        }

        boolean isHeader() {
            return find(SOURCES) >= 0 && find(TARGETS) >= 0;
        }

        String get(int index) {
            return index >= 0 && index < fields.size() ? fields.get(index) : "";
        }
    }

    private EdgeListReader() {}

    static void read(String text, GraphDraft draft) throws FileFormatException {
        // NetworkX writes a Python dictionary after the two ends.
        String plain = text.replaceAll("(?m)^[ \t]*[#%].*|^sep=.$", "")
                .replaceAll("(?m)\\{(?:.*'weight': ([^,}]+))?.*}$", "$1");
        char separator = separatorOf(plain);
        List<Row> rows = rowsOf(plain, separator, draft);
        int headerAt = IntStream.range(0, Math.min(rows.size(), MOST_TITLE_LINES))
                .filter(i -> rows.get(i).isHeader())
                .findFirst()
                .orElse(-1);
        if (rows.isEmpty()) throw draft.broken(0, "the file is empty");
        if (headerAt < 0
                && Math.max(rows.get(0).find(SOURCES), rows.get(0).find(TARGETS)) >= 0
                && rows.get(0).find(List.of("weight", "value")) >= 0)
            throw draft.broken(rows.get(0).line, "the header needs both a source and a target column");
        Row header = headerAt < 0 ? new Row(0, List.of("source", "target", "weight")) : rows.get(headerAt);
        int source = header.find(SOURCES);
        int target = header.find(TARGETS);
        int weight = header.find(List.of("weight", "value"));
        int label = header.find(List.of("label"));
        int type = header.find(List.of("type"));
        Set<Edge<String>> seen = new HashSet<>();
        for (Row row : rows.subList(headerAt + 1, rows.size())) {
            if (row.fields.equals(header.fields)) continue;
            var ends = new Edge<>(row.get(source), row.get(target));
            if (ends.source().isEmpty() || ends.target().isEmpty())
                throw draft.broken(row.line, "expected a source and a target, but found " + row.fields);
            draft.node(ends.source());
            draft.node(ends.target());
            GraphDraft.Link link = draft.edge(ends.source(), ends.target(), row.line);
            link.label = row.get(label);
            if (!row.get(weight).isEmpty())
                link.weight =
                        draft.weight(separator == ';' ? row.get(weight).replace(',', '.') : row.get(weight), row.line);
            if (row.get(type).matches("(?i)(un)?directed"))
                draft.isDirected |= row.get(type).equalsIgnoreCase("directed");
            else draft.isDirected |= seen.add(ends) && !ends.equals(ends.reversed()) && seen.contains(ends.reversed());
        }
    }

    /** The first that most lines have. */
    private static char separatorOf(String text) {
        List<String> lines = text.lines()
                .filter(line -> !line.isBlank())
                .limit(100)
                .map(line -> line.strip().replaceAll("\"[^\"]*\"", ""))
                .toList();
        return (char) "\t;,|"
                .chars()
                .filter(mark -> 2
                                * lines.stream()
                                        .filter(line -> line.indexOf(mark) >= 0)
                                        .count()
                        > lines.size())
                .findFirst()
                .orElse(' ');
    }

    private static List<Row> rowsOf(String text, char separator, GraphDraft draft) throws FileFormatException {
        try {
            return CsvReader.builder()
                    .fieldSeparator(separator)
                    .allowExtraFields(true)
                    .allowMissingFields(true)
                    .trimWhitespacesAroundQuotes(separator != ' ')
                    .ofCsvRecord(separator == ' ' ? text.replace('\t', ' ') : text)
                    .stream()
                    .map((CsvRecord record) -> new Row(
                            record.getStartingLineNumber(),
                            record.getFields().stream()
                                    .map(field -> field.replace('\u00a0', ' ').strip())
                                    .filter(field -> separator != ' ' || !field.isEmpty())
                                    .toList()))
                    .filter(row -> row.fields.stream().anyMatch(field -> !field.isEmpty()))
                    .toList();
        } catch (CsvParseException e) {
            throw draft.broken(0, String.valueOf(e.getMessage()));
        }
    }
}
