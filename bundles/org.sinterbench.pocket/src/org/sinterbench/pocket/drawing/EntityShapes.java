package org.sinterbench.pocket.drawing;

import java.util.List;
import java.util.function.DoubleFunction;
import org.joml.Matrix4d;
import org.joml.Vector3d;
import org.sinterbench.core.text.Numbers;

/** Knows the shape of each type of entity. The bare numbers are the DXF reference's group codes for that type. */
final class EntityShapes {
    private static final double TURN = 2 * Math.PI;

    /** Angles this near to a whole turn apart make a closed curve; files give them to six places or more. */
    private static final double WHOLE_TURN_SLACK = 1e-6;

    /** The bound of DXF's arbitrary axis algorithm. */
    private static final double NEAR_Z = 1.0 / 64;

    private static final int CLOSED = 1;
    private static final int POLYLINE_3D = 8;
    private static final int VERTEX_OF_FRAME = 16;

    private EntityShapes() {}

    static void draw(Entity entity, Matrix4d toWorld, Projection out) {
        boolean inWorld =
                switch (entity.type) {
                    case "LINE", "ELLIPSE", "SPLINE" -> true;
                    default -> entity.type.equals("POLYLINE") && entity.hasFlag(POLYLINE_3D);
                };
        out.begin(entity, inWorld ? toWorld : objectToWorld(entity, toWorld));
        switch (entity.type) {
            case "LINE" -> out.segment(entity.point(10), entity.point(11), 0);
            case "CIRCLE" -> arc(entity, 0, TURN, out);
            case "ARC" -> arc(entity, Math.toRadians(entity.number(50)), Math.toRadians(entity.number(51)), out);
            case "ELLIPSE" -> ellipse(entity, out);
            case "LWPOLYLINE" -> lightPolyline(entity, out);
            case "POLYLINE" -> polyline(entity, inWorld, out);
            default -> Spline.draw(entity, out);
        }
    }

    /**
     * Returns a new matrix that takes an entity's own coordinates, which follow its extrusion direction, to the world.
     */
    static Matrix4d objectToWorld(Entity entity, Matrix4d toWorld) {
        Vector3d z = entity.normal();
        boolean nearZ = Math.abs(z.x) < NEAR_Z && Math.abs(z.y) < NEAR_Z;
        Vector3d x =
                (nearZ ? new Vector3d(0, 1, 0) : new Vector3d(0, 0, 1)).cross(z).normalize();
        Vector3d y = new Vector3d(z).cross(x);
        return new Matrix4d(toWorld)
                .mul(new Matrix4d(x.x, x.y, x.z, 0, y.x, y.y, y.z, 0, z.x, z.y, z.z, 0, 0, 0, 0, 1));
    }

    /** The counter-clockwise sweep between two angles: none if they are equal, and at most a turn. */
    private static double sweep(double start, double end) {
        double sweep = end - start;
        if (Math.abs(sweep) < WHOLE_TURN_SLACK) {
            return Math.max(0, sweep);
        }
        sweep -= TURN * Math.floor(sweep / TURN);
        return sweep < WHOLE_TURN_SLACK || sweep > TURN - WHOLE_TURN_SLACK ? TURN : sweep;
    }

    private static void arc(Entity entity, double start, double end, Projection out) {
        double radius = Math.abs(entity.number(40));
        double sweep = sweep(start, end);
        DoubleFunction<Vector3d> at =
                angle -> entity.point(10).add(radius * Math.cos(angle), radius * Math.sin(angle), 0);
        int parts = sweep > Math.PI ? 2 : 1;
        for (int part = 0; part < parts; part++) {
            out.segment(
                    at.apply(start + sweep * part / parts),
                    at.apply(start + sweep * (part + 1) / parts),
                    Math.tan(sweep / parts / 4));
        }
    }

    private static void ellipse(Entity entity, Projection out) {
        Vector3d center = entity.point(10);
        Vector3d major = entity.point(11);
        Vector3d minor = entity.normal().cross(major).mul(entity.number(40));
        double start = entity.number(41, 0);
        double end = entity.number(42, TURN);
        double sweep = start == end ? TURN : sweep(start, end);
        int parts = (int) Math.ceil(4 * sweep / TURN);
        for (int part = 0; part < parts; part++) {
            out.smooth(
                    t -> new Vector3d(center).fma(Math.cos(t), major).fma(Math.sin(t), minor),
                    start + sweep * part / parts,
                    start + sweep * (part + 1) / parts);
        }
    }

    private static void lightPolyline(Entity entity, Projection out) {
        List<Vector3d> points = entity.points(10);
        if (entity.number(90, 0) > points.size()) {
            throw new MalformedEntity(
                    entity, "has " + points.size() + " of its " + Numbers.exact(entity.number(90)) + " vertices");
        }
        double[] bulges = new double[points.size()];
        int vertex = -1;
        for (int i = 0; i < entity.codes.size(); i++) {
            vertex += entity.codes.get(i) == 10 ? 1 : 0;
            if (entity.codes.get(i) == 42 && vertex >= 0) {
                bulges[vertex] = entity.values.get(i);
            }
        }
        double elevation = entity.number(38, 0);
        points.forEach(point -> point.z = elevation);
        connect(points, bulges, entity.hasFlag(CLOSED), out);
    }

    private static void polyline(Entity entity, boolean inWorld, Projection out) {
        List<Entity> vertices = entity.children.stream()
                .filter(vertex -> !vertex.hasFlag(VERTEX_OF_FRAME))
                .toList();
        List<Vector3d> points =
                vertices.stream().map(vertex -> vertex.point(10)).toList();
        if (!inWorld) {
            points.forEach(point -> point.z = entity.number(30, 0));
        }
        connect(
                points,
                vertices.stream()
                        .mapToDouble(vertex -> inWorld ? 0 : vertex.number(42, 0))
                        .toArray(),
                entity.hasFlag(CLOSED),
                out);
    }

    private static void connect(List<Vector3d> points, double[] bulges, boolean closed, Projection out) {
        for (int i = 0; i < points.size() - (closed ? 0 : 1); i++) {
            out.segment(points.get(i), points.get((i + 1) % points.size()), bulges[i]);
        }
    }
}
