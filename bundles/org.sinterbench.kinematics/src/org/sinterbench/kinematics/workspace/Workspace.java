package org.sinterbench.kinematics.workspace;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.DoubleStream;
import org.sinterbench.core.Progress;
import org.sinterbench.core.file.AtomicFile;
import org.sinterbench.core.text.Numbers;
import org.sinterbench.kinematics.Printer;
import org.sinterbench.kinematics.PrinterSettings;
import org.sinterbench.kinematics.Triple;
import org.sinterbench.kinematics.Violation;
import org.sinterbench.mesh.Bounds;
import org.sinterbench.mesh.Mesh;

/**
 * A polar sweep of horizontal planes around the table's axis.
 *
 * @param crossings where each ray enters or leaves the workspace
 * @param volume in cubic mm
 * @param bounds of the platform's positions; empty if there are none
 *
 */
public record Workspace(Space space, List<Crossing> crossings, double volume, Bounds bounds, Cylinder printable) {
    private static final int RAYS = 120;
    private static final int PLANES = 160;
    private static final int RADIAL_STEPS = 80;

    /** A listed point lies this far inside, in mm, so that it is still reachable once rounded. */
    private static final double INSET = 0.001;

    /** A reachable point on the boundary, with its ray's angle and the limit that binds there. */
    public record Crossing(Triple point, double angle, double radius, Violation beyond) {}

    /** The largest cylinder that stands on the table's middle and that the nozzle reaches everywhere. In mm. */
    public record Cylinder(double radius, double height) {
        public double volume() {
            return Math.PI * radius * radius * height;
        }
    }

    /** Sweeps what is reachable at every tilt of a range. For one tilt, give it twice. */
    public static Workspace sweep(Printer printer, double fromTilt, double toTilt, Progress progress) {
        Space space = Space.ofPlatform(printer, fromTilt, toTilt);
        Bounds box = printer.searchBox();
        Triple axis = printer.table();
        double farthest = Math.hypot(
                Math.max(box.maxX() - axis.x(), axis.x() - box.minX()),
                Math.max(box.maxY() - axis.y(), axis.y() - box.minY()));
        // Planes start at the floor, so that the flat underside adds no error.
        double bottom = Math.max(floor(printer, fromTilt, toTilt), box.minZ());
        double thickness = ceiling(space, axis, farthest, bottom, box.maxZ()) / PLANES;
        List<Crossing> crossings = new ArrayList<>();
        double volume = 0;
        for (int plane = 0; plane < PLANES; plane++) {
            progress.checkCancelled();
            progress.report("Sweeping", plane, PLANES);
            Triple origin = new Triple(axis.x(), axis.y(), bottom + (plane + 0.5) * thickness);
            for (int ray = 0; ray < RAYS; ray++) {
                double squares = sweepRay(space, origin, 360.0 * ray / RAYS, farthest, crossings);
                volume += squares * Math.PI / RAYS * thickness;
            }
        }
        Bounds bounds = crossings.stream()
                .map(Crossing::point)
                .map(point -> new Bounds(
                        point.x(),
                        point.y(),
                        point.z() - thickness / 2,
                        point.x(),
                        point.y(),
                        point.z() + thickness / 2))
                .reduce(Bounds.EMPTY, Bounds::union);
        double tallest = box.maxZ() + printer.nozzle(0).length() - axis.z();
        Cylinder printable = printable(printer, Space.ofNozzle(printer, fromTilt, toTilt), tallest, progress);
        return new Workspace(space, List.copyOf(crossings), volume, bounds, printable);
    }

    /** The closed boundary, or nothing for an empty workspace. */
    public Optional<Mesh> toMesh(Progress progress) {
        return bounds.isEmpty()
                ? Optional.empty()
                : Optional.of(new BoundaryMesher(space, bounds).run(progress)).filter(mesh -> mesh.triangleCount() > 0);
    }

