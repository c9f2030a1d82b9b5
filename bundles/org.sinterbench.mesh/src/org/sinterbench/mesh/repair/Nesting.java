package org.sinterbench.mesh.repair;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.sinterbench.core.Progress;
import org.sinterbench.core.array.IntList;
import org.sinterbench.mesh.repair.Shells.Shell;

/**
 * Decides which shells are cavities, and makes all others face outward. A cavity lies wholly in the material of larger
 * shells and faces inward, unless the file's directions are no guide: its own are mixed, or the shell around it was
 * inside out. A shell in material that plainly faces outward is an overlapping solid.
 */
final class Nesting {
    /** An open shell has an inside only if its normals add up to less than this share of its area. */
    private static final double NEARLY_CLOSED = 0.25;
    /** A shell's direction is mixed if this share of its facets disagree with the rest. */
    private static final double MIXED = 0.25;
    /** Probes lie these shares of the way to the shell's centre. They are unequal so that rays miss edges. */
    private static final Vec INSET = new Vec(1.37e-4, 1.73e-4, 1.19e-4);
    /** A shell is probed at its farthest vertex along each of these and their opposites. */
    private static final double[][] DIRECTIONS = {
        {1, 0, 0}, {0, 1, 0}, {0, 0, 1}, {1, 1, 1}, {1, 1, -1}, {1, -1, 1}, {-1, 1, 1}
    };

    private static final int PROBES = 2 * DIRECTIONS.length;

    private final Draft draft;
    private final Shells shells;
    private final boolean[] inverted;
    private final Vec[] probes;
    /**
     * For each probe, the facets on the vertical through it: each one's number, then 1 if above or else -1, then 1 if
     * it faces up or else -1.
     */
    private final IntList[] crossings;

    private Nesting(Draft draft, Shells shells) {
        this.draft = draft;
        this.shells = shells;
        inverted = new boolean[shells.all.size()];
        probes = new Vec[PROBES * inverted.length];
        crossings = new IntList[probes.length];
    }

    /** Inverts the shells that face the wrong way. */
    static void orient(Draft draft, Shells shells, Progress progress) {
        List<Shell> solids = new ArrayList<>();
        for (Shell shell : shells.all) {
            if (shell.opening().length() < NEARLY_CLOSED * shell.area) {
                solids.add(shell);
            }
        }
        if (shells.all.size() == 1) {
            if (!solids.isEmpty() && solids.get(0).volume() < 0) {
                solids.get(0).invert();
            }
            return;
        }
        boolean[] mixed = mixed(draft, shells);
        if (solids.stream().anyMatch(shell -> shell.volume() < 0 || mixed[shell.index])) {
            new Nesting(draft, shells).decide(solids, mixed, progress);
        }
    }

    private static boolean[] mixed(Draft draft, Shells shells) {
        int[] drawn = new int[shells.all.size()];
        int[] turned = new int[drawn.length];
        for (int facet = 0; facet < draft.facetCount; facet++) {
            if (shells.of(facet) != null && !draft.has(facet, Draft.ADDED)) {
                drawn[shells.of(facet).index]++;
                turned[shells.of(facet).index] += shells.mustTurn(facet) != draft.has(facet, Draft.TURNED) ? 1 : 0;
            }
        }
        boolean[] mixed = new boolean[drawn.length];
        for (int i = 0; i < mixed.length; i++) {
            mixed[i] = turned[i] > MIXED * drawn[i];
        }
        return mixed;
    }

    private void decide(List<Shell> solids, boolean[] mixed, Progress progress) {
        placeProbes(solids);
        castRays(progress);
        solids.sort(Comparator.comparingDouble(shell -> -Math.abs(shell.volume())));
        boolean[] decided = new boolean[inverted.length];
        boolean[] open = new boolean[inverted.length];
        Arrays.stream(draft.edges().open.toArray()).forEach(side -> open[shells.of(side / 3).index] = true);
        boolean followsOpenShell = false;
        for (Shell shell : solids) {
            boolean inward = shell.volume() < 0;
            boolean isCavity = isWithin(shell, other -> decided[other.index])
                    && (inward || mixed[shell.index] || isWithin(shell, other -> inverted[other.index]));
            // A smaller open shell may be a part of a larger one, such as the wall of its bore.
            inverted[shell.index] = inward != isCavity && !(open[shell.index] && followsOpenShell);
            followsOpenShell |= open[shell.index] && !inverted[shell.index];
            decided[shell.index] = true;
        }
        solids.stream().filter(shell -> inverted[shell.index]).forEach(Shell::invert);
    }

