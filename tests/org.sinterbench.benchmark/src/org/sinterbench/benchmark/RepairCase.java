package org.sinterbench.benchmark;

import java.io.IOException;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Random;
import java.util.stream.IntStream;
import org.sinterbench.core.Progress;
import org.sinterbench.core.Warnings;
import org.sinterbench.mesh.Mesh;
import org.sinterbench.mesh.io.MeshFiles;
import org.sinterbench.mesh.repair.MeshCheck;
import org.sinterbench.testing.Shapes;

final class RepairCase implements Case {
    private static final int TRIANGLES = ReferenceJob.TRIANGLES;
    private static final int DROPPED = 1000;
    private static final int FLIPPED = 10_000;

    @Override
    public String name() {
        return "repair";
    }

    @Override
    public String description() {
        return "a torus of 1M triangles, 1,000 of them lost and 10,000 reversed, beside ADMesh";
    }

    @Override
    public void run(Bench bench) throws IOException {
        String damaged = bench.stl("damaged.stl", RepairCase::damagedTorus).toString();
        Measurement ours = bench.sinterbench("Sinterbench", 5, "", "repair", damaged, "--json", "-o", "repaired.stl");
        Mesh repaired = MeshFiles.read(bench.file("repaired.stl"), new Warnings(), Progress.NONE);
        Bench.expect("the volume", ReferenceJob.VOLUME, repaired.volume(), 1e-4);
        Bench.expect(
                "the number of defects",
                0,
                MeshCheck.of(repaired, Progress.NONE).defects().size(),
                0);
        bench.peer("ADMesh", "admesh", "-b", "admesh.stl", damaged).ifPresent(peer -> bench.compare(ours, peer));
    }

    private static Mesh damagedTorus() {
        Mesh torus = Shapes.bumpyTorus(TRIANGLES);
        int[] hit = new Random(1)
                .ints(0, TRIANGLES)
                .distinct()
                .limit(DROPPED + FLIPPED)
                .toArray();
        int[] corners = torus.corners().clone();
        BitSet dropped = new BitSet();
        Arrays.stream(hit, 0, DROPPED).forEach(dropped::set);
        Arrays.stream(hit, DROPPED, hit.length).forEach(facet -> {
            corners[3 * facet] = torus.corners()[3 * facet + 2];
            corners[3 * facet + 2] = torus.corners()[3 * facet];
        });
        return new Mesh(
                torus.coordinates(),
                IntStream.range(0, corners.length)
                        .filter(corner -> !dropped.get(corner / 3))
                        .map(corner -> corners[corner])
                        .toArray());
    }
}
