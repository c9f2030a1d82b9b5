package org.sinterbench.benchmark;

import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * One run of a process.
 *
 * @param cpuSeconds user and system time of all its threads
 * @param output what it wrote to standard output
 */
record Measurement(double wallSeconds, double cpuSeconds, double peakMebibytes, String output) {
    /** A number from the output of {@code --json}. */
    double number(String key) {
        Matcher value = Pattern.compile('"' + key + "\":\\s*([-+.\\deE]+)").matcher(output);
        if (!value.find()) {
            throw new IllegalStateException("no " + key + " in " + output);
        }
        return Double.parseDouble(value.group(1));
    }
}
