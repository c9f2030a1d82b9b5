package org.sinterbench.benchmark;

import java.io.IOException;

/** One thing that is measured. List a new case in {@link Benchmark}. */
interface Case {
    /** What the command line calls it. */
    String name();

    String description();

    /** Makes its inputs, measures, and throws if a result is wrong. */
    void run(Bench bench) throws IOException;
}
