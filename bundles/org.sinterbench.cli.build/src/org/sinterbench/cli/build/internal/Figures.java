package org.sinterbench.cli.build.internal;

import org.sinterbench.cli.Report;
import org.sinterbench.core.json.Json;
import org.sinterbench.core.text.Numbers;
import org.sinterbench.job.plan.Totals;

/** Puts a job's figures into JSON and text. */
final class Figures {
    private static final double MM_PER_METRE = 1000;

    private Figures() {}

    static Json json(Totals totals) {
        return new Json()
                .put("layers", totals.layers())
                .put("hatches", totals.hatches())
                .put("hatchLength", totals.hatchLength())
                .put("contourLength", totals.contourLength())
                .put("jumps", totals.jumps())
                .put("jumpLength", totals.jumpLength())
                .put("scanSeconds", totals.scanSeconds())
                .put("seconds", totals.seconds());
    }

    static void report(Totals totals, Report report) {
        report.json().putAll(json(totals));
        report.row("Layers", Numbers.grouped(totals.layers()));
        report.row("Hatches", Numbers.grouped(totals.hatches()) + ", " + metres(totals.hatchLength()));
        report.row("Contours", metres(totals.contourLength()));
        report.row("Jumps", Numbers.grouped(totals.jumps()) + ", " + metres(totals.jumpLength()));
        report.row(
                "Build time",
                "about " + Numbers.duration(totals.seconds()) + ", with " + Numbers.duration(totals.scanSeconds())
                        + " of scanning");
    }

    static String metres(double mm) {
        return Numbers.format(mm / MM_PER_METRE, 3) + " m";
    }
}
