package org.sinterbench.machine;

import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import org.sinterbench.machine.backend.GcodeLine;
import org.sinterbench.machine.backend.Position;

/** Takes a job through its phases. */
final class JobRun implements Work {
    /** What a run does: whether it runs the sequences, and whether it enables the laser. */
    enum Kind {
        BUILD(true, true),
        DRY_RUN(true, false),
        MARK(false, true),
        TRACE(false, false);

        private final boolean spreads;
        private final boolean fires;

        Kind(boolean spreads, boolean fires) {
            this.spreads = spreads;
            this.fires = fires;
        }
    }

    /** The machine confirms its marks at the first jump after this much planned time. */
    static final double STRETCH_SECONDS = 5;

    private static final int MARKS_PER_REPORT = 64;

    private final CheckedJob job;
    private final Journal journal;
    private final Kind kind;
    private final Consent consent;
    private final Monitor monitor;
    private Driver driver;

    /** With no journal, which may be null, the run cannot be resumed. */
    JobRun(CheckedJob job, Journal journal, Kind kind, Consent consent, Monitor monitor) {
        this.job = job;
        this.journal = journal;
        this.kind = kind;
        this.consent = consent;
        this.monitor = monitor;
    }

    @Override
    public void run(Driver runner) {
        driver = runner;
        if (journal != null) {
            driver.gauge().setLayersDone(journal.state().layersDone());
            if (journal.state().phase() == null) {
                return;
            }
        }
        Recovery recovery = null;
        Phase first = Phase.FIRST;
        List<GcodeLine> preamble = List.of();
        Position position = driver.status().position();
        if (journal != null && journal.state().hasMoved()) {
            recovery = new Recovery(journal, consent, driver.status());
            recovery.requireKnownPosition();
            first = recovery.next();
            preamble = recovery.lines();
            position = driver.vet(job.bench(), "Resuming", preamble, recovery.expected());
        }
        List<Phase> phases = phasesFrom(first);
        for (Phase phase : phases) {
            position = driver.vet(job.bench(), phase.label(), job.lines(phase), position);
        }
        double total = seconds(phasesFrom(Phase.FIRST));
        driver.gauge().plan(job.layerCount(), total, total - seconds(phases), true);
        int firstMarked = phases.stream()
                .filter(phase -> phase.step() == Step.MARK)
                .mapToInt(Phase::layer)
                .findFirst()
                .orElse(job.layerCount());
        try (LayerFeed feed = new LayerFeed(job, firstMarked)) {
            begin(recovery, preamble);
            runPhases(phases, feed);
        }
    }

    private List<Phase> phasesFrom(Phase first) {
        return Stream.iterate(first, Objects::nonNull, phase -> phase.next(job.layerCount()))
                .filter(phase -> kind.spreads || phase.step() == Step.MARK)
                .toList();
    }

    private double seconds(List<Phase> phases) {
        return phases.stream().mapToDouble(job::seconds).sum();
    }

    private void begin(Recovery recovery, List<GcodeLine> preamble) {
        List<GcodeLine> opening = recovery == null && kind.spreads ? job.lines(Phase.FIRST) : preamble;
        if (opening.stream().noneMatch(GcodeLine::isSystem)) {
            driver.requireUnlocked();
        }
        driver.ready().prepare(kind.fires);
        driver.settle();
        if (journal != null) {
            journal.begin();
            driver.onEvent(event -> journal.note(event, ""));
        }
        if (recovery != null) {
            recovery.record();
            driver.run(preamble);
        }
    }

    private void runPhases(List<Phase> phases, LayerFeed feed) {
        LayerPath path = null;
        for (Phase phase : phases) {
            String label = new Phase(job.firstLayer() + phase.layer(), phase.step()).label();
            // Marking reports its own progress.
            double unreported = phase.step() == Step.MARK ? 0 : job.seconds(phase);
            driver.gauge().begin(kind.fires ? label : "Dry run: " + label, unreported);
            if (phase.step() != Step.START) {
                driver.requireUnlocked();
            }
            // The layer is in hand before its powder is spread, so that one which cannot be planned moves nothing.
            while (path == null && phase.step() != Step.START && phase.step() != Step.END) {
                path = feed.poll();
                if (path == null) {
                    driver.pump();
                }
            }
            driver.obey();
            if (phase.step() == Step.MARK) {
                mark(phase, path);
                path = null;
                driver.gauge().setLayersDone(phase.layer() + 1);
            } else {
                runSequence(phase);
            }
        }
    }

    private void runSequence(Phase phase) {
        List<GcodeLine> lines = job.lines(phase);
        if (!lines.isEmpty()) {
            record(JournalState.BEGUN, phase, 0);
            driver.run(lines);
            record(JournalState.DONE, phase, 0);
        }
        driver.gauge().advance(job.seconds(phase));
    }

    private void mark(Phase phase, LayerPath path) {
        int first = journal == null
                ? 0
                : Math.max(0, Math.min(path.count(), journal.state().marksDone()));
        double secondsPerMark = job.seconds(phase) / Math.max(1, path.count());
        float[] xyxy = path.coordinates();
        monitor.beginLayer(path);
        record(JournalState.BEGUN, phase, first);
        int mark = first;
        int reported = 0;
        double stretch = 0;
        for (LayerPath.Exposure exposure : path.exposures()) {
            for (; mark < exposure.end(); mark++) {
                int at = 4 * mark;
                if (path.followsJump(mark) || mark == first) {
                    if (stretch >= STRETCH_SECONDS && journal != null) {
                        driver.settle();
                        record(JournalState.PROGRESS, phase, mark);
                        stretch = 0;
                    }
                    driver.ready().jump(xyxy[at], xyxy[at + 1]);
                }
                driver.ready().mark(xyxy[at + 2], xyxy[at + 3], kind.fires ? exposure.power() : 0, exposure.speed());
                double dx = xyxy[at + 2] - xyxy[at];
                double dy = xyxy[at + 3] - xyxy[at + 1];
                stretch += Math.max(secondsPerMark, Math.sqrt(dx * dx + dy * dy) / exposure.speed());
                if (mark - reported >= MARKS_PER_REPORT) {
                    driver.gauge().advance((mark - reported) * secondsPerMark);
                    reported = mark;
                }
            }
        }
        driver.settle();
        record(JournalState.DONE, phase, path.count());
        driver.gauge().advance((path.count() - reported) * secondsPerMark);
    }

    private void record(String event, Phase phase, int marks) {
        if (journal != null) {
            journal.record(event, phase, marks, driver.status().position(), "");
        }
    }

    @Override
    public void ended(RunResult result) {
        if (journal != null) {
            try (journal) {
                journal.note(result.state().id(), result.message());
            }
        }
    }
}
