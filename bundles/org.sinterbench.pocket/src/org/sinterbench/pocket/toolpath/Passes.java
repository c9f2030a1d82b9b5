package org.sinterbench.pocket.toolpath;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import org.sinterbench.core.InputException;
import org.sinterbench.core.Progress;
import org.sinterbench.core.text.Numbers;
import org.sinterbench.pocket.geometry.Curve;
import org.sinterbench.pocket.geometry.CurveIndex;
import org.sinterbench.pocket.geometry.Join;
import org.sinterbench.pocket.geometry.Region;

/** Makes the loops that clear a pocket, and orders them from the inside out. */
final class Passes {
    /** Passes overlap by at least this share of the radius, or rounding would leave a foil between them. */
    static final double LEAST_OVERLAP = 0.005;

    private static final int MAX_LEVELS = 20_000;

    /** About how many points of a loop are asked which loops it runs beside. */
    private static final int NEIGHBOUR_SAMPLES = 32;

    private Passes() {}

    static List<Pass> clearing(Room room, Cutting cutting, Progress progress) {
        double step = Math.min(cutting.stepover(), (2 - LEAST_OVERLAP) * cutting.radius());
        Region level = room.centers();
        List<Pass> walls = level.loops().stream().map(Pass::new).toList();
        List<Pass> passes = walls;
        long curves = 0;
        for (int levels = 1; !level.isEmpty(); levels++) {
            curves += level.loops().stream()
                    .mapToInt(loop -> loop.curves().size())
                    .sum();
            Toolpath.requireFewEnough(curves * cutting.depthSteps());
            if (levels > MAX_LEVELS) {
                throw new InputException("The pocket is more than " + Numbers.grouped(MAX_LEVELS)
                        + " passes wide. Check the units, or use a larger stepover.");
            }
            Region next = level.offset(-step, Join.ROUND, progress);
            CurveIndex index = new CurveIndex(level.loops());
            if (step > cutting.radius()) {
                new Ridges(next, cutting.radius(), step).clear(level, passes, index, room, progress);
            }
            List<Pass> inner = next.loops().stream().map(Pass::new).toList();
            for (Pass pass : inner) {
                List<Curve> sides = pass.loop.curves();
                for (int i = 0; i < sides.size(); i += 1 + sides.size() / NEIGHBOUR_SAMPLES) {
                    passes.get(index.nearest(sides.get(i).middle()).contour())
                            .inner
                            .add(pass);
                }
            }
            level = next;
            passes = inner;
        }
        return insideOut(walls);
    }

    /**
     * Depth first, so that one lobe is finished before the next. It keeps its own stack, since there may be thousands.
     */
    private static List<Pass> insideOut(List<Pass> walls) {
        Set<Pass> ordered = new LinkedHashSet<>();
        Deque<Pass> open = new ArrayDeque<>(walls);
        Set<Pass> opened = new HashSet<>();
        while (!open.isEmpty()) {
            if (opened.add(open.peek())) {
                open.peek().inner.stream()
                        .filter(pass -> !opened.contains(pass))
                        .forEach(open::push);
            } else {
                ordered.add(open.pop());
            }
        }
        return List.copyOf(ordered);
    }
}
