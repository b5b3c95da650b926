package dev.plotwire.graphs.files;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.apache.commons.text.StringEscapeUtils;

/** Turns Graphviz's three kinds of label into plain text: strings with escapes, records, and HTML. */
final class DotLabels {
    private static final Pattern ESCAPE = Pattern.compile("(?s)\\\\(.)");
    private static final Pattern RECORD_PART = Pattern.compile("(?s)\\\\.|<[^<>]*+>|[{}|]");
    private static final Pattern TAG = Pattern.compile("(?s)<!--[^>]*+>|</?(\\w*+)[^<>]*+>");

    private DotLabels() {}

    /** Takes the texts that escapes such as {@code \\N} stand for, by their letters. */
    static String plain(DotTokens.Token label, boolean isRecord, Map<String, String> names) {
        String text = ESCAPE.matcher(label.text())
                .replaceAll(escape -> Matcher.quoteReplacement(names.getOrDefault(escape.group(1), escape.group())));
        if (label.kind() == DotTokens.Kind.HTML) return ofHtml(text);
        return isRecord ? ofRecord(text) : ofString(text);
    }

    private static String ofString(String text) {
        return StringEscapeUtils.unescapeHtml4(ESCAPE.matcher(text)
                        .replaceAll(escape ->
                                "nlr".contains(escape.group(1)) ? "\n" : Matcher.quoteReplacement(escape.group(1))))
                .strip();
    }

    private static String ofRecord(String text) {
        List<String> fields = new ArrayList<>();
        var field = new StringBuilder();
        Matcher parts = RECORD_PART.matcher(text + "|");
        while (parts.find()) {
            parts.appendReplacement(field, parts.group().startsWith("\\") ? "$0" : "");
            if (!parts.group().equals("|") && parts.end() <= text.length()) continue;
            fields.add(ofString(field.toString()));
            field.setLength(0);
        }
        return fields.stream().filter(each -> !each.isEmpty()).collect(Collectors.joining(" | "));
    }

    private static String ofHtml(String markup) {
        String text = TAG.matcher(markup.replace('\n', ' '))
                .replaceAll(tag -> switch (String.valueOf(tag.group(1)).toLowerCase(Locale.ROOT)) {
                    case "br", "tr" -> "\n";
                    case "td" -> " ";
                    default -> "";
                });
        return text.lines()
                .map(line -> StringEscapeUtils.unescapeHtml4(
                        line.replaceAll("\\s+", " ").strip()))
                .filter(line -> !line.isEmpty())
                .collect(Collectors.joining("\n"));
    }
}
