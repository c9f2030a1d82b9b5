package org.sinterbench.kinematics.post;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.sinterbench.core.array.DoubleList;
import org.sinterbench.core.text.LineReader;
import org.sinterbench.core.text.Numbers;
import org.sinterbench.core.text.PlainText;

/** One line of G-code, split into its words. */
final class Block {
    private static final Pattern WORD =
            Pattern.compile("\\G[\\s,]*([A-Z])\\s*([-+\u2212]?\\s*(?:\\d+(?:\\.\\d*|,\\d+)?|[.,]\\d+))");
    private static final Pattern COMMENT = Pattern.compile("\\([^)]*\\)|;.*");

    /** Homing names its axes with no numbers. */
    private static final Pattern LONE_LETTER = Pattern.compile("(?<=[A-Z])(?=\\s*+(?:[A-Z]|$))");

    private static final double LARGEST = 1e9;

    private final DoubleList codes = new DoubleList();
    private final double[] values = new double['Z' - 'A' + 1];
    private final List<String> others = new ArrayList<>();
    private final String bare;
    private final LineKind kind;
    private final String comment;

    Block(String line, LineReader lines) {
        Arrays.fill(values, Double.NaN);
        comment = COMMENT.matcher(line).results().map(MatchResult::group).collect(Collectors.joining(" "));
        bare = COMMENT.matcher(line)
                .replaceAll(" ")
                .replaceFirst("\\*\\d+\\s*$", "")
                .strip()
                .toUpperCase(Locale.ROOT)
                .replaceFirst("^N\\d+\\s*", "");
        kind = LineKind.of(bare);
        if (kind == LineKind.WORDS) {
            split(bare.startsWith("G28") ? LONE_LETTER.matcher(bare).replaceAll("0") : bare, lines);
        }
    }

    private void split(String text, LineReader lines) {
        Matcher word = WORD.matcher(text);
        int end = 0;
        while (word.find()) {
            take(
                    word.group(1).charAt(0),
                    Numbers.parse(word.group(2).replaceAll("\\s", "")),
                    word.group().strip(),
                    lines);
            end = word.end();
        }
        if (!text.substring(end).matches("[\\s,]*")) {
            throw lines.error(
                    PlainText.excerpt(text.substring(end).strip()) + " is not G-code. Put text after a semicolon.");
        }
    }

    private void take(char letter, double value, String text, LineReader lines) {
        if (!(Math.abs(value) <= LARGEST)) {
            throw lines.error(PlainText.excerpt(text) + " is too large");
        }
        if (letter == 'G') {
            codes.add(value);
        } else if ("MST".indexOf(letter) >= 0) {
            others.add(text);
        } else if (has(letter)) {
            throw lines.error(letter + " is given twice");
        } else if (letter != 'N') {
            values[letter - 'A'] = value;
        }
    }

    double[] codes() {
        return codes.toArray();
    }

    boolean has(char letter) {
        return !Double.isNaN(values[letter - 'A']);
    }

    boolean hasAny(String letters) {
        return letters.chars().anyMatch(letter -> has((char) letter));
    }

    double get(char letter, double otherwise) {
        return has(letter) ? values[letter - 'A'] : otherwise;
    }

    LineKind kind() {
        return kind;
    }

    /** The line without its number and comments, in upper case. */
    String bare() {
        return bare;
    }

    /** The M, S and T words that share the line with G words. */
    List<String> others() {
        return others;
    }

    String comment() {
        return comment;
    }
}