    /** Whether every probe has material of the given shells around it. One ray is enough: the other may meet a hole. */
    private boolean isWithin(Shell shell, Predicate<Shell> counts) {
        for (int probe = PROBES * shell.index; probe < PROBES * (shell.index + 1); probe++) {
            int upward = 0;
            int downward = 0;
            IntList met = crossings[probe];
            for (int i = 0; met != null && i < met.size(); i += 3) {
                Shell other = shells.of(met.get(i));
                int facing = !counts.test(other) ? 0 : inverted[other.index] ? -met.get(i + 2) : met.get(i + 2);
                upward += met.get(i + 1) > 0 ? facing : 0;
                downward -= met.get(i + 1) < 0 ? facing : 0;
            }
            if (upward < 1 && downward < 1) {
                return false;
            }
        }
        return true;
    }

    private void placeProbes(List<Shell> solids) {
        double[] farthest = new double[probes.length];
        Arrays.fill(farthest, Double.NEGATIVE_INFINITY);
        int[] vertices = new int[probes.length];
        Shell[] seenIn = new Shell[draft.vertexCount];
        float[] p = draft.xyz;
        for (int side = 0; side < 3 * draft.facetCount; side++) {
            Shell shell = shells.of(side / 3);
            int vertex = draft.from(side);
            if (shell == null || seenIn[vertex] == shell) {
                continue;
            }
            seenIn[vertex] = shell;
            for (int k = 0; k < PROBES; k++) {
                double[] way = DIRECTIONS[k / 2];
                double reach = (k % 2 == 0 ? 1 : -1)
                        * (way[0] * p[3 * vertex] + way[1] * p[3 * vertex + 1] + way[2] * p[3 * vertex + 2]);
                if (reach > farthest[PROBES * shell.index + k]) {
                    farthest[PROBES * shell.index + k] = reach;
                    vertices[PROBES * shell.index + k] = vertex;
                }
            }
        }
        for (Shell shell : solids) {
            for (int probe = PROBES * shell.index; probe < PROBES * (shell.index + 1); probe++) {
                Vec vertex = draft.point(vertices[probe]);
                Vec inward = shell.center().minus(vertex);
                probes[probe] =
                        vertex.plus(new Vec(inward.x() * INSET.x(), inward.y() * INSET.y(), inward.z() * INSET.z()));
            }
        }
    }

    private void castRays(Progress progress) {
        int[] placed = IntStream.range(0, probes.length)
                .filter(probe -> probes[probe] != null)
                .toArray();
        PointTree tree = new PointTree(placed.length, i -> level(probes[placed[i]]));
        for (int facet = 0; facet < draft.facetCount; facet++) {
            if (shells.of(facet) == null) {
                continue;
            }
            progress.checkCancelled();
            Vec a = draft.point(draft.from(3 * facet));
            Vec b = draft.point(draft.to(3 * facet));
            Vec c = draft.point(draft.apex(3 * facet));
            IntList near = tree.near(0, level(a), level(b), level(c));
            for (int i = 0; i < near.size(); i++) {
                int probe = placed[near.get(i)];
                Vec at = probes[probe];
                int facing = crossing(a, b, at) + crossing(b, c, at) + crossing(c, a, at);
                if (facing != 0 && probe / PROBES != shells.of(facet).index) {
                    if (crossings[probe] == null) {
                        crossings[probe] = new IntList();
                    }
                    boolean above = a.minus(at).dot(draft.normal(facet)) * facing > 0;
                    crossings[probe].add(facet, above ? 1 : -1, shells.mustTurn(facet) ? -facing : facing);
                }
            }
        }
    }

    /** An edge's part in the winding number about a point, seen from above. Its two facets always agree on it. */
    private static int crossing(Vec from, Vec to, Vec at) {
        if (from.y() > to.y()) {
            return -crossing(to, from, at);
        }
        boolean spans = from.y() <= at.y() && at.y() < to.y();
        return spans && (to.x() - from.x()) * (at.y() - from.y()) > (to.y() - from.y()) * (at.x() - from.x()) ? 1 : 0;
    }

    private static Vec level(Vec point) {
        return new Vec(point.x(), point.y(), 0);
    }
}
