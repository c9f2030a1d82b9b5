package org.sinterbench.machine;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicInteger;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.function.Executable;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.sinterbench.core.InputException;
import org.sinterbench.core.Progress;
import org.sinterbench.core.Warnings;
import org.sinterbench.core.Workers;
import org.sinterbench.machine.backend.MachineFault;
import org.sinterbench.machine.testing.TestJob;
import org.sinterbench.testing.Mutations;

class JournalTest {
    private final AtomicInteger sent = new AtomicInteger();
    private final Bench bench = Benches.watched(name -> sent.addAndGet(name.matches("send|mark") ? 1 : 0));
    private final CheckedJob job = TestJob.of(2, 3, 100).checked(bench);
    private Path file;

    @BeforeEach
    void place(@TempDir Path folder) {
        file = folder.resolve("build.journal");
    }

    private RunResult run(Journal journal, Consent consent) {
        try (Machine machine = Machine.connect(bench, new Monitor())) {
            return machine.build(journal, consent).join();
        }
    }

    private byte[] finishedJournal() throws IOException {
        assertEquals(
                RunResult.State.FINISHED,
                run(Journal.start(file, job, false), Consent.ARMED).state());
        return Files.readAllBytes(file);
    }

    private List<String> confirmed() {
        List<String> steps = new ArrayList<>();
        JournalReader.read(file, record -> {
            if (record.text("event").equals(JournalState.DONE)) {
                steps.add(record.text("step") + record.whole("layer"));
            }
        });
        return steps;
    }

    private static void assertRefused(String words, Executable action) {
        String message = assertThrows(InputException.class, action).getMessage();
        assertTrue(message.contains(words), message);
    }

    @Test
    void aCrashAtAnyByteResumesWithEachStepConfirmedOnceAndAsksWhenItMust() throws IOException {
        byte[] whole = finishedJournal();
        List<String> steps = confirmed();
        assertEquals(List.of("lower1", "feed1", "recoat1", "mark1", "lower2", "feed2", "recoat2", "mark2"), steps);
        String text = new String(whole, StandardCharsets.UTF_8);
        int questions = 0;
        for (int cut = text.indexOf('\n') + 1; cut < whole.length; cut++) {
            if (cut % 61 != 0 && whole[cut] != '\n' && whole[cut - 1] != '\n') {
                continue;
            }
            // After a power cut, the rest of a block may read as zeros.
            Files.write(
                    file,
                    Arrays.copyOf(Arrays.copyOf(whole, cut), cut + (cut % 2 == 0 && whole[cut] != '\n' ? 40 : 0)));
            String lastWhole = text.substring(0, text.lastIndexOf('\n', cut))
                    .lines()
                    .reduce((a, b) -> b)
                    .orElseThrow();
            if (lastWhole.contains("begun") && !lastWhole.contains("\"mark\"")) {
                int before = sent.get();
                assertEquals(
                        RunResult.State.REFUSED,
                        run(Journal.resume(file, job), Consent.ARMED.withPositionChecked())
                                .state(),
                        lastWhole);
                assertEquals(before, sent.get());
                questions++;
            }
            Consent consent = Consent.ARMED
                    .withPositionChecked()
                    .with(cut % 3 == 0 ? Consent.Answer.REDO : Consent.Answer.FINISHED);
            assertEquals(new RunResult(RunResult.State.FINISHED, 2, true, ""), run(Journal.resume(file, job), consent));
            assertEquals(steps, confirmed(), "cut at " + cut);
        }
        assertTrue(questions >= 12);
    }

