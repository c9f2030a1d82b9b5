package org.sinterbench.mesh.repair;

import java.util.PriorityQueue;
import java.util.Queue;
import java.util.Set;
import org.sinterbench.core.Progress;
import org.sinterbench.core.array.IntList;

/**
 * Fills a loop by cutting off ears: triangles of two consecutive edges. The best grade of ear goes first, and within a
 * grade the one with the shortest new edge. Each step shortens the loop or lowers an ear's grade, so it always ends.
 */
final class Ears {
    /** An ear whose corner's sine is below this has no direction to trust. */
    private static final double STRAIGHT = 1e-5;
    /** A vertex this share of an ear's height beyond its new edge is still in the way. */
    private static final double GRAZING = 1e-4;
    /** A vertex this share of the new edge's length above or below an ear is not in its way. */
    private static final double HEADROOM = 0.25;
    /** The least product of unit normals that counts as agreement, so that rounding cannot decide at a right angle. */
    private static final double AGREEMENT = 0.01;

    private enum Grade {
        /** It faces as its vertex does, and its angle is within the limits. */
        ACCEPTED,
        /** It faces as its vertex or the hole does. */
        CONVEX,
        /** It covers another vertex of the loop. */
        BLOCKED,
        REFLEX,
        STRAIGHT
    }

    private record Ear(int corner, int version, Grade grade, double span) implements Comparable<Ear> {
        @Override
        public int compareTo(Ear other) {
            return grade != other.grade
                    ? grade.compareTo(other.grade)
                    : span != other.span ? Double.compare(span, other.span) : Integer.compare(corner, other.corner);
        }
    }

    /** The least and greatest angle, in radians, of an ear that is accepted. */
    record Limits(double least, double most) {}

    private final Draft draft;
    private final Border border;
    private final Limits limits;
    private final Set<Long> taken;
    private final int[] loop;
    /** Whether the ears are judged as seen along the border's normal. */
    private final boolean inPlane;

    private final Vec[] points;
    private final Vec[] normals;
    private final int[] before;
    private final int[] after;
    /** Counts a corner's changes, to tell stale ears in the queue. It is -1 once the corner is cut off. */
    private final int[] versions;

    private final Queue<Ear> queue = new PriorityQueue<>();
    private final IntList triangles = new IntList();

    /**
     * @param loop the border's vertices, or the loop that also takes in its islands
     * @param taken the undirected edges that exist between border vertices, to which new ones are added
     */
    Ears(Draft draft, Border border, int[] loop, Limits limits, Set<Long> taken) {
        this.draft = draft;
        this.border = border;
        this.loop = loop;
        this.limits = limits;
        this.taken = taken;
        inPlane = border.isFlat || loop != border.vertices;
        int count = loop.length;
        points = new Vec[count];
        normals = new Vec[count];
        before = new int[count];
        after = new int[count];
        versions = new int[count];
        for (int i = 0; i < count; i++) {
            before[i] = (i + count - 1) % count;
            after[i] = (i + 1) % count;
            points[i] = draft.point(loop[i]);
            // The walls round a flat hole may stand at right angles to it, so there the plane decides.
            normals[i] = inPlane
                    ? border.normal
                    : draft.normal(border.sides[i] / 3)
                            .unit()
                            .plus(draft.normal(border.sides[before[i]] / 3).unit())
                            .unit();
            taken.add(Draft.undirectedKey(loop[i], loop[after[i]]));
        }
    }

    /** Returns three vertices for each triangle. */
    IntList cut(Progress progress) {
        PointTree tree = new PointTree(loop.length, i -> points[i]);
        for (int corner = 0; corner < loop.length; corner++) {
            offer(corner);
        }
        int left = loop.length;
        int survivor = 0;
        while (left > 3 && !queue.isEmpty()) {
            progress.checkCancelled();
            Ear ear = queue.remove();
            int corner = ear.corner();
            int from = loop[before[corner]];
            int to = loop[after[corner]];
            if (ear.version() != versions[corner] || from == to || taken.contains(Draft.undirectedKey(from, to))) {
                continue;
            }
            if (ear.grade().compareTo(Grade.BLOCKED) < 0 && isBlocked(ear, tree)) {
                queue.add(new Ear(corner, ear.version(), Grade.BLOCKED, ear.span()));
                continue;
            }
            taken.add(Draft.undirectedKey(from, to));
            survivor = after[corner];
            cutOff(corner);
            left--;
        }
        if (left == 3) {
            triangles.add(loop[before[survivor]], loop[survivor], loop[after[survivor]]);
        } else {
            fan(survivor, left);
        }
        return triangles;
    }

    private void cutOff(int corner) {
        int from = before[corner];
        int to = after[corner];
        triangles.add(loop[from], loop[corner], loop[to]);
        versions[corner] = -1;
        after[from] = to;
        before[to] = from;
        offer(from);
        offer(to);
    }

    /** The last resort, when every ear would repeat an edge of the mesh. */
    private void fan(int first, int count) {
        Vec sum = Vec.ZERO;
        for (int i = 0, corner = first; i < count; i++, corner = after[corner]) {
            sum = sum.plus(points[corner]);
        }
        int hub = draft.addVertex(sum.times(1.0 / count).plus(border.normal.times(draft.tolerance)));
        for (int i = 0, corner = first; i < count; i++, corner = after[corner]) {
            triangles.add(loop[corner], loop[after[corner]], hub);
        }
    }

    private void offer(int corner) {
        queue.add(new Ear(
                corner, ++versions[corner], grade(corner), points[before[corner]].distance(points[after[corner]])));
    }

    private Grade grade(int corner) {
        Vec back = points[before[corner]].minus(points[corner]).unit();
        Vec ahead = points[after[corner]].minus(points[corner]).unit();
        Vec normal = ahead.cross(back);
        if (normal.length() < STRAIGHT) {
            return Grade.STRAIGHT;
        }
        boolean withHole = normal.unit().dot(border.normal) > (inPlane ? 0 : AGREEMENT);
        boolean withVertex = normal.unit().dot(normals[corner]) > AGREEMENT && (withHole || !border.isShallow());
        double angle = back.angle(ahead);
        if (withVertex && angle >= limits.least() && angle <= limits.most()) {
            return Grade.ACCEPTED;
        }
        return withVertex || withHole ? Grade.CONVEX : Grade.REFLEX;
    }

    private boolean isBlocked(Ear ear, PointTree tree) {
        int corner = ear.corner();
        Vec a = points[before[corner]];
        Vec b = points[corner];
        Vec c = points[after[corner]];
        Vec normal = b.minus(a).cross(c.minus(b));
        Vec up = inPlane ? border.normal : normal.unit();
        double twiceArea = normal.dot(up);
        Vec intoFirst = up.cross(b.minus(a));
        Vec intoSecond = up.cross(c.minus(b));
        Vec intoNew = up.cross(a.minus(c));
        double headroom = inPlane ? 2 * border.reach(draft) : HEADROOM * ear.span();
        IntList near = tree.near(headroom, a, b, c);
        for (int i = 0; i < near.size(); i++) {
            int other = near.get(i);
            if (versions[other] < 0
                    || loop[other] == loop[corner]
                    || loop[other] == loop[before[corner]]
                    || loop[other] == loop[after[corner]]) {
                continue;
            }
            Vec offset = points[other].minus(b);
            if (offset.dot(intoFirst) >= 0
                    && offset.dot(intoSecond) >= 0
                    && offset.dot(intoNew) >= -(1 + GRAZING) * twiceArea
                    && Math.abs(offset.dot(up)) <= headroom) {
                return true;
            }
        }
        return false;
    }
}
