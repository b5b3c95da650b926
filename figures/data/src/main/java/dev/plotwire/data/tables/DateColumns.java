package dev.plotwire.data.tables;

import dev.plotwire.data.tables.CellKinds.Kind;
import java.util.List;
import java.util.regex.Pattern;

/** Decides from a whole column whether it holds dates, where a single cell could also be a number or a name. */
final class DateColumns {
    static final Pattern NAME = Pattern.compile(
            "(?iu)data|dia|day|tag|jour|month|monat|maand|mois|m[eê]s|mese|period[eo]?|(.*\\P{L})?(date|datetime|timestamp|fecha|dato|дата|tarih)(\\P{L}.*)?|.*(datum|(?-i:Date)|日付|日期|날짜).*");

    private static final Pattern PADDED_MONTH = Pattern.compile("0\\d\\.\\d{4}");
    private static final Pattern MONTH_AND_DAY = Pattern.compile("\\p{L}+\\.?-([0-2]\\d|3[01])");

    private DateColumns() {}

    /** Returns what a column holds by its name and its first cells, or {@code MISSING} if each cell can tell. */
    static Kind kindOf(String name, List<String> cells, CellKinds kinds) {
        List<String> dates = cells.stream().filter(kinds::isDate).toList();
        if (2L * dates.size() <= cells.stream().filter(cell -> !cell.isEmpty()).count()) return Kind.MISSING;
        if (dates.stream().allMatch(MONTH_AND_DAY.asMatchPredicate())) return areMonths(dates) ? Kind.DATE : Kind.WORD;
        // 20231215 and 10.2022 are numbers too, but no number is written as 01.2022.
        boolean isMeant = NAME.matcher(name).matches() || dates.stream().anyMatch(PADDED_MONTH.asMatchPredicate());
        return isMeant && cells.stream().allMatch(cell -> kinds.isDate(cell) || kinds.of(cell) != Kind.NUMBER)
                ? Kind.DATE
                : Kind.MISSING;
    }

    /** Jan-22 and Feb-22 are months of one year, but Jan-22 and Jan-23 are more likely days of no known year. */
    private static boolean areMonths(List<String> cells) {
        List<String[]> parts =
                cells.stream().distinct().map(cell -> cell.split("-", -1)).toList();
        int lead = 0;
        for (int i = 1; i < parts.size(); i++) lead += parts.get(i)[1].equals(parts.get(i - 1)[1]) ? 1 : -1;
        return lead > 0 || (lead == 0 && parts.size() > 1);
    }
}
