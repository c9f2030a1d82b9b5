package org.sinterbench.machine;

/**
 * What the operator has said about one run. Nothing here is ever assumed.
 *
 * @param armed that a real machine may move and fire
 * @param answer what became of {@link Journal#unconfirmed}
 * @param positionChecked that the bench stands as the journal says, though the controller cannot confirm it
 */
public record Consent(boolean armed, Answer answer, boolean positionChecked) {
    /** Enough for a new job on a simulated machine. */
    public static final Consent NONE = new Consent(false, Answer.UNKNOWN, false);

    /** Enough for a new job on a real machine. */
    public static final Consent ARMED = new Consent(true, Answer.UNKNOWN, false);

    /** What became of a step that was sent but never confirmed. */
    public enum Answer {
        UNKNOWN,
        /** It ran to its end, or the operator completed it by hand. */
        FINISHED,
        /** It never began, or the operator undid it by hand. */
        REDO
    }

    public Consent with(Answer given) {
        return new Consent(armed, given, positionChecked);
    }

    public Consent withPositionChecked() {
        return new Consent(armed, answer, true);
    }
}
