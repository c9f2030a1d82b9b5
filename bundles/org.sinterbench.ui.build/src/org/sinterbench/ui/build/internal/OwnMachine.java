package org.sinterbench.ui.build.internal;

import java.nio.file.Files;
import java.nio.file.Path;
import org.sinterbench.core.InputException;
import org.sinterbench.core.file.Folders;
import org.sinterbench.job.MachineProfile;

/** The machine profile that new plates, meshes and scan files start with, so that a bench keeps its calibration. */
final class OwnMachine {
    private OwnMachine() {}

    static Path file() {
        return Folders.user().resolve("machine.json");
    }

    /** Throws {@link InputException} for a damaged file, since another profile must not stand in for it. */
    static MachineProfile read() {
        return Files.exists(file()) ? MachineProfile.read(file()) : MachineProfile.DEFAULT;
    }

    static void write(MachineProfile machine) {
        Folders.createFor(file());
        machine.write(file());
    }
}
