package org.sinterbench.scan;

import java.util.ArrayList;
import java.util.List;
import java.util.function.IntFunction;
import org.sinterbench.slice.Region;

/** A piece of a layer that gets no marks, since it is thinner than twice the beam offset. All in mm. */
public record ThinWall(double x, double y, double length) {

    /** Shorter pieces, in mm, may be just the crest of a slope. */
    private static final double CREST_LENGTH = 1;

    /** How far inside a piece, in mm, it is probed. */
    private static final double PROBE_DEPTH = 1e-4;

    /** Finds what {@code inset}, the layer's outline less the beam offset, leaves far behind. */
    static List<ThinWall> find(IntFunction<Region> stack, int layer, Region outline, Region inset, double offset) {
        Region lost = new Shrinking(outline, inset, offset).lost();
        List<ThinWall> walls = new ArrayList<>();
        Clipper below = null;
        Clipper above = null;
        for (int i = 0; i < lost.loopCount(); i++) {
            if (!lost.isHole(i)) {
                ThinWall wall = of(lost.loop(i));
                if (wall.length < CREST_LENGTH && below == null) {
                    below = new Clipper(stack.apply(layer - 1));
                    above = new Clipper(stack.apply(layer + 1));
                }
                if (wall.length >= CREST_LENGTH || below.contains(wall.x, wall.y) == above.contains(wall.x, wall.y)) {
                    walls.add(wall);
                }
            }
        }
        return walls;
    }

    /** Takes a point just inside the middle of the longest edge. */
    private static ThinWall of(double[] loop) {
        double perimeter = 0;
        double longest = 0;
        double x = loop[0];
        double y = loop[1];
        for (int a = loop.length - 2, b = 0; b < loop.length; a = b, b += 2) {
            double dx = loop[b] - loop[a];
            double dy = loop[b + 1] - loop[a + 1];
            double length = Math.sqrt(dx * dx + dy * dy);
            perimeter += length;
            if (length > longest) {
                longest = length;
                x = loop[a] + dx / 2 - PROBE_DEPTH * dy / length;
                y = loop[a + 1] + dy / 2 + PROBE_DEPTH * dx / length;
            }
        }
        return new ThinWall(x, y, perimeter / 2);
    }
}
