package org.sinterbench.kinematics.post;

import java.util.Arrays;
import java.util.Map;
import java.util.Set;
import java.util.StringJoiner;
import org.sinterbench.core.Warnings;
import org.sinterbench.core.text.LineReader;
import org.sinterbench.core.text.Numbers;
import org.sinterbench.core.text.PlainText;
import org.sinterbench.kinematics.Triple;

/** Follows a program's modes, and hands on its moves in mm and in the part's frame, and the lines that pass through. */
final class Interpreter {
    private static final double INCH = 25.4;
    private static final int SECONDS_PER_MINUTE = 60;
    private static final String AXES = "XYZACE";
    private static final int Z = 2;
    private static final int TILT = 3;
    private static final int TABLE = 4;
    private static final int EXTRUDER = 5;
    private static final int HOME = 28;
    private static final int SET_POSITION = 92;
    private static final int MOST_TURNS = 1000;
    private static final int ARGUMENT_DECIMALS = 6;

    /** Codes that set a mode of the controller and move nothing by themselves. */
    private static final Set<Double> HARMLESS =
            Set.of(4.0, 9.0, 10.0, 11.0, 40.0, 49.0, 54.0, 61.0, 61.1, 64.0, 80.0, 98.0, 99.0);

    /** The words, beside S, that a harmless code takes along. */
    private static final Map<Double, String> ARGUMENTS = Map.of(4.0, "P", 10.0, "PR", 64.0, "PQ");

    /** What the interpreter finds. */
    interface Listener {
        /** Takes a move and the least time for it, which is 0 for a rapid one. */
        void move(Move move, double seconds);

        /** Takes a line unchanged. The machine comes to rest before any but a comment. */
        void passThrough(String line, boolean stops);

        /** After homing, the controller's position is no longer the program's. */
        void losePosition();

        /** The controller ran code of its own, which may have left it elsewhere and in other modes. */
        void interrupt();
    }

    private final LineReader lines;
    private final Listener listener;
    private final Warnings warnings;
    private final boolean unwraps;
    /** Where axes are taken to be until the program names them, at its start and after homing. */
    private final double[] home;

    /** X, Y, Z, A, C and E as they are, and what is added to the program's numbers to give them. */
    private final double[] position;

    private final double[] offsets = new double[AXES.length()];
    private double unit = 1;
    private double feed = Double.NaN;
    /** The mode from G0 to G3, or -1 before the first. */
    private int motion = -1;

    private Move.Plane plane = Move.Plane.XY;
    private boolean relative;
    private boolean relativeExtrusion;
    private boolean absoluteCentres;
    private boolean inverseTime;

    /** Axes that the program has not yet named are where they are at {@code start}. */
    Interpreter(LineReader lines, Triple start, boolean unwraps, Listener listener, Warnings warnings) {
        this.lines = lines;
        this.listener = listener;
        this.warnings = warnings;
        this.unwraps = unwraps;
        home = new double[] {start.x(), start.y(), start.z(), 0, 0};
        position = Arrays.copyOf(home, AXES.length());
    }

    void interpret(String line) {
        Block block = new Block(line, lines);
        if (block.codes().length > 0 || block.hasAny(AXES + "BUVWIJKRF")) {
            interpretWords(block);
        } else if (block.kind() == LineKind.LEVELLING) {
            warn(firstWord(block) + " is made a comment, since levelling and offsets would act on single carriages.");
            listener.passThrough("; left out: " + PlainText.inert(block.bare()), false);
        } else if (!setExtrusionMode(block.bare())) {
            passWhole(line, block);
        }
    }

    private void passWhole(String line, Block block) {
        String unnumbered = line.replaceFirst("(?i)^\\s*N\\d+\\s*", "");
        listener.passThrough(
                unnumbered.equals(line) ? line : unnumbered.replaceFirst("\\*\\d+\\s*$", ""),
                !block.bare().isEmpty());
        if (block.kind() == LineKind.MACRO) {
            warn(firstWord(block) + " is passed on. Any moves in it drive the carriages, and are not checked.");
        }
        if (block.kind() == LineKind.MACRO || block.kind() == LineKind.TOOL_CHANGE) {
            listener.interrupt();
        }
    }

