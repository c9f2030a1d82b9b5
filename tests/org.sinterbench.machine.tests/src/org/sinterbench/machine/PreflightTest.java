package org.sinterbench.machine;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.sinterbench.core.InputException;
import org.sinterbench.core.Progress;
import org.sinterbench.core.Warnings;
import org.sinterbench.core.Workers;
import org.sinterbench.core.parameter.Values;
import org.sinterbench.job.MachineProfile;
import org.sinterbench.machine.testing.TestJob;
import org.sinterbench.scan.ScanBlock;

class PreflightTest {
    private static final ScanBlock SOUND = TestJob.hatch(100, 1000, 10, 10, 20, 10);

    private static void assertRefused(String words, Values profile, double z, ScanBlock block) {
        TestJob job = new TestJob(List.of(TestJob.layer(0, 0.05, SOUND), TestJob.layer(1, z, SOUND, block)));
        String message = assertThrows(InputException.class, () -> job.checked(Benches.of(profile)))
                .getMessage();
        assertTrue(message.startsWith("Layer 2 ") && message.contains(words), message);
    }

    @Test
    void checksTheRealMarksOfEveryLayer() {
        assertRefused("200.5 W", Values.DEFAULTS, 0.1, TestJob.hatch(200.5, 1000, 1, 1, 2, 2));
        assertRefused("NaN W", Values.DEFAULTS, 0.1, TestJob.hatch(Double.NaN, 1000, 1, 1, 2, 2));
        assertRefused("7001 mm/s", Values.DEFAULTS, 0.1, TestJob.hatch(1, 7001, 1, 1, 2, 2));
        assertRefused("0 mm/s", Values.DEFAULTS, 0.1, TestJob.hatch(1, 0, 1, 1, 2, 2));
        assertRefused("(2, 340.5)", Values.DEFAULTS, 0.1, TestJob.hatch(1, 10, 1, 1, 2, 340.5f));
        assertRefused("(NaN, 1)", Values.DEFAULTS, 0.1, TestJob.hatch(1, 10, Float.NaN, 1, 2, 2));
        assertRefused(
                "x-max", Values.DEFAULTS.with(BenchSettings.SHIFT_X, 100.0), 0.1, TestJob.hatch(1, 10, 1, 1, 300, 2));
        assertRefused("below", Values.DEFAULTS, 0.04, SOUND);
        assertRefused("build height", Values.DEFAULTS, 401, SOUND);
    }

    @Test
    void unevenLayersAreEachLoweredByTheirOwnThicknessAndAFlatOneIsNotSpread() {
        double[] tops = {0, 0.03333, 0.06667, 0.06667, 0.2};
        TestJob job = new TestJob(IntStream.range(0, tops.length)
                .mapToObj(i -> TestJob.layer(i, tops[i], SOUND))
                .toList());
        Warnings warnings = new Warnings();
        CheckedJob checked =
                CheckedJob.of("uneven", job, Benches.of(Values.DEFAULTS), new Workers(2), warnings, Progress.NONE);
        assertEquals(
                List.of("[]", "[G91, G1 Z-0.0333 F300]", "[G91, G1 Z-0.0334 F300]", "[]", "[G91, G1 Z-0.1333 F300]"),
                IntStream.range(0, tops.length)
                        .mapToObj(i -> checked.lines(new Phase(i, Step.LOWER)).toString())
                        .toList());
        assertEquals(List.of(), checked.lines(new Phase(3, Step.RECOAT)));
        assertNotEquals(List.of(), checked.lines(new Phase(0, Step.RECOAT)));
        assertTrue(warnings.list().get(0).contains("uneven"));
    }

    @Test
    void theIdentityFollowsWhatIsSentAndNothingElse() {
        TestJob job = TestJob.of(2, 3, 100);
        String identity = job.checked(Benches.of(Values.DEFAULTS)).identity();
        Map.of(
                        "machine-name",
                        "Other",
                        "speed-up",
                        "7",
                        "z-max",
                        "9",
                        "sequence-resume",
                        "G28 X Y",
                        "sequence-end",
                        "; nothing")
                .forEach((key, value) -> assertEquals(
                        identity,
                        job.checked(Benches.of(Values.ofTexts(Map.of(key, value))))
                                .identity(),
                        key));
        Map.of("max-power", "201", "field-rotation", "0.01", "dose", "3", "sequence-end", "G0 A1")
                .forEach((key, value) -> assertNotEquals(
                        identity,
                        job.checked(Benches.of(Values.ofTexts(Map.of(key, value))))
                                .identity(),
                        key));
        for (TestJob other : List.of(TestJob.of(3, 3, 100), TestJob.of(2, 4, 100), TestJob.of(2, 3, 101))) {
            assertNotEquals(identity, other.checked(Benches.of(Values.DEFAULTS)).identity());
        }
    }

    @Test
    void theEstimateCountsTheRecoatTimeOnlyIfThereIsARecoat() {
        TestJob job = TestJob.of(3, 3, 100);
        Values profile = Values.DEFAULTS.with(MachineProfile.RECOAT_TIME, 7.0);
        double without =
                job.checked(Benches.of(profile.with(BenchSettings.RECOAT, ""))).seconds();
        assertEquals(without + 3 * 7, job.checked(Benches.of(profile)).seconds(), 1e-9);
    }
}
