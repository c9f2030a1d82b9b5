package org.sinterbench.machine.serial;

/**
 * A line that waits to be sent or answered.
 *
 * @param light for a mark, the line that must have switched the laser on; else ""
 * @param seconds how long the machine needs for it, as far as that is known
 * @param onAnswer runs when the line is acknowledged
 */
record Command(String text, Kind kind, String light, double seconds, Runnable onAnswer) {
    /** What a line needs before it is sent. */
    enum Kind {
        /** The laser is switched off first. */
        DARK,
        /** As {@link #DARK}, with no other line unanswered before or after it. */
        ALONE,
        /** Leaves the laser as it is: a jump that the firmware itself makes dark, or a switch. */
        NEUTRAL,
        /** A move with its light. */
        MARK,
        /** Nothing is sent for its seconds. */
        WAIT
    }

    private static final Runnable NOTHING = () -> {};

    static Command of(Kind kind, String text) {
        return new Command(text, kind, "", 0, NOTHING);
    }

    Command taking(double time) {
        return new Command(text, kind, light, time, onAnswer);
    }

    Command then(Runnable action) {
        return new Command(text, kind, light, seconds, action);
    }
}
