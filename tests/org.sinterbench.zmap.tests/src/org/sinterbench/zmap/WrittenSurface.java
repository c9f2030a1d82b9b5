package org.sinterbench.zmap;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.stream.IntStream;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.geom.Triangle;
import org.locationtech.jts.index.strtree.STRtree;

/** Measures a written file against a grid with JTS, sharing no code with the simplifier. */
final class WrittenSurface {
    private final List<Triangle> triangles = new ArrayList<>();
    private final STRtree index = new STRtree();

    WrittenSurface(Path file) throws IOException {
        List<double[]> rows = new ArrayList<>();
        if (file.toString().endsWith(".raw")) {
            Files.readAllLines(file)
                    .forEach(line -> rows.add(Arrays.stream(line.split(" "))
                            .mapToDouble(Double::parseDouble)
                            .toArray()));
        } else {
            ByteBuffer bytes = ByteBuffer.wrap(Files.readAllBytes(file)).order(ByteOrder.LITTLE_ENDIAN);
            IntStream.range(0, bytes.getInt(80))
                    .forEach(facet -> rows.add(IntStream.range(0, 9)
                            .mapToDouble(i -> bytes.getFloat(96 + 50 * facet + 4 * i))
                            .toArray()));
        }
        for (double[] row : rows) {
            Triangle triangle = new Triangle(
                    new Coordinate(row[0], row[1], row[2]),
                    new Coordinate(row[3], row[4], row[5]),
                    new Coordinate(row[6], row[7], row[8]));
            Envelope box = new Envelope(triangle.p0, triangle.p1);
            box.expandToInclude(triangle.p2);
            box.expandBy(1e-4);
            index.insert(box, triangle);
            triangles.add(triangle);
        }
    }

    List<Triangle> triangles() {
        return triangles;
    }

    /** Asserts that the triangles face up and cover the grid once, and returns the size of the error at each point. */
    DoubleSummaryStatistics errors(HeightGrid grid) {
        assertTrue(triangles.stream().allMatch(Triangle::isCCW));
        double area = grid.x().size() * grid.y().size();
        assertEquals(area, triangles.stream().mapToDouble(Triangle::area).sum(), area * 1e-5);
        return IntStream.range(0, grid.pointCount())
                .mapToDouble(i -> {
                    Coordinate at = new Coordinate(
                            grid.x().at(i % grid.x().count()),
                            grid.y().at(i / grid.x().count()));
                    List<Triangle> near = new ArrayList<>();
                    index.query(new Envelope(at), item -> near.add((Triangle) item));
                    Triangle under = Collections.max(near, Comparator.comparingDouble(triangle -> depth(triangle, at)));
                    assertTrue(depth(under, at) > -1e-4, "uncovered " + at);
                    return Math.abs(under.interpolateZ(at)
                            - grid.height(i % grid.x().count(), i / grid.x().count()));
                })
                .summaryStatistics();
    }

    private static double depth(Triangle triangle, Coordinate at) {
        return Math.min(
                leftOf(triangle.p0, triangle.p1, at),
                Math.min(leftOf(triangle.p1, triangle.p2, at), leftOf(triangle.p2, triangle.p0, at)));
    }

    private static double leftOf(Coordinate from, Coordinate to, Coordinate at) {
        return ((to.x - from.x) * (at.y - from.y) - (to.y - from.y) * (at.x - from.x)) / from.distance(to);
    }
}
