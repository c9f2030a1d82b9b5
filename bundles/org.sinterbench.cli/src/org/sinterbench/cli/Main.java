package org.sinterbench.cli;

import java.io.OutputStreamWriter;
import java.io.PrintStream;
import java.io.PrintWriter;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;
import org.sinterbench.core.InputException;
import org.sinterbench.core.JobException;
import org.sinterbench.core.Progress;
import org.sinterbench.core.Release;
import org.sinterbench.core.extension.Extension;
import org.sinterbench.core.text.PlainText;
import org.sinterbench.core.text.Suggestions;
import picocli.CommandLine;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.ParseResult;
import picocli.CommandLine.UnmatchedArgumentException;

/** The entry point. It runs on a plain class path, since starting OSGi would take longer than most commands. */
public final class Main {
    private static final int DONE = 0;
    private static final int FAILED = 1;
    private static final int BAD_INPUT = 2;

    private final PrintWriter out;
    private final PrintWriter err;
    private final boolean showsProgress;

    /** Makes a command line that prints to the given streams, with progress bars on {@code err} if asked. */
    public Main(PrintWriter out, PrintWriter err, boolean showsProgress) {
        this.out = out;
        this.err = err;
        this.showsProgress = showsProgress;
    }

    public static void main(String[] args) {
        Locale.setDefault(Locale.ROOT);
        // Java can tell only whether standard input and output are a terminal; the start script asks about standard
        // error.
        String terminal = System.getProperty("sinterbench.terminal");
        boolean showsProgress = terminal == null ? System.console() != null : Boolean.parseBoolean(terminal);
        System.exit(new Main(utf8(System.out), utf8(System.err), showsProgress).run(args));
    }

    /** Runs one command and returns its exit code. */
    public int run(String... args) {
        Report report = new Report(err);
        boolean json = List.of(args).contains("--json");
        try {
            return dispatch(args, report, json);
        } catch (ParameterException e) {
            return refuse(report, json, usageMessage(e), BAD_INPUT);
        } catch (InputException e) {
            return refuse(report, json, e.getMessage(), BAD_INPUT);
        } catch (JobException e) {
            return refuse(report, json, e.getMessage(), FAILED);
        } catch (OutOfMemoryError e) {
            return refuse(
                    report,
                    json,
                    "This job needs more than the " + (Runtime.getRuntime().maxMemory() >> 20)
                            + " MB of memory that Java was given. Allow more, as in SINTERBENCH_OPTS=-Xmx8g.",
                    FAILED);
        } catch (RuntimeException e) {
            String place = Arrays.stream(e.getStackTrace())
                    .filter(frame -> frame.getClassName().startsWith("org.sinterbench"))
                    .findFirst()
                    .map(frame -> " at " + frame)
                    .orElse("");
            return refuse(report, json, "A fault in Sinterbench, please report it: " + e + place, FAILED);
        } finally {
            out.flush();
            err.flush();
        }
    }

    private int dispatch(String[] args, Report report, boolean json) {
        boolean asksHelp = args.length == 0 || List.of("help", "--help", "-h").contains(args[0]);
        if (asksHelp && args.length > 1 && !args[1].startsWith("-")) {
            return dispatch(
                    Stream.concat(Arrays.stream(args).skip(1), Stream.of("--help"))
                            .toArray(String[]::new),
                    report,
                    json);
        }
        if (asksHelp) {
            CommandTree.printOverview(out);
            return DONE;
        }
        if (args[0].equals("--version")) {
            out.println("Sinterbench " + Release.VERSION);
            return DONE;
        }
        Extension<CliCommand> extension = CommandTree.COMMANDS.require(args[0]);
        String[] canonical = args.clone();
        canonical[0] = extension.id();
        List<CommandLine> path = parse(extension, canonical).asCommandLineList();
        CommandLine last = path.get(path.size() - 1);
        if (path.stream().anyMatch(CommandLine::isUsageHelpRequested)) {
            last.usage(out);
            return DONE;
        }
        try (ProgressBar bar = new ProgressBar(err, System::nanoTime)) {
            last.<CliCommand>getCommand().run(report, showsProgress ? bar : Progress.NONE);
        }
        if (json) {
            report.printJson(out);
        } else {
            report.printWarnings();
            report.printText(out);
        }
        return report.isFailed() ? FAILED : DONE;
    }

    private static ParseResult parse(Extension<CliCommand> command, String[] args) {
        return CommandTree.of(List.of(command)).parseArgs(args);
    }

    private int refuse(Report report, boolean json, String message, int exitCode) {
        if (json) {
            report.json().put("error", message);
            report.printJson(out);
        } else {
            report.printWarnings();
        }
        err.println("error: " + message);
        return exitCode;
    }

    private static String usageMessage(ParameterException e) {
        CommandLine command = e.getCommandLine();
        List<String> unmatched = e instanceof UnmatchedArgumentException unknown
                ? unknown.getUnmatched()
                : command.getUnmatchedArguments();
        String word = unmatched.isEmpty() ? "" : unmatched.get(0).split("=", 2)[0];
        if (word.startsWith("-")) {
            List<String> options = command.getCommandSpec().options().stream()
                    .map(option -> option.longestName())
                    .toList();
            return "There is no option " + PlainText.excerpt(word) + ". " + Suggestions.forName(word, options);
        }
        if (!word.isEmpty() && !command.getSubcommands().isEmpty()) {
            return "There is no subcommand " + PlainText.excerpt(word) + ". "
                    + Suggestions.forName(word, command.getSubcommands().keySet());
        }
        return PlainText.oneLine(e.getMessage()) + ". See "
                + command.getCommandSpec().qualifiedName() + " --help.";
    }

    private static PrintWriter utf8(PrintStream stream) {
        return new PrintWriter(new OutputStreamWriter(stream, StandardCharsets.UTF_8));
    }
}
