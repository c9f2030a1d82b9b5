package org.sinterbench.mesh.repair;

import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.BiFunction;
import java.util.function.IntPredicate;
import java.util.function.Predicate;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import org.sinterbench.core.array.FloatList;
import org.sinterbench.core.array.IntList;
import org.sinterbench.mesh.Mesh;
import org.sinterbench.testing.Shapes;

/** Makes meshes for the tests, and breaks them. */
final class Damage {
    private Damage() {}

    static Vec corner(Mesh mesh, int side) {
        int at = 3 * mesh.corners()[side];
        return new Vec(mesh.coordinates()[at], mesh.coordinates()[at + 1], mesh.coordinates()[at + 2]);
    }

    static Vec center(Mesh mesh, int facet) {
        return corner(mesh, 3 * facet)
                .plus(corner(mesh, 3 * facet + 1))
                .plus(corner(mesh, 3 * facet + 2))
                .times(1.0 / 3);
    }

    /** Drops the facets whose centres pass a test. */
    static Mesh without(Mesh mesh, Predicate<Vec> isLost) {
        return new Mesh(
                mesh.coordinates(),
                IntStream.range(0, mesh.triangleCount())
                        .filter(facet -> !isLost.test(center(mesh, facet)))
                        .flatMap(facet -> Arrays.stream(mesh.corners(), 3 * facet, 3 * facet + 3))
                        .toArray());
    }

    static Mesh flipped(Mesh mesh, IntPredicate isFlipped) {
        int[] corners = mesh.corners().clone();
        IntStream.range(0, mesh.triangleCount()).filter(isFlipped).forEach(facet -> {
            corners[3 * facet] = mesh.corners()[3 * facet + 1];
            corners[3 * facet + 1] = mesh.corners()[3 * facet];
        });
        return new Mesh(mesh.coordinates(), corners);
    }

    /** Gives every facet its own corners, each put through a function. */
    static Mesh loose(Mesh mesh, UnaryOperator<Vec> move) {
        return faces(IntStream.range(0, mesh.triangleCount())
                .mapToObj(facet -> IntStream.range(3 * facet, 3 * facet + 3)
                        .mapToObj(side -> move.apply(corner(mesh, side)))
                        .toList())
                .toList());
    }

    /** Makes a mesh of convex faces, with equal corners joined. */
    static Mesh faces(List<List<Vec>> faces) {
        Map<List<Float>, Integer> numbers = new HashMap<>();
        FloatList xyz = new FloatList();
        IntList corners = new IntList();
        for (List<Vec> face : faces) {
            for (int i = 0; i < 3 * (face.size() - 2); i++) {
                Vec at = face.get(i % 3 == 0 ? 0 : i / 3 + i % 3);
                corners.add(numbers.computeIfAbsent(
                        List.of((float) at.x() + 0f, (float) at.y() + 0f, (float) at.z() + 0f), key -> {
                            key.forEach(xyz::add);
                            return xyz.size() / 3 - 1;
                        }));
            }
        }
        return new Mesh(xyz.toArray(), corners.toArray());
    }

    /** Several meshes as one STL file would hold them. */
    static Mesh joined(Mesh... meshes) {
        return loose(Shapes.merged(meshes), at -> at);
    }

    /** The quadrilaterals of a grid of points. */
    static Mesh grid(int columns, int rows, BiFunction<Integer, Integer, Vec> point) {
        return faces(IntStream.range(0, columns * rows)
                .mapToObj(cell -> {
                    int i = cell % columns;
                    int j = cell / columns;
                    return List.of(
                            point.apply(i, j), point.apply(i + 1, j), point.apply(i + 1, j + 1), point.apply(i, j + 1));
                })
                .toList());
    }

    /** Turns a profile of radius and height pairs about Z. It faces outward where it climbs. */
    static Mesh lathe(int steps, double... profile) {
        return grid(steps, profile.length / 2 - 1, (i, j) -> {
            double angle = 2 * Math.PI * (i % steps) / steps;
            return new Vec(profile[2 * j] * Math.cos(angle), profile[2 * j] * Math.sin(angle), profile[2 * j + 1]);
        });
    }

    /** Turns a mesh off every axis, so that its planes are flat only to rounding. */
    static Mesh tilted(Mesh mesh) {
        Vec w = new Vec(1, 2, 3).unit();
        Vec u = w.across();
        return loose(mesh, at -> u.times(at.x()).plus(w.cross(u).times(at.y())).plus(w.times(at.z())));
    }

    static double area(Mesh mesh) {
        return IntStream.range(0, mesh.triangleCount())
                .mapToDouble(facet -> {
                    Vec a = corner(mesh, 3 * facet);
                    return corner(mesh, 3 * facet + 1)
                                    .minus(a)
                                    .cross(corner(mesh, 3 * facet + 2).minus(a))
                                    .length()
                            / 2;
                })
                .sum();
    }
}
