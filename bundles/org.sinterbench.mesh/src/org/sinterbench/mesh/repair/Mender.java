package org.sinterbench.mesh.repair;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.sinterbench.core.InputException;
import org.sinterbench.core.Progress;
import org.sinterbench.core.parameter.Values;
import org.sinterbench.core.text.Numbers;
import org.sinterbench.mesh.Mesh;

/** Takes a draft through the steps of repair, and keeps count. */
final class Mender {
    /** A round nearly always suffices. Others deal with what its own patches have caused, such as two that coincide. */
    private static final int MOST_ROUNDS = 8;
    /** The widest crack, in mm and in tolerances, that is closed by moving vertices rather than by a patch. */
    private static final double WIDEST_CRACK = 0.05;

    private static final int WIDEST_TOLERANCES = 100;
    /** The same for a vertex beside an edge, and the step between the two reaches. */
    private static final int JUNCTION_TOLERANCES = 10;

    private static final String STAGE = "Repairing";
    private static final int STEPS = 4;

    private final Mesh source;
    private final Draft draft;
    private final Seams seams;
    private final Holes holes;
    private final Progress progress;
    private int degenerate;
    private int duplicates;
    private int junctions;
    private int innerWalls;
    private int separated;
    private int cut;

    Mender(Mesh source, Draft draft, Values settings, Progress progress) {
        this.source = source;
        this.progress = progress;
        this.draft = draft;
        Repair.validate(settings);
        Ears.Limits limits = new Ears.Limits(
                Math.toRadians(settings.get(Repair.MIN_ANGLE)), Math.toRadians(settings.get(Repair.MAX_ANGLE)));
        seams = new Seams(draft, progress);
        holes = new Holes(draft, limits, progress);
    }

    Repair run() {
        degenerate = draft.withoutArea().length;
        int distinctVertices = 0;
        for (int round = 0; round < MOST_ROUNDS; round++) {
            step(round == 0 ? 0 : STEPS - 1);
            if (draft.vertexCount > distinctVertices) {
                seams.weldEqual();
                distinctVertices = draft.vertexCount;
            }
            if (round > 0 || degenerate > 0) {
                removeDegenerate();
            }
            if (round == 0) {
                closeCracks();
                step(1);
            } else if (!draft.edges().open.isEmpty()) {
                seams.closeJunctions(draft.rounding, 0);
            }
            removeDuplicates();
            boolean wasWatertight = draft.edges().isWatertight();
            separateCrowds();
            Shells shells = twoSidedShells();
            if (wasWatertight && draft.edges().isWatertight()) {
                return finish(shells, true);
            }
            step(round == 0 ? 2 : STEPS - 1);
            shells.turnFacets();
            holes.close(shells);
        }
        return finish(draft.shells(), false);
    }

    private void step(int done) {
        progress.checkCancelled();
        progress.report(STAGE, done, STEPS);
    }

    /** A facet without area that closed a T-junction leaves one, which is closed again by dividing its neighbour. */
    private void removeDegenerate() {
        for (int facet : draft.withoutArea()) {
            if (!draft.isCollapsed(facet)) {
                draft.remove(facet);
            }
        }
    }

    private void closeCracks() {
        double widest = Math.max(draft.tolerance, Math.min(WIDEST_CRACK, WIDEST_TOLERANCES * draft.tolerance));
        double middling = Math.min(widest, JUNCTION_TOLERANCES * draft.tolerance);
        if (degenerate > 0) {
            // What a facet without area has left open closes exactly, before any vertex may move.
            junctions += seams.closeJunctions(draft.rounding, 0);
        }
        seams.weldWithinTolerance();
        junctions += seams.closeJunctions(draft.tolerance, 2 * widest);
        seams.weld(middling);
        seams.weld(widest);
        junctions += seams.closeJunctions(draft.tolerance, draft.rounding);
        junctions += seams.closeJunctions(middling, 2 * widest);
        if (junctions > 0 || !seams.welded.isEmpty()) {
            removeDegenerate();
            seams.closeJunctions(draft.rounding, 0);
        }
    }

    private void removeDuplicates() {
        for (Map.Entry<Integer, Integer> copy : Crowds.duplicates(draft).entrySet()) {
            if (draft.normal(copy.getKey()).dot(draft.normal(copy.getValue())) < 0) {
                draft.mark(copy.getValue(), Draft.TWO_SIDED);
            }
            draft.remove(copy.getKey());
            duplicates++;
        }
    }

    private void separateCrowds() {
        while (!draft.edges().crowded.isEmpty()) {
            progress.checkCancelled();
            Crowds crowds = new Crowds(draft);
            int removed = crowds.removeInnerWalls();
            innerWalls += removed;
            if (removed == 0) {
                separated += crowds.separate();
                return;
            }
        }
    }

    private Shells twoSidedShells() {
        Shells shells = draft.shells();
        if (shells.twisted.isEmpty()) {
            return shells;
        }
        cut += shells.twisted.size();
        Crowds.cut(draft, shells.twisted);
        return draft.shells();
    }

    private Repair finish(Shells shells, boolean isClosed) {
        if (shells.all.isEmpty()) {
            throw new InputException("no facet has any area, so there is nothing to repair");
        }
        Nesting.orient(draft, shells, progress);
        shells.turnFacets();
        List<String> changes = changes();
        return new Repair(changes.isEmpty() ? source : draft.toMesh(), changes, isClosed);
    }

    private List<String> changes() {
        int turned = 0;
        for (int facet = 0; facet < source.triangleCount(); facet++) {
            turned += draft.has(facet, Draft.TURNED) && !draft.isCollapsed(facet) ? 1 : 0;
        }
        List<String> changes = new ArrayList<>();
        note(
                changes,
                "welded ",
                seams.welded.cardinality(),
                "corner",
                " across cracks up to " + MeshCheck.width(seams.widestCrack) + " wide");
        note(changes, "closed ", junctions, "T-junction", "");
        note(changes, "removed ", degenerate, "degenerate facet", "");
        note(changes, "removed ", duplicates, "duplicate facet", "");
        note(changes, "removed ", innerWalls, "facet", " of walls between solids");
        note(changes, "separated ", separated, "non-manifold edge", "");
        note(changes, "cut a one-sided surface along ", cut, "edge", "");
        note(changes, "turned ", turned, "reversed facet", "");
        note(
                changes,
                "patched ",
                holes.patched,
                "hole",
                holes.faired == 0 ? "" : " (" + Numbers.grouped(holes.faired) + " curved)");
        note(changes, "patched round ", holes.islandsKept, "island", "");
        note(changes, "made ", holes.thickened, "flat sheet", " " + MeshCheck.width(holes.sheetThickness()) + " thick");
        return changes;
    }

    private static void note(List<String> changes, String verb, int count, String noun, String rest) {
        if (count > 0) {
            changes.add(verb + Numbers.counted(count, noun) + rest);
        }
    }
}
