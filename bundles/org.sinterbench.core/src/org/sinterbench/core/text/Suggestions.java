package org.sinterbench.core.text;

import java.util.Collection;
import java.util.Comparator;
import java.util.Optional;
import java.util.stream.IntStream;

/** Helps with a mistyped name. */
public final class Suggestions {
    private static final int MOST_EDITS = 2;

    private Suggestions() {}

    /** Returns a sentence that offers the closest name or, when none is close, lists them all. */
    public static String forName(String typed, Collection<String> names) {
        return closest(typed, names)
                .map(name -> "Did you mean " + name + "?")
                .orElseGet(() -> "Choose from: " + String.join(", ", names) + ".");
    }

    /** The name that differs from what was typed by at most two edits, case aside. */
    public static Optional<String> closest(String typed, Collection<String> names) {
        return names.stream()
                .filter(name -> Math.abs(name.length() - typed.length()) <= MOST_EDITS)
                .min(Comparator.comparingInt(name -> edits(typed, name)))
                .filter(name -> edits(typed, name) <= MOST_EDITS);
    }

    /** Levenshtein's distance, case aside. */
    private static int edits(String a, String b) {
        int[] row = IntStream.rangeClosed(0, b.length()).toArray();
        for (int i = 1; i <= a.length(); i++) {
            int diagonal = row[0]++;
            for (int j = 1; j <= b.length(); j++) {
                int replaced = diagonal + (a.regionMatches(true, i - 1, b, j - 1, 1) ? 0 : 1);
                diagonal = row[j];
                row[j] = Math.min(replaced, Math.min(row[j], row[j - 1]) + 1);
            }
        }
        return row[b.length()];
    }
}
