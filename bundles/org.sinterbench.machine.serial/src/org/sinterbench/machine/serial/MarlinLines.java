package org.sinterbench.machine.serial;

import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.sinterbench.core.InputException;
import org.sinterbench.machine.backend.GcodeLine;

/**
 * Fits lines to Marlin, and to the like board behind OPAL. Those read one command a line, and pass over the others
 * without a word.
 */
final class MarlinLines {
    /** Modes that take no parameters, and so can stand on a line of their own. */
    private static final Pattern LEADING_MODE = Pattern.compile("(G(?:17|18|19|21|90|91|94)) (.+)");

    private MarlinLines() {}

    /** Gives each leading mode a line of its own, and drops G94: feed per minute is the only mode that Marlin has. */
    static List<GcodeLine> split(GcodeLine line) {
        List<GcodeLine> parts = new ArrayList<>();
        String rest = line.text();
        for (Matcher mode = LEADING_MODE.matcher(rest); mode.matches(); mode = LEADING_MODE.matcher(rest)) {
            parts.add(GcodeLine.of(mode.group(1)));
            rest = mode.group(2);
        }
        parts.add(parts.isEmpty() ? line : GcodeLine.parse(rest, true).orElseThrow());
        parts.removeIf(part -> part.text().equals("G94"));
        return parts;
    }

    /** Throws {@link InputException}, naming the reader, for a line that it would misread even after {@link #split}. */
    static void check(String reader, GcodeLine line) {
        for (GcodeLine part : split(line)) {
            List<String> commands = part.commands();
            boolean isTool = part.text().matches("T\\d+");
            if (!isTool && (commands.size() != 1 || !part.text().startsWith(commands.get(0)))) {
                throw new InputException(reader + " needs one G or M command at the start of each line");
            }
            if (part.has("G93")) {
                throw new InputException(reader + " has no inverse-time feed (G93)");
            }
        }
    }
}
