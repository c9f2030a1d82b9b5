package org.sinterbench.mesh.repair;

import org.sinterbench.core.text.Numbers;
import org.sinterbench.mesh.Bounds;
import org.sinterbench.mesh.Mesh;

/** One thing that is wrong with a mesh, and where. */
public final class Defect {
    /** What is wrong, the gravest first. */
    public enum Kind {
        HOLE("Hole", "hole"),
        INSIDE_OUT("Inside out", "inside-out shell"),
        /** Neighbouring facets that face the wrong way. */
        REVERSED("Reversed", "reversed facet"),
        /** An edge along which a surface such as a Moebius strip meets its own back. */
        ONE_SIDED("One-sided", "twisted edge"),
        /** An edge with more than two facets. */
        NON_MANIFOLD("Non-manifold", "non-manifold edge"),
        DUPLICATE("Duplicate", "duplicate facet"),
        /** A facet without area. */
        DEGENERATE("Degenerate", "degenerate facet"),
        /** All edges that are open only because vertices differ by less than the tolerance. */
        CRACK("Crack", "cracked edge"),
        /** A shell other than the one of most facets. It may well be meant, or be debris. */
        SHELL("Shell", "further shell");

        private final String label;
        private final String noun;

        Kind(String label, String noun) {
            this.label = label;
            this.noun = noun;
        }

        public String label() {
            return label;
        }

        /** Writes "1 hole" or "2 holes", for a count from {@link MeshCheck#count}. */
        public String counted(long count) {
            return Numbers.counted(count, noun);
        }

        /** Whether a mesh with only such defects still encloses the right solid. */
        public boolean isHarmless() {
            return this == DEGENERATE || this == CRACK || this == SHELL;
        }
    }

    private final Kind kind;
    private final Mesh mesh;
    private final int[] facets;
    private final int[] sides;
    private Bounds bounds;

    Defect(Kind kind, Mesh mesh, int[] facets, int[] sides) {
        this.kind = kind;
        this.mesh = mesh;
        this.facets = facets;
        this.sides = sides;
    }

    public Kind kind() {
        return kind;
    }

    /** The triangles at fault, if any. Never change the array. */
    public int[] triangles() {
        return facets;
    }

    /** The edges at fault, or else those of the {@link #triangles}, as six coordinates each. */
    public float[] lines() {
        float[] lines = new float[6 * (sides.length > 0 ? sides.length : 3 * facets.length)];
        for (int i = 0; i < lines.length / 6; i++) {
            int side = sides.length > 0 ? sides[i] : 3 * facets[i / 3] + i % 3;
            System.arraycopy(mesh.coordinates(), 3 * mesh.corners()[side], lines, 6 * i, 3);
            System.arraycopy(mesh.coordinates(), 3 * mesh.corners()[Draft.next(side)], lines, 6 * i + 3, 3);
        }
        return lines;
    }

    public Bounds bounds() {
        if (bounds == null) {
            bounds = Bounds.of(lines());
        }
        return bounds;
    }

    /** A clause such as "a hole of 9 edges at (1.5, 0, 2)", with the place in the mesh's own coordinates. */
    public String describe() {
        Bounds box = bounds();
        String what =
                switch (kind) {
                    case HOLE -> "a hole of " + Numbers.counted(sides.length, "edge");
                    case INSIDE_OUT -> "an inside-out shell of " + Numbers.counted(facets.length, "facet");
                    case SHELL -> "a further shell of " + Numbers.counted(facets.length, "facet");
                    default -> kind.counted(count());
                };
        return what + " at (" + Numbers.format(box.centerX(), 2) + ", " + Numbers.format(box.centerY(), 2) + ", "
                + Numbers.format(box.centerZ(), 2) + ")";
    }

    int count() {
        return kind == Kind.REVERSED ? facets.length : kind == Kind.CRACK ? sides.length : 1;
    }

    int size() {
        return Math.max(facets.length, sides.length);
    }
}
