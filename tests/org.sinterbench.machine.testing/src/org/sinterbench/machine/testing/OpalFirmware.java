package org.sinterbench.machine.testing;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.Locale;
import java.util.Map;

/** OPAL with a motor board behind it: 50 queued commands, speeds in mm/s, and a laser that only M5 switches off. */
public final class OpalFirmware extends Firmware {
    private final Deque<String> commands = new ArrayDeque<>();
    private final Deque<String> board = new ArrayDeque<>();
    private boolean boardSkipsPrefix = true;
    private boolean boardRelative;
    private boolean boardHalted;
    private long dwellUntil = -1;
    private boolean scanning;
    private boolean scannerSupply;
    private boolean laserSupply;
    private double power;
    private double boardFeed = 1500;

    /** Makes the motor board take the leading M9 for its own command, as an unchanged Marlin does. */
    public synchronized void useStockBoard() {
        boardSkipsPrefix = false;
    }

    @Override
    void accept(char next) {
        input.append(next);
    }

    @Override
    public synchronized void reboot() {
        mechanics.losePosition();
        commands.clear();
        board.clear();
        input.setLength(0);
        dwellUntil = -1;
        boardRelative = false;
        boardHalted = false;
        scannerSupply = false;
        laserSupply = false;
        power = 0;
        say("OpenGalvo OPAL Firmware");
    }

    @Override
    public synchronized void alarm() {
        boardHalted = true;
        if (!scanning) {
            mechanics.halt();
        }
        say("ECHO Serial5: Error:Printer halted. kill() called!");
    }

    public synchronized boolean isHalted() {
        return boardHalted;
    }

    @Override
    public synchronized void spoilNextLine() {
        say("BUFFER OVERRUN");
    }

    @Override
    public synchronized boolean isLaserOn() {
        return laserSupply && power > 0;
    }

    @Override
    public synchronized boolean isBusy() {
        return super.isBusy() || commands.stream().anyMatch(command -> command.startsWith("G"));
    }

    @Override
    void step() {
        mechanics.run(MILLISECOND);
        scanning &= mechanics.queued() > 0;
        while (commands.size() < 50 && input.indexOf("\n") >= 0) {
            String line = nextLine();
            if (line.length() >= 149 || !line.equals(line.toUpperCase(Locale.ROOT))) {
                violate("a line is too long or in lower case: " + line);
            }
            commands.add(line);
            if (!line.startsWith("M9 ")) {
                say(now % 7 == 0 ? "debug textok" : "ok");
            }
            if (line.startsWith("G")) {
                say("47.35");
            }
        }
        while (!scanning && !commands.isEmpty()) {
            execute(commands.remove());
        }
        while (!boardHalted && !board.isEmpty() && (!boardSkipsPrefix || onBoard(board.peek()))) {
            board.remove();
            say("ECHO Serial5: ok");
        }
    }

    private void execute(String command) {
        Map<Character, Double> words = words(command);
        switch (command.split(" ")[0]) {
            case "G0", "G1" -> scan(command, words);
            case "M3" -> power = words.get('S');
            case "M5" -> power = 0;
            case "M17" -> scannerSupply = true;
            case "M80", "M81" -> laserSupply = command.equals("M80");
            case "M9" -> {
                if (command.matches("M9 M(410|112)")) {
                    mechanics.halt();
                    board.clear();
                    dwellUntil = -1;
                } else {
                    board.add(command.substring(3));
                }
            }
            case "", "G90" -> {}
            default -> violate("not implemented: " + command);
        }
    }

    private void scan(String command, Map<Character, Double> words) {
        double[] target = target(words, false, new double[Mechanics.AXES.length()]);
        if (Math.min(target[0], target[1]) < 0
                || Math.max(target[0], target[1]) > 250
                || power > 255
                || command.startsWith("G0") && isLaserOn()
                || mechanics.queued() > 0) {
            violate("off the field, lit during a jump, or while a motor moves: " + command);
        }
        if (scannerSupply) {
            mechanics.add(target, command.startsWith("G0") ? 1e9 : words.get('F'), isLaserOn() ? power / 255 : 0);
            scanning = true;
        }
    }

    private boolean onBoard(String command) {
        Map<Character, Double> words = words(command);
        String code = command.split(" ")[0];
        if (code.matches("M400|G4|G92") && mechanics.queued() > 0) {
            return false;
        }
        boardRelative = code.equals("G91") || boardRelative && !code.equals("G90");
        if (code.equals("G4")) {
            dwellUntil = dwellUntil < 0 ? now + Math.round(words.get('P')) : dwellUntil;
            dwellUntil = now >= dwellUntil ? -1 : dwellUntil;
            return dwellUntil < 0;
        }
        if (code.equals("G1")) {
            boardFeed = words.getOrDefault('F', boardFeed);
            mechanics.add(target(words, boardRelative, new double[Mechanics.AXES.length()]), boardFeed / 60, 0);
        }
        for (int i = 0; i < Mechanics.AXES.length() && code.equals("G92"); i++) {
            mechanics.recount(
                    i, words.getOrDefault(Mechanics.AXES.charAt(i), mechanics.counted()[i]));
        }
        return true;
    }
}
