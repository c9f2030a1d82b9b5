package org.sinterbench.machine.serial;

import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.sinterbench.core.text.Numbers;
import org.sinterbench.core.text.PlainText;
import org.sinterbench.machine.backend.Position;

/** What GRBL's status reports and settings have said so far. */
final class GrblReports {
    private static final String AXIS_ORDER = "XYZABCUV";
    private static final double MM_PER_INCH = 25.4;
    private static final Pattern STATE =
            Pattern.compile("(Idle|Run|Hold|Jog|Alarm|Door|Check|Home|Sleep|Tool)(:\\d+)?");
    private static final Pattern SETTING = Pattern.compile("\\$(\\d{1,4})=(\\S+).*");
    private static final int REPORT_INCHES = 13;
    private static final Map<Integer, String> ERRORS = Map.of(
            1,
            "a word has no letter",
            2,
            "a number is bad",
            3,
            "this build has no such $ command",
            5,
            "homing is not enabled",
            8,
            "it is not idle",
            9,
            "it is locked; home it with $H or unlock it with $X",
            11,
            "the line is too long",
            20,
            "the command is not supported",
            21,
            "two commands clash",
            22,
            "there is no feed rate");
    private static final Map<Integer, String> ALARMS = Map.of(
            1,
            "a limit switch was hit",
            2,
            "a move is beyond the soft limits",
            3,
            "it was reset while moving",
            8,
            "homing could not leave the switch",
            9,
            "homing found no switch");

    private final Map<Integer, Double> settings = new HashMap<>();
    private String state = "Unknown";
    private double[] place = {};
    private double[] offset = {};
    private boolean inWorkFrame;
    private double power;

    /** Takes in a status report or a setting, and says whether it was a sound status report. */
    boolean accept(String line) {
        Matcher setting = SETTING.matcher(line);
        if (setting.matches()) {
            settings.put(Integer.valueOf(setting.group(1)), Numbers.parse(setting.group(2)));
        }
        if (line.length() < 2 || !line.startsWith("<") || !line.endsWith(">")) {
            return false;
        }
        String[] fields = line.substring(1, line.length() - 1).split("\\|");
        if (fields.length < 2
                || !STATE.matcher(fields[0]).matches()
                || !fields[1].matches("[MW]Pos:.*")
                || numbers(fields[1]).length == 0) {
            return false;
        }
        state = fields[0];
        inWorkFrame = fields[1].startsWith("W");
        place = numbers(fields[1]);
        for (String field : fields) {
            if (field.startsWith("WCO:") && numbers(field).length == place.length) {
                offset = numbers(field);
            } else if (field.startsWith("FS:") && numbers(field).length > 1) {
                power = numbers(field)[1];
            }
        }
        return true;
    }

    /** The numbers after a field's name, or none if one is garbled. */
    private static double[] numbers(String field) {
        double[] numbers = Arrays.stream(field.substring(field.indexOf(':') + 1).split(","))
                .mapToDouble(Numbers::parse)
                .toArray();
        return Arrays.stream(numbers).anyMatch(Double::isNaN) ? new double[0] : numbers;
    }

    /** Adds the meaning to a line such as {@code error:9} or {@code ALARM:1}. */
    static String explain(String line) {
        String meaning = (line.startsWith("ALARM") ? ALARMS : ERRORS)
                .get((int) Numbers.parse(line.substring(line.indexOf(':') + 1)));
        return PlainText.oneLine(line) + (meaning == null ? "" : " (" + meaning + ")");
    }

    String state() {
        return state;
    }

    boolean isAlarm() {
        return state.startsWith("Alarm");
    }

    boolean isIdle() {
        return state.equals("Idle");
    }

    boolean isRunning() {
        return state.equals("Run");
    }

    boolean isHeld() {
        return state.equals("Hold:0");
    }

    boolean isFiring() {
        return power > 0;
    }

    /** GRBL gives the work offset only in every tenth to thirtieth report. */
    boolean knowsOffset() {
        return inWorkFrame || offset.length > 0;
    }

    void forgetOffset() {
        offset = new double[0];
    }

    /** A setting such as 32 for $32, or NaN. */
    double setting(int number) {
        return settings.getOrDefault(number, Double.NaN);
    }

    void forgetSetting(int number) {
        settings.remove(number);
    }

    /** In work coordinates, which are the ones that G-code uses. */
    Position position() {
        Position position = Position.UNKNOWN;
        for (int i = 0; i < Math.min(place.length, AXIS_ORDER.length()); i++) {
            double value = place[i] - (inWorkFrame || i >= offset.length ? 0 : offset[i]);
            position = position.with(AXIS_ORDER.charAt(i), setting(REPORT_INCHES) == 1 ? value * MM_PER_INCH : value);
        }
        return position;
    }
}
