package org.sinterbench.job;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.Random;
import org.joml.Vector3d;
import org.junit.jupiter.api.Test;
import org.sinterbench.mesh.Bounds;
import org.sinterbench.mesh.Mesh;
import org.sinterbench.testing.Shapes;

class OrientationTest {
    @Test
    void turnsApplyAboutXThenYThenZ() {
        assertEquals(
                new Vector3d(0, 0, 2),
                new Orientation(90, 0, 0, 2)
                        .matrix()
                        .transform(new Vector3d(0, 1, 0))
                        .add(0, 0, 0));
        assertEquals(
                0,
                new Orientation(90, 90, 90, 1)
                        .matrix()
                        .transform(new Vector3d(0, 1, 0))
                        .distance(0, 1, 0));
    }

    @Test
    void aFaceLaidFlatPointsDown() {
        Random random = new Random(4);
        for (int i = 0; i < 500; i++) {
            Vector3d normal = i % 5 == 0
                    ? new Vector3d().setComponent(i % 3, i % 2 * 2 - 1)
                    : new Vector3d(random.nextGaussian(), random.nextGaussian(), random.nextGaussian()).normalize();
            Orientation before = i % 4 == 0
                    ? Orientation.AS_DRAWN
                    : new Orientation(random.nextInt(360), random.nextInt(360), random.nextInt(360), 1);
            Orientation after = before.layingFlat(normal.x, normal.y, normal.z);
            assertEquals(0, after.matrix().transform(normal).distance(0, 0, -1), 1e-7, "case " + i);
        }
    }

    @Test
    void aFaceThatIsAlreadyDownKeepsItsTurn() {
        assertEquals(new Orientation(0, 0, 30, 2), new Orientation(0, 0, 30, 2).layingFlat(0, 0, -1));
    }

    @Test
    void aPosedModelStandsCentredOnThePlate() {
        Mesh posed = Model.of(Shapes.box(5, 6, 7, 15, 26, 37)).posed(new Orientation(90, 0, 0, 2));
        assertEquals(new Bounds(-10, -30, 0, 10, 30, 40), posed.bounds());
        assertEquals(8 * 6000, posed.volume(), 1e-6);
    }
}
