package org.sinterbench.mesh.repair;

/** The rim of a hole, in the direction in which a patch's facets run along it. */
final class Border {
    /** A border is flat if it leaves its plane by less than this share of its radius, or than the tolerance. */
    private static final double FLAT = 1e-4;
    /** The same share for a shallow one. */
    private static final double SHALLOW = 0.25;

    /** The open sides. Side {@code i} joins vertex {@code i} and the next. */
    final int[] sides;

    final int[] vertices;
    final Vec[] points;
    final Vec center;
    /** The unit normal of the plane that fits best, on the side that the patch faces. */
    final Vec normal;
    /** The area that is enclosed, seen along the normal. */
    final double area;

    final double length;
    /** The greatest distance of a vertex from the plane. */
    final double depth;

    final boolean isFlat;

    Border(Draft draft, int[] sides, int[] vertices) {
        this.sides = sides;
        this.vertices = vertices;
        points = new Vec[vertices.length];
        Vec sum = Vec.ZERO;
        for (int i = 0; i < points.length; i++) {
            points[i] = draft.point(vertices[i]);
            sum = sum.plus(points[i]);
        }
        center = sum.times(1.0 / points.length);
        Vec twiceArea = Vec.ZERO;
        double around = 0;
        for (int i = 0; i < points.length; i++) {
            Vec following = points[(i + 1) % points.length];
            twiceArea = twiceArea.plus(points[i].minus(center).cross(following.minus(center)));
            around += points[i].distance(following);
        }
        normal = twiceArea.unit();
        area = twiceArea.length() / 2;
        length = around;
        double deepest = 0;
        for (Vec point : points) {
            deepest = Math.max(deepest, Math.abs(height(point)));
        }
        depth = deepest;
        isFlat = area > 0 && depth <= slack(draft);
    }

    /** The radius of a circle of the same area. */
    double radius() {
        return Math.sqrt(area / Math.PI);
    }

    /** Whether the border is near enough to its plane for that to tell inside from outside. */
    boolean isShallow() {
        return isFlat || depth < SHALLOW * radius();
    }

    /** How far, in mm, from the plane an island may stand. */
    double reach(Draft draft) {
        return slack(draft) + 2 * depth;
    }

    double height(Vec point) {
        return point.minus(center).dot(normal);
    }

    /** How far, in mm, a point may be from the plane and still lie in it. */
    double slack(Draft draft) {
        return Math.max(draft.tolerance, FLAT * radius());
    }
}
