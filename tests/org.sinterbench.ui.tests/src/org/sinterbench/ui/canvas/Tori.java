package org.sinterbench.ui.canvas;

import java.util.stream.IntStream;
import org.sinterbench.core.array.FloatList;
import org.sinterbench.core.array.IntList;
import org.sinterbench.mesh.Mesh;

/** Meshes for pictures. */
public final class Tori {
    private Tori() {}

    /** A torus about the Z axis that rests on Z = 0, of {@code 2 * steps * steps} triangles. */
    public static Mesh torus(double radius, double tube, int steps) {
        FloatList xyz = new FloatList();
        IntList corners = new IntList();
        for (int i = 0; i < steps; i++) {
            for (int j = 0; j < steps; j++) {
                double around = 2 * Math.PI * i / steps;
                double across = 2 * Math.PI * j / steps;
                double reach = radius + tube * Math.cos(across);
                xyz.add((float) (reach * Math.cos(around)), (float) (reach * Math.sin(around)), (float)
                        (tube * (1 + Math.sin(across))));
                int row = i * steps;
                int nextRow = (i + 1) % steps * steps;
                int next = (j + 1) % steps;
                IntStream.of(row + j, nextRow + j, nextRow + next, row + j, nextRow + next, row + next)
                        .forEach(corners::add);
            }
        }
        return new Mesh(xyz.toArray(), corners.toArray());
    }

    public static double[] circle(double radius) {
        return IntStream.range(0, 720)
                .mapToDouble(
                        i -> radius * (i % 2 == 0 ? Math.cos(Math.toRadians(i / 2)) : Math.sin(Math.toRadians(i / 2))))
                .toArray();
    }
}
