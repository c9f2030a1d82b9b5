package org.sinterbench.mesh.repair;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.sinterbench.core.array.IntList;

/** A draft's shells, and the facets that must turn for each shell to face as most of its area does. */
final class Shells {
    /** A shell is flat if its normals add up to this share of its area. */
    private static final double FLAT = 0.9999;

    final List<Shell> all = new ArrayList<>();
    /** A side of each edge along which a one-sided surface, such as a Moebius strip, meets its own back. */
    final IntList twisted = new IntList();

    private final Draft draft;
    private Shell[] byIndex = new Shell[1];
    /** For each facet: twice its shell's number from 1, plus 1 if it faces against the shell's first facet. Or 0. */
    private final int[] labels;

    /** One shell. Its signed measures hold once the facets that {@link #mustTurn} are turned. */
    static final class Shell {
        final int index;
        int facets;
        double area;
        private boolean againstSeed;
        private double areaAgainstSeed;
        private Vec origin;
        private double sixVolumes;
        private double normalX;
        private double normalY;
        private double normalZ;
        private double momentX;
        private double momentY;
        private double momentZ;

        private Shell(int index) {
            this.index = index;
        }

        /** The sum of normals, each as long as its facet's area. Zero for a closed shell. */
        Vec opening() {
            return new Vec(normalX, normalY, normalZ).times(againstSeed ? -0.5 : 0.5);
        }

        /** The centre of the surface. */
        Vec center() {
            return origin.plus(new Vec(momentX, momentY, momentZ).times(area == 0 ? 0 : 1 / (3 * area)));
        }

        /** The signed volume, with any hole closed by a cone to the centre. */
        double volume() {
            return (againstSeed ? -sixVolumes : sixVolumes) / 6
                    - center().minus(origin).dot(opening()) / 3;
        }

        boolean isFlat() {
            return opening().length() >= FLAT * area;
        }

        /** Makes the shell face the other way. */
        void invert() {
            againstSeed = !againstSeed;
        }
    }

    Shells(Draft draft) {
        this.draft = draft;
        labels = new int[draft.facetCount];
        int[] stack = new int[draft.facetCount];
        int[] ring = draft.edges().ring;

        for (int facet = 0; facet < labels.length; facet++) {
            if (labels[facet] == 0 && ring[3 * facet] >= 0) {
                flood(facet, stack, ring);
            }
            if (labels[facet] != 0) {
                measure(facet, of(facet));
            }
        }
        for (Shell shell : all) {
            shell.againstSeed = shell.areaAgainstSeed > shell.area / 2;
        }
    }

    /** How many facets the draft had, removed ones included. */
    int facetCount() {
        return labels.length;
    }

    /** A facet's shell, or null if it is collapsed. */
    Shell of(int facet) {
        return labels[facet] == 0 ? null : byIndex[(labels[facet] >> 1) - 1];
    }

    boolean mustTurn(int facet) {
        return labels[facet] != 0 && (labels[facet] & 1) != 0 != of(facet).againstSeed;
    }

    /** Turns the facets that must, which ends this object's use for {@link #mustTurn}. */
    void turnFacets() {
        for (int facet = 0; facet < labels.length; facet++) {
            if (mustTurn(facet)) {
                draft.turn(facet);
            }
        }
    }

    private void flood(int seed, int[] stack, int[] ring) {
        Shell shell = new Shell(all.size());
        all.add(shell);
        byIndex = shell.index < byIndex.length ? byIndex : Arrays.copyOf(byIndex, 2 * byIndex.length);
        byIndex[shell.index] = shell;
        shell.origin = draft.point(draft.from(3 * seed));
        int[] corners = draft.corners;
        labels[seed] = 2 * all.size();
        stack[0] = seed;
        int size = 1;
        while (size > 0) {
            int facet = stack[--size];
            for (int side = 3 * facet; side < 3 * facet + 3; side++) {
                int twin = ring[side];
                if (twin == side || ring[twin] != side) {
                    continue;
                }
                int neighbour = Draft.facetOf(twin);
                int label = corners[side] == corners[twin] ? labels[facet] ^ 1 : labels[facet];
                if (labels[neighbour] == 0) {
                    labels[neighbour] = label;
                    stack[size++] = neighbour;
                } else if (labels[neighbour] != label && side < twin) {
                    twisted.add(side);
                }
            }
        }
    }

    private void measure(int facet, Shell shell) {
        int against = labels[facet] & 1;
        float[] p = draft.xyz;
        int a = 3 * draft.corners[3 * facet];
        int b = 3 * draft.corners[3 * facet + 1 + against];
        int c = 3 * draft.corners[3 * facet + 2 - against];
        double ax = p[a] - shell.origin.x();
        double ay = p[a + 1] - shell.origin.y();
        double az = p[a + 2] - shell.origin.z();
        double ux = (double) p[b] - p[a];
        double uy = (double) p[b + 1] - p[a + 1];
        double uz = (double) p[b + 2] - p[a + 2];
        double vx = (double) p[c] - p[a];
        double vy = (double) p[c + 1] - p[a + 1];
        double vz = (double) p[c + 2] - p[a + 2];
        double x = uy * vz - uz * vy;
        double y = uz * vx - ux * vz;
        double z = ux * vy - uy * vx;
        double area = Math.sqrt(x * x + y * y + z * z) / 2;
        shell.facets++;
        shell.area += area;
        shell.areaAgainstSeed += against * area;
        shell.sixVolumes += ax * x + ay * y + az * z;
        shell.normalX += x;
        shell.normalY += y;
        shell.normalZ += z;
        shell.momentX += area * (3 * ax + ux + vx);
        shell.momentY += area * (3 * ay + uy + vy);
        shell.momentZ += area * (3 * az + uz + vz);
    }
}
