package org.sinterbench.pocket.geometry;

import java.util.List;
import org.sinterbench.core.JobException;
import org.sinterbench.core.Progress;
import org.sinterbench.core.Warnings;
import org.sinterbench.pocket.internal.BoxTree;

/** A part of the plane. It lies on the left of each of its loops, which may touch at points but never cross. */
public final class Region {
    /** Nothing. */
    public static final Region EMPTY = new Region(List.of(), false);

    private final List<Contour> loops;
    private final boolean pinched;
    private final boolean approximate;

    Region(List<Contour> loops, boolean pinched) {
        this(loops, pinched, false);
    }

    private Region(List<Contour> loops, boolean pinched, boolean approximate) {
        this.approximate = approximate;
        this.loops = loops.size() < 2
                ? List.copyOf(loops)
                : BoxTree.coherent(
                        loops, loop -> loop.start().x(), loop -> loop.start().y());
        this.pinched = pinched;
    }

    /**
     * Makes the region that closed contours enclose by the even-odd rule. They may run either way, and may cross, touch
     * or overlap, which gives a warning.
     *
     * @throws JobException if the contours are too entangled to resolve
     */
    public static Region enclosedBy(List<Contour> contours, Warnings warnings, Progress progress) {
        if (!contours.stream().allMatch(Contour::isClosed)) {
            throw new IllegalArgumentException("a contour is open");
        }
        Point2 origin = Extent.of(contours).localOrigin();
        List<Contour> local = new Region(contours, false).moved(-origin.x(), -origin.y()).loops;
        Arrangement arrangement = Arrangement.of(local, origin, 0, progress);
        arrangement
                .contact()
                .ifPresent(point -> warnings.add("Loops cross or touch, first at " + point
                        + ". What lies inside an odd number of them counts as inside."));
        return new Region(arrangement.loops(), arrangement.contact().isPresent()).moved(origin.x(), origin.y());
    }

    /** Outlines run counter-clockwise and islands clockwise. */
    public List<Contour> loops() {
        return loops;
    }

    public boolean isEmpty() {
        return loops.isEmpty();
    }

    /** Whether this is an offset that closed only once its source had lost the details under 0.0001 mm. */
    public boolean isApproximate() {
        return approximate;
    }

    Region asApproximate() {
        return new Region(loops, pinched, true);
    }

    public double area() {
        return loops.stream().mapToDouble(Contour::area).sum();
    }

    public Extent extent() {
        return Extent.of(loops);
    }

    public int arcCount() {
        return (int) loops.stream()
                .flatMap(loop -> loop.curves().stream())
                .filter(Curve::isArc)
                .count();
    }

    public int lineCount() {
        return curveCount() - arcCount();
    }

    public Region moved(double dx, double dy) {
        return dx == 0 && dy == 0
                ? this
                : new Region(loops.stream().map(loop -> loop.moved(dx, dy)).toList(), pinched, approximate);
    }

    /**
     * Grows the region by a distance, or shrinks it by a negative one. What shrinks to a line or a point is gone, and
     * an empty result means that nothing is left.
     *
     * @throws JobException if the result could not be verified, or takes too many crossings
     */
    public Region offset(double distance, Join join, Progress progress) {
        return distance == 0 || isEmpty() ? this : new Offsetter(this, distance, join, progress).result();
    }

    /** Shows how {@link #offset} comes by its result. */
    public OffsetStages offsetStages(double distance, Join join, Progress progress) {
        return distance == 0 || isEmpty()
                ? new OffsetStages(List.of(), List.of(), List.of(), this)
                : new Offsetter(this, distance, join, progress).stages();
    }

    int curveCount() {
        return loops.stream().mapToInt(loop -> loop.curves().size()).sum();
    }

    /** The region without the details that are smaller than a tolerance. */
    Region coarsened(double tolerance, Progress progress) {
        Arrangement arrangement = Arrangement.of(loops, new Point2(0, 0), tolerance, progress);
        return new Region(arrangement.loops(), arrangement.contact().isPresent());
    }

    /** The rest of the plane. Where loops touch, its corners are other pairs of curves than this region's. */
    Region complement() {
        List<Contour> turned = loops.stream().map(Contour::reversed).toList();
        return new Region(pinched ? Arrangement.relinked(turned) : turned, pinched);
    }
}
