package org.sinterbench.ui.build.internal;

import java.util.List;
import org.sinterbench.core.array.FloatList;
import org.sinterbench.scan.ScanBlock;

/** Turns flat loops into lines for the 3D canvas. */
final class Lines {
    private Lines() {}

    static void addLoops(List<double[]> loops, double z, FloatList lines) {
        for (double[] loop : loops) {
            for (int at = 0; at < loop.length; at += 2) {
                int next = (at + 2) % loop.length;
                lines.add((float) loop[at], (float) loop[at + 1], (float) z);
                lines.add((float) loop[next], (float) loop[next + 1], (float) z);
            }
        }
    }

    static void addMarks(ScanBlock block, double z, FloatList lines) {
        float[] points = block.points();
        for (int at = 0; at + 3 < points.length; at += block.stride()) {
            lines.add(points[at], points[at + 1], (float) z);
            lines.add(points[at + 2], points[at + 3], (float) z);
        }
    }
}
