package org.sinterbench.pocket.toolpath;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import org.sinterbench.pocket.geometry.Contour;
import org.sinterbench.pocket.geometry.Curve;
import org.sinterbench.pocket.geometry.CurveIndex;

/** One loop of a pocket, with the side trips that clear what it and the next loop inward leave between them. */
final class Pass {
    final Contour loop;

    /** The loops one step further in that run beside this one, and are cut before it. */
    final Set<Pass> inner = new LinkedHashSet<>();

    private final List<Spur> spurs = new ArrayList<>();

    /** Curves that leave the loop and come back to the same place: a curve's index plus a fraction of it. */
    private record Spur(double position, List<Curve> curves) {}

    Pass(Contour loop) {
        this.loop = loop;
    }

    void addSpur(CurveIndex.Place place, List<Curve> curves) {
        spurs.add(new Spur(place.curve() + place.fraction(), curves));
    }

    /** Once round from a place, with or without the spurs. */
    List<Curve> lapFrom(CurveIndex.Place place, boolean withSpurs) {
        int count = loop.curves().size();
        double start = place.curve() + place.fraction();
        List<Spur> ahead = !withSpurs
                ? List.of()
                : spurs.stream()
                        .map(spur -> spur.position < start ? new Spur(spur.position + count, spur.curves) : spur)
                        .sorted(Comparator.comparingDouble(Spur::position))
                        .toList();
        List<Curve> curves = new ArrayList<>();
        double position = start;
        for (Spur spur : ahead) {
            curves.addAll(between(loop, position, spur.position));
            curves.addAll(spur.curves);
            position = spur.position;
        }
        curves.addAll(between(loop, position, start + count));
        return curves;
    }

    /** The curves between two positions, which may lie on a second lap. */
    static List<Curve> between(Contour loop, double from, double to) {
        List<Curve> curves = new ArrayList<>();
        for (int i = (int) from; i < to; i++) {
            Curve part = loop.curves().get(i % loop.curves().size()).part(Math.max(0, from - i), Math.min(1, to - i));
            if (part.length() > 0) {
                curves.add(part);
            }
        }
        return curves;
    }
}
