package org.sinterbench.cli;

import java.io.PrintWriter;
import java.util.function.LongSupplier;
import org.sinterbench.core.Progress;

/** Draws progress on one line of a terminal. Quick commands end before it first shows. */
final class ProgressBar implements Progress, AutoCloseable {
    private static final long FIRST_DRAW_NANOS = 400_000_000;
    private static final long REDRAW_NANOS = 100_000_000;
    private static final int CELLS = 30;

    private final PrintWriter terminal;
    private final LongSupplier clock;
    private long nextDraw;
    private int drawnLength;

    ProgressBar(PrintWriter terminal, LongSupplier nanoClock) {
        this.terminal = terminal;
        this.clock = nanoClock;
        this.nextDraw = nanoClock.getAsLong() + FIRST_DRAW_NANOS;
    }

    @Override
    public boolean isCancelled() {
        return false;
    }

    @Override
    public synchronized void report(String stage, long done, long total) {
        long now = clock.getAsLong();
        if (now - nextDraw >= 0 && total > 0) {
            nextDraw = now + REDRAW_NANOS;
            double share = Math.max(0, Math.min(1, (double) done / total));
            int filled = (int) (share * CELLS);
            draw("[" + "#".repeat(filled) + "-".repeat(CELLS - filled) + "] " + (int) (100 * share) + "% " + stage);
        }
    }

    /** Erases the bar. */
    @Override
    public synchronized void close() {
        if (drawnLength > 0) {
            draw("");
        }
    }

    private void draw(String line) {
        terminal.print(line + " ".repeat(Math.max(0, drawnLength - line.length())) + "\r");
        terminal.flush();
        drawnLength = line.length();
    }
}
