package org.sinterbench.pocket.drawing;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.DoubleStream;
import org.sinterbench.pocket.geometry.Contour;
import org.sinterbench.pocket.geometry.CurveIndex;
import org.sinterbench.pocket.geometry.Extent;
import org.sinterbench.pocket.geometry.Point2;
import org.sinterbench.pocket.internal.BoxTree;
import org.sinterbench.pocket.internal.Nodes;

/** Finds what was drawn twice. */
final class Duplicates {
    /** Copies differ by less than this, in mm. It is not the gap tolerance, which may be wider than a real wall. */
    static final double SAME = 1e-4;

    /** Bounds the comparisons for each piece where very many share a centre and a length. */
    private static final int MOST_COMPARED = 64;

    private Duplicates() {}

    /** Keeps the first of contours that are the same but for their direction, their start and how they are divided. */
    static List<Contour> drop(List<Contour> contours) {
        Nodes places = new Nodes(SAME);
        Map<Long, List<Contour>> byExtent = new HashMap<>();
        List<Contour> kept = new ArrayList<>();
        for (Contour contour : contours) {
            Extent box = Extent.of(List.of(contour));
            long key = (long) places.numberOf(new Point2(box.minX(), box.minY())) * Integer.MAX_VALUE
                    + places.numberOf(new Point2(box.maxX(), box.maxY()));
            List<Contour> alike = byExtent.computeIfAbsent(key, unused -> new ArrayList<>(1));
            // Of specks, all would pass for copies of their neighbours.
            if (box.size() < 4 * SAME || alike.stream().limit(MOST_COMPARED).noneMatch(other -> same(contour, other))) {
                alike.add(contour);
                kept.add(contour);
            }
        }
        return kept;
    }

    /** Leaves out the chains that only run along loops. */
    static List<Contour> dropRetraced(List<Contour> chains, List<Contour> loops) {
        if (chains.isEmpty()) {
            return chains;
        }
        CurveIndex index = new CurveIndex(BoxTree.coherent(
                loops, loop -> loop.start().x(), loop -> loop.start().y()));
        return chains.stream().filter(chain -> !liesOn(chain, index)).toList();
    }

    private static boolean same(Contour a, Contour b) {
        return liesOn(a, new CurveIndex(List.of(b))) && liesOn(b, new CurveIndex(List.of(a)));
    }

    private static boolean liesOn(Contour contour, CurveIndex other) {
        return contour.curves().stream().allMatch(curve -> DoubleStream.of(0, 0.3, 0.5, 0.8, 1)
                .allMatch(fraction -> other.isWithin(curve.pointAt(fraction), SAME)));
    }
}
