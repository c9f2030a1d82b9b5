package org.sinterbench.samples;

import java.util.Arrays;
import java.util.Map;
import java.util.function.DoubleFunction;
import java.util.function.UnaryOperator;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.GeometryFactory;
import org.locationtech.jts.operation.polygonize.Polygonizer;
import org.locationtech.jts.triangulate.polygon.ConstrainedDelaunayTriangulator;
import org.sinterbench.mesh.Mesh;

/**
 * An angle bracket with two ribs. It is drawn flat, with X across and Y along the sheet, and then thickened and bent.
 */
final class Bracket {
    private static final double WIDTH = 56;
    private static final double FOOT = 32;
    private static final double BEND = 8;
    private static final double LENGTH = FOOT + BEND + 32;
    private static final double THICKNESS = 4;
    private static final double OUTER_RADIUS = 8;
    private static final double CORNER_RADIUS = 7;
    private static final double[] RIB_STARTS = {14, 39};
    private static final double RIB_WIDTH = 3;
    private static final double RIB_FOOT = 5;
    private static final double RIB_TOP = LENGTH - 5;
    private static final int BEND_STEPS = 8;
    private static final int QUADRANT_SEGMENTS = 12;
    private static final GeometryFactory PLANE = new GeometryFactory();

    private Bracket() {}

    static Mesh mesh() {
        Surface flat = flatPattern();
        Surface bracket = new Surface();
        Map<Surface.Edge, Vertex> edges = flat.edges();
        for (Surface.Edge edge : edges.keySet()) {
            Vertex a = edge.from();
            Vertex b = edge.to();
            Vertex c = edges.get(edge);
            if (!edges.containsKey(edge.reversed())) {
                bracket.add(outer(a), outer(b), inner(b), inner(a));
            }
            // Of a triangle's three edges, the one that starts at its first corner stands for it.
            if (before(a, b) && before(a, c)) {
                bracket.add(outer(c), outer(b), outer(a));
                if (!underRib(a.plus(b).plus(c).times(1 / 3.0))) {
                    bracket.add(inner(a), inner(b), inner(c));
                }
            }
        }
        for (double start : RIB_STARTS) {
            addRib(bracket, start, start + RIB_WIDTH);
        }
        return bracket.toMesh(UnaryOperator.identity());
    }

    /** Triangulates the sheet so that no triangle crosses a bend line or the outline of a rib. */
    private static Surface flatPattern() {
        Geometry sheet = rectangle(CORNER_RADIUS, WIDTH - CORNER_RADIUS, CORNER_RADIUS, LENGTH - CORNER_RADIUS)
                .buffer(CORNER_RADIUS, QUADRANT_SEGMENTS);
        sheet = sheet.difference(slot(WIDTH / 2, 56, 56, 8)).difference(slot(WIDTH / 2, 12, 22, 4.5));
        for (double x : new double[] {7, WIDTH - 7}) {
            for (double y : new double[] {8, 24, 48, 64}) {
                sheet = sheet.difference(slot(x, y, y, 2.75));
            }
        }
        Geometry lines = sheet.getBoundary();
        for (int step = 0; step <= BEND_STEPS; step++) {
            lines = lines.union(line(0, bendLine(step), WIDTH, bendLine(step)));
        }
        for (double start : RIB_STARTS) {
            lines = lines.union(
                    rectangle(start, start + RIB_WIDTH, RIB_FOOT, RIB_TOP).getBoundary());
        }
        Polygonizer polygonizer = new Polygonizer();
        polygonizer.add(lines);
        // Normalised, because the polygonizer returns its faces in no fixed order.
        Geometry triangles = ConstrainedDelaunayTriangulator.triangulate(
                polygonizer.getGeometry().norm());
        Surface flat = new Surface();
        for (int i = 0; i < triangles.getNumGeometries(); i++) {
            Geometry triangle = triangles.getGeometryN(i);
            if (sheet.contains(triangle.getCentroid())) {
                flat.add(Arrays.stream(triangle.norm().reverse().getCoordinates(), 0, 3)
                        .map(at -> new Vertex(at.x, at.y, 0))
                        .toArray(Vertex[]::new));
            }
        }
        return flat;
    }

    private static void addRib(Surface bracket, double left, double right) {
        DoubleFunction<Vertex> onLeft = y -> inner(new Vertex(left, y, 0));
        DoubleFunction<Vertex> onRight = y -> inner(new Vertex(right, y, 0));
        for (int step = 0; step <= BEND_STEPS; step++) {
            double from = bendLine(step);
            double to = step == BEND_STEPS ? RIB_TOP : bendLine(step + 1);
            bracket.add(onLeft.apply(RIB_FOOT), onLeft.apply(to), onLeft.apply(from));
            bracket.add(onRight.apply(RIB_FOOT), onRight.apply(from), onRight.apply(to));
        }
        bracket.add(onLeft.apply(RIB_FOOT), onRight.apply(RIB_FOOT), onRight.apply(RIB_TOP), onLeft.apply(RIB_TOP));
    }

    private static boolean before(Vertex a, Vertex b) {
        return a.x() < b.x() || a.x() == b.x() && a.y() < b.y();
    }

    private static boolean underRib(Vertex flat) {
        return flat.y() > RIB_FOOT
                && flat.y() < RIB_TOP
                && Arrays.stream(RIB_STARTS).anyMatch(start -> flat.x() > start && flat.x() < start + RIB_WIDTH);
    }

    private static double bendLine(int step) {
        return FOOT + BEND * step / BEND_STEPS;
    }

    private static Vertex outer(Vertex flat) {
        return bent(flat, OUTER_RADIUS);
    }

    private static Vertex inner(Vertex flat) {
        return bent(flat, OUTER_RADIUS - THICKNESS);
    }

    private static Vertex bent(Vertex flat, double radius) {
        double angle = Math.PI / 2 * Math.max(0, Math.min(1, (flat.y() - FOOT) / BEND));
        return new Vertex(
                flat.x(),
                Math.min(flat.y(), FOOT) + radius * Math.sin(angle),
                OUTER_RADIUS - radius * Math.cos(angle) + Math.max(0, flat.y() - FOOT - BEND));
    }

    private static Geometry slot(double x, double fromY, double toY, double radius) {
        return line(x, fromY, x, toY).buffer(radius, QUADRANT_SEGMENTS);
    }

    private static Geometry line(double fromX, double fromY, double toX, double toY) {
        return PLANE.createLineString(new Coordinate[] {new Coordinate(fromX, fromY), new Coordinate(toX, toY)});
    }

    private static Geometry rectangle(double minX, double maxX, double minY, double maxY) {
        return PLANE.toGeometry(new Envelope(minX, maxX, minY, maxY));
    }
}
