package org.sinterbench.job.plan;

import java.util.ArrayList;
import java.util.List;
import org.sinterbench.core.text.Numbers;
import org.sinterbench.job.Part;
import org.sinterbench.mesh.Bounds;
import org.sinterbench.mesh.Mesh;
import org.sinterbench.scan.LayerPlanner;
import org.sinterbench.scan.ScanSettings;
import org.sinterbench.scan.ThinWall;
import org.sinterbench.slice.Gap;
import org.sinterbench.slice.Slice;

/** A part that is ready to be cut. Copies share their cuts, and parts with equal recipes their planner. */
record PlacedPart(Part part, Solid solid, Solid.Cuts cuts, LayerPlanner planner) {

    Mesh mesh() {
        return solid.mesh();
    }

    /** The box around what is built, in the plate's frame. */
    Bounds bounds() {
        return mesh().bounds().moved(part.x(), part.y(), 0);
    }

    /** Lists, in the plate's frame, where a layer of this part differs from the drawing. */
    List<Finding> findings(int index, int layer, Slice slice, List<ThinWall> thinWalls) {
        List<Finding> findings = new ArrayList<>();
        for (Gap gap : slice.gaps()) {
            Gap onPlate = new Gap(gap.kind(), gap.x() + part.x(), gap.y() + part.y(), gap.length());
            findings.add(new Finding(Finding.Kind.GAP, index, layer, onPlate.x(), onPlate.y(), onPlate.describe()));
        }
        String fate = part.recipe().get(ScanSettings.CONTOURS) > 0
                ? "is lost to the beam offset"
                : "has no contour and may slip between the hatches";
        for (ThinWall wall : thinWalls) {
            findings.add(at(
                    Finding.Kind.THIN_WALL,
                    index,
                    layer,
                    wall.x(),
                    wall.y(),
                    "a thin wall " + fate + " for " + Numbers.significant(wall.length(), 2) + " mm"));
        }
        cuts.levelFacets()
                .lossAt(layer, slice.region())
                .ifPresent(loss -> findings.add(at(
                        Finding.Kind.THIN_FEATURE,
                        index,
                        layer,
                        loss.x(),
                        loss.y(),
                        "a feature thinner than a layer is lost between two cuts")));
        return findings;
    }

    private Finding at(Finding.Kind kind, int index, int layer, double partX, double partY, String what) {
        double x = partX + part.x();
        double y = partY + part.y();
        return new Finding(
                kind, index, layer, x, y, what + " at (" + Numbers.format(x, 2) + ", " + Numbers.format(y, 2) + ")");
    }
}