    /** Writes the crossings as CSV. */
    public void writeTable(Path file) {
        AtomicFile.writeText(file, out -> {
            out.write("x,y,z,angle,radius,limit,chain\n");
            for (Crossing crossing : crossings) {
                for (double value : new double[] {
                    crossing.point().x(),
                    crossing.point().y(),
                    crossing.point().z(),
                    crossing.angle(),
                    crossing.radius()
                }) {
                    out.write(Numbers.format(value, 5) + ",");
                }
                out.write(crossing.beyond().limit().label() + ","
                        + crossing.beyond().chain() + "\n");
            }
        });
    }

    /** The lowest Z of the platform at which the nozzle clears the table throughout a range of tilts. */
    private static double floor(Printer printer, double fromTilt, double toTilt) {
        double mostUpright = Math.max(Math.min(fromTilt, toTilt), Math.min(0, Math.max(fromTilt, toTilt)));
        return printer.table().z()
                - DoubleStream.of(fromTilt, toTilt, mostUpright)
                        .map(tilt -> printer.nozzle(tilt).z())
                        .min()
                        .orElseThrow();
    }

    /** The height above {@code bottom} beyond which a coarse sweep finds nothing, with a margin. */
    private static double ceiling(Space space, Triple axis, double farthest, double bottom, double top) {
        double step = Math.max(0, top - bottom) / (PLANES / 4);
        for (int plane = PLANES / 4; plane > 0; plane--) {
            Triple origin = new Triple(axis.x(), axis.y(), bottom + plane * step);
            for (int ray = 0; ray < RAYS; ray += 4) {
                if (sweepRay(space, origin, 360.0 * ray / RAYS, farthest, new ArrayList<>()) > 0) {
                    return (plane + 2) * step;
                }
            }
        }
        return 2 * step;
    }

    /** Adds a ray's crossings, and returns the sum of outer less inner radius squared over its reachable stretches. */
    private static double sweepRay(
            Space space, Triple origin, double angle, double farthest, List<Crossing> crossings) {
        Triple direction = new Triple(1, 0, 0).turned(angle);
        double step = farthest / RADIAL_STEPS;
        double sum = 0;
        boolean wasInside = space.contains(origin);
        for (int i = 1; i <= RADIAL_STEPS; i++) {
            boolean inside = space.contains(origin.plus(direction.times(i * step)));
            if (inside != wasInside) {
                double from = (inside ? i : i - 1) * step;
                double way = inside ? -step : step;
                Triple outside = origin.plus(direction.times(from + way));
                double radius = from + way * space.boundary(origin.plus(direction.times(from)), outside);
                Violation beyond = space.violation(origin.plus(direction.times(radius + way / 100)))
                        .or(() -> space.violation(outside))
                        .orElseThrow();
                double listed = radius - Math.signum(way) * INSET;
                crossings.add(new Crossing(origin.plus(direction.times(listed)), angle, listed, beyond));
                sum += inside ? -radius * radius : radius * radius;
            }
            wasInside = inside;
        }
        return sum;
    }

    private static Cylinder printable(Printer printer, Space nozzle, double tallest, Progress progress) {
        Cylinder best = new Cylinder(0, 0);
        double radius = printer.values().get(PrinterSettings.TABLE_RADIUS);
        for (int plane = 0; plane <= 2 * PLANES && radius > 0; plane++) {
            progress.checkCancelled();
            double height = tallest * plane / (2 * PLANES);
            Triple origin = printer.table().plus(new Triple(0, 0, height));
            for (int ray = 0; ray < RAYS; ray++) {
                radius = clearRadius(nozzle, origin, new Triple(1, 0, 0).turned(360.0 * ray / RAYS), radius);
            }
            Cylinder here = new Cylinder(radius, height);
            best = here.volume() > best.volume() ? here : best;
        }
        return best;
    }

    /** How far a ray runs, up to {@code most}, before it first leaves the space. */
    private static double clearRadius(Space space, Triple origin, Triple direction, double most) {
        int steps = RADIAL_STEPS / 8;
        for (int i = 0; i <= steps; i++) {
            Triple point = origin.plus(direction.times(most * i / steps));
            if (!space.contains(point)) {
                if (i == 0) {
                    return 0;
                }
                Triple inside = origin.plus(direction.times(most * (i - 1) / steps));
                return most * (i - 1 + space.boundary(inside, point)) / steps;
            }
        }
        return most;
    }
}
