package org.sinterbench.core.text;

import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;

/** Reads and writes decimal numbers, whatever the locale. */
public final class Numbers {
    private static final double[] POWERS_OF_TEN = {
        1e0, 1e1, 1e2, 1e3, 1e4, 1e5, 1e6, 1e7, 1e8, 1e9, 1e10, 1e11, 1e12, 1e13, 1e14, 1e15, 1e16, 1e17, 1e18, 1e19,
        1e20, 1e21, 1e22
    };
    private static final long EXACT_INTEGERS = 1L << 53;
    private static final char TYPOGRAPHIC_MINUS = '\u2212';

    private Numbers() {}

    /** Reads all of {@code text}, less the space around it. See {@link #parse(CharSequence, int, int)}. */
    public static double parse(String text) {
        String stripped = text.strip();
        return parse(stripped, 0, stripped.length());
    }

    /**
     * Reads a number with a decimal point or comma and an optional exponent (E, or Fortran's D), correctly rounded.
     *
     * @return NaN unless the whole range is one finite number
     */
    public static double parse(CharSequence text, int from, int to) {
        int at = from;
        boolean negative = at < to && isMinus(text.charAt(at));
        if (negative || at < to && text.charAt(at) == '+') {
            at++;
        }
        int start = at;
        int mark = -1;
        long mantissa = 0;
        for (; at < to; at++) {
            char c = text.charAt(at);
            if (c >= '0' && c <= '9') {
                mantissa = Math.min(mantissa * 10 + c - '0', EXACT_INTEGERS);
            } else if ((c == '.' || c == ',') && mark < 0) {
                mark = at;
            } else {
                break;
            }
        }
        double exponent = at == to ? 0 : exponent(text, at, to);
        if (at - start == (mark < 0 ? 0 : 1) || Double.isNaN(exponent)) {
            return Double.NaN;
        }
        int scale = (int) exponent - (mark < 0 ? 0 : at - mark - 1);
        double value;
        if (mantissa < EXACT_INTEGERS && Math.abs(scale) < POWERS_OF_TEN.length) {
            value = scale < 0 ? mantissa / POWERS_OF_TEN[-scale] : mantissa * POWERS_OF_TEN[scale];
        } else {
            value = Double.parseDouble(text.subSequence(start, at).toString().replace(',', '.') + "e" + (int) exponent);
        }
        if (Double.isInfinite(value)) {
            return Double.NaN;
        }
        return negative ? -value : value;
    }

    /** Writes at most {@code decimals} (0 to 15) places, with no trailing zeros, exponent or negative zero. */
    public static String format(double value, int decimals) {
        return append(new StringBuilder(), value, decimals).toString();
    }

    /** Appends what {@link #format} returns. */
    public static StringBuilder append(StringBuilder out, double value, int decimals) {
        if (!Double.isFinite(value)) {
            return out.append(value);
        }
        double scaled = Math.abs(value) * POWERS_OF_TEN[decimals];
        if (scaled >= EXACT_INTEGERS) {
            return out.append(plain(BigDecimal.valueOf(value).setScale(decimals, RoundingMode.HALF_UP)));
        }
        long rounded = Math.round(scaled);
        long one = (long) POWERS_OF_TEN[decimals];
        if (value < 0 && rounded != 0) {
            out.append('-');
        }
        long whole = rounded / one;
        long fraction = rounded - whole * one;
        out.append(whole);
        if (fraction != 0) {
            // The added one keeps the leading zeros, and then makes way for the point.
            int point = out.length();
            out.append(one + fraction).setCharAt(point, '.');
            int end = out.length();
            while (out.charAt(end - 1) == '0') {
                end--;
            }
            out.setLength(end);
        }
        return out;
    }

    /** Writes text that reads back as the same value, with an exponent only for extremes. */
    public static String exact(double value) {
        double size = Math.abs(value);
        return value == 0 || size >= 1e-7 && size < 1e15 ? plain(BigDecimal.valueOf(value)) : Double.toString(value);
    }

    /** Writes a figure for people to read, rounded to some significant digits, with no exponent. */
    public static String significant(double value, int digits) {
        return Double.isFinite(value) ? plain(new BigDecimal(value, new MathContext(digits))) : Double.toString(value);
    }

    /** Writes a count for people to read, such as 1,250,000. */
    public static String grouped(long count) {
        StringBuilder text = new StringBuilder(Long.toString(count));
        for (int at = text.length() - 3; at > (count < 0 ? 1 : 0); at -= 3) {
            text.insert(at, ',');
        }
        return text.toString();
    }

    /** Writes "1 hole" or "2 holes", for a noun whose plural adds an s. */
    public static String counted(long count, String noun) {
        return grouped(count) + " " + noun + (count == 1 ? "" : "s");
    }

    /** Writes a time span for people to read, such as "2 h 5 min" or "4.2 s". */
    public static String duration(double seconds) {
        long whole = Math.round(seconds);
        if (whole < 60) {
            return significant(seconds, 2) + " s";
        }
        long minutes = Math.round(seconds / 60);
        return whole < 3600 ? whole / 60 + " min " + whole % 60 + " s" : minutes / 60 + " h " + minutes % 60 + " min";
    }

    private static String plain(BigDecimal value) {
        return value.stripTrailingZeros().toPlainString();
    }

    private static boolean isMinus(char c) {
        return c == '-' || c == TYPOGRAPHIC_MINUS;
    }

    private static double exponent(CharSequence text, int from, int to) {
        int at = from + 1;
        boolean negative = at < to && isMinus(text.charAt(at));
        if (negative || at < to && text.charAt(at) == '+') {
            at++;
        }
        if (at == to || "eEdD".indexOf(text.charAt(from)) < 0) {
            return Double.NaN;
        }
        int value = 0;
        for (; at < to; at++) {
            char c = text.charAt(at);
            if (c < '0' || c > '9') {
                return Double.NaN;
            }
            value = Math.min(value * 10 + c - '0', 1_000_000);
        }
        return negative ? -value : value;
    }
}
