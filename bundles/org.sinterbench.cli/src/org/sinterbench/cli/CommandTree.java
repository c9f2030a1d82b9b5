package org.sinterbench.cli;

import java.io.PrintWriter;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Stream;
import org.sinterbench.core.extension.Extension;
import org.sinterbench.core.extension.ExtensionPoint;
import org.sinterbench.core.text.Numbers;
import org.sinterbench.core.text.PlainText;
import picocli.CommandLine;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.TypeConversionException;

/** Builds picocli's model of the contributed commands. */
final class CommandTree {
    static final String PROGRAM = "sinterbench";
    static final ExtensionPoint<CliCommand> COMMANDS =
            new ExtensionPoint<>("org.sinterbench.cli.commands", "command", CliCommand.class);

    private static final int HELP_WIDTH = 100;

    private CommandTree() {}

    /** Returns the root with the chosen commands below it. Loading a command takes time, so choose few. */
    static CommandLine of(List<Extension<CliCommand>> chosen) {
        CommandLine root = new CommandLine(CommandSpec.create().name(PROGRAM));
        for (Extension<CliCommand> extension : chosen) {
            // By class, so that no option keeps its value from an earlier run in this process.
            CommandLine command = new CommandLine(extension.instance().getClass());
            String[] details = command.getCommandSpec().usageMessage().description();
            command.getCommandSpec()
                    .usageMessage()
                    .description(Stream.concat(Stream.of(extension.description()), Arrays.stream(details))
                            .toArray(String[]::new));
            root.addSubcommand(extension.id(), command);
        }
        tidyHelp(root);
        return root.registerConverter(double.class, CommandTree::number)
                .registerConverter(Double.class, CommandTree::number)
                .setCaseInsensitiveEnumValuesAllowed(true)
                .setExpandAtFiles(false)
                .setUsageHelpWidth(HELP_WIDTH)
                .setUsageHelpLongOptionsMaxWidth(26);
    }

    /** Prints the overview, without loading any command. */
    static void printOverview(PrintWriter out) {
        Report text = new Report(out);
        text.row("Usage: " + PROGRAM + " COMMAND [OPTIONS]   run a command; no display is needed");
        text.row("       " + PROGRAM + " [FILE...]           open the workbench");
        text.row("");
        text.row("Commands:");
        COMMANDS.all().stream()
                .sorted(Comparator.comparing(Extension::id))
                .forEach(command -> text.row("  " + command.id(), command.description()));
        text.row("");
        text.row("Units are mm, degrees, W and mm/s. Exit codes: 0 done, 1 defects found or job failed, 2 bad input.");
        text.row("For a command's options and examples: " + PROGRAM + " COMMAND --help");
        text.printText(out);
    }

    private static void tidyHelp(CommandLine command) {
        command.getCommandSpec()
                .usageMessage()
                .sortOptions(false)
                .abbreviateSynopsis(true)
                .optionListHeading("%nOptions:%n")
                .parameterListHeading("%n");
        command.getSubcommands().values().forEach(CommandTree::tidyHelp);
    }

    private static double number(String text) {
        double value = Numbers.parse(text);
        if (Double.isNaN(value)) {
            throw new TypeConversionException(PlainText.excerpt(text) + " is not a number");
        }
        return value;
    }
}
