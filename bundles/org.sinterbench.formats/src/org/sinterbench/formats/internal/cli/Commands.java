package org.sinterbench.formats.internal.cli;

import java.util.Locale;
import org.sinterbench.core.InputException;
import org.sinterbench.core.array.DoubleList;
import org.sinterbench.core.text.LineReader;
import org.sinterbench.core.text.Numbers;
import org.sinterbench.core.text.PlainText;
import org.sinterbench.formats.internal.CheckedLayers;

/** Splits CLI text into {@code $$KEYWORD/parameters} commands, which may share a line or run over several. */
final class Commands implements CheckedLayers.Place {
    private static final String START = "$$";
    private static final int MAX_LENGTH = 64 << 20;
    private static final String SEPARATORS = ",; \t\"";

    private final LineReader lines;
    private String rest = "";
    private int restFrom;
    private long lineNumber;
    private String keyword;
    private String parameters;

    Commands(LineReader lines) {
        this.lines = lines;
    }

    /** Moves to the next command; false at the end of the text. */
    boolean next() {
        readUpToCommand(new StringBuilder());
        if (rest == null) {
            return false;
        }
        lineNumber = lines.lineNumber();
        int from = restFrom + START.length();
        restFrom = from;
        while (restFrom < rest.length() && Character.isLetter(rest.charAt(restFrom))) {
            restFrom++;
        }
        keyword = rest.substring(from, restFrom).toUpperCase(Locale.ROOT);
        StringBuilder text = new StringBuilder();
        readUpToCommand(text);
        parameters = text.toString().strip();
        parameters = parameters.startsWith("/") ? parameters.substring(1) : parameters;
        return true;
    }

    /** The keyword in upper case, without the dollars. */
    String keyword() {
        return keyword;
    }

    String parameters() {
        return parameters;
    }

    /** Reads all parameters as numbers. Between semicolons, as a spreadsheet saves them, a comma is a decimal mark. */
    double[] numbers() {
        String separators =
                parameters.replaceFirst("[;\\s]+$", "").indexOf(';') >= 0 ? SEPARATORS.substring(1) : SEPARATORS;
        DoubleList numbers = new DoubleList();
        int from = 0;
        for (int at = 0; at <= parameters.length(); at++) {
            if (at == parameters.length() || separators.indexOf(parameters.charAt(at)) >= 0) {
                if (at > from) {
                    numbers.add(number(from, at));
                }
                from = at + 1;
            }
        }
        return numbers.toArray();
    }

    /** Reads the only parameter, which may have a decimal comma. */
    double number() {
        double value = Numbers.parse(parameters.replaceFirst("[,;\"\\s]+$", ""));
        if (Double.isNaN(value)) {
            throw error(START + keyword + " needs one number, not " + PlainText.excerpt(parameters));
        }
        return value;
    }

    @Override
    public InputException error(String cause) {
        return InputException.at(lines.file(), "line " + lineNumber, cause);
    }

    private double number(int from, int to) {
        double value = Numbers.parse(parameters, from, to);
        if (Double.isNaN(value)) {
            throw error(
                    PlainText.excerpt(parameters.substring(from, to)) + " in " + START + keyword + " is not a number");
        }
        return value;
    }

    private void readUpToCommand(StringBuilder text) {
        while (rest != null) {
            int start = rest.indexOf(START, restFrom);
            text.append(rest, restFrom, start < 0 ? rest.length() : start).append(' ');
            if (text.length() > MAX_LENGTH) {
                throw lines.error("a command is longer than the limit of " + (MAX_LENGTH >> 20) + " MiB");
            }
            if (start >= 0) {
                restFrom = start;
                return;
            }
            String line = lines.next();
            rest = line == null || !line.contains("//") ? line : line.replaceAll("//.*?(//|$)", " ");
            restFrom = 0;
        }
    }
}
