package org.sinterbench.cli;

import java.io.PrintWriter;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.sinterbench.core.Warnings;
import org.sinterbench.core.json.Json;
import org.sinterbench.core.text.PlainText;

/** A command's result in two forms, of which one is printed when it ends: JSON for scripts, and text for people. */
public final class Report {
    private final Json json = new Json();
    private final Warnings warnings = new Warnings();
    private final List<List<String>> rows = new ArrayList<>();
    private final PrintWriter err;
    private boolean failed;

    Report(PrintWriter err) {
        this.err = err;
    }

    /** The object that {@code --json} prints. The key {@code warnings} is added to it. */
    public Json json() {
        return json;
    }

    /** Warnings go into the JSON, or else to standard error. They are printed after an error too. */
    public Warnings warnings() {
        return warnings;
    }

    /** Adds a row of text. The cells of consecutive rows line up; a row of one cell is a plain line. */
    public void row(String... cells) {
        rows.add(Arrays.stream(cells).map(PlainText::oneLine).toList());
    }

    /** Tells the user something at once, on standard error. */
    public void notice(String message) {
        err.println(message);
        err.flush();
    }

    /** Makes the command exit with 1 after printing its result: defects were found, or the job failed. */
    public void markFailed() {
        failed = true;
    }

    boolean isFailed() {
        return failed;
    }

    void printJson(PrintWriter out) {
        out.println(json.putTexts("warnings", warnings.list()));
    }

    void printWarnings() {
        warnings.list().forEach(warning -> err.println("warning: " + PlainText.oneLine(warning)));
        err.flush();
    }

    void printText(PrintWriter out) {
        int from = 0;
        while (from < rows.size()) {
            int to = from;
            while (to < rows.size() && rows.get(to).size() == rows.get(from).size()) {
                to++;
            }
            printTable(rows.subList(from, to), out);
            from = to;
        }
    }

    private static void printTable(List<List<String>> table, PrintWriter out) {
        int[] widths = IntStream.range(0, table.get(0).size())
                .map(column -> table.stream()
                        .mapToInt(row -> row.get(column).length())
                        .max()
                        .orElse(0))
                .toArray();
        for (List<String> row : table) {
            StringBuilder line = new StringBuilder();
            for (int column = 0; column < widths.length; column++) {
                line.append(row.get(column))
                        .append(" ".repeat(widths[column] - row.get(column).length() + 2));
            }
            out.println(line.toString().stripTrailing());
        }
    }
}
