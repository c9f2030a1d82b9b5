package org.sinterbench.pocket.export;

import java.io.IOException;
import java.io.Writer;
import org.sinterbench.core.Warnings;
import org.sinterbench.core.text.Numbers;
import org.sinterbench.core.text.PlainText;
import org.sinterbench.pocket.geometry.Curve;
import org.sinterbench.pocket.geometry.Extent;
import org.sinterbench.pocket.geometry.Point2;
import org.sinterbench.pocket.toolpath.Cutting;
import org.sinterbench.pocket.toolpath.Move;
import org.sinterbench.pocket.toolpath.Toolpath;

/**
 * Writes a pocket program in the G-code that GRBL and LinuxCNC share.
 *
 * <p>An arc's centre is worked out from its rounded ends, so that its two radii agree. An arc that is too small or too
 * flat for a controller to be sure of its sweep is written as lines, so that none can pass for a full circle.
 */
final class MillingGcode {
    private static final int DECIMALS = 4;
    private static final double PER_MM = 1e4;

    /** In mm: how closely lines follow an arc that they replace, and the limits of what is written as an arc. */
    private static final double CHORD_ERROR = 2e-4;

    private static final double SHORTEST_CHORD = 0.02;
    private static final double LARGEST_RADIUS = 5000;

    /** Beyond this, in mm, GRBL's single-precision numbers are coarser than a micron. */
    private static final double FAR = 10_000;

    private static final int SPIN_UP_SECONDS = 3;
    private static final int LONGEST_TITLE = 40;

    private final Toolpath toolpath;
    private final Writer out;
    private final Point2 origin;
    private Point2 position;
    private double z;
    private String feed = "";

    MillingGcode(Toolpath toolpath, Writer out) {
        this.toolpath = toolpath;
        this.out = out;
        Extent box = toolpath.region().extent();
        origin = switch (toolpath.cutting().origin()) {
            case DRAWING -> new Point2(0, 0);
            case LOWER_LEFT -> new Point2(box.minX(), box.minY());
            case CENTER -> box.center();
        };
    }

    void write(String title, Warnings warnings) throws IOException {
        Cutting cutting = toolpath.cutting();
        if (toolpath.region().extent().center().distance(origin) > FAR) {
            warnings.add("The pocket is more than 10 m from X 0, Y 0. Set the work zero to lower-left or center.");
        }
        String name = PlainText.inert(title);
        out.write("(Sinterbench pocket of " + name.substring(0, Math.min(name.length(), LONGEST_TITLE)) + ")\n");
        out.write("(Flat end mill " + number(cutting.tool()) + " mm, depth " + number(cutting.depth()) + " mm)\n");
        out.write("(Z0 is the top of the stock, work zero " + Cutting.ORIGIN.format(cutting.origin()) + ")\n");
        z = rounded(cutting.safeZ());
        out.write("G17 G21 G40 G90 G91.1 G94\nG0 Z" + number(z) + "\nM3 S" + cutting.spindle() + "\nG4 P"
                + SPIN_UP_SECONDS + "\n");
        for (Move move : toolpath.moves()) {
            move(move);
        }
        out.write("M5\nM2\n");
    }

    private void move(Move move) throws IOException {
        Curve curve = move.curve();
        boolean asArc = curve.radius() <= LARGEST_RADIUS
                && curve.start().distance(curve.end()) >= SHORTEST_CHORD
                && curve.chordsWithin(CHORD_ERROR) > 1;
        int parts = asArc ? 1 : curve.chordsWithin(CHORD_ERROR);
        for (int part = 1; part <= parts; part++) {
            double fraction = (double) part / parts;
            Point2 exact = curve.pointAt(fraction).minus(origin);
            Point2 end = new Point2(rounded(exact.x()), rounded(exact.y()));
            double endZ = rounded(move.startZ() + fraction * (move.endZ() - move.startZ()));
            String words = (end.equals(position) ? "" : " X" + number(end.x()) + " Y" + number(end.y()))
                    + (endZ == z ? "" : " Z" + number(endZ));
            if (asArc) {
                Point2 center = Curve.of(position, end, curve.bulge()).center().minus(position);
                out.write((curve.bulge() > 0 ? "G3" : "G2") + words + " I" + number(center.x()) + " J"
                        + number(center.y()) + feedWord(move) + "\n");
            } else if (!words.isEmpty()) {
                out.write(move.kind() == Move.Kind.RAPID ? "G0" + words + "\n" : "G1" + words + feedWord(move) + "\n");
            }
            position = end;
            z = endZ;
        }
    }

    private String feedWord(Move move) {
        String last = feed;
        feed = " F" + Numbers.format(move.feed(), 1);
        return feed.equals(last) ? "" : feed;
    }

    /** Adding zero turns a negative zero into a plain one, so that equal positions compare equal. */
    private static double rounded(double value) {
        return Math.rint(value * PER_MM) / PER_MM + 0.0;
    }

    private static String number(double value) {
        return Numbers.format(value, DECIMALS);
    }
}
