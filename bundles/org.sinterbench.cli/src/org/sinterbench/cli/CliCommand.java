package org.sinterbench.cli;

import org.sinterbench.core.InputException;
import org.sinterbench.core.JobException;
import org.sinterbench.core.Progress;
import picocli.CommandLine.Option;

/**
 * A command, whose options are picocli annotations on a subclass. Its name and summary come from {@code plugin.xml}. A
 * command that only groups subcommands does not override {@link #run}.
 */
public abstract class CliCommand {
    /** The {@code footerHeading} of a command whose {@code footer} lists examples. */
    protected static final String EXAMPLES = "%nExamples:%n";

    @Option(names = "--json", order = 1000, description = "Print one JSON object and nothing else.")
    boolean json;

    @Option(
            names = {"-h", "--help"},
            order = 1001,
            usageHelp = true,
            description = "Show this help.")
    boolean help;

    /**
     * Does the work.
     *
     * @throws InputException for bad usage or unusable input, which exits with 2
     * @throws JobException if the job fails, which exits with 1
     */
    protected void run(Report report, Progress progress) {
        throw new InputException("This command needs a subcommand; --help lists them.");
    }
}
