package org.sinterbench.cli;

import java.util.Arrays;
import org.sinterbench.core.InputException;
import org.sinterbench.core.JobException;
import org.sinterbench.core.Progress;
import org.sinterbench.core.text.Numbers;
import org.sinterbench.core.text.PlainText;
import picocli.CommandLine.Option;

/**
 * A command, whose options are picocli annotations on a subclass. Its name and summary come from {@code plugin.xml}. A
 * command that only groups subcommands does not override {@link #run}.
 */
public abstract class CliCommand {
    /** The {@code footerHeading} of a command whose {@code footer} lists examples. */
    public static final String EXAMPLES = "%nExamples:%n";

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

    /**
     * Reads an option's list of exactly {@code count} numbers, divided by commas or, with decimal commas, semicolons.
     */
    protected static double[] numbers(String option, String text, int count) {
        double[] numbers = Arrays.stream(text.split(text.contains(";") ? ";" : ",", -1))
                .mapToDouble(Numbers::parse)
                .toArray();
        if (numbers.length != count || Arrays.stream(numbers).anyMatch(Double::isNaN)) {
            throw new InputException(option + " needs " + count + " numbers, not " + PlainText.excerpt(text) + ".");
        }
        return numbers;
    }
}