    private static String firstWord(Block block) {
        return PlainText.excerpt(block.bare().split("\\s")[0]);
    }

    private void warn(String sentence) {
        warnings.add(lines.file() + ": " + sentence);
    }

    /** Returns false for any word but M82 and M83, which stay behind since the output's E is always absolute. */
    private boolean setExtrusionMode(String word) {
        boolean isMode = word.matches("M\\s*0*8[23]");
        relativeExtrusion = isMode ? word.endsWith("3") : relativeExtrusion;
        return isMode;
    }

    private void interpretWords(Block block) {
        StringJoiner kept = new StringJoiner(" ");
        boolean setsOffsets = false;
        boolean homes = false;
        for (double code : block.codes()) {
            setsOffsets |= code == SET_POSITION;
            homes |= code == HOME;
            if (code != SET_POSITION && !setMode(code)) {
                kept.add(keep(code, block));
            }
        }
        if (block.has('F') && !inverseTime) {
            feed = block.get('F', 0) * unit / SECONDS_PER_MINUTE;
        }
        if (!homes && block.hasAny("BUVW")) {
            throw lines.error("this machine has only the axes X, Y, Z, A, C and E");
        }
        StringJoiner endings = new StringJoiner(" ");
        for (String word : block.others()) {
            if (!setExtrusionMode(word)) {
                (word.matches("M\\s*0*(0|1|2|30)") ? endings : kept).add(word);
            }
        }
        passOn(kept.toString(), block.comment());
        if (block.others().stream().anyMatch(word -> word.matches("M\\s*0*(6|600)"))) {
            listener.interrupt();
        }
        if (homes) {
            System.arraycopy(home, 0, position, 0, home.length);
            Arrays.fill(offsets, 0, home.length, 0);
            listener.losePosition();
        } else if (setsOffsets) {
            setOffsets(block);
        } else if (block.hasAny(AXES) || motion >= 2 && block.hasAny("IJK")) {
            move(block);
        }
        passOn(endings.toString(), "");
    }

    private void passOn(String words, String comment) {
        if (!(words + comment).isBlank()) {
            listener.passThrough((words.strip() + " " + comment).strip(), !words.isBlank());
        }
    }

    /** Returns false for a code that is not one of our modes. */
    private boolean setMode(double code) {
        int tenths = code * 10 == Math.rint(code * 10) ? (int) (code * 10) : -1;
        switch (tenths) {
            case 0, 10, 20, 30 -> motion = (int) code;
            case 170, 180, 190 -> plane = Move.Plane.values()[(int) code - 17];
            case 200, 210 -> unit = code == 20 ? INCH : 1;
            case 900, 910 -> relative = code == 91;
            case 901, 911 -> absoluteCentres = code < 91;
            case 921 -> Arrays.fill(offsets, 0);
            case 930, 940 -> inverseTime = code == 93;
            case 430, 434 -> warn(
                    "G43 is left out, since the program's positions are those of the nozzle's tip already.");
            default -> {
                return false;
            }
        }
        return true;
    }

    /**
     * Any other code that named an axis or changed what coordinates mean would act on the carriages, not the nozzle.
     */
    private String keep(double code, Block block) {
        String word = "G" + Numbers.exact(code);
        if (code == HOME) {
            if (block.hasAny(AXES)) {
                warn("G28 is written without its axes, since a parallel machine homes as a whole.");
            }
            return word;
        }
        if (!HARMLESS.contains(code) || (code == 4 || code == 10) && block.hasAny(AXES + "L")) {
            throw lines.error(word + " cannot be passed on, since it would act on the carriages instead of the nozzle");
        }
        StringJoiner words = new StringJoiner(" ").add(word);
        for (char letter : ARGUMENTS.getOrDefault(code, "").toCharArray()) {
            if (block.has(letter)) {
                words.add(letter + Numbers.format(block.get(letter, 0), ARGUMENT_DECIMALS));
            }
        }
        return words.toString();
    }

