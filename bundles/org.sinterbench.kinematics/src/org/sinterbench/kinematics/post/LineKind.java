package org.sinterbench.kinematics.post;

import java.util.Arrays;
import java.util.regex.Pattern;

/** What a line of a program is, by its first word. The first kind that matches applies. */
enum LineKind {
    /** Probing and offsets, which the controller would apply to single carriages and so skew the platform. */
    LEVELLING("(G0*(29|32|34)|M(206|290|420))(?!\\d).*"
            + "|(BED_MESH_\\w+|QUAD_GANTRY_LEVEL|Z_TILT_ADJUST|SET_GCODE_OFFSET)\\b.*"),

    /** Messages, file names, and Klipper's commands that move nothing. */
    TEXT("M(23|28|32|117|118)(?!\\d).*|(SET_(?!KINEMATIC)\\w+|EXCLUDE_OBJECT\\w*|RESPOND)(\\s.*)?"),

    /** A call of the controller's own code, which may move the machine and change its modes. */
    MACRO("M98(?!\\d).*|[A-Z_]{3}\\w*(\\s+\\w+=.*)?"),

    /** A change of tool or filament, for which the controller may move the machine. */
    TOOL_CHANGE(LineKind.NO_MOVE + "(T\\s*\\d|M0*(6|600)(?!\\d)).*"),

    /** An M code, whose X or E is no move; a program's marks; or nothing. */
    OTHER("%.*|" + LineKind.NO_MOVE + "M\\s*\\d.*|\\$.*|O\\d+|"),

    /** G words and coordinates. */
    WORDS(".*");

    private static final String BEFORE_G_WORD = "(?:[MST]\\s*+[\\d.]++\\s*+){1,9}G\\s*\\d";
    /** The M codes of a spindle, a tool change and coolant take no axes, so those after them are a move. */
    private static final String BEFORE_AXIS =
            "(?:(?:M\\s*+0*+[3-9](?![\\d.])|[ST]\\s*+[\\d.]++)\\s*+){1,9}[XYZAC]\\s*+[-+.\\d]";
    /** CAM systems also put M, S and T words in front of a move, with or without its G word. */
    private static final String NO_MOVE = "(?!" + BEFORE_G_WORD + "|" + BEFORE_AXIS + ")";

    private final Pattern pattern;

    LineKind(String pattern) {
        this.pattern = Pattern.compile(pattern, Pattern.DOTALL);
    }

    /** Takes a line in upper case, without its number and comments. */
    static LineKind of(String bare) {
        return Arrays.stream(values())
                .filter(kind -> kind.pattern.matcher(bare).matches())
                .findFirst()
                .orElseThrow();
    }
}
