package org.sinterbench.machine.backend;

import java.util.Set;

/** Follows G-code to tell where the axes end up. Homing leads to 0, and an arc counts as its chord. */
public final class Travel {
    private static final double SECONDS_PER_MINUTE = 60;

    /** The speed of rapid moves and homing, in mm/s, which the lines themselves do not tell. */
    private static final double RAPID = 100;

    /** The M commands that can share a line with any move or mode. */
    private static final Set<String> OUTPUTS = Set.of("M5", "M7", "M8", "M9");

    private Position position;
    private boolean relative;
    private boolean rapid = true;
    private boolean inverseTime;
    private double feed = RAPID * SECONDS_PER_MINUTE;

    public Travel(Position start) {
        position = start;
    }

    public Position position() {
        return position;
    }

    /** Whether G91 is in force. */
    public boolean isRelative() {
        return relative;
    }

    /** Takes note of a move that was made by other means. */
    public void place(char axis, double value) {
        position = position.with(axis, value);
    }

    /** Follows a line and returns about how many seconds it takes, with a dwell's P read as seconds. */
    public double follow(GcodeLine line) {
        // The letters after other M commands are settings or name motors, as in M203 Z5 or M84 X.
        if (line.commands().stream().anyMatch(command -> command.startsWith("M") && !OUTPUTS.contains(command))
                && !line.has("G0")
                && !line.has("G1")) {
            return 0;
        }
        relative = line.has("G91") || relative && !line.has("G90");
        inverseTime = line.has("G93") || inverseTime && !line.has("G94");
        rapid = line.has("G0") || rapid && !line.has("G1") && !line.has("G2") && !line.has("G3");
        feed = line.value('F') > 0 ? line.value('F') : feed;
        if (line.has("G4")) {
            return line.value('S') > 0 ? line.value('S') : line.value('P') > 0 ? line.value('P') : 0;
        }
        double squared = 0;
        for (char axis : line.axes().toCharArray()) {
            double from = position.get(axis);
            double to = line.isHoming() ? 0 : line.value(axis) + (relative && !line.has("G92") ? from : 0);
            squared += Double.isNaN(to - from) ? 0 : (to - from) * (to - from);
            place(axis, to);
        }
        if (line.has("G92") || squared == 0) {
            return 0;
        }
        if (rapid || line.isHoming()) {
            return Math.sqrt(squared) / RAPID;
        }
        return (inverseTime ? 1 : Math.sqrt(squared)) / feed * SECONDS_PER_MINUTE;
    }
}
