package org.sinterbench.mesh;

import static org.junit.jupiter.api.Assertions.assertEquals;

import org.junit.jupiter.api.Test;
import org.sinterbench.testing.MeshAssertions;
import org.sinterbench.testing.Shapes;

class ShapesTest {
    @Test
    void boxAndSphereHaveTheirClosedFormVolumes() {
        Mesh box = Shapes.moved(Shapes.box(2, 3, 4), 1, 1, 1);
        Mesh sphere = Shapes.sphere(10, 100);
        MeshAssertions.assertClosed(Shapes.merged(box, sphere));
        assertEquals(new Bounds(1, 1, 1, 3, 4, 5), box.bounds());
        assertEquals(-24, Shapes.inverted(box).volume(), 1e-12);
        assertEquals(4000 * Math.PI / 3, sphere.volume(), 3);
    }

    @Test
    void torusIsTheReferencePart() {
        Mesh torus = Shapes.bumpyTorus(1_000_000);
        assertEquals(1_000_000, torus.triangleCount());
        assertEquals(new Bounds(0, 0, 0, 60, 60, 50), torus.bounds());
        assertEquals(77_370.166, torus.volume(), 0.001);
        MeshAssertions.assertClosed(Shapes.bumpyTorus(1000));
    }

    @Test
    void gyroidIsClosedAndHasAboutTheTrianglesAskedFor() {
        Mesh gyroid = Shapes.gyroid(170_000);
        MeshAssertions.assertClosed(gyroid);
        assertEquals(170_000, gyroid.triangleCount(), 17_000);
    }
}