    @Test
    void aFullDiskStopsTheJobBeforeAStepThatCouldNotBeRecorded() {
        for (int room = 0; room < 16; room++) {
            AtomicInteger left = new AtomicInteger(room);
            AtomicInteger sentWhenFull = new AtomicInteger(-1);
            Journal journal = Journal.start(file, job, true);
            journal.writeThrough((channel, bytes) -> {
                if (left.getAndDecrement() <= 0) {
                    channel.write(bytes.limit(30));
                    sentWhenFull.compareAndSet(-1, sent.get());
                    throw new IOException("No space left on device");
                }
                channel.write(bytes);
            });
            RunResult result = run(journal, Consent.ARMED);
            assertTrue(result.laserOff() && result.message().contains("No space left"), result.message());
            assertEquals(sentWhenFull.get(), sent.get());
            assertEquals(
                    RunResult.State.FINISHED,
                    run(
                                    Journal.resume(file, job),
                                    Consent.ARMED.withPositionChecked().with(Consent.Answer.FINISHED))
                            .state());
            assertEquals(8, confirmed().size());
        }
    }

    @Test
    void damageThatNoCrashExplainsIsRefused() throws IOException {
        List<String> lines = new String(finishedJournal(), StandardCharsets.UTF_8)
                .lines()
                .limit(4)
                .toList();
        Files.write(
                file,
                List.of(lines.get(0), lines.get(1), lines.get(2), lines.get(3).replace("feed", "feeb")));
        assertRefused("line 4", () -> Journal.resume(file, job).close());
        Files.write(file, List.of(lines.get(0), lines.get(1), lines.get(3)));
        assertRefused("missing", () -> Journal.resume(file, job).close());
        Files.writeString(file, "my notes");
        assertRefused("not a journal", () -> Journal.start(file, job, true).close());
        assertEquals("my notes", Files.readString(file));
    }

    @Test
    void guardsAnUnfinishedBuild() throws IOException {
        List<String> lines = new String(finishedJournal(), StandardCharsets.UTF_8)
                .lines()
                .limit(9)
                .toList();
        Files.writeString(file, "\uFEFF" + String.join("\r\n", lines) + "\r\n", StandardCharsets.UTF_16LE);
        assertRefused("1 of 2 layers", () -> Journal.start(file, job, false).close());
        assertRefused("changed", () -> Journal.resume(file, TestJob.of(2, 3, 99).checked(bench))
                .close());
        try (Journal first = Journal.resume(file, job)) {
            assertEquals("1 of 2 layers are done.", first.situation());
            assertRefused("another run", () -> Journal.resume(file.resolveSibling("./build.journal"), job)
                    .close());
            assertEquals(
                    RunResult.State.POSITION_IN_DOUBT, run(first, Consent.ARMED).state());
        }
        byte[] abandoned = Files.readAllBytes(file);
        run(Journal.start(file, job, true), Consent.ARMED);
        assertArrayEquals(abandoned, Files.readAllBytes(file.resolveSibling("build.journal.1")));
    }

    @Test
    void aDamagedJournalIsReadOrRefused() throws IOException {
        Mutations.check(finishedJournal(), file, 300, Journal::summary);
    }

    @ParameterizedTest
    @ValueSource(strings = {"a\u00a0b.stl", "a\u202fb.stl", "a\ufeffb.stl", "pi\u00e8ce \ud83d\udd29.stl"})
    void anyNameIsReadBack(String name) {
        CheckedJob named =
                CheckedJob.of(name, TestJob.of(2, 3, 100), bench, new Workers(1), new Warnings(), Progress.NONE);
        run(Journal.start(file, named, false), Consent.ARMED);
        assertEquals(Optional.of(new Journal.Summary(name, 2, 2, false)), Journal.summary(file));
    }

    @Test
    void lineNoiseInAFaultsMessageLeavesTheBuildResumable() {
        Bench noisy = Benches.watched(name -> {
            if (name.equals("mark")) {
                throw new MachineFault("Marlin reported Error:\u00a0\u00ff.");
            }
        });
        try (Machine machine = Machine.connect(noisy, new Monitor())) {
            machine.build(Journal.start(file, TestJob.of(2, 3, 100).checked(noisy), false), Consent.ARMED)
                    .join();
        }
        assertEquals(
                RunResult.State.FINISHED,
                run(Journal.resume(file, job), Consent.ARMED.withPositionChecked())
                        .state());
    }
}
