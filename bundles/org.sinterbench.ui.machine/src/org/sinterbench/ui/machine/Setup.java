package org.sinterbench.ui.machine;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.sinterbench.core.extension.Extension;
import org.sinterbench.core.file.Folders;
import org.sinterbench.core.json.Json;
import org.sinterbench.core.json.StoredFormat;
import org.sinterbench.core.parameter.Parameter;
import org.sinterbench.core.parameter.ParameterGroup;
import org.sinterbench.core.parameter.Values;
import org.sinterbench.job.MachineProfile;
import org.sinterbench.machine.Bench;
import org.sinterbench.machine.backend.MachineBackend;

/**
 * What is remembered between starts of the workbench.
 *
 * @param connection the back end's id and the values typed for it, which override a profile's
 * @param profile the last one in use, which serves while no document is open
 * @param journal that of the last build, or ""
 */
record Setup(Values connection, MachineProfile profile, String journal) {
    static final Parameter.Choice<String> BACKEND = new Parameter.Choice<>(
            "backend",
            "Back end",
            Stream.concat(Stream.of("simulator"), MachineBackend.POINT.ids().stream())
                    .distinct()
                    .toList(),
            "simulator",
            "The kind of controller. The simulator needs no set-up.");

    static final Setup FIRST = new Setup(Values.DEFAULTS, MachineProfile.DEFAULT, "");

    private static final StoredFormat FORMAT = new StoredFormat("sinterbench-machine-setup", 1);

    private static Path file() {
        return Folders.user().resolve("machine-setup.json");
    }

    static Setup load() {
        return Files.exists(file()) ? read(file()) : FIRST;
    }

    static Setup read(Path file) {
        Json stored = FORMAT.read(file);
        return new Setup(
                stored.values("connection", List.of(BACKEND)),
                new MachineProfile(stored.values("profile", ParameterGroup.flatten(MachineProfile.GROUPS))),
                stored.text("journal"));
    }

    void save() {
        Folders.createFor(file());
        FORMAT.write(
                file(),
                FORMAT.create()
                        .put("connection", connection)
                        .put("profile", profile.values())
                        .put("journal", journal));
    }

    Extension<MachineBackend> backend() {
        return MachineBackend.POINT.require(connection.get(BACKEND));
    }

    Bench bench(MachineProfile machine) {
        return Bench.of(connection.get(BACKEND), machine.values().withAll(connection));
    }
}
