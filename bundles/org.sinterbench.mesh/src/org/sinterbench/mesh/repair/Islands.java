package org.sinterbench.mesh.repair;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.locationtech.jts.algorithm.locate.IndexedPointInAreaLocator;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.GeometryFactory;
import org.locationtech.jts.geom.LinearRing;
import org.locationtech.jts.geom.Location;
import org.locationtech.jts.triangulate.polygon.PolygonHoleJoiner;
import org.sinterbench.core.array.IntList;

/**
 * Finds the borders that stand within a flat or shallow hole, in its plane: the foot of a boss, or the mouth of a bore.
 */
final class Islands {
    /** Two borders lie in parallel planes if their normals' product is beyond this. */
    private static final double PARALLEL = 0.9;

    private Islands() {}

    /**
     * Maps each border that is not an island to its islands, largest first.
     *
     * @param mayHold whether a border is to be patched at all
     */
    static Map<Border, List<Border>> group(Draft draft, List<Border> borders, Predicate<Border> mayHold) {
        List<Border> bySize = new ArrayList<>(borders);
        bySize.sort(Comparator.comparingDouble(border -> -border.area));
        PointTree tree = new PointTree(bySize.size(), i -> bySize.get(i).points[0]);
        Border[] around = new Border[bySize.size()];
        Map<Border, List<Border>> holes = new LinkedHashMap<>();
        for (int i = 0; i < around.length; i++) {
            Border border = bySize.get(i);
            if (holes.containsKey(around[i]) && mayHold.test(around[i]) && around[i].normal.dot(border.normal) < 0) {
                holes.get(around[i]).add(border);
            } else {
                holes.put(border, new ArrayList<>());
            }
            List<Integer> candidates = new ArrayList<>();
            IntList near = border.isShallow() ? tree.near(border.reach(draft), border.points) : new IntList();
            for (int k = 0; k < near.size(); k++) {
                Border other = bySize.get(near.get(k));
                if (near.get(k) > i
                        && Math.abs(other.normal.dot(border.normal)) > PARALLEL
                        && Math.abs(border.height(other.center)) + other.depth <= border.reach(draft)) {
                    candidates.add(near.get(k));
                }
            }
            if (!candidates.isEmpty()) {
                Plane plane = new Plane(border);
                candidates.stream()
                        .filter(index -> plane.holds(bySize.get(index)))
                        .forEach(index -> around[index] = border);
            }
        }
        return holes;
    }

    /** One loop of vertices that runs round a hole and, over bridges, round each island. Empty if they cross. */
    static Optional<int[]> bridged(Border hole, List<Border> islands) {
        return new Plane(hole).bridged(islands);
    }

    /** A hole in the coordinates of its plane, with vertex numbers for Z. Only this class loads JTS. */
    private static final class Plane {
        private final GeometryFactory factory = new GeometryFactory();
        private final Border hole;
        private final LinearRing outline;
        private final IndexedPointInAreaLocator locator;

        Plane(Border hole) {
            this.hole = hole;
            outline = ring(hole);
            locator = new IndexedPointInAreaLocator(outline);
        }

        boolean holds(Border other) {
            return Arrays.stream(ring(other).getCoordinates())
                    .allMatch(point -> locator.locate(point) != Location.EXTERIOR);
        }

        Optional<int[]> bridged(List<Border> islands) {
            org.locationtech.jts.geom.Polygon polygon = factory.createPolygon(
                    outline, islands.stream().map(this::ring).toArray(LinearRing[]::new));
            if (!polygon.isValid()) {
                return Optional.empty();
            }
            Coordinate[] clockwise = PolygonHoleJoiner.join(polygon);
            return Optional.of(IntStream.range(1, clockwise.length)
                    .map(i -> (int) clockwise[clockwise.length - i].z)
                    .toArray());
        }

        private LinearRing ring(Border border) {
            Vec u = hole.normal.across();
            Vec v = hole.normal.cross(u);
            Coordinate[] ring = new Coordinate[border.points.length + 1];
            for (int i = 0; i < ring.length; i++) {
                int at = i % border.points.length;
                ring[i] = new Coordinate(border.points[at].dot(u), border.points[at].dot(v), border.vertices[at]);
            }
            return factory.createLinearRing(ring);
        }
    }
}