    private void setOffsets(Block block) {
        for (int axis = 0; axis < AXES.length(); axis++) {
            if (block.has(AXES.charAt(axis)) || !block.hasAny(AXES)) {
                offsets[axis] = position[axis] - block.get(AXES.charAt(axis), 0) * scale(axis);
            }
        }
    }

    private void move(Block block) {
        if (motion < 0) {
            throw lines.error("coordinates come before any G0, G1, G2 or G3");
        }

        Waypoint from = waypoint();
        for (int axis = 0; axis < AXES.length(); axis++) {
            if (block.has(AXES.charAt(axis))) {
                double value = block.get(AXES.charAt(axis), 0) * scale(axis);
                boolean adds = relative || axis == EXTRUDER && relativeExtrusion;
                position[axis] =
                        adds ? position[axis] + value : axis == TABLE ? unwrapped(value) : value + offsets[axis];
            }
        }
        Waypoint to = waypoint();
        // After homing, a move that names no Z must not come down into what has been printed.
        home[Z] = Math.max(home[Z], position[Z]);
        Move move = motion < 2
                ? Move.line(from, to)
                : Move.arc(from, to, centre(block, from, to), plane, motion == 2, extraTurns(block), lines);
        listener.move(move, motion == 0 ? 0 : seconds(move, block));
    }

    /**
     * The time at the programmed feed. That applies to the tip's path or, without one, to the angles, or the extruder.
     */
    private double seconds(Move move, Block block) {
        double given = inverseTime ? block.get('F', 0) : feed;
        if (given <= 0) {
            throw lines.error(inverseTime ? "under G93 each move needs an F above 0" : "the feed must be above 0");
        }
        if (inverseTime) {
            return SECONDS_PER_MINUTE / given;
        }
        if (Double.isNaN(feed)) {
            warn("moves before the first F run as fast as the motors allow.");
            return 0;
        }
        double angles = StrictMath.hypot(
                move.to().tilt() - move.from().tilt(),
                move.to().table() - move.from().table());
        double extrusion = Math.abs(move.to().extruded() - move.from().extruded());
        // Degrees are degrees in inch mode too.
        return (move.length() > Move.COINCIDENT ? move.length() : angles > 0 ? angles * unit : extrusion) / feed;
    }

    /** Angles beyond a turn are taken as they are: a program that uses them has unwrapped itself. */
    private double unwrapped(double angle) {
        double before = position[TABLE] - offsets[TABLE];
        if (unwraps && Math.abs(angle - before) > 180 && Math.max(Math.abs(angle), Math.abs(before)) <= 360) {
            if (Math.abs(angle - before) % 360 == 0) {
                warn("a whole turn of C is taken as none. Use G91 or unwrap=false for a real one.");
            }
            offsets[TABLE] -= 360 * Math.rint((angle - before) / 360);
        }
        return angle + offsets[TABLE];
    }

    private Triple centre(Block block, Waypoint from, Waypoint to) {
        if (block.has('R') == block.hasAny("IJK")) {
            throw lines.error("an arc needs either I, J and K, or R");
        }
        if (block.has('R')) {
            return Move.centre(from.tip(), to.tip(), block.get('R', 0) * unit, plane, motion == 2, lines);
        }
        Triple given = new Triple(block.get('I', 0), block.get('J', 0), block.get('K', 0)).times(unit);
        return given.plus(absoluteCentres ? new Triple(offsets[0], offsets[1], offsets[2]) : from.tip());
    }

    private int extraTurns(Block block) {
        double turns = block.get('P', 1);
        if (turns != Math.rint(turns) || turns < 1 || turns > MOST_TURNS) {
            throw lines.error("an arc's P counts its turns, from 1 to " + MOST_TURNS);
        }
        return (int) turns - 1;
    }

    private double scale(int axis) {
        return axis <= Z || axis == EXTRUDER ? unit : 1;
    }

    private Waypoint waypoint() {
        return new Waypoint(
                new Triple(position[0], position[1], position[Z]), position[TILT], position[TABLE], position[EXTRUDER]);
    }
}
