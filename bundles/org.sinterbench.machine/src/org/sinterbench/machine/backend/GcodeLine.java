package org.sinterbench.machine.backend;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.sinterbench.core.InputException;
import org.sinterbench.core.text.Numbers;
import org.sinterbench.core.text.PlainText;

/**
 * A line of G-code that cannot light the laser: it holds only commands from a list of harmless ones. It is in upper
 * case, with a space between words and no comment, line number or real-time character. Immutable.
 */
public final class GcodeLine {
    private static final int MAX_LENGTH = 256;
    private static final Pattern WORD = Pattern.compile("\\s*+([A-Z])\\s*+([-+]?(?:\\d++\\.?+\\d*+|\\.\\d++))?");
    private static final Pattern COMMENT = Pattern.compile("\\([^()]*+\\)|;.*+");

    /** Messages for a display, and the marks of a program's start and end. */
    private static final Pattern IGNORED = Pattern.compile("%|M0?2|M30|M11[78](?!\\d).*+");

    /** GRBL's reports, homing, unlocking, and those settings that cannot invert or bias the laser's output. */
    private static final Pattern SYSTEM =
            Pattern.compile("\\$([$#GINX]?|H[XYZABC]*|([0-4]|1[0-3]|2[0-7]|30|32|1[0-3]\\d)=\\d+(\\.\\d*)?)");

    private static final Set<String> PLAIN = Set.of(
            "G0", "G1", "G2", "G3", "G17", "G18", "G19", "G21", "G28", "G40", "G49", "G54", "G55", "G56", "G57", "G58",
            "G59", "G90", "G91", "G92", "G93", "G94", "M5", "M7", "M8", "M9", "M17", "M73", "M82", "M83", "M105",
            "M107", "M114", "M115", "M119", "M201", "M203", "M400", "M503", "M900");

    /** Commands whose S is a time, a temperature or a rate. Anywhere else it is laser power. */
    private static final Set<String> WITH_S =
            Set.of("G4", "M18", "M84", "M104", "M109", "M140", "M141", "M190", "M191", "M204", "M205", "M220", "M221");

    private static final String FAN = "M106";

    private final String text;
    private final List<String> words;

    private GcodeLine(List<String> words) {
        this.words = List.copyOf(words);
        this.text = String.join(" ", words);
    }

    /** Makes a line from text that is known to hold a command. */
    public static GcodeLine of(String text) {
        return parse(text, false).orElseThrow();
    }

    /**
     * Reads a line, which is absent if it holds no command.
     *
     * @param allowFan whether M106 drives a fan; on some machines it drives the laser
     * @throws InputException with a clause that says why the line is not allowed
     */
    public static Optional<GcodeLine> parse(String raw, boolean allowFan) {
        if (raw.indexOf('\n') >= 0 || raw.indexOf('\r') >= 0) {
            throw new InputException("only one line can be sent at a time");
        }
        String code = COMMENT.matcher(raw).replaceAll(" ").strip().toUpperCase(Locale.ROOT);
        if (code.length() > MAX_LENGTH) {
            throw new InputException("the line is longer than " + MAX_LENGTH + " characters");
        }
        if (IGNORED.matcher(code.replaceFirst("^N\\d+\\s*", "")).matches()) {
            return Optional.empty();
        }
        if (code.startsWith("$")) {
            if (!SYSTEM.matcher(code).matches()) {
                throw notAllowed(code);
            }
            return Optional.of(new GcodeLine(List.of(code)));
        }
        List<String> words = split(code);
        vet(words, allowFan);
        return words.isEmpty() ? Optional.empty() : Optional.of(new GcodeLine(words));
    }

    private static List<String> split(String code) {
        List<String> words = new ArrayList<>();
        Matcher word = WORD.matcher(code);
        for (int at = 0; at < code.length(); at = word.end()) {
            if (!word.region(at, code.length()).lookingAt()) {
                throw new InputException(PlainText.excerpt(code.substring(at).strip()) + " is not G-code");
            }
            String number = word.group(2) == null ? "" : word.group(2);
            if (isCommand(word.group(1))) {
                words.add(word.group(1) + number.replaceFirst("^0+(?=\\d)", ""));
            } else if (at > 0 || !word.group(1).equals("N")) {
                words.add(word.group(1) + number);
            }
        }
        return words;
    }

    private static void vet(List<String> words, boolean allowFan) {
        List<String> commands = words.stream().filter(GcodeLine::isCommand).toList();
        for (String command : commands) {
            if (command.equals(FAN) && !allowFan) {
                throw new InputException(
                        "M106 drives the laser on some machines; if it is a fan on yours, set allow-fan");
            }
            if (!PLAIN.contains(command) && !WITH_S.contains(command) && !command.equals(FAN)) {
                throw notAllowed(command);
            }
        }
        boolean takesS = commands.size() == 1 && !PLAIN.contains(commands.get(0));
        Set<Character> seen = new HashSet<>();
        for (String word : words) {
            char letter = word.charAt(0);
            if (letter == 'S' && !takesS || letter == 'O' || letter == 'N') {
                throw notAllowed(word);
            }
            if (!isCommand(word) && !seen.add(letter)) {
                throw new InputException(letter + " stands twice in the line");
            }
            if (word.length() == 1
                    && !commands.contains("G28")
                    && commands.stream().noneMatch(command -> command.startsWith("M"))) {
                throw new InputException(letter + " has no number");
            }
        }
    }

    private static InputException notAllowed(String word) {
        return new InputException(PlainText.excerpt(word)
                + (word.equals("G20")
                        ? " selects inches, and only millimetres are sent"
                        : " is not among the commands known to leave the laser off; only an armed "
                                + "job's marks may light it"));
    }

    private static boolean isCommand(String word) {
        return word.charAt(0) == 'G' || word.charAt(0) == 'M';
    }

    public String text() {
        return text;
    }

    /** Whether it is one of GRBL's {@code $} commands. */
    public boolean isSystem() {
        return text.charAt(0) == '$';
    }

    /** The G and M words, with no leading zeros, such as {@code G1}. */
    public List<String> commands() {
        return words.stream().filter(GcodeLine::isCommand).toList();
    }

    /** Whether it holds a command such as {@code G1}. */
    public boolean has(String command) {
        return words.contains(command);
    }

    /** The number after a letter, or NaN if there is none. */
    public double value(char letter) {
        for (String word : words) {
            if (word.charAt(0) == letter) {
                return Numbers.parse(word, 1, word.length());
            }
        }
        return Double.NaN;
    }

    public boolean isHoming() {
        return has("G28") || text.startsWith("$H");
    }

    /** The letters of the axes that it names. Homing that names none names them all. */
    public String axes() {
        StringBuilder named = new StringBuilder();
        for (char axis : Position.AXES.toCharArray()) {
            if (text.indexOf(axis) >= 0 && (!isSystem() || isHoming())) {
                named.append(axis);
            }
        }
        return named.isEmpty() && isHoming() ? Position.AXES : named.toString();
    }

    @Override
    public String toString() {
        return text;
    }
}
