package org.sinterbench.machine;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.sinterbench.core.InputException;
import org.sinterbench.core.text.Numbers;
import org.sinterbench.machine.backend.ControllerStatus;
import org.sinterbench.machine.backend.GcodeLine;
import org.sinterbench.machine.backend.Position;
import org.sinterbench.machine.backend.Travel;

/** Works out where an interrupted build stands, from its journal, the operator's word and the controller's position. */
final class Recovery {
    /** Refuses to go on, with a question about the position. */
    static final class Doubt extends InputException {
        private static final long serialVersionUID = 1;

        Doubt(String question) {
            super(question);
        }
    }

    private static final List<Motor> POWDER_MOTORS = List.of(Motor.Z, Motor.FEED, Motor.RECOATER);

    /** Marlin reports two decimals. */
    private static final double SAME_PLACE = 0.011;

    private final Journal journal;
    private final CheckedJob job;
    private final Consent consent;
    private final ControllerStatus found;
    private final Phase unconfirmed;
    private final Position expected;

    Recovery(Journal journal, Consent consent, ControllerStatus found) {
        this.journal = journal;
        this.job = journal.job();
        this.consent = consent;
        this.found = found;
        unconfirmed = journal.unconfirmed().orElse(null);
        if (unconfirmed != null && consent.answer() == Consent.Answer.UNKNOWN) {
            throw new InputException(journal.situation() + " Look at the bench and say which.");
        }
        Travel travel = new Travel(journal.state().position());
        if (isFinishedByWord()) {
            job.lines(unconfirmed).forEach(travel::follow);
        }
        expected = travel.position();
    }

    private boolean isFinishedByWord() {
        return unconfirmed != null && consent.answer() == Consent.Answer.FINISHED;
    }

    /** The first phase to run, or null if none is left. */
    Phase next() {
        return isFinishedByWord()
                ? unconfirmed.next(job.layerCount())
                : journal.state().phase();
    }

    Position expected() {
        return expected;
    }

    /** Throws {@link Doubt} if the operator has to check the bench. A simulated one is simply put back. */
    void requireKnownPosition() {
        if (isInDoubt() && !consent.positionChecked() && !job.bench().isSimulated()) {
            throw new Doubt(question());
        }
    }

    private String question() {
        return (found.positionKept()
                        ? "The controller is not where the journal expects."
                        : "The controller has restarted, or cannot vouch for its position.")
                + " It should be at " + describe(expected) + ", and reports " + describe(found.position())
                + ". Check that the pistons stand where the build left them, that the recoater is parked, "
                + "and that X and Y are homed or the Resume sequence homes them.";
    }

    private boolean isInDoubt() {
        return !found.positionKept()
                || Double.isNaN(expected.get('Z'))
                || axes().anyMatch(axis ->
                        !(Math.abs(expected.get(axis) - found.position().get(axis)) < SAME_PLACE));
    }

    private Stream<Character> axes() {
        return POWDER_MOTORS.stream().map(job.bench()::axis).filter(axis -> !Double.isNaN(expected.get(axis)));
    }

    private String describe(Position position) {
        String words = words(axes(), position);
        return words.isEmpty() ? "an unknown place" : words;
    }

    private static String words(Stream<Character> axes, Position position) {
        return axes.filter(axis -> !Double.isNaN(position.get(axis)))
                .map(axis -> axis + Numbers.format(position.get(axis), 4))
                .collect(Collectors.joining(" "));
    }

    /** The Resume sequence, and the line that gives a controller back the coordinates that it has lost. */
    List<GcodeLine> lines() {
        List<GcodeLine> lines =
                new ArrayList<>(job.resumeLines(journal.state().phase().layer()));
        String moved = lines.stream().map(GcodeLine::axes).collect(Collectors.joining());
        String restored = words(axes().filter(axis -> moved.indexOf(axis) < 0), expected);
        if (isInDoubt() && !restored.isEmpty()) {
            lines.add(GcodeLine.of("G92 " + restored));
        }
        return lines;
    }

    /** Puts the operator's word on record. */
    void record() {
        journal.note(
                "resumed",
                journal.situation()
                        + (isInDoubt() && consent.positionChecked() ? " The operator vouched for the position." : ""));
        if (unconfirmed != null) {
            journal.record(
                    isFinishedByWord() ? JournalState.DONE : JournalState.REDO,
                    unconfirmed,
                    0,
                    expected,
                    "on the operator's word");
        }
    }
}
