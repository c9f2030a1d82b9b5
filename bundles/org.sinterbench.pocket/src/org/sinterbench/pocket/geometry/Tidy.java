package org.sinterbench.pocket.geometry;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/** Takes specks out of a closed run of curves, and joins neighbours that lie on one line or circle. */
final class Tidy {
    /** Shorter curves, in mm, have no dependable direction. */
    private static final double SHORTEST = 1e-7;

    /** How far, in mm, a curve may stray from its neighbour's carrier and be joined to it. */
    private static final double ON_CARRIER = 5e-8;

    private static final double LARGEST_BULGE = 1 + 1e-7;

    private Tidy() {}

    /** Returns the loop, or nothing if it has no width. */
    static Optional<Contour> loop(List<Curve> curves) {
        List<Curve> sound = withoutSpecks(curves);
        int count = sound.size();
        if (count < 2) {
            return Optional.empty();
        }
        int first = 0;
        while (first < count && continues(sound.get((first + count - 1) % count), sound.get(first))) {
            first++;
        }
        List<Curve> joined = new ArrayList<>(count);
        Curve open = sound.get(first % count);
        for (int i = first + 1; i < first + count; i++) {
            Curve next = sound.get(i < count ? i : i - count);
            Curve both = join(open, next);
            if (both == null) {
                joined.add(open);
            }
            open = both == null ? next : both;
        }
        joined.add(open);
        boolean flat = joined.size() < 2
                || joined.size() == 2 && joined.get(0).middle().distance(open.middle()) < SHORTEST;
        return flat ? Optional.empty() : Optional.of(new Contour(joined));
    }

    private static List<Curve> withoutSpecks(List<Curve> curves) {
        List<Curve> sound = new ArrayList<>(curves.size());
        for (Curve curve : curves) {
            Curve next = sound.isEmpty() ? curve : startingAt(curve, sound.get(sound.size() - 1));
            if (2 * next.reach >= SHORTEST) {
                sound.add(next);
            }
        }
        if (!sound.isEmpty()) {
            sound.set(0, startingAt(sound.get(0), sound.get(sound.size() - 1)));
        }
        return sound;
    }

    private static Curve startingAt(Curve curve, Curve before) {
        return curve.x0 == before.x1 && curve.y0 == before.y1
                ? curve
                : new Curve(before.x1, before.y1, curve.x1, curve.y1, curve.bulge);
    }

    private static boolean continues(Curve first, Curve second) {
        Curve longer = first.reach >= second.reach ? first : second;
        Curve shorter = longer == first ? second : first;
        return Math.abs(longer.side(shorter.x0, shorter.y0)) + Math.abs(longer.side(shorter.x1, shorter.y1))
                        < ON_CARRIER
                && Math.abs(longer.side(shorter.middle().x(), shorter.middle().y())) < ON_CARRIER
                && first.direction(first.reach).dot(second.direction(-second.reach)) > 0;
    }

    /** Returns one curve for the two, or null. */
    private static Curve join(Curve first, Curve second) {
        if (!continues(first, second)) {
            return null;
        }
        if (Math.abs(first.bulge + second.bulge) > LARGEST_BULGE * (1 - first.bulge * second.bulge)) {
            return null;
        }
        Curve longer = first.reach >= second.reach ? first : second;
        double bulge = longer.bulgeBetween(longer.placeOf(first.x0, first.y0), longer.placeOf(second.x1, second.y1));
        return new Curve(first.x0, first.y0, second.x1, second.y1, bulge);
    }
}
