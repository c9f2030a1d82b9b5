package org.sinterbench.pocket.geometry;

import java.util.List;
import java.util.stream.IntStream;
import org.locationtech.jts.algorithm.PointLocation;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.CoordinateList;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.GeometryFactory;
import org.locationtech.jts.geom.LineSegment;
import org.locationtech.jts.geom.Polygon;
import org.locationtech.jts.operation.buffer.BufferOp;
import org.locationtech.jts.operation.buffer.BufferParameters;
import org.locationtech.jts.operation.overlayng.OverlayNG;
import org.locationtech.jts.operation.overlayng.OverlayNGRobust;
import org.locationtech.jts.operation.polygonize.Polygonizer;

/** Geometry from ends and bulges alone, by trigonometry and JTS, so that it shares no formula with the kernel. */
public final class Oracle {
    public static final GeometryFactory FACTORY = new GeometryFactory();

    private Oracle() {}

    /** A line or an arc in centre form. */
    public record Arc(Coordinate start, Coordinate end, Coordinate center, double sweep) {
        public static Arc of(Curve curve) {
            Coordinate a = new Coordinate(curve.start().x(), curve.start().y());
            Coordinate b = new Coordinate(curve.end().x(), curve.end().y());
            double sweep = Math.abs(curve.bulge()) < 1e-9 ? 0 : 4 * Math.atan(curve.bulge());
            double lean = 0.5 / Math.tan(sweep / 2);
            return new Arc(
                    a,
                    b,
                    new Coordinate((a.x + b.x) / 2 - lean * (b.y - a.y), (a.y + b.y) / 2 + lean * (b.x - a.x)),
                    sweep);
        }

        public Coordinate at(double fraction) {
            if (sweep == 0 || fraction == 0 || fraction == 1) {
                return fraction == 1 ? end : new LineSegment(start, end).pointAlong(fraction);
            }
            double angle = Math.atan2(start.y - center.y, start.x - center.x) + fraction * sweep;
            double radius = start.distance(center);
            return new Coordinate(center.x + radius * Math.cos(angle), center.y + radius * Math.sin(angle));
        }

        public double distance(Coordinate point) {
            if (sweep == 0) {
                return new LineSegment(start, end).distance(point);
            }
            double turn = Math.signum(sweep)
                    * (Math.atan2(point.y - center.y, point.x - center.x)
                            - Math.atan2(start.y - center.y, start.x - center.x));
            return (turn + 4 * Math.PI) % (2 * Math.PI) <= Math.abs(sweep)
                    ? Math.abs(point.distance(center) - start.distance(center))
                    : Math.min(point.distance(start), point.distance(end));
        }

        public List<Coordinate> points(double tolerance) {
            int count = sweep == 0
                    ? 1
                    : (int) Math.ceil(Math.abs(sweep) * Math.sqrt(start.distance(center) / (8 * tolerance))) + 1;
            return IntStream.rangeClosed(0, count)
                    .mapToObj(i -> at((double) i / count))
                    .toList();
        }
    }

    public static List<Arc> arcs(List<Contour> contours) {
        return contours.stream()
                .flatMap(contour -> contour.curves().stream())
                .map(Arc::of)
                .toList();
    }

    public static double distance(List<Arc> arcs, Coordinate point) {
        return arcs.stream().mapToDouble(arc -> arc.distance(point)).min().orElseThrow();
    }

    /** The even-odd region of closed contours. */
    public static Geometry polygon(List<Contour> contours, double tolerance) {
        Geometry all = FACTORY.createPolygon();
        for (Contour contour : contours) {
            CoordinateList ring = new CoordinateList();
            arcs(List.of(contour)).forEach(arc -> ring.addAll(arc.points(tolerance), false));
            if (ring.size() > 3) {
                all = OverlayNGRobust.overlay(
                        all, evenOdd(FACTORY.createPolygon(ring.toCoordinateArray())), OverlayNG.SYMDIFFERENCE);
            }
        }
        return all;
    }

    private static Geometry evenOdd(Polygon polygon) {
        if (polygon.isValid()) {
            return polygon;
        }
        Polygonizer faces = new Polygonizer();
        faces.add(OverlayNGRobust.union(polygon.getExteriorRing()));
        Geometry all = faces.getGeometry();
        return FACTORY.buildGeometry(IntStream.range(0, all.getNumGeometries())
                        .mapToObj(all::getGeometryN)
                        .filter(face -> PointLocation.isInRing(
                                face.getInteriorPoint().getCoordinate(), polygon.getCoordinates()))
                        .toList())
                .buffer(0);
    }

    /** A round buffer whose chords are within a tolerance. */
    public static Geometry buffer(Geometry geometry, double distance, double tolerance) {
        BufferParameters parameters = new BufferParameters(
                (int) Math.ceil(Math.PI / 2 * Math.sqrt(Math.abs(distance) / (8 * tolerance))) + 1);
        parameters.setSimplifyFactor(0);
        return BufferOp.bufferOp(geometry, distance, parameters);
    }
}
