package org.sinterbench.cli.machine;

import java.util.List;
import java.util.Locale;
import org.sinterbench.cli.Report;
import org.sinterbench.core.InputException;

/** Questions for an operator who sits at a terminal. */
final class Terminal {
    private static volatile boolean asking;

    private Terminal() {}

    /** From Java 22 there can be a console without a terminal, so the start script's word counts too. */
    static boolean isPresent() {
        return System.console() != null && Boolean.parseBoolean(System.getProperty("sinterbench.terminal", "true"));
    }

    static boolean isAsking() {
        return asking;
    }

    /** Returns the word that the operator typed, or throws {@link InputException} for any other. */
    static String choose(Report report, String question, String... words) {
        report.notice(question + "\nType " + String.join(" or ", words) + " to go on, or anything else to stop:");
        asking = true;
        String answer = String.valueOf(System.console().readLine()).strip().toLowerCase(Locale.ROOT);
        asking = false;
        if (!List.of(words).contains(answer)) {
            throw new InputException("Stopped. Nothing was moved.");
        }
        return answer;
    }
}
