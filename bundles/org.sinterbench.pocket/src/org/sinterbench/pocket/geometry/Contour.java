package org.sinterbench.pocket.geometry;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.sinterbench.core.array.DoubleList;

/** One or more curves, each starting where the last one ends. */
public record Contour(List<Curve> curves) {
    public Contour {
        curves = List.copyOf(curves);
        if (curves.isEmpty()) {
            throw new IllegalArgumentException("a contour needs a curve");
        }
    }

    /** Makes a closed contour of vertices, each given as x, y and the bulge of the curve that leaves it. */
    public static Contour closed(double... vertices) {
        List<Curve> curves = new ArrayList<>();
        for (int i = 0; i < vertices.length; i += 3) {
            int next = (i + 3) % vertices.length;
            curves.addAll(Curve.spanning(
                    new Point2(vertices[i], vertices[i + 1]),
                    new Point2(vertices[next], vertices[next + 1]),
                    vertices[i + 2]));
        }
        return new Contour(curves);
    }

    /** A counter-clockwise circle that starts on its right. */
    public static Contour circle(Point2 center, double radius) {
        return closed(center.x() + radius, center.y(), 1, center.x() - radius, center.y(), 1);
    }

    public Point2 start() {
        return curves.get(0).start();
    }

    public Point2 end() {
        return curves.get(curves.size() - 1).end();
    }

    public boolean isClosed() {
        return start().distance(end()) == 0;
    }

    public double length() {
        return curves.stream().mapToDouble(Curve::length).sum();
    }

    /** The area of a closed contour, positive if it runs counter-clockwise. */
    public double area() {
        Point2 origin = start();
        double area = 0;
        for (Curve curve : curves) {
            area += curve.start().minus(origin).cross(curve.end().minus(origin)) / 2 + curve.areaBeyondChord();
        }
        return area;
    }

    public Contour reversed() {
        Curve[] turned = new Curve[curves.size()];
        Arrays.setAll(turned, i -> curves.get(turned.length - 1 - i).reversed());
        return new Contour(List.of(turned));
    }

    public Contour moved(double dx, double dy) {
        return dx == 0 && dy == 0
                ? this
                : new Contour(curves.stream().map(curve -> curve.moved(dx, dy)).toList());
    }

    /** Returns x, y pairs from the start to the end, whose chords stay within a tolerance. */
    public double[] flatten(double tolerance) {
        DoubleList points = new DoubleList();
        points.add(start().x(), start().y());
        for (Curve curve : curves) {
            int chords = curve.chordsWithin(tolerance);
            for (int i = 1; i <= chords; i++) {
                Point2 point = curve.pointAt((double) i / chords);
                points.add(point.x(), point.y());
            }
        }
        return points.toArray();
    }
}
