package dev.plotwire.data.internal;

import ch.randelshofer.fastdoubleparser.JavaDoubleParser;
import com.fasterxml.jackson.core.io.NumberOutput;
import java.util.stream.DoubleStream;

/** Reads plain decimal numbers straight from a buffer. */
public final class Decimals {
    private static final int EXACT_DIGITS = 15;
    private static final double[] POWERS =
            DoubleStream.iterate(1, power -> 10 * power).limit(EXACT_DIGITS + 1).toArray();

    private char[] spelled = new char[32];

    /** Returns the value of a sign, digits around a decimal mark, and an exponent; or NaN for anything else. */
    public double parse(char[] text, int from, int to, char mark) {
        if (from == to) return Double.NaN;
        boolean isNegative = text[from] == '-' || text[from] == '−';
        int first = isNegative || text[from] == '+' ? from + 1 : from;
        int markAt = -1;
        long whole = 0;
        int at = first;
        for (; at < to; at++) {
            char c = text[at];
            if (c >= '0' && c <= '9') whole = 10 * whole + (c - '0');
            else if (c == mark && markAt < 0) markAt = at;
            else break;
        }
        int digits = at - first - (markAt < 0 ? 0 : 1);
        if (digits == 0 || (at < to && !isExponent(text, at, to))) return Double.NaN;
        // Both sides of this division are exact, so it rounds as it should.
        double value = at == to && digits <= EXACT_DIGITS
                ? whole / POWERS[markAt < 0 ? 0 : to - markAt - 1]
                : rounded(text, first, markAt, at, to);
        return isNegative ? -value : value;
    }

    /** Returns the short decimal that a widened float stands for, as 46.3 for 46.29999923706055. Others stay. */
    public static double ofFloat(double value) {
        if ((float) value != value || !Double.isFinite(value)) return value;
        // Before JDK 19, Float.toString gives more digits than it needs to.
        return JavaDoubleParser.parseDouble(NumberOutput.toString((float) value, true));
    }

    private static boolean isExponent(char[] text, int at, int to) {
        int first = at + 1 < to && "+-−".indexOf(text[at + 1]) >= 0 ? at + 2 : at + 1;
        // Fortran writes a D, and always a sign.
        if (first >= to || (first == at + 2 ? "eEdD" : "eE").indexOf(text[at]) < 0) return false;
        for (int i = first; i < to; i++) if (text[i] < '0' || text[i] > '9') return false;
        return true;
    }

    private double rounded(char[] text, int from, int markAt, int exponentAt, int to) {
        if (spelled.length < to - from) spelled = new char[2 * (to - from)];
        System.arraycopy(text, from, spelled, 0, to - from);
        if (markAt >= 0) spelled[markAt - from] = '.';
        if (exponentAt < to) {
            spelled[exponentAt - from] = 'e';
            if (text[exponentAt + 1] == '−') spelled[exponentAt + 1 - from] = '-';
        }
        return JavaDoubleParser.parseDouble(spelled, 0, to - from);
    }
}
