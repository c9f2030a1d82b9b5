package org.sinterbench.job.plan;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import org.sinterbench.core.Progress;
import org.sinterbench.core.parameter.Parameter;
import org.sinterbench.core.text.Numbers;
import org.sinterbench.job.MachineProfile;
import org.sinterbench.mesh.Bounds;
import org.sinterbench.scan.ScanSettings;
import org.sinterbench.slice.Layering;
import org.sinterbench.slice.Region;

/** Looks for parts that leave the build volume, overlap, or ask more of the machine than it has. */
final class PlateCheck {
    /** How far, in mm, rounding may carry a part past an edge that it was drawn to touch. */
    private static final double TOLERANCE = 0.002;

    private static final List<Parameter.Decimal> POWERS = List.of(
            ScanSettings.POWER, ScanSettings.CONTOUR_POWER, ScanSettings.UP_SKIN_POWER, ScanSettings.DOWN_SKIN_POWER);
    private static final List<Parameter.Decimal> SPEEDS = List.of(
            ScanSettings.SPEED, ScanSettings.CONTOUR_SPEED, ScanSettings.UP_SKIN_SPEED, ScanSettings.DOWN_SKIN_SPEED);

    private final List<PlacedPart> parts;
    private final MachineProfile machine;
    private final Layering layering;
    private final List<Obstacle> obstacles = new ArrayList<>();

    PlateCheck(List<PlacedPart> parts, MachineProfile machine, Layering layering) {
        this.parts = parts;
        this.machine = machine;
        this.layering = layering;
    }

    List<Obstacle> run(Progress progress) {
        List<Bounds> boxes = parts.stream().map(PlacedPart::bounds).toList();
        for (int i = 0; i < parts.size(); i++) {
            checkInside(i, boxes.get(i));
            checkLimit(i, POWERS, MachineProfile.MAX_POWER);
            checkLimit(i, SPEEDS, MachineProfile.MAX_SPEED);
        }
        JobSize.excess(parts, layering).ifPresent(message -> obstacles.add(new Obstacle(List.of(), message)));
        for (int second = 1; second < parts.size(); second++) {
            // One overlap a part is enough to flag it, and keeps a pile of parts from making a list of all pairs.
            boolean found = false;
            for (int first = 0; first < second && !found; first++) {
                found = meet(boxes.get(first), boxes.get(second)) && checkOverlap(first, second, progress);
            }
        }
        return List.copyOf(obstacles);
    }

    private void checkInside(int index, Bounds box) {
        Bounds volume = machine.volume();
        String plate = mm(volume.sizeX()) + " x " + mm(volume.sizeY()) + " mm plate";
        if (box.maxZ() > volume.maxZ() + TOLERANCE) {
            flag(
                    index,
                    "is " + mm(box.maxZ()) + " mm tall, and the machine builds up to " + mm(volume.maxZ()) + " mm.");
        } else if (box.sizeX() > volume.sizeX() + TOLERANCE || box.sizeY() > volume.sizeY() + TOLERANCE) {
            flag(
                    index,
                    "is " + mm(box.sizeX()) + " x " + mm(box.sizeY()) + " mm and does not fit on the " + plate + ".");
        } else if (Math.min(box.minX(), box.minY()) < -TOLERANCE
                || box.maxX() > volume.maxX() + TOLERANCE
                || box.maxY() > volume.maxY() + TOLERANCE) {
            flag(
                    index,
                    "lies outside the " + plate + ": it spans X " + mm(box.minX()) + " to " + mm(box.maxX()) + " and Y "
                            + mm(box.minY()) + " to " + mm(box.maxY()) + ".");
        }
    }

    private void checkLimit(int index, List<Parameter.Decimal> settings, Parameter.Decimal limit) {
        double most = machine.values().get(limit);
        for (Parameter.Decimal setting : settings) {
            double value =
                    ScanSettings.effective(setting, parts.get(index).part().recipe());
            if (value > most) {
                flag(
                        index,
                        "has a " + setting.label().toLowerCase(Locale.ROOT) + " of "
                                + setting.unit().after(Numbers.exact(value)) + ", above the machine's "
                                + limit.unit().after(Numbers.exact(most)) + ".");
                return;
            }
        }
    }

    private static boolean meet(Bounds a, Bounds b) {
        return a.minX() < b.maxX() - TOLERANCE
                && b.minX() < a.maxX() - TOLERANCE
                && a.minY() < b.maxY() - TOLERANCE
                && b.minY() < a.maxY() - TOLERANCE;
    }

    /** Compares slices, not boxes, so a part may stand inside a ring. Widely spaced layers come first. */
    private boolean checkOverlap(int first, int second, Progress progress) {
        PlacedPart a = parts.get(first);
        PlacedPart b = parts.get(second);
        int layers = (int)
                Math.ceil(Math.min(a.mesh().bounds().maxZ(), b.mesh().bounds().maxZ()) / layering.thickness());
        for (int step = Integer.highestOneBit(layers); step > 0; step /= 2) {
            for (int layer = step - 1; layer < layers; layer += 2 * step) {
                progress.checkCancelled();
                Region shared = outline(a, layer).intersect(outline(b, layer)).inset(TOLERANCE);
                if (!shared.isEmpty()) {
                    double[] loop = shared.loop(0);
                    obstacles.add(new Obstacle(
                            List.of(first, second),
                            a.part().name() + " and " + b.part().name() + " overlap near (" + mm(loop[0]) + ", "
                                    + mm(loop[1]) + ") on layer " + (layer + 1) + "."));
                    return true;
                }
            }
        }
        return false;
    }

    private static Region outline(PlacedPart placed, int layer) {
        return placed.cuts()
                .slice(layer)
                .region()
                .moved(placed.part().x(), placed.part().y());
    }

    private void flag(int index, String predicate) {
        obstacles.add(new Obstacle(List.of(index), parts.get(index).part().name() + " " + predicate));
    }

    private static String mm(double length) {
        return Numbers.format(length, 2);
    }
}
