package dev.plotwire.data.tables;

import dev.plotwire.data.internal.DateWords;
import java.time.LocalDate;
import java.time.Month;
import java.time.Year;

/**
 * Reads a date, with any time and offset, as seconds since 1970. One pass takes all the forms that a column may mix,
 * where {@code DateTimeFormatter} would try a pattern, and make objects, for each.
 */
final class DateParser extends CellParser {
    private static final int LONGEST = 64;
    /** Years of two digits run from 1969 to 2068, as in POSIX. */
    private static final int CENTURY_TURN = 69;

    private final DateOrder order;
    private final int[] numbers = new int[3];
    private final int[] widths = new int[3];
    private char[] text = new char[0];
    private int at;
    private int end;
    private int count;
    private int namedMonth;
    private char separator;
    private boolean hasTime;
    private double seconds;

    DateParser(DateOrder order) {
        this.order = order;
    }

    @Override
    double parse(char[] cell, int from, int to) {
        if (to - from > LONGEST || !hasDigit(cell, from, to)) return Double.NaN;
        text = cell;
        at = from;
        end = to;
        count = 0;
        namedMonth = 0;
        separator = 0;
        hasTime = false;
        seconds = 0;
        while (at < end) {
            // Chinese and Japanese units part the numbers, though they are letters.
            boolean isWord = Character.isLetter(text[at]) && !Character.isIdeographic(text[at]);
            if (!(isDigit() ? readNumber() : isWord ? readWord() : readSeparator())) return Double.NaN;
        }
        return 86_400 * day() + seconds;
    }

    private double day() {
        if (namedMonth > 0) {
            // Spreadsheets write Jan-22 for a month, and 22-Jan for a day.
            if (count == 1)
                return !hasTime && (widths[0] == 4 || (widths[0] == 2 && text[end - 3] == '-'))
                        ? day(0, namedMonth, 1)
                        : Double.NaN;
            if (count != 2) return Double.NaN;
            return widths[0] == 4 || (order == DateOrder.YMD && widths[1] != 4)
                    ? day(0, namedMonth, numbers[1])
                    : day(1, namedMonth, numbers[0]);
        }
        if (count == 1 && widths[0] == 8 && (hasTime || separator == 0))
            return dayOf(numbers[0] / 10_000, numbers[0] / 100 % 100, numbers[0] % 100);
        if (separator == 0 || Row.isSpace(separator) || separator == ',') return Double.NaN;
        if (count == 2 && !hasTime) {
            if (widths[0] == 4 && separator != '.' && (widths[1] == 2 || separator == '年'))
                return day(0, numbers[1], 1);
            boolean isMonthFirst = separator == '.'
                    ? widths[0] <= 2 && numbers[1] >= 1900 && numbers[1] < 2100
                    : separator == '/' && widths[0] == 2;
            return isMonthFirst && widths[1] == 4 ? day(1, numbers[0], 1) : Double.NaN;
        }
        if (count != 3 || widths[1] > 2) return Double.NaN;
        if (widths[0] == 4 || order == DateOrder.YMD)
            return widths[2] > 2 ? Double.NaN : day(0, numbers[1], numbers[2]);
        hasSeenAmbiguity = true;
        // 1.2.10 is a version.
        if (widths[0] > 2 || (separator == '.' && widths[2] == 2 && widths[1] == 1)) return Double.NaN;
        return order == DateOrder.DMY ? day(2, numbers[1], numbers[0]) : day(2, numbers[0], numbers[1]);
    }

    private double day(int yearAt, int month, int day) {
        int year = numbers[yearAt];
        if (widths[yearAt] == 2) return dayOf(year + (year < CENTURY_TURN ? 2000 : 1900), month, day);
        return widths[yearAt] == 4 ? dayOf(year, month, day) : Double.NaN;
    }

    static double dayOf(int year, int month, int day) {
        if (month < 1 || month > 12 || day < 1 || day > Month.of(month).length(Year.isLeap(year))) return Double.NaN;
        return (double) LocalDate.of(year, month, day).toEpochDay();
    }

