package org.sinterbench.pocket.drawing;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.sinterbench.pocket.geometry.Contour;
import org.sinterbench.pocket.geometry.Curve;
import org.sinterbench.pocket.geometry.Point2;

/** Joins pieces across the gaps between them, as the draughtsman meant: at the corner, if they have one. */
final class Splices {
    /**
     * Ends this near, in mm, may simply meet halfway. A wider gap is bridged by a line, so that nothing drawn moves.
     */
    private static final double MEET_HALFWAY = 0.01;

    /** How many gap widths away the corner may be. */
    private static final double CORNER_REACH = 2;

    private Splices() {}

    static Contour chain(List<Contour> pieces) {
        return new Contour(spliced(pieces));
    }

    static Contour close(List<Contour> pieces) {
        List<Curve> curves = spliced(pieces);
        if (curves.size() == 1) {
            curves.add(Curve.line(curves.get(0).end(), curves.get(0).start()));
        } else {
            curves.set(0, splice(curves, curves.get(0)));
        }
        return new Contour(curves);
    }

    private static List<Curve> spliced(List<Contour> pieces) {
        List<Curve> curves = new ArrayList<>();
        for (Contour piece : pieces) {
            curves.add(
                    curves.isEmpty()
                            ? piece.curves().get(0)
                            : splice(curves, piece.curves().get(0)));
            curves.addAll(piece.curves().subList(1, piece.curves().size()));
        }
        return curves;
    }

    /** Changes the end of {@code curves} to meet the curve that it returns in place of {@code next}. */
    private static Curve splice(List<Curve> curves, Curve next) {
        Curve last = curves.get(curves.size() - 1);
        Point2 gap = next.start().minus(last.end());
        if (gap.length() == 0) {
            return next;
        }
        Optional<Point2> joint = joint(last, next, gap);
        if (joint.isEmpty()) {
            curves.add(Curve.line(last.end(), next.start()));
            return next;
        }
        curves.set(curves.size() - 1, Curve.of(last.start(), joint.get(), last.bulge()));
        return Curve.of(joint.get(), next.end(), next.bulge());
    }

    private static Optional<Point2> joint(Curve last, Curve next, Point2 gap) {
        Point2 arriving = last.directionAt(1);
        Point2 leaving = next.directionAt(0);
        double room = Math.min(last.length(), next.length()) / 2;
        double ahead = gap.cross(leaving) / arriving.cross(leaving);
        boolean tiny = gap.length() <= Math.min(MEET_HALFWAY, room);
        if (Math.abs(ahead) <= Math.min(CORNER_REACH * gap.length(), room)
                && (tiny || !last.isArc() && !next.isArc())) {
            return Optional.of(last.end().plus(arriving, ahead));
        }
        boolean overlaps = gap.dot(arriving) < 0 && gap.dot(leaving) < 0 && gap.length() < room;
        return tiny || overlaps ? Optional.of(last.end().halfwayTo(next.start())) : Optional.empty();
    }
}
