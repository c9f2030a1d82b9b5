package org.sinterbench.machine.testing;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/** GRBL 1.1 with five axes: a 128-byte receive buffer, lines of 79 characters and 15 planned moves. */
public final class GrblFirmware extends Firmware {
    private static final int DECELERATION_MILLIS = 15;
    private static final Pattern CODE = Pattern.compile("[GM]\\d+");

    private final double[] offset = new double[Mechanics.AXES.length()];
    private final Map<String, String> settings = new TreeMap<>(Map.of("$13", "0", "$30", "1000", "$32", "1"));
    private String waiting;
    private long dwellUntil = -1;
    private long heldAt = -1;
    private boolean alarm;
    private boolean relative;
    private boolean rapid = true;
    private boolean spoiled;
    private int spindle = 5;
    private int reports;
    private double power;
    private double feed;

    public synchronized void set(String setting, String value) {
        settings.put(setting, value);
    }

    @Override
    void accept(char next) {
        if (next == '?') {
            say("<" + state() + "|MPos:" + listed(mechanics.counted()) + "|FS:0,"
                    + (isLaserOn() ? Math.round(power) : 0) + (reports++ % 10 == 0 ? "|WCO:" + listed(offset) : "")
                    + ">");
        } else if (next == '!') {
            heldAt = heldAt < 0 && !alarm ? now : heldAt;
        } else if (next == '~') {
            heldAt = isHeld() ? -1 : heldAt;
        } else if (next == 0x18) {
            if (isBusy() && !isHeld()) {
                alarm = true;
                say("ALARM:3");
            }
            restart();
        } else if (next == '\r' || next > 0x7e || input.length() >= 128) {
            violate(input.length() >= 128 ? "the receive buffer overflowed" : "byte " + (int) next);
        } else {
            input.append(next);
        }
    }

    private String listed(double[] values) {
        double unit = settings.get("$13").equals("1") ? 25.4 : 1;
        return Arrays.stream(values)
                .map(value -> value / unit)
                .mapToObj(value -> String.valueOf(Math.round(value * 1000) / 1000.0))
                .collect(Collectors.joining(","));
    }

    private boolean isHeld() {
        return heldAt >= 0 && (now - heldAt >= DECELERATION_MILLIS || !isBusy());
    }

    private String state() {
        return alarm ? "Alarm" : heldAt >= 0 ? isHeld() ? "Hold:0" : "Hold:1" : isBusy() ? "Run" : "Idle";
    }

    private void restart() {
        mechanics.halt();
        input.setLength(0);
        Arrays.fill(offset, 0);
        waiting = null;
        dwellUntil = -1;
        heldAt = -1;
        relative = false;
        rapid = true;
        spindle = 5;
        power = 0;
        feed = 0;
        reports = 0;
        say("\r\nGrbl 1.1h ['$' for help]");
    }

    @Override
    public synchronized void reboot() {
        alarm = false;
        mechanics.losePosition();
        restart();
    }

    @Override
    public synchronized void alarm() {
        alarm = true;
        spindle = 5;
        mechanics.halt();
        say("ALARM:1");
    }

    @Override
    public synchronized void spoilNextLine() {
        spoiled = true;
    }

    @Override
    public synchronized boolean isLaserOn() {
        return mechanics.power() > 0 && !isHeld() || spindle == 3 && !rapid && power > 0;
    }

    @Override
    void step() {
        if (!isHeld()) {
            mechanics.run(MILLISECOND);
        }
        while (heldAt < 0) {
            waiting = waiting == null ? nextLine() : waiting;
            String answer = waiting == null ? null : execute(waiting.replace(" ", ""));
            if (answer == null) {
                return;
            }
            waiting = null;
            say(answer);
        }
    }

    /** Returns the answer, or null while the line has to wait. */
    private String execute(String line) {
        if (line.length() > 79) {
            violate("a line is too long: " + line);
            return "error:11";
        }
        if (spoiled) {
            spoiled = false;
            return "error:2";
        }
        if (line.startsWith("$")) {
            return system(line);
        }
        if (alarm) {
            return "error:9";
        }
        List<String> codes =
                CODE.matcher(line).results().map(MatchResult::group).toList();
        if (!List.of("G0", "G1", "G4", "G21", "G90", "G91", "G92", "G94", "M3", "M4", "M5", "M8", "M9")
                .containsAll(codes)) {
            return "error:20";
        }
        boolean syncs = codes.contains("G4") || codes.contains("G92") || line.startsWith("M");
        if (mechanics.queued() >= (syncs ? 1 : 15)) {
            return null;
        }
        Map<Character, Double> words = words(line);
        if (codes.contains("G4")) {
            dwellUntil = dwellUntil < 0 ? now + Math.round(words.get('P') * 1000) : dwellUntil;
            dwellUntil = now >= dwellUntil ? -1 : dwellUntil;
            return dwellUntil < 0 ? "ok" : null;
        }
        return move(codes, words);
    }

    private String move(List<String> codes, Map<Character, Double> words) {
        relative = codes.contains("G91") || relative && !codes.contains("G90");
        rapid = codes.contains("G0") || rapid && !codes.contains("G1");
        spindle = codes.contains("M3") ? 3 : codes.contains("M4") ? 4 : codes.contains("M5") ? 5 : spindle;
        power = words.getOrDefault('S', power);
        feed = words.getOrDefault('F', feed);
        if (codes.contains("G92")) {
            for (int i = 0; i < offset.length; i++) {
                Double word = words.get(Mechanics.AXES.charAt(i));
                offset[i] = word == null ? offset[i] : mechanics.counted()[i] - word;
            }
            reports = 0;
        } else if (Mechanics.AXES.chars().anyMatch(axis -> words.containsKey((char) axis))) {
            if (!rapid && feed == 0) {
                return "error:22";
            }
            boolean fires = spindle != 5 && (!rapid || settings.get("$32").equals("0"));
            mechanics.add(
                    target(words, relative, offset),
                    rapid ? RAPID : feed / 60,
                    fires ? power / Double.parseDouble(settings.get("$30")) : 0);
        }
        return "ok";
    }

    private String system(String line) {
        if (isBusy()) {
            return "error:8";
        }
        if (input.length() > 0) {
            violate("a line followed " + line + " before its answer");
        }
        if (line.equals("$$")) {
            settings.forEach((key, value) -> say(key + "=" + value));
        } else if (line.equals("$X")) {
            alarm = false;
        } else if (line.contains("=")) {
            set(line.split("=")[0], line.split("=")[1]);
        } else {
            return "error:3";
        }
        return "ok";
    }
}
