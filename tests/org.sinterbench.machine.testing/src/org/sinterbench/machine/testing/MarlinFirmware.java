package org.sinterbench.machine.testing;

import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.Deque;
import java.util.Locale;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Marlin 2 with five axes and inline laser power: line numbers, checksums, 95 characters and 4 queued commands. */
public final class MarlinFirmware extends Firmware {
    private static final Pattern FRAME = Pattern.compile("(N(\\d+) (.*))\\*(\\d+)");
    private static final int BUSY_MILLIS = 2000;
    private static final int LASER_SAFETY_MILLIS = 1000;

    private final Deque<String> commands = new ArrayDeque<>();
    private long lastNumber;
    private long blockedSince;
    private long lastMoving;
    private boolean halted;
    private boolean relative;
    private boolean inline;
    private boolean spoiled;
    private double power;
    private double feed = 1500;
    private double feedShare = 1;

    @Override
    void accept(char next) {
        if (input.length() < 128) {
            input.append(next);
        } else if (!halted) {
            violate("the receive buffer overflowed");
        }
    }

    @Override
    public synchronized void reboot() {
        mechanics.losePosition();
        commands.clear();
        input.setLength(0);
        lastNumber = 0;
        halted = false;
        relative = false;
        inline = false;
        power = 0;
        say("start");
        say("echo:Marlin 2.1.2");
    }

    @Override
    public synchronized void alarm() {
        halted = true;
        inline = false;
        mechanics.halt();
        say("Error:Printer halted. kill() called!");
    }

    public synchronized boolean isHalted() {
        return halted;
    }

    @Override
    public synchronized void spoilNextLine() {
        spoiled = true;
    }

    @Override
    public synchronized boolean isLaserOn() {
        return isBusy() ? mechanics.power() > 0 : inline && power > 0 && now - lastMoving < LASER_SAFETY_MILLIS;
    }

    @Override
    void step() {
        lastMoving = isBusy() ? now : lastMoving;
        mechanics.run(MILLISECOND);
        while (!halted && commands.size() < 4 && input.indexOf("\n") >= 0) {
            read(nextLine());
        }
        while (!halted && !commands.isEmpty() && execute(commands.peek())) {
            commands.remove();
            blockedSince = now;
            say("ok");
        }
        if (commands.isEmpty() || halted) {
            blockedSince = now;
        } else if ((now - blockedSince) % BUSY_MILLIS == BUSY_MILLIS - 1) {
            say("echo:busy: processing");
        }
    }

    private void read(String line) {
        String command = line;
        if (line.length() > 95) {
            violate("a line is too long: " + line);
        }
        if (line.startsWith("N")) {
            Matcher frame = FRAME.matcher(line);
            if (!frame.matches()
                    || frame.group(1).chars().reduce(0, (a, b) -> a ^ b) != Integer.parseInt(frame.group(4))) {
                violate("a bad checksum: " + line);
                spoiled = true;
            }
            if (spoiled || Long.parseLong(frame.group(2)) != lastNumber + 1 && !line.contains("M110")) {
                say("Error:" + (spoiled ? "checksum mismatch" : "Line Number is not Last Line Number+1")
                        + ", Last Line: " + lastNumber);
                spoiled = false;
                input.setLength(0);
                say("Resend: " + (lastNumber + 1));
                say("ok");
                return;
            }
            lastNumber = Long.parseLong(frame.group(2));
            command = frame.group(3);
        }
        if (command.equals("M112")) {
            alarm();
        } else if (!command.isEmpty()) {
            if (command.equals("M410")) {
                mechanics.halt();
            }
            commands.add(command);
        }
    }

    /** Returns false while the command has to wait. */
    private boolean execute(String command) {
        String code = command.split(" ")[0];
        Map<Character, Double> words = words(command);
        if (mechanics.queued()
                >= (code.matches("G[01]") ? 16 : code.matches("M[35]|M400|G92") ? 1 : Integer.MAX_VALUE)) {
            return false;
        }
        if (command.matches(".* [GM]\\d.*")) {
            violate("two commands in a line: " + command);
        }
        switch (code) {
            case "G0", "G1" -> {
                feed = words.getOrDefault('F', feed);
                power = code.equals("G0") ? 0 : words.getOrDefault('S', power);
                mechanics.add(
                        target(words, relative, new double[Mechanics.AXES.length()]),
                        feedShare * feed / 60,
                        inline ? power / 255 : 0);
            }
            case "G90", "G91" -> relative = code.equals("G91");
            case "G92" -> words.forEach((axis, value) -> {
                if (Mechanics.AXES.indexOf(axis) >= 0) {
                    mechanics.recount(Mechanics.AXES.indexOf(axis), value);
                }
            });
            case "M3", "M5" -> {
                inline = code.equals("M3");
                power = words.getOrDefault('S', 0.0);
            }
            case "M220" -> feedShare = words.get('S') / 100;
            case "M114" -> say(String.format(
                    Locale.ROOT,
                    "X:%.2f Y:%.2f Z:%.2f A:%.2f B:%.2f E:0.00 Count X:1 Y:2 Z:3",
                    Arrays.stream(mechanics.planned()).boxed().toArray()));
            case "M115" -> say("FIRMWARE_NAME:Marlin 2.1.2 PROTOCOL_VERSION:1.0");
            default -> {
                if (!code.matches("G21|M110|M400|M410")) {
                    say("echo:Unknown command: \"" + command + "\"");
                }
            }
        }
        return true;
    }
}
