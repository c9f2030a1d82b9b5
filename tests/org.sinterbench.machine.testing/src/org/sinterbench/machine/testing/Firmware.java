package org.sinterbench.machine.testing;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.sinterbench.machine.contract.Rig;

/**
 * A strict model of a controller, written from its documented protocol and sharing no code with the back ends. It
 * lists whatever a host does that the real one would lose or misread. Lock it to look at it from another thread.
 */
public abstract class Firmware {
    static final double MILLISECOND = 1e-3;
    static final double RAPID = 5000;

    private static final Pattern WORD = Pattern.compile("([A-Z])(-?[0-9.]*)");

    final Mechanics mechanics = new Mechanics();
    final StringBuilder input = new StringBuilder();
    long now;

    private final StringBuilder output = new StringBuilder();
    private final List<String> violations = new ArrayList<>();
    private final List<String> lines = new ArrayList<>();

    /** Makes the stand-in for a back end's id. */
    public static Firmware of(String backend) {
        return switch (backend) {
            case "grbl" -> new GrblFirmware();
            case "marlin" -> new MarlinFirmware();
            case "opal" -> new OpalFirmware();
            default -> throw new IllegalArgumentException(backend);
        };
    }

    abstract void accept(char next);

    /** Works for a millisecond. */
    abstract void step();

    /** Restarts as after a power cut, with the position lost. */
    public abstract void reboot();

    /** Stops with an alarm, or an error where the firmware has none. */
    public abstract void alarm();

    /** Makes the firmware reject or misread the next line. */
    public abstract void spoilNextLine();

    public abstract boolean isLaserOn();

    public synchronized boolean isBusy() {
        return mechanics.queued() > 0;
    }

    public final synchronized void receive(byte[] bytes, int count) {
        for (int i = 0; i < count; i++) {
            accept((char) Byte.toUnsignedInt(bytes[i]));
        }
    }

    /** Lets a millisecond pass, and returns what the firmware has said. */
    public final synchronized String tick() {
        now++;
        step();
        String said = output.toString();
        output.setLength(0);
        return said;
    }

    final void say(String line) {
        output.append(line).append("\r\n");
    }

    final void violate(String what) {
        violations.add(what);
    }

    /** Takes the next whole line from the input, or returns null. */
    final String nextLine() {
        int end = input.indexOf("\n");
        if (end < 0) {
            return null;
        }
        String line = input.substring(0, end);
        input.delete(0, end + 1);
        lines.add(line);
        return line;
    }

    static Map<Character, Double> words(String line) {
        Map<Character, Double> words = new HashMap<>();
        for (Matcher word = WORD.matcher(line); word.find(); ) {
            words.put(word.group(1).charAt(0), word.group(2).isEmpty() ? 0 : Double.parseDouble(word.group(2)));
        }
        return words;
    }

    /** Where a move's words lead, with absolute ones shifted by an offset. */
    final double[] target(Map<Character, Double> words, boolean relative, double[] offset) {
        double[] target = mechanics.planned();
        for (int i = 0; i < target.length; i++) {
            Double word = words.get(Mechanics.AXES.charAt(i));
            target[i] = word == null ? target[i] : word + (relative ? target[i] : offset[i]);
        }
        return target;
    }

    public final Mechanics mechanics() {
        return mechanics;
    }

    public final synchronized List<Rig.Burn> burns() {
        return mechanics.exposures().stream().map(Mechanics.Exposure::burn).toList();
    }

    public final synchronized List<String> violations() {
        return List.copyOf(violations);
    }

    /** Every line that has been read. */
    public final synchronized List<String> lines() {
        return List.copyOf(lines);
    }

    public final synchronized int lineCount() {
        return lines.size();
    }
}
