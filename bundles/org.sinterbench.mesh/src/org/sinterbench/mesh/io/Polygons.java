package org.sinterbench.mesh.io;

import java.util.Arrays;
import java.util.Optional;
import java.util.stream.IntStream;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.GeometryFactory;
import org.locationtech.jts.triangulate.polygon.PolygonTriangulator;

/** Divides the faces of an OBJ file into triangles. */
final class Polygons {
    private Polygons() {}

    /** Returns three of the face's vertices for each triangle. A face that crosses itself becomes a fan. */
    static int[] triangles(float[] xyz, int[] face) {
        int count = face.length;
        double[][] flat = projected(xyz, face);
        boolean convex = true;
        for (int i = 0; i < count; i++) {
            double[] a = flat[i];
            double[] b = flat[(i + 1) % count];
            double[] c = flat[(i + 2) % count];
            convex &= (b[0] - a[0]) * (c[1] - b[1]) > (b[1] - a[1]) * (c[0] - b[0]);
        }
        int[] fan = new int[3 * (count - 2)];
        Arrays.setAll(fan, i -> face[i % 3 == 0 ? 0 : i / 3 + i % 3]);
        return convex ? fan : Concave.triangles(flat, face).orElse(fan);
    }

    /** Drops the coordinate along which the face is seen best, so that it runs counter-clockwise. */
    private static double[][] projected(float[] xyz, int[] face) {
        int along = 0;
        double largest = 0;
        for (int axis = 0; axis < 3; axis++) {
            int u = (axis + 1) % 3;
            int v = (axis + 2) % 3;
            double area = 0;
            for (int i = 0; i < face.length; i++) {
                int a = 3 * face[i];
                int b = 3 * face[(i + 1) % face.length];
                area += ((double) xyz[a + u] + xyz[b + u]) * ((double) xyz[b + v] - xyz[a + v]);
            }
            if (Math.abs(area) > Math.abs(largest)) {
                largest = area;
                along = axis;
            }
        }
        double[][] flat = new double[face.length][];
        for (int i = 0; i < flat.length; i++) {
            flat[i] = new double[] {
                xyz[3 * face[i] + (along + 1) % 3], Math.signum(largest) * xyz[3 * face[i] + (along + 2) % 3]
            };
        }
        return flat;
    }

    /** Apart, so that JTS is loaded only for a face that needs it. */
    private static final class Concave {
        static Optional<int[]> triangles(double[][] flat, int[] face) {
            Coordinate[] ring = new Coordinate[face.length + 1];
            Arrays.setAll(
                    ring,
                    i -> new Coordinate(flat[i % face.length][0], flat[i % face.length][1], face[i % face.length]));
            try {
                return Optional.of(new PolygonTriangulator(new GeometryFactory().createPolygon(ring))
                                .getTriangles().stream()
                                        // They come clockwise.
                                        .flatMapToInt(triangle -> IntStream.of(2, 1, 0)
                                                .map(corner -> (int) triangle.getCoordinate(corner).z))
                                        .toArray())
                        .filter(corners -> corners.length > 0);
            } catch (IllegalStateException | IllegalArgumentException noEarIsLeft) {
                return Optional.empty();
            }
        }
    }
}
