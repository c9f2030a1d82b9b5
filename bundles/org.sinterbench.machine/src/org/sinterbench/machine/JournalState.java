package org.sinterbench.machine;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import org.sinterbench.core.json.Json;
import org.sinterbench.machine.backend.Position;

/** Where a build stands after some records. The same code follows a running job and one read from disk. */
final class JournalState {
    static final String BEGUN = "begun";
    static final String PROGRESS = "progress";
    static final String DONE = "done";
    static final String REDO = "redo";

    private String identity = "";
    private String name = "";
    private int layerCount;
    private int records;
    private Phase phase = Phase.FIRST;
    private boolean open;
    private boolean moved;
    private int marksDone;
    private Position position = Position.UNKNOWN;

    static JournalState read(Path file) {
        JournalState state = new JournalState();
        JournalReader.read(file, state::accept);
        return state;
    }

    void accept(Json record) {
        if (records++ == 0) {
            identity = record.text("identity");
            name = record.text("name");
            layerCount = record.whole("layers");
        }
        String event = record.text("event");
        if (event.equals(RunResult.State.FINISHED.id())) {
            phase = null;
        } else if (List.of(BEGUN, PROGRESS, DONE, REDO).contains(event)) {
            Phase named = phaseOf(record);
            if (event.equals(PROGRESS)) {
                marksDone = record.whole("marks");
            } else if (event.equals(DONE)) {
                marksDone = 0;
            }
            moved = true;
            open = event.equals(BEGUN) || event.equals(PROGRESS);
            phase = event.equals(DONE) ? named.next(layerCount) : named;
            position = Position.parse(record.text("position"));
        }
    }

    private Phase phaseOf(Json record) {
        int layer = record.whole("layer") - 1;
        String id = record.text("step");
        return Arrays.stream(Step.values())
                .filter(step -> step.id().equals(id) && layer >= 0 && layer < layerCount)
                .findFirst()
                .map(step -> new Phase(layer, step))
                .orElseThrow(() -> record.error("step", "it is no step of this job"));
    }

    String identity() {
        return identity;
    }

    String name() {
        return name;
    }

    int layerCount() {
        return layerCount;
    }

    int records() {
        return records;
    }

    /** The phase that is under way or comes next; null when the job has finished. */
    Phase phase() {
        return phase;
    }

    /** Whether the phase was begun and not confirmed. */
    boolean isOpen() {
        return open;
    }

    /** Whether anything has been sent. */
    boolean hasMoved() {
        return moved;
    }

    /** The confirmed marks of the present layer. */
    int marksDone() {
        return marksDone;
    }

    /** Where the axes last stood still. */
    Position position() {
        return position;
    }

    int layersDone() {
        return phase == null || phase.step() == Step.END ? layerCount : phase.layer();
    }
}
