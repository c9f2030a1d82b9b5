package org.sinterbench.mesh.repair;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Stream;
import org.sinterbench.core.Progress;
import org.sinterbench.core.array.IntList;
import org.sinterbench.core.text.Numbers;
import org.sinterbench.mesh.Mesh;
import org.sinterbench.mesh.repair.Defect.Kind;
import org.sinterbench.mesh.repair.Shells.Shell;

/**
 * What is wrong with a mesh. Everything is counted after a tolerant weld, which joins vertices of open edges that are
 * within a hundred-thousandth of the mesh's diagonal, and at most 0.01 mm. Facets that cut through each other are not
 * looked for. Immutable.
 */
public final class MeshCheck {
    private static final int[] NONE = {};

    private final Mesh mesh;
    private final List<Defect> defects = new ArrayList<>();
    private final int[] counts = new int[Kind.values().length];
    private final int shellCount;
    private final int boundaryEdges;
    private int flipped;
    private double volume;

    /** The draft must number its facets as the mesh does. */
    MeshCheck(Mesh mesh, Draft draft, Progress progress) {
        this.mesh = mesh;

        for (int facet : draft.withoutArea()) {
            add(Kind.DEGENERATE, new int[] {facet}, NONE);
        }
        findCracks(draft, progress);
        boundaryEdges = draft.edges().open.size();
        for (int side : draft.edges().crowded.toArray()) {
            add(Kind.NON_MANIFOLD, NONE, new int[] {side});
        }

        for (int facet : Crowds.duplicates(draft).keySet()) {
            add(Kind.DUPLICATE, new int[] {facet}, NONE);
        }
        progress.checkCancelled();
        Shells shells = draft.shells();
        shellCount = shells.all.size();
        Nesting.orient(draft, shells, progress);
        for (Shell shell : shells.all) {
            volume += shell.volume();
        }
        for (int side : shells.twisted.toArray()) {
            add(Kind.ONE_SIDED, NONE, new int[] {side});
        }
        for (Border border : Borders.of(draft, shells::mustTurn)) {
            add(Kind.HOLE, NONE, border.sides);
        }
        findReversed(draft.edges(), shells);
        if (shellCount > 1) {
            findFurtherShells(shells);
        }
        defects.sort((a, b) -> a.kind() != b.kind() ? a.kind().compareTo(b.kind()) : b.size() - a.size());
    }

    /** Checks a mesh in near-linear time. */
    public static MeshCheck of(Mesh mesh, Progress progress) {
        return new MeshCheck(mesh, new Draft(mesh), progress);
    }

    public Mesh mesh() {
        return mesh;
    }

    /** The defects by kind, and within a kind the largest first. */
    public List<Defect> defects() {
        return Collections.unmodifiableList(defects);
    }

    /** The first few {@link #defects} of each kind. */
    public List<Defect> largest(int ofEachKind) {
        int[] taken = new int[counts.length];
        List<Defect> largest = new ArrayList<>();
        for (Defect defect : defects) {
            if (taken[defect.kind().ordinal()]++ < ofEachKind) {
                largest.add(defect);
            }
        }
        return largest;
    }

    /** How many there are of what {@link Kind#counted} names. */
    public int count(Kind kind) {
        return counts[kind.ordinal()];
    }

    /** Whether every edge has exactly two facets, whichever way they face. */
    public boolean isWatertight() {
        return shellCount > 0 && boundaryEdges == 0 && count(Kind.NON_MANIFOLD) == 0;
    }

    /** Whether the mesh is watertight and any defects are {@link Kind#isHarmless harmless}. */
    public boolean isSound() {
        return isWatertight() && (defects.isEmpty() || defects.get(0).kind().isHarmless());
    }

    /** The number of pieces that edges of exactly two facets hold together. */
    public int shells() {
        return shellCount;
    }

    /** The number of edges that have one facet. */
    public int boundaryEdges() {
        return boundaryEdges;
    }

    /** The number of facets that face the wrong way, those of inside-out shells included. */
    public int flippedTriangles() {
        return flipped;
    }

    /**
     * The volume in cubic mm with every facet facing the right way. An estimate if there are holes; overlaps count
     * twice.
     */
    public double volume() {
        return volume;
    }

    /** A clause such as "2 holes, 14 reversed facets". It leaves out further shells. */
    public String describe() {
        List<String> found = new ArrayList<>();
        for (Kind kind : Kind.values()) {
            if (count(kind) > 0 && kind != Kind.SHELL) {
                found.add(kind.counted(count(kind)));
            }
        }
        return found.isEmpty() ? "no defects" : String.join(", ", found);
    }

    /** Writes a small length for people. */
    static String width(double mm) {
        return Numbers.significant(Math.max(mm, 1e-6), 2) + " mm";
    }

    private void add(Kind kind, int[] facets, int[] sides) {
        Defect defect = new Defect(kind, mesh, facets, sides);
        defects.add(defect);
        counts[kind.ordinal()] += defect.count();
    }

    private void findCracks(Draft draft, Progress progress) {
        int[] open = draft.edges().open.toArray();
        Seams seams = new Seams(draft, progress);
        seams.weldWithinTolerance();
        if (!seams.welded.isEmpty()) {
            int[] ring = draft.edges().ring;
            int[] closed =
                    Arrays.stream(open).filter(side -> ring[side] != side).toArray();
            if (closed.length > 0) {
                add(Kind.CRACK, NONE, closed);
            }
        }
    }

    private void findFurtherShells(Shells shells) {
        Shell main = Collections.max(shells.all, Comparator.comparingInt(shell -> shell.facets));
        int[][] facets = new int[shellCount][];
        Arrays.setAll(facets, index -> index == main.index ? NONE : new int[shells.all.get(index).facets]);
        int[] filled = new int[shellCount];
        for (int facet = 0; facet < shells.facetCount(); facet++) {
            Shell shell = shells.of(facet);
            if (shell != null && shell != main) {
                facets[shell.index][filled[shell.index]++] = facet;
            }
        }
        Stream.of(facets).filter(ofShell -> ofShell.length > 0).forEach(ofShell -> add(Kind.SHELL, ofShell, NONE));
    }

    private void findReversed(Edges edges, Shells shells) {
        boolean[] seen = new boolean[shells.facetCount()];
        IntList group = new IntList();
        for (int seed = 0; seed < seen.length; seed++) {
            if (seen[seed] || !shells.mustTurn(seed)) {
                continue;
            }
            seen[seed] = true;
            group.truncate(0);
            group.add(seed);
            for (int at = 0; at < 3 * group.size(); at++) {
                int twin = edges.twin(3 * group.get(at / 3) + at % 3);
                if (twin >= 0 && !seen[twin / 3] && shells.mustTurn(twin / 3)) {
                    seen[twin / 3] = true;
                    group.add(twin / 3);
                }
            }
            flipped += group.size();
            add(group.size() == shells.of(seed).facets ? Kind.INSIDE_OUT : Kind.REVERSED, group.toArray(), NONE);
        }
    }
}
