package dev.plotwire.data.tables;

import dev.plotwire.data.internal.Decimals;
import java.math.BigDecimal;
import java.nio.CharBuffer;
import java.text.Normalizer;
import java.util.List;
import java.util.Locale;

/**
 * Reads numbers as spreadsheets show them: grouped, with a currency, a percent sign or their column's unit, and with
 * the minus anywhere.
 */
final class NumberParser extends CellParser {

    private final Decimals decimals = new Decimals();
    private final char mark;
    private final char groupMark;
    private final Unit unit;
    private final UnitConflicts units;
    private char[] plain = new char[32];

    NumberParser(char decimalMark, Unit unit, UnitConflicts units) {
        this.units = units;
        this.unit = unit;
        mark = decimalMark;
        groupMark = decimalMark == '.' ? ',' : '.';
    }

    @Override
    double parse(char[] text, int from, int to) {
        for (int i = from; !hasSeenAmbiguity && i < to; i++) hasSeenAmbiguity = text[i] == '.' || text[i] == ',';
        double value = decimals.parse(text, from, to, mark);
        if (Double.isNaN(value)) return from < to ? parseDecorated(text, from, to) : value;
        units.add(value, "", text, from, to);
        return value;
    }

    private double parseDecorated(char[] text, int from, int to) {
        // East Asian input methods type full-width forms.
        if (text[to - 1] >= '！' && text[to - 1] <= '～') {
            char[] narrow = Normalizer.normalize(CharBuffer.wrap(text, from, to - from), Normalizer.Form.NFKC)
                    .toCharArray();
            return parse(narrow, 0, narrow.length);
        }
        int first = from;
        int last = to;
        int minuses = 0;
        if (text[first] == '(' && text[last - 1] == ')') {
            minuses++;
            first++;
            last--;
        }
        if (first < last && text[first] == '+') first++;
        if (first < last && isMinus(text[first])) {
            minuses++;
            first++;
        }
        int power = unit.hasMagnitudes() && first < last ? Unit.powerOf(text[last - 1]) : 0;
        if (power > 0) last--;
        int bare = last - first;
        first = unit.after(text, first, last);
        last = unit.before(text, first, last);
        String written = last - first < bare ? unit.text() : "";
        // Some put the brackets of a debt within its currency.
        for (; first < last && (isDecoration(text[first]) || text[first] == '('); first++) {
            if (text[first] == '(' && text[last - 1] != ')') break;
            if (text[first] == '(') last--;
            if (isMinus(text[first]) || text[first] == '(') minuses++;
            if (isSymbol(text[first])) written += text[first];
        }
        for (; first < last && isDecoration(text[last - 1]); last--) {
            if (isMinus(text[last - 1])) minuses++;
            if (isSymbol(text[last - 1])) written += text[last - 1];
        }
        // Accountants write a dash for an amount of zero.
        if (first >= last)
            return minuses == 1 && !written.isEmpty() && !written.equals("%") && unit.mayBeMoney() ? 0 : Double.NaN;
        if (minuses > 1) return Double.NaN;
        double size = isInfinity(text, first, last) ? Double.POSITIVE_INFINITY : parseGrouped(text, first, last);
        // In doubles, 1.1 times 1000 is not 1100.
        if (power > 0 && Double.isFinite(size))
            size = BigDecimal.valueOf(size).scaleByPowerOfTen(power).doubleValue();
        units.add(size, written, text, from, to);
        return minuses == 1 ? -size : size;
    }

    /** Groups have three digits; in India all but the last have two. */
    private double parseGrouped(char[] text, int from, int to) {
        if (plain.length < to - from) plain = new char[to - from];
        int length = 0;
        int inGroup = 0;
        int groups = 0;
        int at = from;
        for (; at < to; at++) {
            if (Character.isDigit(text[at])) {
                plain[length++] = Character.forDigit(Character.digit(text[at], 10), 10);
                inGroup++;
            } else if (text[at] == groupMark
                    || text[at] == '\''
                    || text[at] == '’'
                    || Character.isSpaceChar(text[at])) {
                if (inGroup < (groups == 0 ? 1 : 2) || inGroup > 3 || plain[0] == '0') return Double.NaN;
                groups++;
                inGroup = 0;
            } else {
                break;
            }
        }
        if ((groups > 0 && inGroup != 3) || (length == 0 && text[at] != mark)) return Double.NaN;
        for (; at < to; at++)
            plain[length++] =
                    Character.isDigit(text[at]) ? Character.forDigit(Character.digit(text[at], 10), 10) : text[at];
        return decimals.parse(plain, 0, length, mark);
    }

    private static boolean isInfinity(char[] text, int from, int to) {
        if (to - from > 8 || "iI∞".indexOf(text[from]) < 0) return false;
        return List.of("inf", "infinity", "∞").contains(new String(text, from, to - from).toLowerCase(Locale.ROOT));
    }

    private static boolean isDecoration(char c) {
        return isMinus(c) || Row.isSpace(c) || isSymbol(c);
    }

    private static boolean isSymbol(char c) {
        return c == '%' || Character.getType(c) == Character.CURRENCY_SYMBOL;
    }

    private static boolean isMinus(char c) {
        return c == '-' || c == '−' || c == '–';
    }
}
