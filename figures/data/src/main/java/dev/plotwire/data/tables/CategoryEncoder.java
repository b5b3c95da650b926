package dev.plotwire.data.tables;

import dev.plotwire.data.internal.IntList;
import dev.plotwire.geometry.Column;
import java.text.Normalizer;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Encodes a text column as indices into its distinct values. Unicode variants of one accent are the same text. */
final class CategoryEncoder {
    private static final int JUDGED_NAMES = 200;
    private static final Pattern CODE = Pattern.compile("(?!TRUE|FALSE|YES|MALE)[A-Z]{2,5}");

    private final Map<String, Integer> codes = new HashMap<>();
    private final List<String> names = new ArrayList<>();
    private final IntList counts = new IntList();
    private Column values = Column.of();
    /** Among codes such as EU and APAC, NA is one more. The first cells that hold any text settle this. */
    private @Nullable Boolean areCodes;

    /** Returns empty categories for the next part of the column. */
    CategoryEncoder continued() {
        var next = new CategoryEncoder();
        next.areCodes = areCodes;
        return next;
    }

    void take(String cells, char endOfCell) {
        if (areCodes == null) {
            List<String> texts = Stream.of(cells.split(String.valueOf(endOfCell), -1))
                    .filter(cell -> !CellKinds.isMissingText(cell))
                    .distinct()
                    .toList();
            if (!texts.isEmpty())
                areCodes = 2 * texts.stream().filter(CODE.asMatchPredicate()).count() >= texts.size();
        }
        var found = new IntList();
        for (int from = 0, to; from < cells.length(); from = to + 1) {
            to = cells.indexOf(endOfCell, from);
            int code = codeOf(cells.substring(from, to));
            if (code >= 0) counts.set(code, counts.get(code) + 1);
            found.add(code);
        }
        values = values.append(Column.generate(found.size(), i -> found.get(i) < 0 ? Double.NaN : found.get(i)));
    }

    private int codeOf(String cell) {
        Integer known = codes.get(cell);
        if (known != null) return known;
        String name = Normalizer.normalize(cell, Normalizer.Form.NFC)
                .replace("\r\n", "\n")
                .replace('\u00a0', ' ');
        boolean isMissing = CellKinds.isMissingText(cell) && !(cell.equals("NA") && Boolean.TRUE.equals(areCodes));
        int code = isMissing ? -1 : codes.getOrDefault(name, names.size());
        if (code == names.size()) {
            names.add(name);
            counts.add(0);
        }
        codes.put(name, code);
        codes.put(cell, code);
        return code;
    }

    int countOf(int code) {
        return counts.get(code);
    }

    Field field(String name) {
        List<String> all = List.copyOf(names);
        return new Field(name, Field.Type.TEXT, values.asCategories(all), all, "");
    }

    /** Returns whether numbers and dates are at least as many as the words, so that a user would expect values. */
    boolean areMostlyValues(CellKinds kinds) {
        long lead = 0;
        for (int code = 0; code < Math.min(names.size(), JUDGED_NAMES); code++) {
            CellKinds.Kind kind = kinds.of(names.get(code));
            if (kind != CellKinds.Kind.MISSING) lead += kind.isValue() ? counts.get(code) : -counts.get(code);
        }
        return lead >= 0;
    }
}
