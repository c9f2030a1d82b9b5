package org.sinterbench.pocket.drawing;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.sinterbench.pocket.geometry.Contour;
import org.sinterbench.pocket.geometry.Curve;
import org.sinterbench.pocket.geometry.Point2;

/** Mends a side that was drawn as two pieces which run over each other, so that their ends do not meet. */
final class Overlaps {
    private Overlaps() {}

    /** Cuts one of each two such ends back to the other. Returns chains that equal the given ones if there are none. */
    static List<Contour> trim(List<Contour> open) {
        List<Contour> chains = new ArrayList<>(open);
        int[] pairs = Gap.pair(ends(open), Double.POSITIVE_INFINITY);
        for (int i = 0; i < pairs.length; i += 2) {
            Curve cut = leadingTo(chains, pairs[i]);
            Curve kept = leadingTo(chains, pairs[i + 1]);
            if (runOverEachOther(cut, kept)) {
                Curve rest = Curve.of(
                        cut.start(),
                        kept.end(),
                        cut.part(0, cut.fractionNearest(kept.end())).bulge());
                List<Curve> curves = new ArrayList<>(chains.get(pairs[i] / 2).curves());
                boolean atStart = pairs[i] % 2 == 0;
                curves.set(atStart ? 0 : curves.size() - 1, atStart ? rest.reversed() : rest);
                chains.set(pairs[i] / 2, new Contour(curves));
            }
        }
        return chains;
    }

    /** The start and the end of each chain. */
    static List<Point2> ends(List<Contour> chains) {
        return chains.stream()
                .flatMap(chain -> Stream.of(chain.start(), chain.end()))
                .toList();
    }

    /** The curve at one of the {@link #ends}, running towards it. */
    private static Curve leadingTo(List<Contour> chains, int end) {
        List<Curve> curves = chains.get(end / 2).curves();
        return end % 2 == 0 ? curves.get(0).reversed() : curves.get(curves.size() - 1);
    }

    private static boolean runOverEachOther(Curve cut, Curve kept) {
        Point2 midway = cut.pointAt((cut.fractionNearest(kept.end()) + 1) / 2);
        return cut.distance(kept.end()) < Duplicates.SAME
                && kept.distance(cut.end()) < Duplicates.SAME
                && kept.distance(midway) < Duplicates.SAME
                && Math.min(kept.end().distance(cut.start()), kept.end().distance(cut.end())) > Duplicates.SAME;
    }
}
