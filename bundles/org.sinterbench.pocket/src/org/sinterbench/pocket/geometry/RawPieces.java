package org.sinterbench.pocket.geometry;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;

/** The offset of every curve to its left, with joins, and with neighbours cut back to where they cross. */
final class RawPieces {
    /** The error, in mm, up to which a corner is too slight to need a join or a crossing. */
    private static final double SLIGHT = 2e-9;

    /** Curves that leave a vertex within this angle of each other are told apart by their curvature. */
    private static final double CUSP = 0.05;

    /** The share of the room at a cusp that its pieces give up. */
    private static final double RETREAT = 0.137;

    /** The farthest that a sharp join reaches, in distances. */
    private static final double MITRE_LIMIT = 5;

    final List<Piece> pieces;

    /** The convex, clockwise polygons that sharp joins cover. */
    final List<List<Point2>> mitres = new ArrayList<>();

    private final double distance;
    private final Join join;
    private final double nudge;
    private final boolean cutsCorners;

    /**
     * Offsets the loops.
     *
     * @param nudge the size of the disturbance that keeps sharp joins from lying along other pieces
     * @param cutsCorners whether to cut neighbours back here, which is quicker than leaving them to {@link Trimming}
     */
    RawPieces(Region source, double distance, Join join, double nudge, boolean cutsCorners) {
        this.distance = distance;
        this.join = join;
        this.nudge = nudge;
        this.cutsCorners = cutsCorners;
        pieces = new ArrayList<>(2 * source.curveCount());
        for (Contour loop : source.loops()) {
            List<Curve> curves = loop.curves();
            Piece first = parallel(curves.get(0));
            Piece before = first;
            for (int i = 0; i < curves.size(); i++) {
                int next = i + 1 < curves.size() ? i + 1 : 0;
                Piece after = next == 0 ? first : parallel(curves.get(next));
                if (before != null) {
                    pieces.add(before);
                }
                corner(curves.get(i), curves.get(next), before, after);
                before = after;
            }
        }
    }

    /** Null for an arc that shrinks to nothing. */
    private Piece parallel(Curve source) {
        return source.curvature * distance < 1 ? new Piece(new Curve(source, distance)) : null;
    }

    private void corner(Curve in, Curve out, Piece before, Piece after) {
        Point2 arriving = in.direction(in.reach);
        Point2 leaving = out.direction(-out.reach);
        double turn = arriving.cross(leaving);
        boolean onward = arriving.dot(leaving) > 0;
        if (onward && before != null && after != null && isSlight(Math.abs(turn), before, after)) {
            weld(before, after);
            return;
        }
        boolean cusp = !onward && Math.abs(turn) < CUSP;
        if (cusp) {
            turn -= (in.curvature + out.curvature) * Math.min(in.reach, out.reach) / 2;
        }
        if (turn > 0) {
            if (cusp) {
                retreat(Math.min(distance, Math.min(in.reach, out.reach)), in, out, before, after);
            }
            if (cutsCorners && before != null && after != null) {
                cutBack(before, after);
            }
        } else if (!onward || -turn * distance > Tolerances.ROUNDING) {
            Piece last = before;
            for (Curve curve :
                    join == Join.ROUND ? round(in.end(), arriving, leaving) : sharp(in.end(), arriving, leaving)) {
                Piece piece = new Piece(curve);
                pieces.add(piece);
                if (last != null) {
                    last.join(piece, true);
                }
                last = piece;
            }
            if (after != null) {
                last.join(after, true);
            }
        }
    }

    private boolean isSlight(double angle, Piece before, Piece after) {
        double gap = angle * distance;
        double bend = Math.min(Math.abs(before.curve.curvature), Math.abs(after.curve.curvature));
        return angle < CUSP && gap * (angle + gap * bend) < SLIGHT;
    }

    /** Moves only the flatter piece's end: the other may be what is left of a fillet as large as the distance. */
    private static void weld(Piece before, Piece after) {
        if (Math.abs(before.curve.curvature) <= Math.abs(after.curve.curvature)) {
            before.to = before.curve.placeOf(after.curve.x0, after.curve.y0);
        } else {
            after.from = after.curve.placeOf(before.curve.x1, before.curve.y1);
        }
        before.join(after, true);
    }

    private static void cutBack(Piece before, Piece after) {
        Curve a = before.curve;
        Curve b = after.curve;
        double u = a.crossing(b, 1);
        if (!(Math.abs(u) < a.reach)) {
            return;
        }
        Point2 point = a.point(u);
        double v = b.placeOf(point.x(), point.y());
        double back = a.crossing(b, -1);
        boolean once = !(Math.abs(back) <= a.reach && b.distance(a.point(back)) < Tolerances.SAME_VERTEX);
        if (u < before.to && v > after.from && v < b.reach && (once || back < u)) {
            before.to = u;
            after.from = v;
            before.join(after, once);
        }
    }

    private List<Curve> round(Point2 vertex, Point2 arriving, Point2 leaving) {
        double cos = arriving.dot(leaving);
        double sin = arriving.cross(leaving);
        double halfCos = Math.copySign(arriving.plus(leaving, 1).length() / 2, -sin);
        double halfSin = cos > 0 ? -sin / (2 * halfCos) : arriving.distance(leaving) / 2;
        return List.of(Curve.of(
                vertex.plus(arriving.left(), distance),
                vertex.plus(leaving.left(), distance),
                -halfSin / (1 + halfCos)));
    }

    private List<Curve> sharp(Point2 vertex, Point2 arriving, Point2 leaving) {
        Point2 start = vertex.plus(arriving.left(), distance);
        Point2 end = vertex.plus(leaving.left(), distance);
        double halfSin = arriving.distance(leaving) / 2;
        double halfCos = arriving.plus(leaving, 1).length() / 2;
        // Multiples of the golden ratio give every join a lift of its own.
        double lift = nudge * halfSin * (1 + mitres.size() * 0.6180339887498949 % 1);
        List<Point2> outline;
        if (halfCos * MITRE_LIMIT >= 1) {
            Point2 tip = start.plus(arriving, distance * halfSin / halfCos);
            outline = List.of(vertex, start, tip.plus(tip.minus(vertex), lift / distance), end);
        } else {
            double run = distance * (MITRE_LIMIT - halfCos) / halfSin + lift;
            outline = List.of(
                    vertex,
                    start,
                    start.plus(arriving, run).plus(arriving.left(), lift),
                    end.plus(leaving, -run).plus(leaving.left(), lift),
                    end);
        }
        mitres.add(outline);
        return IntStream.range(2, outline.size())
                .mapToObj(i -> Curve.line(outline.get(i - 1), outline.get(i)))
                .toList();
    }

    /**
     * Shortens the pieces at the tip of a horn. They are too near its other side anyway, and would run tangent into the
     * offset of any loop that touches the tip, at every distance.
     */
    private static void retreat(double room, Curve in, Curve out, Piece before, Piece after) {
        if (before != null) {
            before.to *= 1 - RETREAT * room / in.reach;
        }
        if (after != null) {
            after.from *= 1 - RETREAT * room / out.reach;
        }
    }
}
