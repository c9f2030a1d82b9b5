package org.sinterbench.ui.build;

import java.nio.file.Path;
import org.sinterbench.core.InputException;
import org.sinterbench.core.Progress;
import org.sinterbench.core.Warnings;
import org.sinterbench.job.MachineProfile;
import org.sinterbench.job.plan.ScanJob;

/** An editor whose document can be scanned: a plate, or a CLI or OVF file. Call it on the UI thread. */
public interface JobSource {
    /** Makes a job from a document as it was when this was obtained. It may be called on any thread. */
    @FunctionalInterface
    interface Snapshot {
        /** Throws {@link InputException} if the plate cannot be built as it stands. */
        ScanJob job(Warnings warnings, Progress progress);
    }

    /** The document's file. */
    Path file();

    /** Captures the document. Later edits, and closing the editor, do not affect the snapshot. */
    Snapshot snapshot();

    MachineProfile machine();

    /** Replaces the profile, as an undoable change where the document stores one. */
    void setMachine(MachineProfile machine);

    /** The layer that the views show, from 0. */
    int currentLayer();
}
