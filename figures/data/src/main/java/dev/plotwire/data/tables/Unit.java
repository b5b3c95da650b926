package dev.plotwire.data.tables;

import dev.plotwire.data.internal.DateWords;
import java.util.Currency;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/**
 * The unit of a column: a suffix of its numbers, as in 12 kg, or a prefix, as in R$ 12.
 *
 * @param hasMagnitudes whether a last letter multiplies its number, as in 1.1k
 */
record Unit(String text, boolean isPrefix, boolean hasMagnitudes) {
    static final Unit NONE = new Unit("", false, false);

    private static final Map<Character, Integer> POWERS = Map.of('k', 3, 'K', 3, 'M', 6, 'B', 9);

    private static final int LONGEST_CELL = 48;
    private static final String NUMBER = "[-+−(]?[.,]?\\d(?:[\\d.,'’\\h]*\\d)?(?:[eE][-+]?\\d+)?\\)?";
    private static final Pattern SUFFIXED = Pattern.compile(NUMBER
            + "\\h*([\\p{L}\\p{Sc}°%‰℃℉](?:[\\p{L}\\p{Sc}°%/·²³⁻¹.]|(?<=[ms^])[23]|\\^){0,11}(?:\\h\\p{Sc})?)\\)?");
    private static final Pattern PREFIXED =
            Pattern.compile("[-+−(]?(\\p{L}{0,3}\\p{Sc}|\\p{L}{1,3}[./]?)\\h*" + NUMBER + "-?");
    private static final Pattern CURRENCY = Pattern.compile(".*\\p{Sc}|(kr|Kr|Rs|Rp|Fr|SFr)\\.?|RM|S/|zł|Kč|Ft|lei");
    /** These end ordinals, Java's floats and numbers that were cut off. */
    private static final Pattern NO_UNIT = Pattern.compile("st|nd|rd|th|[ef]");

    static Unit sharedBy(List<String> cells) {
        List<String> numbers = cells.stream()
                .filter(cell -> cell.length() <= LONGEST_CELL && hasDigit(cell))
                .toList();
        Set<Integer> powers = numbers.stream()
                .map(cell -> powerOf(cell.charAt(cell.length() - 1)))
                .collect(Collectors.toSet());
        // One capital alone may be a unit, such as kelvin, or part of a name, such as seat 12B.
        if (powers.size() < (numbers.stream().anyMatch(cell -> cell.endsWith("k")) || !powers.contains(0) ? 2 : 3))
            return usualIn(cells);
        List<String> plain = numbers.stream()
                .map(cell -> cell.replaceFirst("(?<=\\d)\\h?[kKMB]$", ""))
                .toList();
        Unit rest = usualIn(plain);
        boolean areAmounts = 2
                        * plain.stream()
                                .filter(cell ->
                                        Character.isDigit(cell.charAt(cell.length() - 1)) && of(cell).equals(rest))
                                .count()
                > plain.size();
        return areAmounts ? new Unit(rest.text, rest.isPrefix, true) : usualIn(cells);
    }

    /** Returns the power of ten that a letter after a number stands for, or 0. */
    static int powerOf(char letter) {
        return POWERS.getOrDefault(letter, 0);
    }

    /** Returns the unit that most of the cells with a digit have, if there are several. */
    private static Unit usualIn(List<String> cells) {
        Map<Unit, Integer> votes = new HashMap<>();
        int withDigits = 0;
        for (String cell : cells) {
            if (cell.length() > LONGEST_CELL || !hasDigit(cell)) continue;
            withDigits++;
            votes.merge(of(cell), 1, Integer::sum);
        }
        for (Map.Entry<Unit, Integer> vote : votes.entrySet())
            if (vote.getValue() > 1 && 2 * vote.getValue() > withDigits)
                return vote.getKey().isPlausibleIn(cells) ? vote.getKey() : NONE;
        return NONE;
    }

    private static boolean hasDigit(String cell) {
        for (int i = 0; i < cell.length(); i++) if (Character.isDigit(cell.charAt(i))) return true;
        return false;
    }

    private static Unit of(String cell) {
        if (Character.isDigit(cell.charAt(0))
                && Character.isDigit(cell.charAt(cell.length() - 1))
                && cell.indexOf('m') < 0) return NONE;
        Matcher after = SUFFIXED.matcher(cell);
        if (after.matches()) return new Unit(after.group(1), false, false);
        Matcher before = PREFIXED.matcher(cell);
        return before.matches() ? new Unit(before.group(1), true, false) : NONE;
    }

    private boolean isPlausibleIn(List<String> cells) {
        if (text.isEmpty()) return false;
        // Other words before a number make a name, such as Run 3.
        if (isPrefix)
            return CURRENCY.matcher(text).matches()
                    || (isCurrencyCode() && cells.stream().noneMatch(cell -> cell.matches(text + "\\d+")));
        // 3A and 7B are names too, unless a space or a fraction shows a measure.
        if (text.matches("[A-Z]")) return cells.stream().anyMatch(cell -> cell.matches(".*(\\d\\h|[.,]\\d+)" + text));
        return !NO_UNIT.matcher(text).matches() && (text.length() < 3 || DateWords.monthOf(text) <= 0);
    }

    /** A dash before any other unit stands for a missing measurement. */
    boolean mayBeMoney() {
        return text.isEmpty() || isPrefix || CURRENCY.matcher(text).matches() || isCurrencyCode();
    }

    private boolean isCurrencyCode() {
        return text.matches("[A-Z]{3}")
                && Currency.getAvailableCurrencies().stream()
                        .anyMatch(known -> known.getCurrencyCode().equals(text));
    }

    /** Returns where a cell's number starts, if this unit stands at the given place. */
    int after(char[] cell, int from, int to) {
        return isPrefix && standsAt(cell, from, to, text.length()) ? from + text.length() : from;
    }

    /** Returns where a cell's number ends. "1 day" has the unit of "2 days". */
    int before(char[] cell, int from, int to) {
        int length = text.length();
        if (isPrefix) return to;
        if (to - length >= from && standsAt(cell, to - length, to, length)) return to - length;
        boolean isSingular = length > 3
                && text.endsWith("s")
                && to - length >= from
                && standsAt(cell, to - length + 1, to, length - 1);
        return isSingular ? to - length + 1 : to;
    }

    private boolean standsAt(char[] cell, int from, int to, int length) {
        if (from + length > to) return false;
        for (int i = 0; i < length; i++) if (cell[from + i] != text.charAt(i)) return false;
        return true;
    }
}