    private boolean readNumber() {
        int start = at;
        int value = digits(8);
        boolean isCompactTime = count == 1 && widths[0] == 8 && at - start == 6;
        if (isCompactTime || (at < end && text[at] == ':' && at - start <= 2)) {
            at = start;
            return !hasTime && readTime();
        }
        if (count == 3 || isDigit()) return false;
        numbers[count] = value;
        widths[count++] = at - start;
        return true;
    }

    private boolean readSeparator() {
        char c = text[at++];
        if (separator == 0 && count > 0) separator = c;
        return Row.isSpace(c) || ((count > 0 || namedMonth > 0 || c == ',' || c == '.') && "-/.,_年月日".indexOf(c) >= 0);
    }

    private boolean readWord() {
        int start = at;
        if (text[at] == 'T' && at + 1 < end && Character.isDigit(text[at + 1])) {
            at++;
            return count > 0;
        }
        while (at < end && Character.isLetter(text[at])) at++;
        if (at == start + 1 && text[start] == 'Q' && isDigit()) at++;
        int month = DateWords.monthOf(new String(text, start, at - start));
        // "mar" is a month and, in some languages, a weekday before one.
        if (month > 0 && (namedMonth == 0 || count < 2)) namedMonth = month;
        else return month == DateWords.FILLER;
        return true;
    }

    private boolean readTime() {
        hasTime = true;
        int hour = digits(2);
        skip(':');
        int minute = digits(2);
        double second = skip(':') || isDigit() ? digits(2) : 0;
        if (at + 1 < end && (text[at] == '.' || text[at] == ',') && Character.isDigit(text[at + 1])) {
            int start = ++at;
            second += digits(9) / Math.pow(10, at - start);
            while (isDigit()) at++;
        }
        skipSpaces();
        boolean isAfternoon = skip("pm") || skip("p.m.");
        if (isAfternoon || skip("am") || skip("a.m.")) {
            if (hour > 12) return false;
            hour = hour % 12 + (isAfternoon ? 12 : 0);
        }
        seconds = 3600.0 * hour + 60 * minute + second;
        return minute >= 0 && minute < 60 && second >= 0 && second < 61 && seconds <= 86_400 && readOffset();
    }

    private boolean readOffset() {
        skipSpaces();
        if (!skip('Z') && !skip("utc")) skip("gmt");
        int sign = skip('+') ? 1 : skip('-') || skip('−') ? -1 : 0;
        if (sign == 0) return true;
        int hours = digits(2);
        int minutes = skip(':') || isDigit() ? digits(2) : 0;
        seconds -= sign * (3600 * hours + 60 * minutes);
        // Java writes the zone's name after its offset.
        if (at < end && text[at] == '[' && text[end - 1] == ']') at = end;
        return hours >= 0 && hours <= 18 && minutes >= 0 && minutes < 60;
    }

    /** Returns -1 if there is none. */
    private int digits(int most) {
        int value = isDigit() ? 0 : -1;
        for (int i = 0; i < most && isDigit(); i++) value = 10 * value + Character.digit(text[at++], 10);
        return value;
    }

    private boolean isDigit() {
        return at < end && Character.isDigit(text[at]);
    }

    private void skipSpaces() {
        while (at < end && Row.isSpace(text[at])) at++;
    }

    private boolean skip(char wanted) {
        boolean isThere = at < end && text[at] == wanted;
        if (isThere) at++;
        return isThere;
    }

    private boolean skip(String word) {
        for (int i = 0; i < word.length(); i++)
            if (at + i >= end || Character.toLowerCase(text[at + i]) != word.charAt(i)) return false;
        at += word.length();
        return true;
    }

    private static boolean hasDigit(char[] cell, int from, int to) {
        for (int i = from; i < to; i++) if (Character.isDigit(cell[i])) return true;
        return false;
    }
}
