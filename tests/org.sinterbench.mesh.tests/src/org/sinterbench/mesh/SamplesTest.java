package org.sinterbench.mesh;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.sinterbench.core.Progress;
import org.sinterbench.core.Warnings;
import org.sinterbench.core.parameter.Values;
import org.sinterbench.mesh.io.MeshFiles;
import org.sinterbench.mesh.repair.Repair;
import org.sinterbench.testing.Checkout;
import org.sinterbench.testing.MeshAssertions;

class SamplesTest {
    @Test
    void theBrokenKnobIsRepairedToOneSolid() {
        Mesh mesh = MeshFiles.read(
                Checkout.root().resolve("releng/samples/broken-knob.stl"), new Warnings(), Progress.NONE);
        Repair repair = Repair.of(mesh, Values.DEFAULTS, Progress.NONE);
        assertTrue(
                repair.describe().matches("turned .*, patched 3 holes \\(2 curved\\), patched round 1 island"),
                repair.describe());
        MeshAssertions.assertClosed(repair.mesh());
        assertEquals(2, repair.mesh().vertexCount() - repair.mesh().triangleCount() / 2, "Euler characteristic");
    }

    @ParameterizedTest
    @CsvSource({"bracket, 10", "impeller, 1", "lattice, 49"})
    void samplesAreClosedPartsThatStandOnThePlate(String name, int throughHoles) {
        Mesh mesh = MeshFiles.read(
                Checkout.root().resolve("releng/samples/" + name + ".stl"), new Warnings(), Progress.NONE);
        MeshAssertions.assertClosed(mesh);
        assertEquals(2 - 2 * throughHoles, mesh.vertexCount() - mesh.triangleCount() / 2, "Euler characteristic");
        assertEquals(0, mesh.bounds().minZ());
        for (double side : new double[] {
            mesh.bounds().sizeX(), mesh.bounds().sizeY(), mesh.bounds().sizeZ()
        }) {
            assertTrue(side >= 30 && side <= 80, "side " + side);
        }
    }
}
