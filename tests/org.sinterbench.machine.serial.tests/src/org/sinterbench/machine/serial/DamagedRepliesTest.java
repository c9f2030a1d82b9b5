package org.sinterbench.machine.serial;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.file.Path;
import java.util.Random;
import java.util.SplittableRandom;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.sinterbench.machine.Bench;
import org.sinterbench.machine.Consent;
import org.sinterbench.machine.Journal;
import org.sinterbench.machine.Machine;
import org.sinterbench.machine.Monitor;
import org.sinterbench.machine.RunResult;
import org.sinterbench.machine.backend.MachineFault;
import org.sinterbench.machine.testing.TestJob;
import org.sinterbench.testing.Mutations;

class DamagedRepliesTest {
    private static final int ROUNDS = 60;

    private final TestJob job = TestJob.of(1, 12, 600);

    @ParameterizedTest
    @ValueSource(strings = {"grbl", "marlin", "opal"})
    void aJobEndsInOurOwnWordsAndNeverCallsALitLaserOff(String id, @TempDir Path folder) {
        int failed = 0;
        for (int seed = 0; seed < ROUNDS; seed++) {
            Random random = new Random(new SplittableRandom(seed).nextLong());
            VirtualCable cable = new VirtualCable(id);
            cable.tamper = replies -> replies.isEmpty() || random.nextInt(15) > 0
                    ? replies
                    : new String(Mutations.mutate(replies.getBytes(ISO_8859_1), random), ISO_8859_1);
            Bench bench = cable.bench();
            String message;
            try (Machine machine = Machine.connect(bench, new Monitor())) {
                Journal journal = Journal.start(folder.resolve("journal" + seed), job.checked(bench), false);
                RunResult result = machine.build(journal, Consent.ARMED).join();
                message = result.message();
                failed += result.state() == RunResult.State.FAILED ? 1 : 0;
                assertFalse(result.laserOff() && cable.isLaserOn(), "seed " + seed + ": " + result);
            } catch (MachineFault refusal) {
                message = refusal.getMessage();
            }
            assertFalse(message.contains("Exception"), "seed " + seed + ": " + message);
        }
        assertTrue(failed > 0, "no damage was noticed");
    }
}
