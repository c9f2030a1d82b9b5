package org.sinterbench.kinematics.workspace;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Random;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.sinterbench.core.Progress;
import org.sinterbench.core.parameter.Values;
import org.sinterbench.kinematics.Pose;
import org.sinterbench.kinematics.Printer;
import org.sinterbench.kinematics.Triple;
import org.sinterbench.mesh.Mesh;
import org.sinterbench.testing.MeshAssertions;

class WorkspaceTest {
    private static final Printer PRINTER = new Printer(Values.DEFAULTS);

    @ParameterizedTest
    @CsvSource({"0, 0", "35, 35", "-10, 10"})
    void sweepMeshAndRandomSamplesAgreeOnTheVolume(double from, double to) {
        Workspace workspace = Workspace.sweep(PRINTER, from, to, Progress.NONE);
        Mesh mesh = workspace.toMesh(Progress.NONE).orElseThrow();
        MeshAssertions.assertClosed(mesh);
        assertEquals(workspace.volume(), mesh.volume(), workspace.volume() * 0.005);
        Random random = new Random(1);
        int samples = 100_000;
        long inside = Stream.generate(() -> new Triple(
                        700 * random.nextDouble() - 350, 700 * random.nextDouble() - 350, 750 * random.nextDouble()))
                .limit(samples)
                .filter(point -> DoubleStream.of(from, to).allMatch(tilt -> PRINTER.violations(new Pose(point, tilt, 0))
                        .isEmpty()))
                .count();
        assertEquals(700.0 * 700 * 750 * inside / samples, workspace.volume(), workspace.volume() * 0.02);
        assertTrue(workspace.crossings().stream()
                .allMatch(crossing -> workspace.space().contains(crossing.point())));
    }

    @Test
    void thePrintableCylinderMatchesTheClosedForm() {
        Workspace.Cylinder cylinder =
                Workspace.sweep(PRINTER, 0, 0, Progress.NONE).printable();
        double nearest = 620 * Math.sin(Math.toRadians(10));
        assertEquals(320 - nearest, cylinder.radius(), 0.01);
        assertEquals(1200 - 25 - 60 - Math.sqrt(620 * 620 - nearest * nearest), cylinder.height(), 6);
    }
}
