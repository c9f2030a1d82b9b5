package org.sinterbench.cli.build;

import org.sinterbench.core.InputException;
import org.sinterbench.core.Progress;
import org.sinterbench.core.Warnings;
import org.sinterbench.core.parameter.Values;
import org.sinterbench.formats.ScanFile;
import org.sinterbench.job.MachineProfile;
import org.sinterbench.job.Project;
import org.sinterbench.job.plan.BuildPlan;
import org.sinterbench.job.plan.Planner;
import org.sinterbench.job.plan.ScanJob;

/** What the inputs of a command turned out to be. */
public sealed interface BuildInput extends AutoCloseable {
    /** Every value that the options set, also those of the command's own declarations. */
    Values given();

    /** Returns the job, or throws {@link InputException} if a plate cannot be built as it stands. */
    ScanJob job(Warnings warnings, Progress progress);

    @Override
    void close();

    /** Parts that are yet to be sliced. */
    record Plate(Project project, Values given) implements BuildInput {
        @Override
        public BuildPlan job(Warnings warnings, Progress progress) {
            return new Planner().plan(project, warnings, progress).requireBuildable(progress);
        }

        @Override
        public void close() {
            // A project holds nothing open.
        }
    }

    /** A file that already holds marks. */
    record Scanned(ScanFile file, MachineProfile machine, Values given) implements BuildInput {
        @Override
        public ScanJob job(Warnings warnings, Progress progress) {
            return file.asJob(machine, given);
        }

        @Override
        public void close() {
            file.close();
        }
    }
}
