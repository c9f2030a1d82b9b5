package org.sinterbench.scan;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.index.strtree.STRtree;
import org.sinterbench.slice.Region;

/**
 * An outline and its inset, with quick tests that spare most of a layer the search for thin walls.
 *
 * @param offset in mm
 */
record Shrinking(Region outline, Region inset, double offset) {
    /** A point counts as lost if the nearest marks are this many offsets away, which spares corners over 29 degrees. */
    private static final double REACH_IN_OFFSETS = 4;

    /**
     * What an inset takes is within one offset of the outline, so it is within reach of a loop that stays this near.
     */
    private static final double LEASH_IN_OFFSETS = 2.8;

    /** With no more loops than this, sorting them out costs more than it saves. */
    private static final int FEW_LOOPS = 16;

    private static final class Loop {
        private final double[] points;
        private final boolean isHole;
        private final Envelope box = new Envelope();
        /** The loops on the other side of the offset that run beside this one all the way round. */
        private final List<Loop> twins = new ArrayList<>(1);

        private boolean spared;

        Loop(Region region, int index) {
            points = region.loop(index);
            isHole = region.isHole(index);
            for (int at = 0; at < points.length; at += 2) {
                box.expandToInclude(points[at], points[at + 1]);
            }
        }

        boolean isPaired() {
            return twins.size() == 1 && twins.get(0).twins.size() == 1;
        }

        /** Walks round both loops, always by the step that keeps them nearest, and says whether the leash holds. */
        boolean follows(Loop other, double leash) {
            int start = 0;
            for (int at = 2; at < other.points.length; at += 2) {
                start = squaredGap(0, other, at) < squaredGap(0, other, start) ? at : start;
            }
            int end = start + other.points.length;
            int own = 0;
            int theirs = start;
            while (own < points.length || theirs < end) {
                int ownNext = Math.min(own + 2, points.length);
                int theirsNext = Math.min(theirs + 2, end);
                double both = squaredGap(ownNext, other, theirsNext);
                double ownOnly = own == ownNext ? both : squaredGap(ownNext, other, theirs);
                double theirsOnly = theirs == theirsNext ? both : squaredGap(own, other, theirsNext);
                if (ownOnly < both && ownOnly <= theirsOnly) {
                    own = ownNext;
                } else if (theirsOnly < both) {
                    theirs = theirsNext;
                } else {
                    own = ownNext;
                    theirs = theirsNext;
                }
                if (squaredGap(own, other, theirs) > leash * leash) {
                    return false;
                }
            }
            return true;
        }

        private double squaredGap(int own, Loop other, int theirs) {
            int a = own < points.length ? own : 0;
            int b = theirs < other.points.length ? theirs : theirs - other.points.length;
            double dx = points[a] - other.points[b];
            double dy = points[a + 1] - other.points[b + 1];
            return dx * dx + dy * dy;
        }
    }

    /** What the inset leaves far behind. */
    Region lost() {
        if (offset == 0 || outline.isEmpty() || shrankEvenly()) {
            return Region.EMPTY;
        }
        return (outline.loopCount() > FEW_LOOPS ? aroundUnpairedLoops() : this).searchAll();
    }

    /** Gives what {@link #lost} does, without its short cuts. */
    Region searchAll() {
        return outline.minus(inset.inset(-REACH_IN_OFFSETS * offset));
    }

    /**
     * By Steiner's formula an offset shortens each smooth outer loop, and lengthens each hole, by 2 pi times the
     * offset; whatever is lost shortens them further.
     */
    private boolean shrankEvenly() {
        int outersLessHoles = 0;
        for (int i = 0; i < outline.loopCount(); i++) {
            outersLessHoles += outline.isHole(i) ? -1 : 1;
        }
        double excess = outline.perimeter() - inset.perimeter() - 2 * Math.PI * offset * outersLessHoles;
        return outline.loopCount() == inset.loopCount() && Math.abs(excess) < (REACH_IN_OFFSETS - 1) * offset;
    }

    /**
     * Leaves out each pair of twins that is out of reach of all unpaired loops. The loops around one that stays are
     * within reach too, so holes stay holes.
     */
    private Shrinking aroundUnpairedLoops() {
        List<Loop> before = loopsOf(outline);
        List<Loop> after = loopsOf(inset);
        findTwins(before, after);
        STRtree unpaired = new STRtree();
        for (Loop loop : before) {
            if (!loop.isPaired()) {
                Envelope reached = loop.box.copy();
                reached.expandBy((REACH_IN_OFFSETS + 2) * offset);
                unpaired.insert(reached, loop);
            }
        }
        int spared = 0;
        for (Loop loop : before) {
            if (loop.isPaired() && unpaired.query(loop.box).isEmpty()) {
                loop.spared = true;
                loop.twins.get(0).spared = true;
                spared++;
            }
        }
        // Making regions of the rest pays only if it is much smaller.
        return spared < before.size() / 3 ? this : new Shrinking(rest(before), rest(after), offset);
    }

    private void findTwins(List<Loop> before, List<Loop> after) {
        STRtree index = new STRtree();
        after.forEach(loop -> index.insert(loop.box, loop));
        double leash = LEASH_IN_OFFSETS * offset;
        for (Loop loop : before) {
            index.query(loop.box, item -> {
                Loop other = (Loop) item;
                if (other.isHole == loop.isHole
                        && Math.abs(other.box.getMinX() - loop.box.getMinX()) <= leash
                        && loop.follows(other, leash)) {
                    loop.twins.add(other);
                    other.twins.add(loop);
                }
            });
        }
    }

    private static List<Loop> loopsOf(Region region) {
        return IntStream.range(0, region.loopCount())
                .mapToObj(i -> new Loop(region, i))
                .toList();
    }

    private static Region rest(List<Loop> loops) {
        return Region.ofDirectedLoops(loops.stream()
                .filter(loop -> !loop.spared)
                .map(loop -> loop.points)
                .toList());
    }
}
