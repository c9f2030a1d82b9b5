package org.sinterbench.cli;

import org.sinterbench.core.Progress;
import picocli.AutoComplete;
import picocli.CommandLine.Command;

/** Prints the shell completion script. */
@Command(footerHeading = CliCommand.EXAMPLES, footer = "  source <(sinterbench completion)")
public final class CompletionCommand extends CliCommand {
    @Override
    protected void run(Report report, Progress progress) {
        String script = AutoComplete.bash(CommandTree.PROGRAM, CommandTree.of(CommandTree.COMMANDS.all()));
        report.json().put("script", script);
        script.lines().forEach(report::row);
    }
}
