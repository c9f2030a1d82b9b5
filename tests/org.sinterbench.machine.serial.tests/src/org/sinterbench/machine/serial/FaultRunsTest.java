package org.sinterbench.machine.serial;

import static org.junit.jupiter.api.Assertions.assertAll;

import java.nio.file.Path;
import java.util.List;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.sinterbench.core.Progress;
import org.sinterbench.core.Workers;
import org.sinterbench.machine.Step;
import org.sinterbench.machine.testing.Firmware;
import org.sinterbench.machine.testing.PseudoTerminal;

class FaultRunsTest {
    private static final List<String> BACKENDS = List.of("grbl", "marlin", "opal");
    private static final List<Step> STEPS = List.of(Step.LOWER, Step.FEED, Step.RECOAT, Step.MARK);
    private static final FaultRun.Mishap[] MISHAPS = FaultRun.Mishap.values();

    @TempDir
    Path folder;

    /** The three counts have no common factor, so each 132 runs try every mishap in every step on every firmware. */
    private void run(int seed, Function<String, Cable> cables) {
        Cable cable = cables.apply(BACKENDS.get(seed % BACKENDS.size()));
        try {
            new FaultRun(
                            cable,
                            folder.resolve(seed + ".journal"),
                            MISHAPS[seed % MISHAPS.length],
                            STEPS.get(seed % STEPS.size()),
                            seed)
                    .check();
        } finally {
            cable.close();
        }
    }

    @Test
    void everyMishapEndsDarkAndResumesToABuildWithEachLayerSpreadOnce() {
        assertAll(IntStream.range(0, Integer.getInteger("sinterbench.faultRuns", 4 * 132))
                .mapToObj(seed -> () -> run(seed, VirtualCable::new)));
    }

    @Test
    void soDoesASampleThroughTheRealSerialLibrary() {
        new PseudoTerminal(Firmware.of("grbl")).close();
        // These mostly wait, so they run side by side.
        new Workers(3).forEach(MISHAPS.length + 1, index -> run(index * 13 + 3, SocatCable::new), Progress.NONE);
    }
}
