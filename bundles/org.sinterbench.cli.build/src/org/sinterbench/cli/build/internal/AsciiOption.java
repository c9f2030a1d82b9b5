package org.sinterbench.cli.build.internal;

import java.nio.file.Path;
import org.sinterbench.core.Warnings;
import org.sinterbench.core.file.FileNames;
import org.sinterbench.core.parameter.Values;
import org.sinterbench.formats.Exporters;
import picocli.CommandLine.Option;

/** The picocli mixin that makes a CLI file text. */
final class AsciiOption {

    @Option(names = "--ascii", description = "Write a .cli file as text.")
    boolean ascii;

    /** Adds the option to a format's values, with a warning if the output has no use for it. */
    Values into(Values format, Path output, Warnings warnings) {
        if (ascii && !FileNames.extension(output).equals("cli")) {
            warnings.add("--ascii applies only to a .cli file.");
        }
        return ascii ? format.with(Exporters.CLI_ASCII, true) : format;
    }
}
