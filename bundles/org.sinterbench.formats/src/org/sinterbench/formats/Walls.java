package org.sinterbench.formats;

import java.nio.file.Path;
import org.sinterbench.core.InputException;
import org.sinterbench.core.Progress;
import org.sinterbench.core.array.FloatList;
import org.sinterbench.core.array.IntList;
import org.sinterbench.core.text.Numbers;
import org.sinterbench.job.Model;
import org.sinterbench.job.plan.ScanJob;
import org.sinterbench.mesh.Mesh;
import org.sinterbench.slice.Region;

/** Raises saved contours into the mesh that {@link Model#ofWalls} describes. */
final class Walls {
    private static final int MAX_POINTS = 10_000_000;

    private final FloatList coordinates = new FloatList();
    private final IntList corners = new IntList();

    private Walls() {}

    /** Each layer reaches down to the one before it; the first by {@code thickness}. */
    static Mesh of(ScanJob slices, double thickness, Path file, Progress progress) {
        Walls walls = new Walls();
        double bottom = slices.topZ(0) - thickness;
        for (int layer = 0; layer < slices.layerCount(); layer++) {
            progress.checkCancelled();
            progress.report("Reading slices", layer, slices.layerCount());
            if (layer > 0 && slices.topZ(layer) > slices.topZ(layer - 1)) {
                bottom = slices.topZ(layer - 1);
            }
            for (Region region : slices.outlines(layer)) {
                for (int i = 0; i < region.loopCount(); i++) {
                    walls.add(region.loop(i), (float) bottom, (float) slices.topZ(layer));
                }
            }
            if (walls.coordinates.size() / 6 > MAX_POINTS) {
                throw InputException.at(
                        file,
                        "layer " + (layer + 1),
                        "slices to be hatched may have at most " + Numbers.counted(MAX_POINTS, "point"));
            }
        }
        if (walls.corners.isEmpty()) {
            throw InputException.in(file, "the file holds no closed contour to hatch");
        }
        return new Mesh(walls.coordinates.toArray(), walls.corners.toArray());
    }

    private void add(double[] loop, float bottom, float top) {
        int first = coordinates.size() / 3;
        for (int at = 0; at < loop.length; at += 2) {
            coordinates.add((float) loop[at], (float) loop[at + 1], bottom);
            coordinates.add((float) loop[at], (float) loop[at + 1], top);
            int here = first + at;
            int next = first + (at + 2) % loop.length;
            corners.add(here, next, next + 1);
            corners.add(here, next + 1, here + 1);
        }
    }
}
