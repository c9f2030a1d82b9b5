package org.sinterbench.slice;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import org.sinterbench.core.array.DoubleList;
import org.sinterbench.core.array.IntList;

/** Joins the open outlines of an unsound mesh into loops, and reports each bridge and each piece left over. */
final class ChainCloser {
    /** A loop takes the direction of this share of its length; with less agreement, nesting decides. */
    private static final double CLEAR_MAJORITY = 0.8;

    /** A shorter outline, in mm, is the very tip of a feature and not a fault. */
    private static final double MIN_LEFTOVER = 0.02;

    private final List<double[]> chains;
    private final List<double[]> loops;
    private final List<Gap> gaps;
    private final int[] partners;
    private final boolean[] used;
    private final List<double[]> undirected = new ArrayList<>();

    private ChainCloser(List<double[]> chains, List<double[]> loops, List<Gap> gaps) {
        this.chains = chains;
        this.loops = loops;
        this.gaps = gaps;
        partners = EndMatcher.match(chains);
        used = new boolean[chains.size()];
    }

    /** Adds to the layer's closed {@code loops} and to its {@code gaps}. */
    static void close(List<double[]> chains, List<double[]> loops, List<Gap> gaps) {
        ChainCloser closer = new ChainCloser(chains, loops, gaps);
        for (int end = 0; end < closer.partners.length; end++) {
            if (closer.partners[end] == EndMatcher.UNMATCHED && !closer.used[end / 2]) {
                closer.follow(end);
            }
        }
        for (int chain = 0; chain < chains.size(); chain++) {
            if (!closer.used[chain]) {
                closer.follow(2 * chain);
            }
        }
        closer.directByNesting();
    }

    static void reportLeftover(double[] outline, List<Gap> gaps) {
        double length = Loops.openLength(outline);
        if (length > MIN_LEFTOVER) {
            gaps.add(new Gap(Gap.Kind.LEFTOVER, outline[0], outline[1], length));
        }
    }

    private void follow(int firstEnd) {
        DoubleList joined = new DoubleList();
        IntList joints = new IntList();
        double forwardLength = 0;
        double length = 0;
        for (int end = firstEnd; end != EndMatcher.UNMATCHED && !used[end / 2]; end = partners[end ^ 1]) {
            used[end / 2] = true;
            double[] chain = chains.get(end / 2);
            boolean forward = end % 2 == 0;
            joints.add(joined.size());
            for (double coordinate : forward ? chain : Loops.reversed(chain)) {
                joined.add(coordinate);
            }
            double chainLength = Loops.openLength(chain);
            length += chainLength;
            forwardLength += forward ? chainLength : 0;
        }
        double[] loop = joined.toArray();
        if (partners[firstEnd] == EndMatcher.UNMATCHED
                && Loops.distance(loop, 0, loop.length - 2) > EndMatcher.MAX_CLOSING_SHARE * length) {
            reportLeftover(loop, gaps);
            return;
        }
        reportBridges(loop, joints);
        if (forwardLength >= CLEAR_MAJORITY * length) {
            loops.add(loop);
        } else if (forwardLength <= (1 - CLEAR_MAJORITY) * length) {
            loops.add(Loops.reversed(loop));
        } else {
            undirected.add(loop);
        }
    }

    private void reportBridges(double[] loop, IntList joints) {
        for (int i = 0; i < joints.size(); i++) {
            int to = joints.get(i);
            int from = (to == 0 ? loop.length : to) - 2;
            double width = Loops.distance(loop, from, to);
            if (width > Slicer.TOLERANCE) {
                gaps.add(new Gap(
                        Gap.Kind.BRIDGED, (loop[from] + loop[to]) / 2, (loop[from + 1] + loop[to + 1]) / 2, width));
            }
        }
    }

    /** From the largest down, makes each loop a hole if it lies wholly in material, and material otherwise. */
    private void directByNesting() {
        undirected.sort(Comparator.comparingDouble(loop -> -Math.abs(Loops.signedArea(loop))));
        for (double[] loop : undirected) {
            int around = windingAt(loop, 0);
            boolean isHole = around != 0 && windingAt(loop, loop.length / 4 * 2) != 0;
            boolean counterClockwise = isHole ? around < 0 : around >= 0;
            loops.add(Loops.signedArea(loop) > 0 == counterClockwise ? loop : Loops.reversed(loop));
        }
    }

    private int windingAt(double[] loop, int position) {
        int winding = 0;
        for (double[] other : loops) {
            winding += Loops.winding(other, loop[position], loop[position + 1]);
        }
        return winding;
    }
}
