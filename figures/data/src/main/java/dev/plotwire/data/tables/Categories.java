package dev.plotwire.data.tables;

import dev.plotwire.data.internal.Ints;
import dev.plotwire.geometry.Column;
import java.text.Normalizer;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** Numbers the distinct texts of a column. Two spellings of one accent are the same text. */
final class Categories {
    private static final int JUDGED_NAMES = 200;

    private final Map<String, Integer> codes = new HashMap<>();
    private final List<String> names = new ArrayList<>();
    private final Ints counts = new Ints();
    private Column values = Column.of();

    void take(String cells, char endOfCell) {
        var found = new Ints();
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
        int code = CellKinds.isMissingText(cell) ? -1 : codes.getOrDefault(name, names.size());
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
