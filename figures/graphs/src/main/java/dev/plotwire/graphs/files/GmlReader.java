package dev.plotwire.graphs.files;

import dev.plotwire.files.FileFormatException;
import java.util.HashMap;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.apache.commons.text.StringEscapeUtils;

/** Reads GML. JGraphT's importer tells neither the direction nor the line of a faulty edge. */
final class GmlReader {
    private static final Pattern TOKEN = Pattern.compile("#[^\n]*+|\"[^\"]*+\"?|[\\[\\]]|[^\\s\\[\\]\"]++|\n");
    private static final int DEEPEST = 100;

    private final Matcher tokens;
    private final RawGraph raw;
    private int line = 1;
    private boolean hasGraph;

    GmlReader(String text, RawGraph raw) {
        tokens = TOKEN.matcher(text);
        this.raw = raw;
    }

    void read() throws FileFormatException {
        list(0, "");
        if (!hasGraph) throw raw.broken(0, "there is no \"graph [\" in it");
    }

    /** Reads up to the closing bracket, and returns the plain values. */
    private Map<String, String> list(int depth, String name) throws FileFormatException {
        int opened = line;
        if (depth > DEEPEST) throw raw.broken(line, "lists are nested more than " + DEEPEST + " deep");
        Map<String, String> values = new HashMap<>();
        for (String key = next(); !key.equals(depth == 0 ? "" : "]"); key = next()) {
            if (key.isEmpty()) throw raw.broken(opened, "the list \"" + name + "\" is never closed");
            if (!key.matches("[A-Za-z_][\\w.-]*")) throw raw.broken(line, "expected a key, but found " + key);
            int start = line;
            String value = next();
            if (value.equals("[")) take(depth, key.toLowerCase(Locale.ROOT), list(depth + 1, key), start);
            else if (value.isEmpty() || value.equals("]")) throw raw.broken(start, "\"" + key + "\" has no value");
            else
                values.put(
                        key.toLowerCase(Locale.ROOT),
                        value.startsWith("\"")
                                ? StringEscapeUtils.unescapeHtml4(value.substring(1, value.length() - 1))
                                : value);
        }
        return values;
    }

    private void take(int depth, String key, Map<String, String> values, int start) throws FileFormatException {
        if (depth == 0 && key.equals("graph")) {
            hasGraph = true;
            raw.isDirected = "1".equals(values.get("directed"));
        } else if (depth == 1 && key.equals("node")) {
            String id = required(values, "id", start);
            if (raw.labels.put(id, values.getOrDefault("label", id)) != null)
                throw raw.broken(start, "the id " + id + " is used twice");
        } else if (depth == 1 && key.equals("edge")) {
            RawGraph.Link link = raw.edge(required(values, "source", start), required(values, "target", start), start);
            link.label = values.getOrDefault("label", "");
            raw.weigh(link, values.getOrDefault("weight", values.getOrDefault("value", "")));
        }
    }

    private String required(Map<String, String> values, String key, int start) throws FileFormatException {
        return Optional.ofNullable(values.get(key)).orElseThrow(() -> raw.broken(start, "\"" + key + "\" is missing"));
    }

    private String next() throws FileFormatException {
        while (tokens.find()) {
            String token = tokens.group();
            if (token.startsWith("\"") && (token.length() == 1 || !token.endsWith("\"")))
                throw raw.broken(line, "a quotation mark is never closed");
            line += (int) token.chars().filter(c -> c == '\n').count();
            if (!token.equals("\n") && !token.startsWith("#")) return token;
        }
        return "";
    }
}
