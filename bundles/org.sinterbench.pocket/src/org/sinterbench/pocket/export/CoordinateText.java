package org.sinterbench.pocket.export;

import java.io.IOException;
import java.io.Writer;
import org.sinterbench.core.text.Numbers;
import org.sinterbench.pocket.geometry.Curve;
import org.sinterbench.pocket.geometry.Point2;
import org.sinterbench.pocket.geometry.Region;

/** Writes a table with a row for each line and arc. */
final class CoordinateText {
    private static final int DECIMALS = 6;

    private CoordinateText() {}

    static void write(Region region, Writer out) throws IOException {
        out.write("# Sinterbench offset coordinates, version 1, mm\nloop\tkind\tx1\ty1\tx2\ty2\tcx\tcy\tradius\n");
        for (int loop = 0; loop < region.loops().size(); loop++) {
            for (Curve curve : region.loops().get(loop).curves()) {
                out.write((loop + 1)
                        + (!curve.isArc() ? "\tLINE" : curve.bulge() > 0 ? "\tCCW" : "\tCW")
                        + cells(curve.start())
                        + cells(curve.end()));
                out.write(
                        curve.isArc()
                                ? cells(curve.center()) + "\t" + Numbers.format(curve.radius(), DECIMALS) + "\n"
                                : "\n");
            }
        }
    }

    private static String cells(Point2 point) {
        return "\t" + Numbers.format(point.x(), DECIMALS) + "\t" + Numbers.format(point.y(), DECIMALS);
    }
}
