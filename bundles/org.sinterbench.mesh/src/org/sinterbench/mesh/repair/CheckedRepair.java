package org.sinterbench.mesh.repair;

import org.sinterbench.core.Progress;
import org.sinterbench.core.parameter.Values;
import org.sinterbench.mesh.Mesh;

/** A repair, with a check of the mesh before and after it. Together they take far less time than apart. */
public record CheckedRepair(MeshCheck before, Repair repair, MeshCheck after) {
    /** Takes and throws what {@link Repair#of} does. */
    public static CheckedRepair of(Mesh mesh, Values settings, Progress progress) {
        Draft checked = new Draft(mesh);
        MeshCheck before = new MeshCheck(mesh, checked, progress);
        // The check's tables serve the repair, unless it has welded, or judged shells that repair closes first.
        Draft draft = checked.isUnchanged() && before.shells() == 1 ? checked : new Draft(mesh);
        Repair repair = new Mender(mesh, draft, settings, progress).run();
        Mesh mended = repair.mesh();
        if (mended == mesh) {
            return new CheckedRepair(before, repair, before);
        }
        boolean sameNumbers = mended.triangleCount() == draft.facetCount;
        return new CheckedRepair(
                before, repair, new MeshCheck(mended, sameNumbers ? draft : new Draft(mended), progress));
    }
}
