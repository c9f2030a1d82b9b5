package org.sinterbench.mesh.repair;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.sinterbench.mesh.repair.Damage.center;
import static org.sinterbench.mesh.repair.Damage.flipped;
import static org.sinterbench.mesh.repair.Damage.without;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.sinterbench.mesh.Mesh;
import org.sinterbench.testing.Shapes;

class MeshCheckTest extends RepairFixture {
    @Test
    void eachDefectIsLocated() {
        Mesh lidless = without(CUBE, at -> at.z() > 9.9);
        Mesh sliver = new Mesh(new float[] {50, 0, 0, 51, 0, 0}, new int[] {0, 0, 1});
        MeshCheck check = check(Shapes.merged(
                flipped(lidless, facet -> center(lidless, facet).x() < 0.1),
                Shapes.inverted(Shapes.box(20, 0, 0, 22, 2, 2)),
                sliver));
        assertEquals(
                List.of(
                        "a hole of 4 edges at (5, 5, 10)",
                        "an inside-out shell of 12 facets at (21, 1, 1)",
                        "2 reversed facets at (0, 5, 5)",
                        "1 degenerate facet at (50.5, 0, 0)",
                        "a further shell of 10 facets at (5, 5, 5)"),
                check.defects().stream().map(Defect::describe).toList());
        assertEquals(14, check.flippedTriangles());
        assertEquals(2, check.shells());
    }

    @Test
    void theQuickTestPassesSolidsOnly() {
        Mesh torus = Shapes.bumpyTorus(400);
        assertTrue(Soundness.enclosesSolids(Shapes.merged(torus, CUBE)));
        assertFalse(Soundness.enclosesSolids(Shapes.merged(torus, Shapes.inverted(CUBE))));
        for (int facet = 0; facet < torus.triangleCount(); facet++) {
            Vec lost = center(torus, facet);
            assertFalse(Soundness.enclosesSolids(without(torus, lost::equals)));
            assertFalse(Soundness.enclosesSolids(
                    flipped(torus, other -> center(torus, other).equals(lost))));
        }
    }
}
