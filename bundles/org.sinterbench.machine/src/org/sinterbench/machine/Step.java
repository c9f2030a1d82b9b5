package org.sinterbench.machine;

import java.util.List;
import java.util.Locale;

/** The phases of a job, in order. {@link #LOWER} to {@link #MARK} repeat for each layer. */
public enum Step {
    START("Starting"),
    LOWER("Lowering"),
    FEED("Feeding"),
    RECOAT("Recoating"),
    MARK("Marking"),
    END("Ending");

    /** The steps that put down a layer of powder. */
    static final List<Step> SPREADING = List.of(LOWER, FEED, RECOAT);

    private final String label;

    Step(String label) {
        this.label = label;
    }

    /** Such as "Lowering". */
    public String label() {
        return label;
    }

    /** The name in journals and on the command line, such as "lower". */
    public String id() {
        return name().toLowerCase(Locale.ROOT);
    }
}
