package org.sinterbench.core.text;

import java.util.ArrayList;
import java.util.List;

/** What divides the cells of a table's row, in the order in which they are tried. */
enum Separator {
    TAB('\t'),
    SEMICOLON(';'),
    BAR('|'),
    SPACE(' '),
    COMMA(',');

    private final char symbol;

    Separator(char symbol) {
        this.symbol = symbol;
    }

    /** Splits a line into stripped, unquoted cells. Empty cells at the end are left out. */
    List<String> split(String line) {
        List<String> cells = new ArrayList<>();
        boolean quoted = false;
        int from = 0;
        for (int at = 0; at <= line.length(); at++) {
            char c = at < line.length() ? line.charAt(at) : symbol;
            quoted ^= c == '"';
            if (at == line.length() || !quoted && (c == symbol || this == SPACE && c == '\t')) {
                if (this != SPACE || at > from) {
                    cells.add(unquote(line.substring(from, at).strip()));
                }
                from = at + 1;
            }
        }
        while (!cells.isEmpty() && cells.get(cells.size() - 1).isEmpty()) {
            cells.remove(cells.size() - 1);
        }
        return cells;
    }

    private static String unquote(String cell) {
        boolean quoted = cell.length() >= 2 && cell.startsWith("\"") && cell.endsWith("\"");
        return quoted ? cell.substring(1, cell.length() - 1).strip() : cell;
    }
}
