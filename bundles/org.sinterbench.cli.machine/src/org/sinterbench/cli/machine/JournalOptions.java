package org.sinterbench.cli.machine;

import java.nio.file.Path;
import org.sinterbench.cli.Report;
import org.sinterbench.core.InputException;
import org.sinterbench.core.text.PlainText;
import org.sinterbench.machine.CheckedJob;
import org.sinterbench.machine.Consent;
import org.sinterbench.machine.Journal;
import org.sinterbench.machine.Phase;
import picocli.CommandLine.Option;

/** The options about a build's journal, and the operator's answers when one is resumed. */
final class JournalOptions {
    @Option(
            names = "--journal",
            paramLabel = "FILE",
            description = "The journal (one for each input and back end, in the user folder).")
    Path file;

    @Option(names = "--resume", description = "Go on with the interrupted build. Give the same inputs and settings.")
    boolean resume;

    @Option(names = "--restart", description = "Give an unfinished build up and start at the first layer.")
    boolean restart;

    @Option(
            names = "--finished",
            paramLabel = "STEP:LAYER",
            description = "With --resume: the unconfirmed step, such as lower:12, ran to its end, or you "
                    + "completed it by hand.")
    String finished;

    @Option(
            names = "--redo",
            paramLabel = "STEP:LAYER",
            description = "With --resume: the unconfirmed step never began, or you undid it by hand.")
    String redo;

    @Option(
            names = "--position-checked",
            description =
                    "With --resume: the bench stands where the journal says, though the controller cannot confirm it.")
    boolean positionChecked;

    /** Refuses options that contradict each other, or that this kind of run has no use for. */
    void check(boolean journaled) {
        if (!journaled && (file != null || resume || restart)) {
            throw new InputException(
                    "A dry run, a single layer and a G-code file have no journal, so --journal, --resume "
                            + "and --restart do not apply.");
        }
        if (resume && restart) {
            throw new InputException("Give either --resume or --restart.");
        }
        if (finished != null && redo != null) {
            throw new InputException("Give either --finished or --redo.");
        }
        if (!resume && (finished != null || redo != null || positionChecked)) {
            throw new InputException("--finished, --redo and --position-checked need --resume.");
        }
    }

    Journal open(Path input, CheckedJob job) {
        Path path = file == null ? Journal.defaultFile(input, job.bench().backendId()) : file;
        // The simulator's own journal guards no powder.
        boolean abandon = restart || file == null && job.bench().isSimulated();
        return resume ? Journal.resume(path, job) : Journal.start(path, job, abandon);
    }

    /** An answer names its step, so that one left in a script cannot be taken for a later interruption. */
    Consent.Answer answer(Journal journal, Report report) {
        String given = finished == null ? redo : finished;
        String step = journal.unconfirmed().map(Phase::id).orElse(null);
        if (given != null && given.strip().equalsIgnoreCase(step)) {
            return finished == null ? Consent.Answer.REDO : Consent.Answer.FINISHED;
        }
        if (step == null) {
            if (given != null) {
                throw InputException.in(
                        journal.file(),
                        "no step is unconfirmed, so there is nothing to answer about " + PlainText.excerpt(given));
            }
            return Consent.Answer.UNKNOWN;
        }
        if (given != null || !Terminal.isPresent()) {
            throw new InputException(journal.file() + ": " + journal.situation()
                    + " Look at the bench. If the step ran to its end, or you complete it by hand, add --finished "
                    + step + ". If it never began, or you undo it, add --redo " + step + ".");
        }
        String word = Terminal.choose(
                report,
                journal.situation() + " Look at the bench. It is finished if it ran to its end or you complete it by "
                        + "hand. Redo it if it never began or you undo it.",
                "finished",
                "redo");
        return word.equals("redo") ? Consent.Answer.REDO : Consent.Answer.FINISHED;
    }

    /** Returns only if the operator vouches for the position. */
    void confirmPosition(String question, Report report) {
        if (!Terminal.isPresent()) {
            throw new InputException(question + " Then add --position-checked.");
        }
        Terminal.choose(report, question, "checked");
    }
}
