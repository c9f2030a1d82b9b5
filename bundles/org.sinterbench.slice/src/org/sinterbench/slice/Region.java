package org.sinterbench.slice;

import java.util.ArrayList;
import java.util.List;
import org.sinterbench.core.text.Numbers;
import org.sinterbench.mesh.Bounds;

/**
 * An immutable area of the plane, in mm, bounded by loops that do not cross. Material lies to the left of each loop, so
 * outer loops run counter-clockwise and holes clockwise. Loops may touch at points. Operations round to a grid of about
 * 15 nm, and give the same result on every platform.
 */
public final class Region {
    /** Holds nothing. */
    public static final Region EMPTY = new Region(List.of());

    private final List<double[]> loops;
    private final double minX;
    private final double minY;
    private final double maxX;
    private final double maxY;

    private Region(List<double[]> loops) {
        this.loops = loops;
        double left = Double.POSITIVE_INFINITY;
        double bottom = Double.POSITIVE_INFINITY;
        double right = Double.NEGATIVE_INFINITY;
        double top = Double.NEGATIVE_INFINITY;
        for (double[] loop : loops) {
            for (int i = 0; i < loop.length; i += 2) {
                left = loop[i] < left ? loop[i] : left;
                right = loop[i] > right ? loop[i] : right;
                bottom = loop[i + 1] < bottom ? loop[i + 1] : bottom;
                top = loop[i + 1] > top ? loop[i + 1] : top;
            }
        }
        minX = left;
        minY = bottom;
        maxX = right;
        maxY = top;
    }

    /**
     * Makes a region from loops whose directions cannot be trusted: a point is inside if an odd number of loops
     * surround it. Loops may cross, repeat their first point or have no area.
     *
     * @param loops finite x, y pairs, each implicitly closed
     */
    public static Region ofLoops(List<double[]> loops) {
        return filled(loops, FillRule.ODD);
    }

    /**
     * Makes a region from loops in which holes run against the loop around them. Overlapping loops are united.
     *
     * @param loops finite x, y pairs, each implicitly closed
     */
    public static Region ofDirectedLoops(List<double[]> loops) {
        return filled(loops, FillRule.NON_ZERO);
    }

    /** The axis-aligned rectangle between two opposite corners. */
    public static Region rectangle(double x0, double y0, double x1, double y1) {
        return ofLoops(List.of(new double[] {x0, y0, x1, y0, x1, y1, x0, y1}));
    }

    private static Region filled(List<double[]> loops, FillRule rule) {
        return of(Overlay.of(loops, rule));
    }

    static Region of(Overlay.Result overlay) {
        return overlay.loops().isEmpty() ? EMPTY : new Region(overlay.loops());
    }

    public int loopCount() {
        return loops.size();
    }

    /** Returns a copy of a loop's x, y pairs. The first point is not repeated at the end. */
    public double[] loop(int index) {
        return loops.get(index).clone();
    }

    /** Says whether a loop bounds a hole, and so runs clockwise. */
    public boolean isHole(int index) {
        return Loops.signedArea(loops.get(index)) < 0;
    }

    public boolean isEmpty() {
        return loops.isEmpty();
    }

    /** The area in square mm. */
    public double area() {
        double sum = 0;
        for (double[] loop : loops) {
            sum += Loops.signedArea(loop);
        }
        return sum;
    }

    /** The length of all loops. */
    public double perimeter() {
        double sum = 0;
        for (double[] loop : loops) {
            sum += Loops.perimeter(loop);
        }
        return sum;
    }

    /** The box around the region, at z = 0. */
    public Bounds bounds() {
        return isEmpty() ? Bounds.EMPTY : new Bounds(minX, minY, 0, maxX, maxY, 0);
    }

    /** Tests a point against every edge. Of a rectangle's boundary, the left and lower sides count as inside. */
    public boolean contains(double x, double y) {
        int winding = 0;
        for (double[] loop : loops) {
            winding += Loops.winding(loop, x, y);
        }
        return winding != 0;
    }

    public Region moved(double dx, double dy) {
        if (isEmpty() || dx == 0 && dy == 0) {
            return this;
        }
        List<double[]> moved = new ArrayList<>(loops.size());
        for (double[] loop : loops) {
            double[] copy = new double[loop.length];
            for (int i = 0; i < loop.length; i += 2) {
                copy[i] = loop[i] + dx;
                copy[i + 1] = loop[i + 1] + dy;
            }
            moved.add(copy);
        }
        return new Region(moved);
    }

    /**
     * Returns the points that lie at least {@code distance} inside; a negative distance grows the region. Corners that
     * open up are rounded, to within a micron or a thousandth of the distance, whichever is more.
     */
    public Region inset(double distance) {
        if (isEmpty() || distance == 0) {
            return this;
        }
        if (2 * distance >= Math.min(maxX - minX, maxY - minY)) {
            return EMPTY;
        }
        RawOffset offset = new RawOffset(distance);
        List<double[]> raw = new ArrayList<>(loops.size());
        for (double[] loop : loops) {
            raw.add(offset.of(loop));
        }
        return filled(raw, FillRule.POSITIVE);
    }

    /** Leaves out the vertices that lie within {@code tolerance} of the edge that replaces them. */
    public Region simplified(double tolerance) {
        return filled(
                loops.stream().map(loop -> Loops.simplified(loop, tolerance)).toList(), FillRule.POSITIVE);
    }

    public Region union(Region other) {
        if (isEmpty() || other.isEmpty()) {
            return isEmpty() ? other : this;
        }
        return combined(other.loops, FillRule.POSITIVE);
    }

    public Region minus(Region other) {
        return isApartFrom(other)
                ? this
                : combined(other.loops.stream().map(Loops::reversed).toList(), FillRule.POSITIVE);
    }

    public Region intersect(Region other) {
        return isApartFrom(other) ? EMPTY : combined(other.loops, FillRule.TWICE);
    }

    private boolean isApartFrom(Region other) {
        return other.minX >= maxX || other.maxX <= minX || other.minY >= maxY || other.maxY <= minY;
    }

    private Region combined(List<double[]> others, FillRule rule) {
        List<double[]> all = new ArrayList<>(loops);
        all.addAll(others);
        return filled(all, rule);
    }

    @Override
    public String toString() {
        return "Region of " + Numbers.counted(loopCount(), "loop") + ", area " + Numbers.format(area(), 6);
    }
}
